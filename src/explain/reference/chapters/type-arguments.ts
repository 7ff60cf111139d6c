/** How many type arguments to write, and which are allowed. */
import { type Chapter, kotlin } from "../page.ts";

export const TYPE_ARGUMENTS: Chapter = {
  title: "Type arguments and bounds",
  pages: [
    {
      code: "WRONG_NUMBER_OF_TYPE_ARGUMENTS",
      summary: "There are more or fewer type arguments than type parameters.",
      description:
        "A call has either no type arguments, and all are inferred, or an entry for every type parameter. A type always " +
        "needs them all: Kotlin has no raw types, and `List<*>` is how to say a list of something.",
      failing: kotlin`
        fun <S, R> convert(value: S, change: (S) -> R): R = change(value)

        val size = convert<CharSequence>("kotlin") { it.length }
      `,
      repair: "Write `_` for each one that is to be inferred.",
      repaired: kotlin`
        fun <S, R> convert(value: S, change: (S) -> R): R = change(value)

        val size = convert<CharSequence, _>("kotlin") { it.length }
      `,
      wordings: ["type argument expected", "type arguments expected", "No type arguments expected"],
    },
    {
      code: "UPPER_BOUND_VIOLATED",
      summary: "A type argument is not a subtype of its parameter's bound.",
      description:
        "`T : Any` lets a class rely on its `T` not being `null`, so every type argument has to guarantee that. A type " +
        "parameter that is passed along guarantees only its own bound, and with none written that is `Any?`.",
      failing: kotlin`
        class Cache<V : Any>

        class Repository<T>(val cache: Cache<T>)
      `,
      repair: "Repeat the bound on the type parameter that is passed along.",
      repaired: kotlin`
        class Cache<V : Any>

        class Repository<T : Any>(val cache: Cache<T>)
      `,
      wordings: ["Type argument is not within its bounds", "Type parameter bound for", "TYPE_INFERENCE_UPPER_BOUND_VIOLATED"],
    },
    {
      code: "UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION",
      summary: "A type alias passes on a type argument that breaks a bound.",
      description:
        "An alias shows no bounds, but those of the class behind it still hold. They are checked wherever the alias is " +
        "used. kotlinc words this as it does `UPPER_BOUND_VIOLATED`.",
      failing: kotlin`
        class Series<N : Number>
        typealias Column<T> = Series<T>

        fun plot(prices: Column<String>) {}
      `,
      repair: "Use a type argument within the bound of the class.",
      repaired: kotlin`
        class Series<N : Number>
        typealias Column<T> = Series<T>

        fun plot(prices: Column<Double>) {}
      `,
      wordings: ["resulting from type alias expansion is not within required bounds"],
    },
    {
      code: "BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED",
      summary: "A type alias puts a bound on its type parameter.",
      description:
        "An alias is another spelling of a type and makes no rules of its own. The bounds of the classes that it stands " +
        "for apply without being repeated.",
      failing: kotlin`
        typealias Ranking<T : Comparable<T>> = List<T>

        fun <T> winner(ranking: Ranking<T>) = ranking.first()
      `,
      repair: "Move the bound to the functions or classes that need it.",
      repaired: kotlin`
        typealias Ranking<T> = List<T>

        fun <T : Comparable<T>> winner(ranking: Ranking<T>) = ranking.first()
      `,
      wordings: ["Bounds on type alias parameters", "Bounds are not allowed on type alias parameters"],
    },
  ],
};
