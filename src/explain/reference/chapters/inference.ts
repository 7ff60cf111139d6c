/** Type arguments that cannot be worked out, or come out as a surprise. */
import { type Chapter, kotlin } from "../page.ts";

export const INFERENCE: Chapter = {
  title: "Inference",
  pages: [
    {
      code: "CANNOT_INFER_PARAMETER_TYPE",
      summary: "Nothing at a call says what one of its type parameters is.",
      description:
        "A type argument is inferred from the call's arguments, its receiver and the type expected of its result. Later " +
        "statements are not consulted, and a call before a dot has no expected type.\n\n" +
        "This error also follows from others. If the same call has another, mend that first.",
      failing: kotlin`
        fun names(): List<String> {
            val found = mutableListOf()
            return found
        }
      `,
      repair: "Write the type argument, or declare the variable's type.",
      repaired: kotlin`
        fun names(): List<String> {
            val found = mutableListOf<String>()
            return found
        }
      `,
      wordings: [
        "Cannot infer type for type parameter",
        "Not enough information to infer type variable",
        "Not enough information to infer parameter",
        "Cannot infer type for this parameter",
        "NEW_INFERENCE_NO_INFORMATION_FOR_PARAMETER",
        "TYPE_INFERENCE_NO_INFORMATION_FOR_PARAMETER",
      ],
    },
    {
      code: "CANNOT_INFER_VALUE_PARAMETER_TYPE",
      summary: "Nothing says what type a lambda's parameter has.",
      description:
        "A lambda's parameters get their types from the function type that is expected of it, and never from its body. " +
        "Where `Any` or a bare type parameter is expected, there is no function type to take them from.",
      failing: kotlin`
        val commands = mutableMapOf<String, Any>()

        fun register() = commands.put("greet", { name -> println("Hello, " + name) })
      `,
      repair: "Write the parameter's type.",
      repaired: kotlin`
        val commands = mutableMapOf<String, Any>()

        fun register() = commands.put("greet", { name: String -> println("Hello, " + name) })
      `,
      wordings: ["Cannot infer type for value parameter", "Cannot infer a type for this parameter"],
    },
    {
      code: "CANNOT_INFER_IT_PARAMETER_TYPE",
      summary: "Nothing says what type a lambda's `it` has.",
      description:
        "The lambda is passed as a function of some `T`, and nothing else at the call says what `T` is. How the body uses " +
        "`it` does not count.\n\n" +
        "kotlinc 2.4.20 seldom uses this name. It reports the usual case, as below, as `CANNOT_INFER_PARAMETER_TYPE`.",
      failing: kotlin`
        class Rule<T>(val accepts: (T) -> Boolean)

        val present = Rule { it != null }
      `,
      repair: "Write the type argument, or name the parameter and give it a type.",
      repaired: kotlin`
        class Rule<T>(val accepts: (T) -> Boolean)

        val present = Rule<String?> { it != null }
      `,
      wordings: ["Cannot infer type for implicit value parameter"],
      reportedAs: "CANNOT_INFER_PARAMETER_TYPE",
    },
    {
      code: "CANNOT_INFER_RECEIVER_PARAMETER_TYPE",
      summary: "Nothing says what type a lambda's `this` has.",
      description:
        "The lambda is passed as a `T.() -> R`, and nothing else at the call says what `T` is. Unlike a parameter, a " +
        "lambda's receiver has no place where its type could be written.\n\n" +
        "It comes with `CANNOT_INFER_PARAMETER_TYPE` for the same `T`, and one repair serves both.",
      failing: kotlin`
        class Step<T>(val action: T.() -> Unit)

        val steps = buildList { add(Step { println("ready") }) }
      `,
      repair: "Write the type argument.",
      repaired: kotlin`
        class Step<T>(val action: T.() -> Unit)

        val steps = buildList { add(Step<StringBuilder> { println("ready") }) }
      `,
      wordings: ["Cannot infer type for receiver parameter"],
    },
    {
      code: "BUILDER_INFERENCE_STUB_RECEIVER",
      summary: "A builder's lambda calls something on a value whose type is still being inferred.",
      description:
        "`buildList { add(1) }` learns its element type from the calls inside the lambda. Until one of them has said " +
        "something about that type, there is no telling which members and extensions an element has.",
      failing: kotlin`
        val lines = buildList {
            if (isNotEmpty()) println(get(0).hashCode())
            add("total")
        }
      `,
      repair: "Write the type argument, so that it is known from the start.",
      repaired: kotlin`
        val lines = buildList<String> {
            if (isNotEmpty()) println(get(0).hashCode())
            add("total")
        }
      `,
      wordings: [
        "The type of a receiver hasn't been inferred yet",
        "Postponed type variable",
        "TYPE_INFERENCE_POSTPONED_VARIABLE_IN_RECEIVER_TYPE",
      ],
    },
    {
      code: "TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR",
      summary: "A library function is given unrelated types where it wants one type.",
      description:
        "Ordinarily a type parameter widens until it holds all its arguments. For `contains`, `indexOf`, a map's `get` " +
        "and their kin, that would allow a search for a `Long` among `Int`s, which never succeeds.\n\n" +
        "So the standard library marks those functions: their type parameter has to be one of the types at the call, and " +
        "not a supertype made up to join them.",
      failing: "fun isKnown(ids: List<Int>, id: Long) = id in ids",
      repair: "Compare values of one type.",
      repaired: "fun isKnown(ids: List<Int>, id: Long) = ids.any { it.toLong() == id }",
      wordings: ["mentioned in input types", "TYPE_INFERENCE_ONLY_INPUT_TYPES"],
    },
    {
      code: "INFERRED_TYPE_VARIABLE_INTO_EMPTY_INTERSECTION_ERROR",
      summary: "A type parameter would have to be a subtype of two unrelated classes.",
      description:
        "The type parameter's own bound asks for one class, and the place of the call asks for another. A class has one " +
        "line of superclasses, so no value is both.\n\n" +
        "kotlinc 2.4.20 makes this an error only under an experimental language setting. By default it is a warning, " +
        "whose name ends in `_WARNING`.",
      failing: kotlin`
        open class Widget
        open class Report

        fun <T : Widget> lookUp(id: Int): T = error("no entry $id")
        fun publish(report: Report) {}

        fun run() = publish(lookUp(7))
      `,
      repair: "One of the two types is wrong. Here the bound is narrower than what the function is used for.",
      repaired: kotlin`
        open class Widget
        open class Report

        fun <T : Any> lookUp(id: Int): T = error("no entry $id")
        fun publish(report: Report) {}

        fun run() = publish(lookUp(7))
      `,
      wordings: ["incompatible upper bounds", "INFERRED_TYPE_VARIABLE_INTO_EMPTY_INTERSECTION"],
      reportedAs: "INFERRED_TYPE_VARIABLE_INTO_EMPTY_INTERSECTION_WARNING",
    },
    {
      code: "TYPECHECKER_HAS_RUN_INTO_RECURSIVE_PROBLEM",
      summary: "A declaration's type is inferred from a body that needs that type.",
      description:
        "A function or property with no written type has the type of its expression. If that expression uses the " +
        "declaration itself, directly or through others, there is nowhere to start.",
      failing: "fun factorial(n: Int) = if (n < 2) 1 else n * factorial(n - 1)",
      repair: "Write the type of one declaration in the circle.",
      repaired: "fun factorial(n: Int): Int = if (n < 2) 1 else n * factorial(n - 1)",
      wordings: ["Type checking has run into a recursive problem"],
    },
    {
      code: "INFERRED_NOTHING",
      summary: "A type argument is inferred as `Nothing`, which was hardly meant.",
      description:
        "This warning is kt-explain's own: kotlinc accepts the code. `Nothing` has no values and is a subtype of every " +
        "type, so inference arrives at it when no other type is certain to fit.\n\n" +
        "A call whose result is `Nothing` is taken never to return. When it does return, the program throws " +
        "`KotlinNothingValueException`.\n\n" +
        "The warning is given where a call's result has to be below a projected type, or takes its type from a `return` or " +
        "a `null` beside it, or from a fallback although the function casts other values to that type. It is also given " +
        "for a `var` or a mutable container that can hold only `null`. A lambda that throws and an empty list get none.",
      failing: kotlin`
        import kotlin.reflect.KClass

        interface Plugin

        fun <P : Plugin> find(type: KClass<in P>): P = TODO()

        fun warmUp(type: KClass<out Plugin>) {
            find(type)
        }
      `,
      repair:
        "`in P` made `P` a subtype of an unknown kind of `Plugin`, and only `Nothing` is sure to be one. With `out P`, it " +
        "is `Plugin`.",
      repaired: kotlin`
        import kotlin.reflect.KClass

        interface Plugin

        fun <P : Plugin> find(type: KClass<out P>): P = TODO()

        fun warmUp(type: KClass<out Plugin>) {
            find(type)
        }
      `,
      wordings: [
        "inferred to Nothing implicitly",
        "KotlinNothingValueException",
        "IMPLICIT_NOTHING_TYPE_ARGUMENT_IN_RETURN_POSITION",
      ],
      isOurOwn: true,
    },
    {
      code: "INFERENCE",
      summary: "How the types on a line were worked out, in answer to `kt-explain File.kt:12`.",
      description:
        "This note is kt-explain's own. It reports no fault and never fails a run. It tells what each type parameter " +
        "became and which arguments made it so, or what a declaration becomes on the JVM.\n\n" +
        "Ask when code compiles and you wonder why. In the example, one `V` does not force the arguments to have one " +
        "type: it widens until it holds both an `Int` and a `String`.",
      failing: kotlin`
        fun <V> hasChanged(before: V, after: V) = before != after

        val changed = hasChanged(75001, "75001")
      `,
      repair: "Where the inferred type is not the one you meant, write it. The arguments then have to fit.",
      repaired: kotlin`
        fun <V> hasChanged(before: V, after: V) = before != after

        val changed = hasChanged<Int>(75001, "75001".toInt())
      `,
      wordings: [],
      isOurOwn: true,
    },
  ],
};
