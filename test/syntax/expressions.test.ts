/** How the statements of a body are read. `print.ts` tells the notation. */
import { describe, expect, test } from "vitest";
import { parseBody } from "./parse.ts";
import { showAll } from "./print.ts";

function check(cases) {
  test.each(cases)("%j", (source, tree) => expect(showAll(parseBody(source))).toBe(tree));
}

describe("operators bind as in kotlinc", () => {
  check([
    [
      "a || b && c == d < e in f ?: g to h .. i + j * k as L",
      "‹a || ‹b && ‹c == ‹d < ‹e in ‹f ?: g.to(‹h .. ‹i + ‹j * ‹k as L››››)››››››",
    ],
    [
      "a as L * b + c .. d to e ?: f in g < h == i && j || k",
      "‹‹‹‹‹‹‹‹‹‹a as L› * b› + c› .. d›.to(e) ?: f› in g› < h› == i› && j› || k›",
    ],
    ["a - b - c", "‹‹a - b› - c›"],
    ["!a.b()", "‹!a.b()›"],
    ["-a[0]!!", "‹-a[0]!!›"],
    ["!!a", "‹!‹!a››"],
    ["a++ + ++b", "‹‹a++› + ‹++b››"],
    ["a ?: b<C>()", "‹a ?: b<C>()›"],
    ["a ?: return b ?: c", "‹a ?: ‹return ‹b ?: c›››"],
    ["a + if (b) c else d + e", "‹a + ‹if (b) { c } else { ‹d + e› }››"],
    ["if (a) { b } else { c }.d()", "‹if (a) { b } else { c }›.d()"],
    ["a as? B ?: c", "‹‹a as? B› ?: c›"],
    ["a !is B && c !in d", "‹‹a !is B› && ‹c !in d››"],
    ["a shl -b", "a.shl(‹-b›)"],
    ["a in b..<c step d", "‹a in ‹b ..< c›.step(d)›"],
  ]);
});

describe("angle brackets are type arguments wherever they can be", () => {
  check([
    ["a<B>(c)", "a<B>(c)"],
    ["a<B> { c }", "a<B>(λ{ c })"],
    ["a<_, *, in B, out C?>()", "a<placeholder, star, in B, out C?>()"],
    ["a(b < c, d >= e)", "a(‹b < c›, ‹d >= e›)"],
    ["a(b < c, d > (e))", "a(b<c, d>(e))"],
    ["a < b || c > d", "‹‹a < b› || ‹c > d››"],
    ["A<B>::c", "A<B>::c"],
    ["Array<A>::class", "Array<A>::class"],
    ["A?::b", "A?::b"],
    ["A? ::b", "A?::b"],
    ["super<A>@B.c()", "super@B<A>.c()"],
  ]);
});

describe("calls, indices and lambdas", () => {
  check([
    ["a(b, c = d, *e, f = *g,)", "a(b, c = d, *e, f = *g)"],
    ["a(b) { c }", "a(b, λ{ c })"],
    ["a l@ { return@l }", "a(l@ λ{ ‹return@l› })"],
    ["(a.b)(c)", "(a.b)(c)"],
    ["a?.b(c)(d)[e, f,]", "a?.b(c)(d)[e, f]"],
    ["a(object : B, C { }, d)", "a(object <anonymous> : B, C {}, d)"],
    ["a(fun(b) = b, fun C.(d: D): E { })", "a(fun <anonymous>(b) = b, fun C.<anonymous>(d: D): E {})"],
    ["a({ b: (C) -> D, (e, _): F -> }, { -> }, { b })", "a(λ(b: ‹(C) -> D›, (e, _): F){}, λ(){}, λ{ b })"],
    ["suspend { a }", "suspend(λ{ a })"],
    ["a([], [1, 2])", "a([], [1, 2])"],
  ]);
});

describe("literals", () => {
  check([
    ["a(0xFFL, 0b1u, 1__000, 1e3, .5f, 1..2, '\\'')", "a(255L, 1u, 1000, double, float, ‹1 .. 2›, '\\'')"],
    ['"a\\t\\u0041\\$b$"', '"a\\tA$b$"'],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the template is Kotlin's
    ['"$a.b ${c + "$this"}"', "template(a, ‹c + template(this)›)"],
    ['""""a"\\""""', '"\\"a\\"\\\\\\""'],
    ['$$"$a $$b $${c}"', "template(b, c)"],
    ["größe + `a b`", "‹größe + a b›"],
  ]);
});

describe("a line break ends a statement unless the next line cannot start one", () => {
  check([
    ["a()\n-b", "a(); ‹-b›"],
    ["a\n++b", "a; ‹++b›"],
    ["a\n(b)", "a; b"],
    ["a\n::b", "a; ::b"],
    ["a\n.b\n?.c\n?: d\n&& e", "‹‹a.b?.c ?: d› && e›"],
    ["a +\nb", "‹a + b›"],
    ["a\n{ b }", "a; λ{ b }"],
    ["a()\n{ b }", "a(λ{ b })"],
    ["a(b\n- c)", "a(‹b - c›)"],
    ["return\na", "‹return›; a"],
    ["val a = b\n/* c */ d(a)", "val a = b; d(a)"],
    ['val a = 1\nget("/") { }', 'val a = 1; get("/", λ{})'],
    ["a\nin1.b()", "a; in1.b()"],
  ]);
});

describe("soft keywords are names", () => {
  check([
    ["open(data, value = sealed)", "open(data, value = sealed)"],
    ["a { } get b", "a(λ{}).get(b)"],
    ["val a = 1\nwhere?.b()\nby.c()", "val a = 1; where?.b(); by.c()"],
    ["data<A>\nclass B", "data<A>; class B"],
  ]);
});

describe("branches and loops", () => {
  check([
    ["for (a in b)\nc(a)", "for (a in b) { c(a) }"],
    ["l@ for ((a, b: C) in d) continue@l", "l@ for ((a, b: C) in d) { continue@l }"],
    ["while (a);", "while (a) {}"],
    ["do do a() while (b) while (c)\nd()", "do { do { a() } while (b) } while (c); d()"],
    ["if (a) for (b in c) d else e = 1", "‹if (a) { for (b in c) { d } } else { ‹e = 1› }›"],
    ["if (a) if (b) c else d", "‹if (a) { ‹if (b) { c } else { d }› }›"],
    ["if (a) b;\nelse c", "‹if (a) { b } else { c }›"],
    ["if (a) { b -> b } else { c }", "‹if (a) { λ(b){ b } } else { c }›"],
    ["try\n{ }\ncatch\n(a: B,)\n{ }\n// c\nfinally\n{ }", "try {} catch (a: B) {} finally {}"],
    [
      "when (val a = b) { is C if d -> e\n!in f, -1 -> g\nelse if h -> i\nelse -> j }",
      "when (val a = b) { is C if d -> { e }; !in f, ‹-1› -> { g }; else if h -> { i }; else -> { j } }",
    ],
    ["when { a -> if (b) c\nelse -> d }", "when () { a -> { ‹if (b) { c }› }; else -> { d } }"],
    ["when (a) { true -> ::B false -> c() else -> ::D }", "when (a) { true -> { ::B }; false -> { c() }; else -> { ::D } }"],
    ["when (a) { is () -> B -> c\n(d) -> e }", "when (a) { is ‹() -> B› -> { c }; d -> { e } }"],
  ]);
});

describe("local variables", () => {
  check([
    ["val (a, _: B) = c", "val (a, _: B) = c"],
    ["var [a, b] = c", "var (a, b) = c"],
    ["(val a, val b = c) = d", "val named(a, b = c) = d"],
    ["val a\nby b!!()", "val a by b!!()"],
    ["@A a.b[c] += d", "‹a.b[c] += d›"],
  ]);
});
