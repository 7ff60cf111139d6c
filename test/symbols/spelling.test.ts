import { expect, it } from "vitest";
import { spellType } from "../../src/explain/spelling.ts";
import { membersOf } from "../../src/symbols/members.ts";
import { classIn, scopeOf } from "./program.ts";

function spellResult(className: string, member: string) {
  const scope = scopeOf("import java.io.File\nclass Box<T>(val item: T)");
  return membersOf(classIn(scope, className).defaultType, member).map(({ symbol }) =>
    spellType(symbol.returnType, scope.typeScope),
  );
}

it("writes a platform type as not null", () => {
  expect(spellResult("File", "getParentFile")).toEqual(["File"]);
});

it("qualifies a class that is not imported", () => {
  expect(spellResult("File", "toPath")).toEqual(["java.nio.file.Path"]);
});

it("cannot write a type parameter outside its declaration", () => {
  expect(spellResult("Box", "item")).toEqual([undefined]);
});
