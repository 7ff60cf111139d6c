// The build runs the command on this file, and saves the bytecode of all that the run reaches. It need not compile.
package warm.up

import java.util.concurrent.ConcurrentHashMap
import kotlin.reflect.KClass

sealed interface Shape<out T> {
    data class Dot<T>(val value: T, var weight: Double = 1.0) : Shape<T>

    object Blank : Shape<Nothing>
}

enum class Size { SMALL, LARGE }

abstract class Store<K : Comparable<K>, V>(private val name: String?) {
    protected val items = ConcurrentHashMap<K, MutableList<V>>()
    val label: String by lazy { name?.trim() ?: "store of ${items.size}" }

    abstract fun accepts(value: V): Boolean

    operator fun set(key: K, value: V) {
        require(accepts(value)) { "not for $label" }
        items.getOrPut(key) { mutableListOf() } += value
    }
}

class Words : Store<Int, String>(null) {
    override fun accepts(value: String) = value.isNotEmpty() && value[0] in 'a'..'z'

    fun total(words: List<String>): Int = words.map(String::length).sum()

    fun total(sizes: List<Int>): Int = sizes.fold(0) { sum, size -> sum + size }
}

class Sink<out T> {
    fun put(item: T) {}
}

inline fun <reified T : Any> kindOf(value: Any?): KClass<T>? = if (value is T) T::class else null

fun <T> weigh(shape: Shape<T>): Double = when (shape) {
    is Shape.Dot -> shape.weight * 2
    Shape.Blank -> 0.0
}

fun fill(numbers: MutableList<out Number>, text: String?, anything: Any) {
    for ((index, size) in listOf(Size.SMALL to 1, Size.LARGE to 2L).withIndex()) println("$index: ${size.first}")
    val parsed = try { text!!.toInt() } catch (failure: NumberFormatException) { return }
    val names: List<String> = buildList { add(parsed.toString()) }.filter { it != "" }
    val count: Int = names
    numbers.add(count)
    weigh(anything as List<String>)
    emptyList()
}
