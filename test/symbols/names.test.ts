import { describe, expect, it } from "vitest";
import { printType } from "../../src/types/print.ts";
import { classIn, scopeOf } from "./program.ts";

function typeOfProbe(...texts: string[]) {
  const [probe] = scopeOf(...texts).declarationsNamed("probe");
  if (probe?.kind !== "property") throw new Error("no property named probe");
  return probe.returnType;
}

describe("a class name", () => {
  const others = ["package app\nclass Lazy", "package starred\nclass Lazy", "package named\nclass Lazy"];

  it.each([
    ["an explicit import before the package", "package app\nimport starred.*\nimport named.Lazy", "named/Lazy"],
    ["the package before a star import", "package app\nimport starred.*", "app/Lazy"],
    ["a star import before the default ones", "import starred.*", "starred/Lazy"],
    ["the default imports last", "", "kotlin/Lazy"],
    ["no class that an import renames", "import starred.*\nimport starred.Lazy as Group", "kotlin/Lazy"],
  ])("takes %s", (_, header, id) => {
    expect(classIn(scopeOf(header, ...others), "Lazy").id).toBe(id);
  });

  it("takes a built-in class before a star import", () => {
    expect(classIn(scopeOf("import java.util.*"), "List").id).toBe("kotlin/collections/List");
  });

  it("skips a class that is private to another file", () => {
    expect(classIn(scopeOf("", "private class Lazy"), "Lazy").id).toBe("kotlin/Lazy");
  });

  it("is unknown where two star imports offer it", () => {
    expect(scopeOf("import starred.*\nimport named.*", ...others).typeScope.findClassifier("Lazy")?.kind).toBe("unknown");
  });

  it("is unknown under an unresolved import, and remembers that import", () => {
    expect(typeOfProbe("import com.acme.Lazy\nval probe: Lazy.Entry")).toMatchObject({
      kind: "unknown",
      cause: { qualifiedName: "com.acme.Lazy.Entry" },
    });
  });

  it("may be shadowed by what an unknown supertype nests", () => {
    const scope = scopeOf("import com.acme.Worker\nclass Sync : Worker()\nclass Plain");
    expect(classIn(scope, "Sync").source?.scope.mayBeShadowed("Result")).toBe(true);
    expect(classIn(scope, "Plain").source?.scope.mayBeShadowed("Result")).toBe(false);
  });
});

describe("a written type", () => {
  it.each([
    ["val probe: Map<String, List<out Int?>>?", "Map<String, List<out Int?>>?"],
    ["val probe: suspend String.(Int) -> Unit", "suspend String.(Int) -> Unit"],
    ["val probe: java.util.Map.Entry<*, Int>", "Map.Entry<*, Int>"],
    ["typealias Table<V> = Map<String, V>\nval probe: Table<*>?", "Map<String, *>?"],
    ["val <T> T.probe: T & Any", "T & Any"],
  ])("resolves in %j", (text, printed) => {
    expect(printType(typeOfProbe(text))).toBe(printed);
  });

  it("gives an inner class the arguments of its outer class", () => {
    const type = typeOfProbe("class Tree<T> { inner class Node<K> }\nval probe: Tree<String>.Node<Int>");
    expect(type.kind === "class" && type.args.map((argument) => argument.type && printType(argument.type))).toEqual([
      "Int",
      "String",
    ]);
  });

  it.each([
    ["too few arguments", "val probe: Map<String>"],
    ["a cyclic alias", "typealias A = List<B>\ntypealias B = List<A>\nval probe: A"],
  ])("is unknown with %s", (_, text) => {
    expect(typeOfProbe(text).kind).toBe("unknown");
  });
});

describe("a cycle", () => {
  it("among supertypes is cut", () => {
    const scope = scopeOf("open class A : B()\nopen class B : A()");
    expect(classIn(scope, "A").supertypes.map(({ kind }) => kind)).toEqual(["unknown"]);
  });

  it("among bounds is cut, but a recursive bound is kept", () => {
    const { typeParameters } = classIn(scopeOf("class C<A : B, B : A, R : Comparable<R>>"), "C");
    expect(typeParameters.map(({ bounds }) => bounds[0]?.kind)).toEqual(["unknown", "unknown", "class"]);
  });
});

describe("expect and actual", () => {
  it("are one class, the actual one", () => {
    expect(classIn(scopeOf("expect class Clock", "actual class Clock"), "Clock").modifiers).toEqual(["actual"]);
  });

  it("are one function, with the defaults of the expected one", () => {
    const scope = scopeOf("actual fun tick(by: Int, to: Int) {}", "expect fun tick(by: Int = 1, to: Int)");
    const found = scope.provider.findCallables("", "tick");
    expect(found.map((symbol) => symbol.kind === "function" && symbol.parameters.map(({ hasDefault }) => hasDefault))).toEqual([
      [true, false],
    ]);
  });
});
