/** A value that may be null, or may have changed since it was checked. */
import { type Chapter, kotlin } from "../page.ts";

export const NULLS: Chapter = {
  title: "Null and smart casts",
  pages: [
    {
      code: "NULL_FOR_NONNULL_TYPE",
      summary: "`null` is given where the type does not allow it.",
      description:
        "Only a type with `?` holds `null`. A type parameter `T` does not, even when it has no bound: the caller may " +
        "choose `String?`, but may also choose `String`.",
      failing: kotlin`
        fun <T> second(items: List<T>): T {
            if (items.size < 2) return null
            return items[1]
        }
      `,
      repair: "Return `T?`, which holds `null` whatever `T` is.",
      repaired: kotlin`
        fun <T> second(items: List<T>): T? {
            if (items.size < 2) return null
            return items[1]
        }
      `,
      wordings: ["Null cannot be a value of a non-null type", "Null can not be a value of a non-null type"],
    },
    {
      code: "UNSAFE_CALL",
      summary: "A member is used on a value that may be `null`.",
      description:
        "`value.member` needs a value that is not `null`. The type may be nullable with no `?` in sight: a lookup in a " +
        "`Map` gives a `V?`, and a type parameter with no bound may stand for a nullable type.",
      failing: "fun width(labels: Map<Int, String>): Int = labels[0].length",
      repair: "Use `?.`, and say with `?:` what a missing value means. A check for `null` beforehand works too.",
      repaired: "fun width(labels: Map<Int, String>): Int = labels[0]?.length ?: 0",
      wordings: ["calls are allowed on a nullable receiver", "Only safe (?.) or non-null asserted (!!.) calls"],
    },
    {
      code: "UNSAFE_OPERATOR_CALL",
      summary: "An operator is used on a value that may be `null`.",
      description:
        "`a + b` stands for `a.plus(b)`, and that call needs an `a` that is not `null`. A map's value is nullable even " +
        "just after its key was looked for.",
      failing: kotlin`
        fun count(seen: MutableMap<String, Int>, word: String) {
            seen[word] = seen[word] + 1
        }
      `,
      repair: "Supply a value for the missing case.",
      repaired: kotlin`
        fun count(seen: MutableMap<String, Int>, word: String) {
            seen[word] = (seen[word] ?: 0) + 1
        }
      `,
      wordings: ["Operator call is prohibited on a nullable receiver", "Operator call corresponds to a dot-qualified call"],
    },
    {
      code: "UNSAFE_INFIX_CALL",
      summary: "An infix function is called on a value that may be `null`.",
      description: "`a until b` stands for `a.until(b)`. The infix form has no place for a `?.`.",
      failing: "fun remaining(start: Int?, end: Int) = start until end",
      repair: "Write it as an ordinary safe call, which gives `null` for `null`.",
      repaired: "fun remaining(start: Int?, end: Int) = start?.until(end)",
      wordings: ["Infix call is prohibited on a nullable receiver", "Infix call corresponds to a dot-qualified call"],
    },
    {
      code: "UNSAFE_IMPLICIT_INVOKE_CALL",
      summary: "A function value that may be `null` is called.",
      description:
        "`onDone()` stands for `onDone.invoke()`, which needs a function that is there. Mind the parentheses in its type: " +
        "`(() -> Unit)?` is a function that may be missing, and `() -> Unit?` is one that may return `null`.",
      failing: kotlin`
        fun finish(onDone: (() -> Unit)?) {
            onDone()
        }
      `,
      repair: "Spell out `invoke`, so that there is a place for `?.`.",
      repaired: kotlin`
        fun finish(onDone: (() -> Unit)?) {
            onDone?.invoke()
        }
      `,
      wordings: ["Reference has a nullable type", "to make a function-like call instead"],
    },
    {
      code: "SMARTCAST_IMPOSSIBLE",
      summary: "A value was checked, but may have changed before it is used.",
      description:
        "After `x != null` or `x is T`, Kotlin narrows the type of `x` only if reading it again is sure to give the same " +
        "value.\n\n" +
        "That is not so for a `var` property, which another thread may set; for a property that is open, is delegated or " +
        "has a getter; for a public property of another module; or for a local `var` that a lambda changes.",
      failing: kotlin`
        class Profile(var nickname: String?) {
            fun width(): Int = if (nickname != null) nickname.length else 0
        }
      `,
      repair: "Read it once into a local `val`, and check that.",
      repaired: kotlin`
        class Profile(var nickname: String?) {
            fun width(): Int {
                val name = nickname
                return if (name != null) name.length else 0
            }
        }
      `,
      wordings: [
        "Smart cast to",
        "is impossible, because",
        "could have been changed by this time",
        "could be mutated concurrently",
      ],
    },
  ],
};
