package wide.values

@JvmInline value class Id(val raw: Int) : Comparable<Id> {
    constructor(text: String) : this(0)
    fun next(step: Int = 1): Id = this
    fun text(): String = ""
    val twice: Int get() = 0
    internal fun inModule() {}
    override fun compareTo(other: Id): Int = 0
}
@JvmInline value class Label(private val text: String) {
    override fun toString(): String = text
}
@JvmInline value class Maybe(val text: String?)
@JvmInline value class Wrapper<T>(val value: T)
@JvmInline value class Nested(val id: Id)

fun take(id: Id) {}
fun take(id: Id?) {}
fun take(label: Label?, maybe: Maybe?, count: Int) {}
fun take(wrapper: Wrapper<String>, nested: Nested, ids: Array<Id>, list: List<Id>) {}
fun give(): Id = Id(0)
fun Id.extension(flag: Boolean = false): Label = Label("")
fun <T : Id> bounded(value: T) {}
fun unsigned(a: UInt, b: ULong, c: UByteArray) {}
fun result(outcome: Result<Int>): Result<Int> = outcome
suspend fun later(id: Id): Id = id
@JvmName("byName") fun named(id: Id) {}
var topLevel: Id = Id(0)

class Holder(val id: Id, var label: Label?) {
    fun give(): Id = id
    fun both(id: Id, count: Int): Label? = null
    fun result(): Result<Int> = throw Error()
    suspend fun later(): Id = id
    internal fun inModule(id: Id) {}
}
data class Record(val id: Id, val count: Int)
interface Handler<T> { fun handle(value: T): T }
class IdHandler : Handler<Id> { override fun handle(value: Id): Id = value }
fun defaults(maybe: Maybe = Maybe(null), label: Label = Label(""), id: Id = Id(0)) {}
class Configured(val id: Id = Id(0), count: Int = 0)
interface Described { fun describe(): String = ""; fun rank(id: Id): Int }
@JvmInline value class Grade(val points: Long = 0) : Described { override fun rank(id: Id): Int = 0 }
@JvmInline value class Bounded<T : CharSequence>(val text: T)
fun bounded(value: Bounded<String>, maybe: Bounded<String>?, nested: Nested?, vararg sizes: UInt) {}
fun timed(span: kotlin.time.Duration) {}
