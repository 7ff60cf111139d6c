package wide.inheritance

interface Source<T> {
    fun next(): T
    fun accept(value: T)
    val current: T
}
open class Numbers : Source<Int> {
    override fun next(): Int = 0
    override fun accept(value: Int) {}
    override val current: Int = 0
}
class MoreNumbers : Numbers() {
    override fun next(): Int = 1
    override fun accept(value: Int) {}
}
class Units : Source<Unit> {
    override fun next() {}
    override fun accept(value: Unit) {}
    override val current: Unit = Unit
}
abstract class Texts : Source<String> {
    abstract override fun next(): String
}
open class Unrelated { fun accept(value: String) {} }
abstract class Joined : Unrelated(), Source<String>
class Delegating(source: Source<String>) : Source<String> by source {
    override fun next(): String = ""
}
class Ordered : Comparable<Ordered> { override fun compareTo(other: Ordered): Int = 0 }
class Callable : (Int) -> String { override fun invoke(p1: Int): String = "" }
class Task : Runnable, java.util.function.Supplier<Int> {
    override fun run() {}
    override fun get(): Int = 0
}
open class Internal { internal open fun step(): Any = 0 }
class Widened : Internal() { public override fun step(): String = "" }

interface Greeter<T> {
    fun greet(name: T, times: Int = 1): String = ""
    fun silent(times: Int = 1)
    var polite: Boolean
        get() = true
        set(value) {}
    private fun helper(): Int = 0
    suspend fun later(): Int = 0
}
interface Louder : Greeter<String>
interface Narrower : Greeter<String> { override fun greet(name: String, times: Int): String = "" }
open class Friendly : Greeter<String> { override fun silent(times: Int) {} }
class Friendlier : Friendly()
class Narrowed : Narrower { override fun silent(times: Int) {} }
abstract class Loud : Louder
fun interface Action { fun run(count: Int) }
interface WithCompanion { companion object { @JvmStatic fun make() {} } }

interface Texted : Source<String> { override fun next(): String }
abstract class HalfDone : Source<String>
abstract class Done : HalfDone() { override fun accept(value: String) {} }
open class Outcome<T> { open var last: T? = null; open suspend fun wait(value: T): T = value }
class Counted : Outcome<Int>() { override var last: Int? = null; override suspend fun wait(value: Int): Int = value }
class Forwarding(greeter: Greeter<Int>, task: Runnable) : Greeter<Int> by greeter, Runnable by task
class Sorting(order: Comparator<String>) : Comparator<String> by order
enum class Steps : Source<Int> {
    ONE { override fun next(): Int = 1 };

    override fun accept(value: Int) {}
    override val current: Int get() = 0
}
interface Open { var size: Int; fun String.shout(times: Int = 1): String = this }
object Only : Open { override var size: Int = 0 }
