/** Arguments that match no function, or more than one. */
import { type Chapter, kotlin } from "../page.ts";

export const CALLS: Chapter = {
  title: "Calls and overloads",
  pages: [
    {
      code: "NONE_APPLICABLE",
      summary: "Several functions have this name, and none takes these arguments.",
      description:
        "Each overload was tried, and each failed for a reason of its own. Usually one was meant, and a single argument " +
        "is a little off: nullable, or another kind of number.",
      failing: kotlin`
        fun pad(width: Int) = " ".repeat(width)
        fun pad(sample: String) = " ".repeat(sample.length)

        fun indent(depth: Long) = pad(depth)
      `,
      repair: "Make the argument fit the overload that was meant.",
      repaired: kotlin`
        fun pad(width: Int) = " ".repeat(width)
        fun pad(sample: String) = " ".repeat(sample.length)

        fun indent(depth: Long) = pad(depth.toInt())
      `,
      wordings: [
        "None of the following candidates is applicable",
        "None of the following functions can be called with the arguments supplied",
      ],
    },
    {
      code: "OVERLOAD_RESOLUTION_AMBIGUITY",
      summary: "Several functions take these arguments, and none is the most specific.",
      description:
        "Of the overloads that fit, Kotlin picks the one whose parameters could be passed on to each of the others. If " +
        "there is no such one, it does not guess. `null`, a lambda, and a value with two unrelated supertypes often fit " +
        "more than one.",
      failing: kotlin`
        fun label(text: String?) = text ?: "none"
        fun label(count: Int?) = count?.toString() ?: "none"

        val blank = label(null)
      `,
      repair: "Name the argument, or give it a type that only one overload takes.",
      repaired: kotlin`
        fun label(text: String?) = text ?: "none"
        fun label(count: Int?) = count?.toString() ?: "none"

        val blank = label(text = null)
      `,
      wordings: ["Overload resolution ambiguity between candidates"],
    },
    {
      code: "INAPPLICABLE_CANDIDATE",
      summary: "A function of this name exists, but cannot be used in this way.",
      description:
        "This is the compiler's name for a misfit that has no more exact one. It is most often seen on a reference such " +
        "as `::parse`, when the function's parameters or result do not match the function type that is expected.",
      failing: kotlin`
        fun parse(text: String, radix: Int) = text.toInt(radix)

        val numbers = listOf("ff").map<String, Int>(::parse)
      `,
      repair: "`map` passes one argument. Supply the other in a lambda, or give it a default value.",
      repaired: kotlin`
        fun parse(text: String, radix: Int) = text.toInt(radix)

        val numbers = listOf("ff").map<String, Int> { parse(it, 16) }
      `,
      wordings: ["Inapplicable candidate(s)"],
    },
    {
      code: "UNRESOLVED_REFERENCE_WRONG_RECEIVER",
      summary: "An extension of this name exists, but not for this receiver.",
      description:
        "An extension is chosen by the receiver's type as the compiler knows it, type arguments included. One that is " +
        "declared for a `List<String>` is not there for a `List<String?>`.",
      failing: kotlin`
        fun List<String>.initials() = map { it.first() }

        fun badge(names: List<String?>) = names.initials()
      `,
      repair: "Turn the receiver into what the extension takes, or declare the extension for a wider type.",
      repaired: kotlin`
        fun List<String>.initials() = map { it.first() }

        fun badge(names: List<String?>) = names.filterNotNull().initials()
      `,
      wordings: [
        "is inapplicable because of a receiver type mismatch",
        "None of the following candidates is applicable because of receiver type mismatch",
        "None of the following candidates is applicable because of a receiver type mismatch",
      ],
    },
    {
      code: "NO_VALUE_FOR_PARAMETER",
      summary: "A parameter with no default value gets no argument.",
      description:
        "Arguments without names fill the parameters from the left, whether or not those have defaults. A lambda after " +
        "the parentheses always goes to the last one.",
      failing: kotlin`
        fun connect(host: String = "localhost", port: Int) = "$host:$port"

        val address = connect("example.org")
      `,
      repair: "Pass the argument, or give the parameter a default value.",
      repaired: kotlin`
        fun connect(host: String = "localhost", port: Int) = "$host:$port"

        val address = connect("example.org", port = 443)
      `,
      wordings: ["No value passed for parameter"],
    },
    {
      code: "TOO_MANY_ARGUMENTS",
      summary: "A call has more arguments than the function has parameters.",
      description:
        "A lambda after the parentheses is an argument too, even when it starts on the next line. Only a `vararg` " +
        "parameter takes more than one value.",
      failing: kotlin`
        fun tag(name: String) = println(name)

        fun publish() = tag("kotlin", "types")
      `,
      repair: "Drop the extra argument, or let the function take any number.",
      repaired: kotlin`
        fun tag(vararg names: String) = println(names.joinToString())

        fun publish() = tag("kotlin", "types")
      `,
      wordings: ["Too many arguments for"],
    },
    {
      code: "NAMED_PARAMETER_NOT_FOUND",
      summary: "An argument is named after a parameter that the function does not have.",
      description:
        "The name has to be spelled as the function declares it. Where an override has renamed a parameter, the " +
        "receiver's type as the compiler knows it decides which name counts.",
      failing: 'val line = listOf("a", "b").joinToString(delimiter = ";")',
      repair: "Use the declared name.",
      repaired: 'val line = listOf("a", "b").joinToString(separator = ";")',
      wordings: ["No parameter with name", "Cannot find a parameter with this name"],
    },
    {
      code: "NO_CONTEXT_ARGUMENT",
      summary: "A function needs a context, and no value of that type is in scope.",
      description:
        "A context parameter is filled by type, from the context parameters and implicit receivers around the call. An " +
        "ordinary variable or parameter does not count, even if it has the right type.",
      failing: kotlin`
        class Logger

        context(logger: Logger)
        fun save() = println(logger)

        fun submit(logger: Logger) = save()
      `,
      repair: "Bring the value into the context, or make it a context parameter of the caller too.",
      repaired: kotlin`
        class Logger

        context(logger: Logger)
        fun save() = println(logger)

        fun submit(logger: Logger) = context(logger) { save() }
      `,
      wordings: ["No context argument for", "No required context receiver found", "NO_CONTEXT_RECEIVER"],
    },
  ],
};
