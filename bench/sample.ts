/** The Kotlin that generated projects are made of: generic classes, lambdas, smart casts and calls into other files. */

export interface SampleFile {
  readonly packageName: string;
  /** Tells this file's declarations from those of every other. */
  readonly id: number;
}

export function sampleSource({ packageName, id }: SampleFile, dependencies: readonly SampleFile[]): string {
  const imports = dependencies
    .filter((other) => other.packageName !== packageName)
    .flatMap((other) => [`Ledger${other.id}`, `sampleOrders${other.id}`].map((name) => `import ${other.packageName}.${name}\n`));
  const uses = dependencies.map(
    ({ id: other }) => `    totals += Ledger${other}(sampleOrders${other}(size)).totalsBy { it.customer }.values.sum()\n`,
  );
  return `package ${packageName}

${imports.join("")}
data class Order${id}(val number: Int, val customer: String, val prices: List<Long>, val note: String? = null) {
    val total get() = prices.sumOf { it }
}

sealed interface Outcome${id}<out T> {
    data class Done<T>(val value: T) : Outcome${id}<T>
    data class Failed(val reason: String) : Outcome${id}<Nothing>
}

inline fun <T, R> Outcome${id}<T>.andThen${id}(next: (T) -> Outcome${id}<R>): Outcome${id}<R> = when (this) {
    is Outcome${id}.Done -> next(value)
    is Outcome${id}.Failed -> this
}

interface Store${id}<K : Comparable<K>, V : Any> {
    fun find(key: K): V?
    fun save(key: K, value: V)
}

class MemoryStore${id}<K : Comparable<K>, V : Any> : Store${id}<K, V> {
    private val entries = java.util.TreeMap<K, V>()

    override fun find(key: K): V? = entries[key]

    override fun save(key: K, value: V) {
        entries[key] = value
    }

    fun copyTo(target: MutableCollection<in V>) {
        for ((_, value) in entries) target.add(value)
    }
}

class Ledger${id}(private val orders: List<Order${id}>) {
    private val store by lazy {
        MemoryStore${id}<Int, Order${id}>().apply { orders.forEach { save(it.number, it) } }
    }

    fun <K> totalsBy(keyOf: (Order${id}) -> K): Map<K, Long> =
        orders.groupBy(keyOf).mapValues { (_, group) -> group.fold(0L) { sum, order -> sum + order.total } }

    fun largest(count: Int): List<String> = orders.asSequence()
        .filter { it.prices.isNotEmpty() }
        .sortedByDescending(Order${id}::total)
        .take(count)
        .map { "\${it.customer}: \${it.total}" }
        .toList()

    fun noteOf(number: Int): Outcome${id}<String> {
        val order = store.find(number) ?: return Outcome${id}.Failed("no order $number")
        val note = order.note
        return if (note != null && note.isNotBlank()) Outcome${id}.Done(note.trim()) else Outcome${id}.Failed("no note")
    }
}

fun sampleOrders${id}(size: Int) = buildList {
    repeat(size) { add(Order${id}(it, "customer \${it % 7}", listOf(10L, 25L))) }
}

fun report${id}(size: Int): String {
    val totals = mutableListOf<Long>()
${uses.join("")}    val length = Ledger${id}(sampleOrders${id}(size)).noteOf(1).andThen${id} { Outcome${id}.Done(it.length) }
    return totals.joinToString(prefix = "$length: ") { it.toString(16) }
}
`;
}

/** A small file with one error, so that explaining it and trying its fixes are part of the time. */
export const SMALL_FILE = `open class Vehicle
class Van : Vehicle()

class Garage<T : Vehicle> {
    private val parked = mutableListOf<T>()
    fun park(vehicle: T) { parked.add(vehicle) }
    fun names(): List<String> = parked.map { it.toString() }.sorted()
}

fun deliver(garage: Garage<out Vehicle>) {
    garage.park(Van())
}
`;
