package wide.collections

class Letters : CharSequence {
    override val length: Int get() = 0
    override fun get(index: Int): Char = ' '
    override fun subSequence(startIndex: Int, endIndex: Int): CharSequence = this
}
class Zero : Number() {
    override fun toByte(): Byte = 0
    override fun toShort(): Short = 0
    override fun toInt(): Int = 0
    override fun toLong(): Long = 0
    override fun toFloat(): Float = 0f
    override fun toDouble(): Double = 0.0
}
class Failure(override val message: String, override val cause: Throwable?) : Exception()
class Counter : Iterator<Int> {
    override fun hasNext(): Boolean = false
    override fun next(): Int = 0
}
class Pairing : Map.Entry<String, Int> {
    override val key: String get() = ""
    override val value: Int get() = 0
}
class Bag : Collection<String> {
    override val size: Int get() = 0
    override fun isEmpty(): Boolean = true
    override fun contains(element: String): Boolean = false
    override fun containsAll(elements: Collection<String>): Boolean = false
    override fun iterator(): Iterator<String> = throw Error()
}
abstract class Row<T> : List<T>
abstract class Names : List<String>
abstract class Table : Map<String, Int>
abstract class OpenTable<K, V> : Map<K, V> {
    override fun get(key: K): V? = null
    override val keys: Set<K> get() = throw Error()
}
abstract class Cells : MutableList<Int> {
    override fun removeAt(index: Int): Int = 0
    override fun remove(element: Int): Boolean = false
}
class Lines : ArrayList<String>()
class Index : HashMap<String, Int>() {
    override fun get(key: String): Int? = null
}
class Squares : AbstractList<Int>() {
    override val size: Int get() = 0
    override fun get(index: Int): Int = 0
}
class Wrapped(items: Set<String>) : Set<String> by items
abstract class Walk : Iterable<String>
abstract class Cursor : ListIterator<String>
abstract class Pile<T> : MutableCollection<T>
interface Sized : List<String> { override val size: Int get() = 0 }
interface Keyed : Map<String, Int>
open class Ranks : AbstractMutableMap<String, Int>() {
    override val entries: MutableSet<MutableMap.MutableEntry<String, Int>> get() = throw Error()
    override fun put(key: String, value: Int): Int? = null
}
class MoreLines : java.util.AbstractList<String>() {
    override val size: Int get() = 0
    override fun get(index: Int): String = ""
}
class Lookup(items: Map<String, Long>) : Map<String, Long> by items
class Queue<T>(items: MutableList<T>) : MutableList<T> by items
abstract class Scores : java.util.AbstractMap<String, Int>()
