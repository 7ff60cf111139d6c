/** Using a type parameter at run time. */
import { type Chapter, kotlin } from "../page.ts";

export const REIFIED: Chapter = {
  title: "Reified type parameters",
  pages: [
    {
      code: "TYPE_PARAMETER_AS_REIFIED",
      summary: "An ordinary type parameter is used where the class is needed at run time.",
      description:
        "A generic function is compiled once and is not told what its `T` is. `T::class`, `arrayOf<T>()` and " +
        "`filterIsInstance<T>()` all need to know. Only an `inline` function can have a `reified` type parameter, because " +
        "its body is copied to each call, where the type is known.\n\n" +
        "A class's type parameter can never be reified. Pass a `KClass<T>` to the constructor in its place.",
      failing: "fun <T> firstOf(items: List<Any>): T? = items.filterIsInstance<T>().firstOrNull()",
      repair: "Make the function `inline` and its type parameter `reified`.",
      repaired: "inline fun <reified T> firstOf(items: List<Any>): T? = items.filterIsInstance<T>().firstOrNull()",
      wordings: ["as reified type parameter", "Use a class instead"],
    },
    {
      code: "TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR",
      summary: "An array of an ordinary type parameter is used as a reified type argument.",
      description:
        "On the JVM, an array's class includes that of its elements: `String[]` and `Integer[]` are two classes. So the " +
        "class of an `Array<T>` is known only if `T` is.",
      failing: "fun <T> gridOf(row: Array<T>) = arrayOf(row, row)",
      repair: "Make `T` reified, or use lists, which need no element class.",
      repaired: "inline fun <reified T> gridOf(row: Array<T>) = arrayOf(row, row)",
      wordings: ["since the array type parameter is not reified", "TYPE_PARAMETER_AS_REIFIED_ARRAY"],
    },
    {
      code: "REIFIED_TYPE_FORBIDDEN_SUBSTITUTION",
      summary: "A reified type parameter is given a type that has no class at run time.",
      description:
        "A reified type argument is compiled into the call as a class, and `Nothing` has none. The same rule forbids " +
        "`emptyArray<Nothing>()`, though `emptyList<Nothing>()` is fine.",
      failing: kotlin`
        inline fun <reified T> typeName() = T::class.simpleName

        val name = typeName<Nothing>()
      `,
      repair: "Use a type that has values.",
      repaired: kotlin`
        inline fun <reified T> typeName() = T::class.simpleName

        val name = typeName<Unit>()
      `,
      wordings: ["Cannot use 'Nothing' as reified type parameter", "Cannot use 'Nothing?' as reified type parameter"],
    },
    {
      code: "TYPE_INTERSECTION_AS_REIFIED_ERROR",
      summary: "A reified type parameter is inferred as several types at once.",
      description:
        "What an `Int` and a `String` have in common is `Comparable<*> & Serializable`. That serves the type checker, but " +
        "a reified type argument has to be one class at run time, and neither of the two says it all.",
      failing: 'val row = arrayOf(1, "one")',
      repair: "Choose the class yourself.",
      repaired: 'val row = arrayOf<Any>(1, "one")',
      wordings: ["was inferred to the intersection of", "Reification of an intersection type", "TYPE_INTERSECTION_AS_REIFIED"],
    },
    {
      code: "REIFIED_TYPE_PARAMETER_NO_INLINE",
      summary: "A type parameter is `reified`, but not that of an inline function.",
      description:
        "`reified` works by copying the function's body to each call, with the real type filled in. That takes an " +
        "`inline` function or property. A class is never copied, so its type parameters cannot be reified.",
      failing: "fun <reified T> nameOf() = T::class.simpleName",
      repair: "Add `inline`.",
      repaired: "inline fun <reified T> nameOf() = T::class.simpleName",
      wordings: ["Only type parameters of inline functions can be reified"],
    },
    {
      code: "TYPE_PARAMETER_IS_NOT_AN_EXPRESSION",
      summary: "A type parameter is used as if it were a value.",
      description:
        "`T` names a type, and a type cannot be passed, compared or be the subject of `when`. The value that stands for a " +
        "class is `T::class`, which needs a `reified` type parameter.",
      failing: "inline fun <reified T> announce() = println(T)",
      repair: "Ask for its class.",
      repaired: "inline fun <reified T> announce() = println(T::class)",
      wordings: ["is not an expression"],
    },
    {
      code: "TYPE_PARAMETER_ON_LHS_OF_DOT",
      summary: "A member is looked for on a type parameter, as if on a companion object.",
      description:
        "`Color.entries` and `User.create()` belong to one named class, and subtypes do not inherit them. So no bound can " +
        "promise that `T` has such a member, and `reified` does not change that.",
      failing: "inline fun <reified E : Enum<E>> choices() = E.entries",
      repair: "For enums there is `enumEntries`. For other classes, take a factory as a parameter.",
      repaired: "inline fun <reified E : Enum<E>> choices() = kotlin.enums.enumEntries<E>()",
      wordings: ["cannot have or inherit a companion object"],
    },
  ],
};
