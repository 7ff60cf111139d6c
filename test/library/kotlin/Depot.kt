@file:OptIn(kotlin.contracts.ExperimentalContracts::class)

package depot

import kotlin.contracts.InvocationKind
import kotlin.contracts.contract

@DslMarker
@Target(AnnotationTarget.TYPE)
annotation class DepotDsl

sealed interface Cargo<out T>

data class Crate<T : Comparable<T>>(val content: T, var weight: Int = 1) : Cargo<T>

data object Air : Cargo<Nothing>

@JvmInline
value class Code(val text: String)

enum class Gate { NORTH, SOUTH }

fun interface Check<in T> {
    suspend fun passes(value: T): Boolean
}

class Rack<K, V> private constructor() where K : CharSequence, K : Comparable<K> {
    var last: V? = null
        private set

    operator fun get(key: K): V & Any = TODO()

    infix fun swap(other: Rack<K, out V>) = java.util.Collections.singletonList(other)

    @Deprecated("Use get", level = DeprecationLevel.HIDDEN)
    fun fetch(key: K): V = TODO()

    inner class Cursor<S> {
        fun copy(): Cursor<S> = this
    }

    companion object Factory {
        const val LIMIT = 8
    }
}

typealias Index<V> = Map<Code, List<V>>

val <T> Cargo<T>.isEmpty: Boolean get() = this is Air

inline fun <reified T> Index<*>.pick(vararg codes: String, noinline skip: ((T) -> Boolean)? = null): List<T> = TODO()

context(gate: Gate)
fun load(fill: @DepotDsl suspend context(Gate) Rack<String, Int>.(Code) -> Unit) {}

fun isCrate(cargo: Cargo<*>?, flag: Boolean): Boolean {
    contract { returns(true) implies (cargo is Crate<*> && !flag) }
    return cargo is Crate<*> && !flag
}

inline fun once(action: () -> Unit) {
    contract { callsInPlace(action, InvocationKind.EXACTLY_ONCE) }
    action()
}
