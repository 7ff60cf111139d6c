/** What `in`, `out` and `*` allow. */
import { type Chapter, kotlin } from "../page.ts";

export const VARIANCE: Chapter = {
  title: "Variance and projections",
  pages: [
    {
      code: "MEMBER_PROJECTED_OUT",
      summary: "A member that takes a type parameter is called through `out` or `*`.",
      description:
        "A `MutableList<out Number>` is a list of one particular kind of number, and which kind is unknown. Whatever is " +
        "read from it is a `Number`. What is put into it would have to suit every kind, and no value does: the parameter " +
        "has become `Nothing`.\n\n" +
        "The same goes for `*`. A `MutableList<*>` is a list of one unknown type, where a `MutableList<Any?>` is a list " +
        "that takes anything.",
      failing: kotlin`
        fun pad(numbers: MutableList<out Number>) {
            numbers.add(0)
        }
      `,
      repair: "Project the other way. A `MutableList<in Int>` is any list that can take an `Int`.",
      repaired: kotlin`
        fun pad(numbers: MutableList<in Int>) {
            numbers.add(0)
        }
      `,
      wordings: [
        "Out-projected type",
        "prohibits the use of",
        "contains star projection which prohibits the use of",
        "restricts use of",
        "but Nothing was expected",
        "TYPE_MISMATCH_DUE_TO_TYPE_PROJECTIONS",
      ],
    },
    {
      code: "SETTER_PROJECTED_OUT",
      summary: "A property whose type is a type parameter is set through `out` or `*`.",
      description:
        "A `Cell<out String?>` may be a `Cell<String?>`, a `Cell<String>` or a `Cell<Nothing?>`. Its value can be read as " +
        "an `String?`, but no value suits all of them, so nothing can be stored.\n\n" +
        "kotlinc 2.4.20 uses this name for `+=` and its kin. A plain `=` gets `ASSIGNMENT_TYPE_MISMATCH`, or " +
        "`NULL_FOR_NONNULL_TYPE` if the value is `null`.",
      failing: kotlin`
        class Cell<T>(var value: T)

        fun exclaim(cell: Cell<out String?>) {
            cell.value += "!"
        }
      `,
      repair: "A function that both reads and writes needs the exact type.",
      repaired: kotlin`
        class Cell<T>(var value: T)

        fun exclaim(cell: Cell<String?>) {
            cell.value += "!"
        }
      `,
      wordings: ["prohibits calling the setter of", "is removed by type projection"],
    },
    {
      code: "TYPE_VARIANCE_CONFLICT_ERROR",
      summary: "An `out` type parameter is taken in, or an `in` one is given out.",
      description:
        "`out T` lets a `Shelf<Book>` be used as a `Shelf<Any>`. That is safe only while the class gives `T`s out and " +
        "takes none in: otherwise anything could be put on a shelf of books. `in T` is the mirror image.\n\n" +
        "A function's parameter takes in, its result gives out, and a `var` does both. Private members and a " +
        "constructor's parameters are exempt.",
      failing: kotlin`
        interface Shelf<out T> {
            fun take(): T
            fun put(item: T)
        }
      `,
      repair:
        "Keep the variance on the part that only gives, and move the rest to an invariant subtype, as `List` and " +
        "`MutableList` do.",
      repaired: kotlin`
        interface Shelf<out T> {
            fun take(): T
        }

        interface MutableShelf<T> : Shelf<T> {
            fun put(item: T)
        }
      `,
      wordings: ["but occurs in", "TYPE_VARIANCE_CONFLICT"],
    },
    {
      code: "TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE",
      summary: "A type alias puts an `in` or `out` type parameter in a forbidden position.",
      description:
        "An alias is only another spelling, so variance is checked on the type that it stands for. If that is invariant, " +
        "as a `MutableList<T>` is, it both takes and gives a `T`, which neither `in T` nor `out T` allows.",
      failing: kotlin`
        typealias Rows<T> = MutableList<T>

        interface Table<out T> {
            val rows: Rows<T>
        }
      `,
      repair: "Let the alias stand for a type that only gives.",
      repaired: kotlin`
        typealias Rows<T> = List<T>

        interface Table<out T> {
            val rows: Rows<T>
        }
      `,
      wordings: ["position in abbreviated type"],
    },
    {
      code: "CONFLICTING_PROJECTION",
      summary: "A type argument says `in` where its class says `out`, or the reverse.",
      description:
        "`List` is declared as `List<out E>`: it only gives elements. `List<in Int>` would keep just the members that " +
        "take them, which leaves no use for the `Int`.",
      failing: "fun fill(target: List<in Int>) {}",
      repair: "Use a class that can take elements. If the type argument does not matter, write `*`.",
      repaired: "fun fill(target: MutableList<in Int>) {}",
      wordings: ["Projection conflicts with variance", "Projection is conflicting with variance"],
    },
    {
      code: "PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT",
      summary: "A call's type argument is `*`, or has `in` or `out`.",
      description:
        "A projection describes an existing object whose type argument is not exactly known. A call, of a constructor " +
        "too, needs one definite type for each type parameter. Deeper inside, a projection is fine: `listOf<Set<*>>()`.",
      failing: "val anything = mutableListOf<*>()",
      repair: "A list for values of every type is a list of `Any?`.",
      repaired: "val anything = mutableListOf<Any?>()",
      wordings: ["Projections are not allowed on type arguments"],
    },
  ],
};
