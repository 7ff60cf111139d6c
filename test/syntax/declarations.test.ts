/** How declarations and types are read. `print.ts` tells the notation. */
import { describe, expect, test } from "vitest";
import { parse } from "./parse.ts";
import { showAll } from "./print.ts";

function check(cases) {
  test.each(cases)("%j", (source, tree) => expect(showAll(parse(source).statements)).toBe(tree));
}

describe("classes", () => {
  check([
    [
      "@A data class B<in C, out D : E>(@get:F private val g: G = h, vararg i: I,) : J(k), L",
      "@A data class B<in C, out D : E> constructor(@get:F private val g: G = h, vararg i: I) : J(k), L",
    ],
    ["class A private\n@B constructor(c: C)", "class A @B private constructor(c: C)"],
    ["class A\n@B\ninternal constructor()\n{ }", "class A @B internal constructor() {}"],
    ["class A : B\n(c)", "class A : B(c)"],
    ["class A : B by c { fun d() {} }", "class A : B by c { fun d() {} }"],
    ["class A : B by c[0], D by e as D { }", "class A : B by c[0], D by ‹e as D› {}"],
    ["class A<T> : B\nwhere\nT : C,\nT : D", "class A<T : C : D> : B"],
    [
      "class A { constructor() : this(1) { } init { } companion object }",
      "class A { constructor() : this(1) {}; init {}; companion object Companion }",
    ],
    ["class A { companion object\nFactory { } }", "class A { companion object Factory {} }"],
    ["data object\nA", "data object A"],
    ["enum class A { B, @C D(1) { fun e() {} }; val f = 1 }", "enum class A { B(); @C D(1) { fun e() {} }; val f = 1 }"],
    ["enum class A { open, data }", "enum class A { open(); data() }"],
    ["fun interface A { fun b() }", "fun interface A { fun b() }"],
  ]);
});

describe("functions and aliases", () => {
  check([
    [
      "inline fun <reified T : A> T?.b(crossinline c: () -> D = { }): E where T : F = g",
      "inline fun<reified T : A : F> T?.b(crossinline c: ‹() -> D› = λ{}): E = g",
    ],
    ["fun @receiver:A B.c() {}", "fun @receiver:A B.c() {}"],
    ["fun (() -> A).b()\n{ }", "fun ‹() -> A›.b() {}"],
    ["context(a: A, _: B)\nsuspend fun c()", "context(a: A, _: B) suspend fun c()"],
    ['@A("b")\n@[C D(1)]\nfun e()', '@A("b") @C @D(1) fun e()'],
    ["typealias A<T> = B<T>", "typealias A<T> = B<T>"],
  ]);
});

describe("properties", () => {
  check([
    ["val <T> List<T>.a: T get() = this[0]", "val<T> List<T>.a: T get‹() = this[0]›"],
    ["var a = 1\n@B private set", "var a = 1 set‹@B private ()›"],
    ["var a: A\nget(): A { return b }\nset(c)\n{ }", "var a: A get‹(): A { ‹return b› }› set‹(c) {}›"],
    ["val A.b by 1", "val A.b by 1"],
    ["val a: List<A>\nfield = b()", "val a: List<A> ‹field = b()›"],
  ]);
});

describe("types", () => {
  check([
    ["val a: () -> B?", "val a: ‹() -> B?›"],
    ["val a: (() -> B)?", "val a: ‹() -> B›?"],
    ["val a: (B) -> (c: C) -> D", "val a: ‹(B) -> ‹(c: C) -> D››"],
    ["val a: suspend B?.(C) -> D", "val a: ‹suspend B?.(C) -> D›"],
    ["val a: context(B, C) D.() -> E", "val a: ‹context(B, C) D.() -> E›"],
    ["val a: @B () -> C", "val a: ‹@B () -> C›"],
    ["val a: @B(1) C<D>.E<*>", "val a: @B(1) C<D>.E<star>"],
    ["val a: () -> T & Any", "val a: ‹() -> ‹T & Any››"],
  ]);
});
