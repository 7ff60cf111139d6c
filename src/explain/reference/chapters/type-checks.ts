/** What `is`, `as` and `::class` can know at run time. */
import { type Chapter, kotlin } from "../page.ts";

export const TYPE_CHECKS: Chapter = {
  title: "Casts and type checks",
  pages: [
    {
      code: "CANNOT_CHECK_FOR_ERASED",
      summary: "An `is` check asks about type arguments, which are gone at run time.",
      description:
        "At run time a `List<String>` and a `List<Int>` are both just a `List`. An `is` check can test the class, but a " +
        "type argument only where it already follows from the value's type. A type parameter cannot be tested at all " +
        "unless it is `reified`.",
      failing: "fun isNames(value: Any) = value is List<String>",
      repair: "Test the class with `*`, and then the elements.",
      repaired: "fun isNames(value: Any) = value is List<*> && value.all { it is String }",
      wordings: ["Cannot check for instance of erased type"],
    },
    {
      code: "UNCHECKED_CAST",
      summary: "A cast claims type arguments that cannot be checked at run time.",
      description:
        "This is a warning. `as List<String>` checks only that the value is a `List`, and takes the rest on trust. If " +
        "that is wrong, the cast still succeeds, and a `ClassCastException` comes later, where an element is used. `as?` " +
        "checks no more than `as` does.",
      failing: "fun names(value: Any): List<String> = value as List<String>",
      repair: "Cast to what can be checked, and then cast each element. A wrong one now fails here.",
      repaired: "fun names(value: Any): List<String> = (value as List<*>).map { it as String }",
      wordings: ["Unchecked cast of"],
    },
    {
      code: "IMPOSSIBLE_IS_CHECK_ERROR",
      summary: "An `is` check can never succeed.",
      description:
        "No value has both types: they are unrelated classes, or one is a final class that does not implement the other. " +
        "Often the check is made on a container when its content was meant.\n\n" +
        "The warning about a check that is merely needless has the same words, and the name `USELESS_IS_CHECK`.",
      failing: kotlin`
        class Reply(val body: Any)

        fun isText(reply: Reply) = reply is String
      `,
      repair: "Check the value that can have that type.",
      repaired: kotlin`
        class Reply(val body: Any)

        fun isText(reply: Reply) = reply.body is String
      `,
      wordings: ["Check for instance is always", "IMPOSSIBLE_IS_CHECK"],
    },
    {
      code: "INCOMPATIBLE_TYPES",
      summary: "A value is compared with something that it can never be.",
      description:
        "A branch of `when` compares the subject with its own value. If no value can have both their types, the branch " +
        "could never be taken.\n\n" +
        "Older compilers gave this name to an `is` check that cannot succeed, too. See `IMPOSSIBLE_IS_CHECK_ERROR`.",
      failing: kotlin`
        fun isSuccess(status: String) = when (status) {
            200 -> true
            else -> false
        }
      `,
      repair: "Compare values of one type.",
      repaired: kotlin`
        fun isSuccess(status: String) = when (status) {
            "200" -> true
            else -> false
        }
      `,
      wordings: ["Incompatible types"],
    },
    {
      code: "NO_TYPE_ARGUMENTS_ON_RHS",
      summary: "A generic class after `is` or `as` lacks type arguments that cannot be inferred.",
      description:
        "The type arguments may be left out when they follow from the value's type: a `Collection<String>` that `is List` " +
        "is a `List<String>`. From an `Any`, nothing follows.",
      failing: "fun isTable(value: Any) = value is Map",
      repair: "Write `*` for each type argument.",
      repaired: "fun isTable(value: Any) = value is Map<*, *>",
      wordings: ["if you do not intend to pass type arguments", "if you don't want to pass type arguments"],
    },
    {
      code: "CLASS_LITERAL_LHS_NOT_A_CLASS",
      summary: "`::class` is applied to a type that is more than a class.",
      description:
        "There is one class `List`, shared by lists of every element type, so `List<String>::class` would promise more " +
        "than it gives. Arrays are the exception, because the JVM keeps their element class.",
      failing: "val type = List<String>::class",
      repair: "Write `List::class` for the class alone. `typeOf` gives the whole type, with its arguments.",
      repaired: "val type = kotlin.reflect.typeOf<List<String>>()",
      wordings: ["side of a class literal"],
    },
    {
      code: "EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS",
      summary: "`::class` is applied to a value that may be `null`.",
      description:
        "`null` has no class. A value of type `T` may be `null` with no `?` in sight, since a type parameter with no " +
        "bound has the bound `Any?`.",
      failing: "fun <T> kindOf(value: T) = value::class.simpleName",
      repair: "Rule out `null` with the bound `Any`.",
      repaired: "fun <T : Any> kindOf(value: T) = value::class.simpleName",
      wordings: ["class literal has nullable type", "class literal has a nullable type"],
    },
  ],
};
