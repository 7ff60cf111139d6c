/** A value that does not fit its place. */
import { type Chapter, kotlin } from "../page.ts";

export const MISMATCHES: Chapter = {
  title: "Type mismatches",
  pages: [
    {
      code: "ARGUMENT_TYPE_MISMATCH",
      summary: "An argument is not of the type that its parameter takes.",
      description:
        "An argument has to be a subtype of its parameter's type. Kotlin converts nothing by itself: an `Int` variable is " +
        "no `Long`, and a `String?` is no `String`.\n\n" +
        "With generic types, look at the type arguments. A `MutableList<Int>` is no `MutableList<Number>`, because the " +
        "function could add a `Double` to it. Where the compiler says `CapturedType(*)`, it means the one unknown type " +
        "that a `*` stands for.",
      failing: kotlin`
        fun total(numbers: MutableList<Number>) = numbers.sumOf { it.toDouble() }

        fun report(scores: MutableList<Int>) = total(scores)
      `,
      repair: "Ask for no more than the function needs. A `List` is only read, so a `List<Int>` is a `List<Number>`.",
      repaired: kotlin`
        fun total(numbers: List<Number>) = numbers.sumOf { it.toDouble() }

        fun report(scores: MutableList<Int>) = total(scores)
      `,
      wordings: ["Argument type mismatch: actual type is"],
    },
    {
      code: "ASSIGNMENT_TYPE_MISMATCH",
      summary: "A variable is assigned a value that its type does not hold.",
      description:
        "A variable gets its type where it is declared, and keeps it. If no type is written, the first value decides " +
        "alone: later assignments do not widen it. So `var sum = 0` holds only an `Int`, and `var best = null` holds only " +
        "`null`.",
      failing: kotlin`
        fun longest(words: List<String>): String? {
            var best = null
            best = words.maxByOrNull { it.length }
            return best
        }
      `,
      repair: "Write the type that the variable is to have.",
      repaired: kotlin`
        fun longest(words: List<String>): String? {
            var best: String? = null
            best = words.maxByOrNull { it.length }
            return best
        }
      `,
      wordings: ["Assignment type mismatch: actual type is"],
    },
    {
      code: "INITIALIZER_TYPE_MISMATCH",
      summary: "A variable's first value is not of its declared type.",
      description:
        "The value after `=` has to be a subtype of the type before it. A whole-number literal adapts to `Long`, `Short` " +
        "or `Byte`, but not to `Double` or `Float`, and an `Int` variable adapts to none of them.",
      failing: "val ratio: Double = 1",
      repair: "Write a `Double` literal. For a value that is no literal, call `toDouble()`.",
      repaired: "val ratio: Double = 1.0",
      wordings: ["Initializer type mismatch: expected", "literal does not conform to the expected type"],
    },
    {
      code: "RETURN_TYPE_MISMATCH",
      summary: "A function or a lambda returns a value that is not of its return type.",
      description:
        "Every `return`, an expression body, and the last expression of a lambda have to fit the return type.\n\n" +
        "When that type is a type parameter, the caller chooses it. A function that promises a `T : Shape` cannot return " +
        "a `Circle`, since the caller may have asked for a `Square`.",
      failing: kotlin`
        interface Shape
        class Circle : Shape

        fun <T : Shape> defaultShape(): T = Circle()
      `,
      repair: "The function chooses the class here, so it needs no type parameter.",
      repaired: kotlin`
        interface Shape
        class Circle : Shape

        fun defaultShape(): Shape = Circle()
      `,
      wordings: ["Return type mismatch: expected", "This function must return a value of type"],
    },
    {
      code: "TYPE_MISMATCH",
      summary: "An expression is not of the type that its place requires.",
      description:
        "Before Kotlin 2.0 nearly every mismatch had this name. Most now have their own: `ARGUMENT_TYPE_MISMATCH`, " +
        "`ASSIGNMENT_TYPE_MISMATCH`, `INITIALIZER_TYPE_MISMATCH` and `RETURN_TYPE_MISMATCH`.\n\n" +
        "This one is left for other places, such as the value after `throw` or a supertype's `by`, and for a call whose " +
        "type parameter cannot meet all its bounds. The rule is the same everywhere: the value's type has to be a subtype " +
        "of the required one.",
      failing: "class Playlist(songs: Set<String>) : List<String> by songs",
      repair: "Give a value of the required type.",
      repaired: "class Playlist(songs: Set<String>) : List<String> by songs.toList()",
      wordings: [
        "inferred type is",
        "Expected a value of type",
        "Expected type mismatch",
        "TYPE_INFERENCE_EXPECTED_TYPE_MISMATCH",
      ],
    },
    {
      code: "CONDITION_TYPE_MISMATCH",
      summary: "A condition is not a `Boolean`.",
      description:
        "`if`, `while`, `&&` and `||` take a `Boolean` and nothing else. The usual culprit is `?.`, which makes a " +
        "`Boolean?`: true, false, or no answer.",
      failing: kotlin`
        fun greet(name: String?) {
            if (name?.isNotBlank()) println(name)
        }
      `,
      repair: "Say what `null` means. `== true` counts it as false.",
      repaired: kotlin`
        fun greet(name: String?) {
            if (name?.isNotBlank() == true) println(name)
        }
      `,
      wordings: ["Condition type mismatch: inferred type is", "Condition must be of type"],
    },
    {
      code: "RESULT_TYPE_MISMATCH",
      summary: "`++` or `--` makes a value that does not fit back into its variable.",
      description:
        "`page++` stands for `page = page.inc()`, so what `inc` returns has to fit the variable. That fails when the " +
        "variable is of a subclass, and the operator returns the superclass.",
      failing: kotlin`
        open class Page(val number: Int) {
            operator fun inc(): Page = Page(number + 1)
        }
        class Cover : Page(0)

        fun turn() {
            var page = Cover()
            page++
        }
      `,
      repair: "Give the variable the type that the operator returns.",
      repaired: kotlin`
        open class Page(val number: Int) {
            operator fun inc(): Page = Page(number + 1)
        }
        class Cover : Page(0)

        fun turn() {
            var page: Page = Cover()
            page++
        }
      `,
      wordings: ["Function return type mismatch: actual type is"],
    },
    {
      code: "EXPECTED_PARAMETER_TYPE_MISMATCH",
      summary: "A lambda declares a parameter that cannot take what it will be given.",
      description:
        "A type written on a lambda's parameter neither filters nor converts. It has to be the type that the lambda is " +
        "called with, or a supertype of it.",
      failing: "fun countOff() = repeat(3) { index: Long -> println(index) }",
      repair: "Leave the type out, and convert inside the lambda.",
      repaired: "fun countOff() = repeat(3) { index -> println(index.toLong()) }",
      wordings: ["Parameter type mismatch: actual type is", "Expected parameter of type"],
    },
    {
      code: "COMPONENT_FUNCTION_RETURN_TYPE_MISMATCH",
      summary: "A destructured variable is declared with a type that its component does not have.",
      description:
        "`val (a, b) = value` calls `component1()` and `component2()`. It goes by position, whatever the variables are " +
        "called, so this error often means that they are in the wrong order.",
      failing: kotlin`
        data class Person(val name: String, val age: Int)

        fun show(person: Person) {
            val (age: Int, name: String) = person
        }
      `,
      repair: "Follow the order of the constructor.",
      repaired: kotlin`
        data class Person(val name: String, val age: Int)

        fun show(person: Person) {
            val (name: String, age: Int) = person
        }
      `,
      wordings: [
        "Operator call 'component1()' returns",
        "Operator call 'component2()' returns",
        "Operator call 'component3()' returns",
        "'component1()' function returns",
        "'component2()' function returns",
        "'component3()' function returns",
      ],
    },
    {
      code: "DELEGATE_SPECIAL_FUNCTION_NONE_APPLICABLE",
      summary: "A delegate's `getValue` or `setValue` does not accept this property.",
      description:
        "Reading a delegated property calls `getValue(thisRef, property)`, and writing it calls `setValue(thisRef, " +
        "property, value)`. `thisRef` is the object that has the property, or `null` for a local or top-level one. The " +
        "delegate has a function of that name, but these arguments do not fit it.",
      failing: kotlin`
        import kotlin.reflect.KProperty

        class Screen
        class Title {
            operator fun getValue(thisRef: Screen, property: KProperty<*>) = property.name
        }

        val heading by Title()
      `,
      repair: "Accept any owner, or none, if the delegate does not use it.",
      repaired: kotlin`
        import kotlin.reflect.KProperty

        class Screen
        class Title {
            operator fun getValue(thisRef: Any?, property: KProperty<*>) = property.name
        }

        val heading by Title()
      `,
      wordings: [
        "Property delegate must have",
        "method. None of the following functions is applicable",
        "method. None of the following functions is suitable",
      ],
    },
    {
      code: "DELEGATE_SPECIAL_FUNCTION_RETURN_TYPE_MISMATCH",
      summary: "A delegate gives a value that is not of the property's type.",
      description:
        "The value of a delegated property is whatever the delegate's `getValue` returns, so that has to be a subtype of " +
        "the property's type.",
      failing: kotlin`
        import kotlin.reflect.KProperty

        object Environment {
            operator fun getValue(thisRef: Any?, property: KProperty<*>): String? = System.getenv(property.name)
        }

        val HOME: String by Environment
      `,
      repair: "The variable may be unset, so let the property say so.",
      repaired: kotlin`
        import kotlin.reflect.KProperty

        object Environment {
            operator fun getValue(thisRef: Any?, property: KProperty<*>): String? = System.getenv(property.name)
        }

        val HOME: String? by Environment
      `,
      wordings: ["of property delegate is expected to return"],
    },
  ],
};
