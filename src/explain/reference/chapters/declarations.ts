/** Declarations that disagree with one another. */
import { type Chapter, kotlin } from "../page.ts";

export const DECLARATIONS: Chapter = {
  title: "Supertypes, overrides and overloads",
  pages: [
    {
      code: "SUPERTYPE_APPEARS_TWICE",
      summary: "A class lists the same supertype twice.",
      description:
        "A class implements an interface once, with one set of type arguments. Other type arguments do not make another " +
        "interface, and neither does an alias. All function types with the same number of parameters are one interface " +
        "too.",
      failing: kotlin`
        interface Listener<E>

        class Screen : Listener<String>, Listener<Int>
      `,
      repair: "Let the class have two listeners, where it cannot be two.",
      repaired: kotlin`
        interface Listener<E>

        class Screen {
            val onText = object : Listener<String> {}
            val onCount = object : Listener<Int> {}
        }
      `,
      wordings: ["A supertype appears twice"],
    },
    {
      code: "INCONSISTENT_TYPE_PARAMETER_VALUES",
      summary: "A class inherits one generic type twice, with different type arguments.",
      description:
        "A class has one set of type arguments for each of its supertypes, however many paths lead there. A subclass " +
        "cannot choose again what its superclass has chosen.",
      failing: kotlin`
        interface Parser<T>
        open class TextParser : Parser<String>

        class NumberParser : TextParser(), Parser<Int>
      `,
      repair: "Leave the choice open in the superclass.",
      repaired: kotlin`
        interface Parser<T>
        open class TextParser<T> : Parser<T>

        class NumberParser : TextParser<Int>()
      `,
      wordings: ["has inconsistent values"],
    },
    {
      code: "CONFLICTING_OVERLOADS",
      summary: "Two functions have the same name and the same parameter types.",
      description:
        "A call picks an overload by its arguments. Return types, the names of parameters and default values do not make " +
        "two declarations different, and an alias is the same type as what it stands for. Top-level functions conflict " +
        "across all the files of a package.",
      failing: kotlin`
        fun setting(key: String): Int = key.length
        fun setting(key: String): Boolean = key.isEmpty()
      `,
      repair: "Give them different names.",
      repaired: kotlin`
        fun intSetting(key: String): Int = key.length
        fun booleanSetting(key: String): Boolean = key.isEmpty()
      `,
      wordings: ["Conflicting overloads"],
    },
    {
      code: "NOTHING_TO_OVERRIDE",
      summary: "A member says `override`, but no supertype has one like it.",
      description:
        "An override has exactly the parameter types of the inherited member, once the supertype's type arguments are " +
        "filled in. A narrower or wider type, or a `?` more or less, makes it another function.",
      failing: kotlin`
        interface Handler {
            fun handle(event: Any)
        }

        abstract class Printer : Handler {
            override fun handle(event: String) = println(event)
        }
      `,
      repair: "To let each implementation choose its parameter's type, make that a type parameter of the interface.",
      repaired: kotlin`
        interface Handler<E> {
            fun handle(event: E)
        }

        abstract class Printer : Handler<String> {
            override fun handle(event: String) = println(event)
        }
      `,
      wordings: ["overrides nothing"],
    },
    {
      code: "RETURN_TYPE_MISMATCH_ON_OVERRIDE",
      summary: "An override returns a type that the inherited function does not allow.",
      description:
        "Callers of the supertype rely on its return type, so an override may narrow it but not change it. An expression " +
        "body brings a type of its own, which is easy to miss when the inherited function returns `Unit`.",
      failing: kotlin`
        interface Log {
            fun write(line: String)
        }

        class MemoryLog(val lines: MutableList<String>) : Log {
            override fun write(line: String) = lines.add(line)
        }
      `,
      repair: "`add` returns a `Boolean`. A block body discards it.",
      repaired: kotlin`
        interface Log {
            fun write(line: String)
        }

        class MemoryLog(val lines: MutableList<String>) : Log {
            override fun write(line: String) { lines.add(line) }
        }
      `,
      wordings: ["is not a subtype of the return type of the overridden member"],
    },
    {
      code: "PROPERTY_TYPE_MISMATCH_ON_OVERRIDE",
      summary: "A property that overrides a `val` is not of a subtype of its type.",
      description:
        "Whoever reads the property through the supertype expects the type declared there. An override may narrow it, " +
        "from `String?` to `String`, but may not widen it.",
      failing: kotlin`
        interface Named {
            val name: String
        }

        class Guest(override val name: String?) : Named
      `,
      repair: "Keep to the inherited type, or widen it in the supertype.",
      repaired: kotlin`
        interface Named {
            val name: String
        }

        class Guest(override val name: String = "guest") : Named
      `,
      wordings: ["is not a subtype of overridden property", "is not a subtype of the overridden property"],
    },
    {
      code: "VAR_TYPE_MISMATCH_ON_OVERRIDE",
      summary: "A property that overrides a `var` does not have exactly its type.",
      description:
        "A `var` is written as well as read. If an override could narrow it from `Number` to `Int`, code that knows only " +
        "the supertype could still store a `Double` in it.",
      failing: kotlin`
        interface Gauge {
            var level: Number
        }

        class Counter(override var level: Int) : Gauge
      `,
      repair: "Make it a `val` in the supertype. The override may then be narrower, and still be a `var`.",
      repaired: kotlin`
        interface Gauge {
            val level: Number
        }

        class Counter(override var level: Int) : Gauge
      `,
      wordings: ["doesn't match the type of the overridden"],
    },
    {
      code: "VIRTUAL_MEMBER_HIDDEN",
      summary: "A member has the signature of an inherited one, and does not say `override`.",
      description:
        "Kotlin lets no member hide an inherited one: it overrides it, and says so, or it has another name. A `val` in " +
        "the constructor declares a property, so repeating a superclass's `val` there is the commonest cause.",
      failing: kotlin`
        open class Animal(val name: String)

        class Dog(val name: String) : Animal(name)
      `,
      repair: "Drop the `val`. The parameter is only passed on, and the property is inherited.",
      repaired: kotlin`
        open class Animal(val name: String)

        class Dog(name: String) : Animal(name)
      `,
      wordings: ["hides member of supertype"],
    },
    {
      code: "DATA_CLASS_NOT_PROPERTY_PARAMETER",
      summary: "A data class has a constructor parameter that is neither `val` nor `var`.",
      description:
        "`copy`, `equals` and destructuring are made from the primary constructor's parameters, so each has to be kept as " +
        "a property. None can be there only to be passed to a superclass.",
      failing: kotlin`
        open class Event(val time: Long)

        data class Click(time: Long, val button: Int) : Event(time)
      `,
      repair: "Make the inherited property abstract, and override it in the constructor.",
      repaired: kotlin`
        abstract class Event {
            abstract val time: Long
        }

        data class Click(override val time: Long, val button: Int) : Event()
      `,
      wordings: ["must only have property"],
    },
  ],
};
