/** Declarations that Kotlin tells apart and the JVM does not. */
import { type Chapter, kotlin } from "../page.ts";

export const CLASHES: Chapter = {
  title: "JVM clashes",
  pages: [
    {
      code: "CONFLICTING_JVM_DECLARATIONS",
      summary: "Two declarations become the same JVM method or field.",
      description:
        "The JVM knows a method by its name and by the classes of its parameters and result. Type arguments are dropped, " +
        "and so is `?` on an ordinary class. A property `size` becomes a method `getSize`, and an extension's " +
        "receiver becomes a parameter.\n\n" +
        "`kt-explain --signatures` lists what each declaration becomes.",
      failing: kotlin`
        fun describe(names: List<String>): String = names.joinToString()

        fun describe(sizes: List<Int>): String = sizes.sum().toString()
      `,
      repair:
        "Give one its own JVM name. Kotlin callers do not change. Constructors and members that can be overridden cannot " +
        "have `@JvmName`.",
      repaired: kotlin`
        fun describe(names: List<String>): String = names.joinToString()

        @JvmName("describeSizes")
        fun describe(sizes: List<Int>): String = sizes.sum().toString()
      `,
      wordings: ["Platform declaration clash", "declarations have the same JVM signature"],
    },
    {
      code: "ACCIDENTAL_OVERRIDE",
      summary: "A member becomes the same JVM method as an inherited one that it does not override.",
      description:
        "To Kotlin they are two members, but the JVM would run one in place of the other. Usually a property's getter or " +
        "setter meets an inherited function named `getX` or `setX`, often one from Java.",
      failing: kotlin`
        open class Window {
            open fun getTitle(): String = "untitled"
        }

        class Dialog(val title: String) : Window()
      `,
      repair: "Make the property private, so that it has no getter, and override the function on purpose.",
      repaired: kotlin`
        open class Window {
            open fun getTitle(): String = "untitled"
        }

        class Dialog(private val title: String) : Window() {
            override fun getTitle() = title
        }
      `,
      wordings: ["Accidental override: The following declarations have the same JVM signature"],
    },
    {
      code: "CONFLICTING_INHERITED_JVM_DECLARATIONS",
      summary: "A class inherits two members that become the same JVM method.",
      description:
        "Each supertype is fine alone. The class that joins them would need two methods with one signature, and the JVM " +
        "allows it only one. The repair belongs in one of the supertypes.",
      failing: kotlin`
        interface Mailer {
            fun send(addresses: List<String>) {}
        }
        interface Pager {
            fun send(numbers: List<Int>) {}
        }

        class Alarm : Mailer, Pager
      `,
      repair: "Rename one of them.",
      repaired: kotlin`
        interface Mailer {
            fun send(addresses: List<String>) {}
        }
        interface Pager {
            fun page(numbers: List<Int>) {}
        }

        class Alarm : Mailer, Pager
      `,
      wordings: ["Inherited platform declarations clash: The following declarations have the same JVM signature"],
    },
  ],
};
