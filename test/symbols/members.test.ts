import { describe, expect, it } from "vitest";
import { printSignature } from "../../src/explain/signature.ts";
import { hasDefault, membersOf, staticMembersOf, unseenMembersOf } from "../../src/symbols/members.ts";
import { samFunctionType } from "../../src/symbols/sam.ts";
import { isVisible } from "../../src/symbols/visibility.ts";
import { printType } from "../../src/types/print.ts";
import { classIn, scopeOf } from "./program.ts";

const membersOfC = (text: string, name: string) => membersOf(classIn(scopeOf(text), "C").defaultType, name);

const signatures = (text: string, name: string) =>
  membersOfC(text, name).map(({ symbol, substitution }) => `${symbol.owner?.name}: ${printSignature(symbol, substitution)}`);

describe("member lookup", () => {
  it("carries type arguments through every supertype", () => {
    const text = "interface A<T> { fun get(): T }\ninterface B<U> : A<List<U>>\ninterface C : B<Int>";
    expect(signatures(text, "get")).toEqual(["A: fun get(): List<Int>"]);
  });

  it("drops what is overridden and keeps overloads", () => {
    const text = "interface A<T> { fun put(x: T)\nfun put(x: Long) }\ninterface C : A<Int> { override fun put(x: Int) }";
    expect(signatures(text, "put")).toEqual(["C: fun put(x: Int)", "A: fun put(x: Long)"]);
  });

  it("merges one signature from two supertypes into the narrower", () => {
    const text = "interface A { val id: Any }\ninterface B { val id: String }\ninterface C : A, B";
    expect(signatures(text, "id")).toEqual(["B: val id: String"]);
  });

  it("lets an override inherit defaults, `operator` and visibility", () => {
    const text = `abstract class A { protected abstract operator fun get(i: Int = 0): Int }
      class C : A() { override fun get(i: Int): Int { return i } }`;
    expect(membersOfC(text, "get").map((one) => [hasDefault(one, 0), one.symbol.visibility, one.symbol.modifiers])).toEqual([
      [true, "protected", ["override", "operator"]],
    ]);
  });

  it("knows that an unknown ancestor may add members", () => {
    const scope = scopeOf("import com.acme.View\nopen class A : View()\nclass C : A()\nclass D");
    expect(unseenMembersOf(classIn(scope, "C"))?.cause).toMatchObject({ qualifiedName: "com.acme.View" });
    expect(unseenMembersOf(classIn(scope, "D"))).toBeUndefined();
  });
});

describe("generated members", () => {
  it("of a data class", () => {
    const text = "data class C<T>(val id: Int, var value: T)";
    expect([...signatures(text, "component2"), ...signatures(text, "copy")]).toEqual([
      "C: fun component2(): T",
      "C: fun copy(id: Int, value: T): C<T>",
    ]);
  });

  it("of an enum class", () => {
    const colour = classIn(scopeOf("enum class Colour { RED }"), "Colour");
    const found = ["RED", "entries", "valueOf"].flatMap((name) => staticMembersOf(colour, name));
    expect(found.map(({ symbol }) => printSignature(symbol))).toEqual([
      "val RED: Colour",
      "val entries: EnumEntries<Colour>",
      "fun valueOf(value: String): Colour",
    ]);
  });
});

describe("a function stands for an interface", () => {
  it.each([
    ["fun interface C<T> { suspend fun T.test(n: Int): Boolean }", "suspend T.(Int) -> Boolean"],
    ["interface A<T> { fun make(): T }\nfun interface C : A<String>", "() -> String"],
    ["interface C { fun run() }", undefined],
  ])("only where it is `fun`: %j", (text, printed) => {
    const type = samFunctionType(classIn(scopeOf(text), "C").defaultType);
    expect(type && printType(type)).toBe(printed);
  });
});

describe("visibility", () => {
  const file = scopeOf("open class A { private val own = 0\nprotected val shared = 0 }\nclass Heir : A()\nclass Stranger");

  it.each([
    ["own", "A", true],
    ["own", "Heir", false],
    ["shared", "Heir", true],
    ["shared", "Stranger", false],
  ])("of %s from %s is %s", (name, from, expected) => {
    const found = classIn(file, "A").declaredMembers(name);
    expect(found.map((symbol) => isVisible(symbol, { file, classes: [classIn(file, from)] }))).toEqual([expected]);
  });
});
