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
