/** Java declarations as Kotlin sees them. test/kotlinc/library holds the same sample against the compiler. */
import { beforeAll, describe, expect, test } from "vitest";
import { openClassPath } from "../../src/library/classpath.ts";
import { loadGrammars } from "../../src/syntax/grammars.ts";
import { SourceFile } from "../../src/syntax/source.ts";
import { analyseFiles } from "../support/analyse.ts";
import { classNamed, membersNamed } from "./describe.ts";
import { exampleClassIds, JAVA_FILES, javaProvider } from "./java-sources.ts";
import { listing } from "./listing.ts";
import { SAMPLE_JAR } from "./sample.ts";

beforeAll(loadGrammars);

const compiled = openClassPath([SAMPLE_JAR], expect.unreachable);
const fromSource = (text) => javaProvider([new SourceFile("Order.java", text)]);

test("a source file and its class file declare the same members", () => {
  const sources = javaProvider(JAVA_FILES);
  // In source, kotlinc sees the methods that javac generates for a record only as the abstract ones of `Record`.
  const ids = exampleClassIds().filter((id) => id !== "shop/Kinds.Point");
  for (const id of ids) expect(listing(sources, id).sort(), id).toEqual(listing(compiled, id).sort());
});

describe("nullability", () => {
  test.each([
    ["shop/Annotated", "fun strict(p0: T & Any, p1: T?): T & Any"],
    ["shop/Annotated", "fun all(p0: IntArray?): (Mutable)Set<T!>"],
    ["shop/Annotated", "fun contradictory(): String!"],
    ["marked/Cache", "fun find(p0: K): V?"],
    ["marked/Cache", "fun elements(p0: Array<(out) String>?, p1: IntArray, vararg p2: String?): Array<(out) String?>"],
    ["marked/Cache", "fun require(p0: K?): V & Any"],
  ])("%s has %s", (id, member) => {
    expect(membersNamed(compiled, id, /(\w+)\(/.exec(member)[1])).toEqual([member]);
  });

  test.each([
    ["org.jetbrains.annotations.NotNull", "String"],
    ["org.jspecify.annotations.Nullable", "String?"],
    ["org.jspecify.annotations.NullMarked", "String"],
    ["androidx.annotation.Nullable", "String?"],
    ["javax.annotation.CheckForNull", "String?"],
    ["jakarta.annotation.Nonnull", "String"],
    ["org.checkerframework.checker.nullness.qual.Nullable", "String?"],
    ["lombok.NonNull", "String"],
    ["com.example.Nullable", "String!"],
  ])("%s is known by its import alone, and gives %s", (annotation, type) => {
    const [, packageName, name] = /(.*)\.(\w+)/.exec(annotation);
    for (const imported of [annotation, `${packageName}.*`]) {
      const library = fromSource(`import ${imported}; public class Order { @${name} public String note() { return ""; } }`);
      expect(membersNamed(library, "Order", "note")).toEqual([`fun note(): ${type}`]);
    }
  });
});

describe("members that the source does not show", () => {
  test.each([
    [true, "import lombok.Data; @Data class Order { private int id; }"],
    [true, "import lombok.*; class Order { @Getter private int id; }"],
    [true, "class Order { @lombok.Builder Order(int id) {} }"],
    [true, "import lombok.experimental.SuperBuilder; @SuperBuilder class Order {}"],
    [true, "class Order { int id( }"],
    [false, "import com.example.Data; @Data class Order {}"],
    [false, "import lombok.*; class Order { @Override public int hashCode() { return 0; } }"],
  ])("%s for %s", (isUnseen, source) => {
    expect(classNamed(fromSource(source), "Order").hasUnseenMembers).toBe(isUnseen);
  });

  test("a use of what Lombok generates is no error", async () => {
    const [{ diagnostics }] = await analyseFiles({
      "Order.java": "import lombok.*; @Data @AllArgsConstructor @Builder public class Order<T> { int id; private T item; }",
      "Use.kt": `
        class Rush : Order<String>(1, "tea")
        fun place(): Order<String> = Order(1, "tea").apply { setId(2); item = "cake" }
        val built = Order.builder<String>().id(1).build()`,
    });
    expect(diagnostics).toEqual([]);
  });
});
