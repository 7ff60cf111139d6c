package wide.types

import java.io.Serializable
import kotlin.reflect.KClass
import kotlin.reflect.KFunction1
import kotlin.reflect.KProperty1
import kotlin.reflect.KSuspendFunction1

interface Named
open class Base
typealias Rows = List<Map<String, Int>>

fun primitives(a: Boolean, b: Char, c: Byte, d: Short, e: Int, f: Long, g: Float, h: Double): Long = f
fun boxes(a: Boolean?, b: Char?, c: Byte?, d: Short?, e: Int?, f: Long?, g: Float?, h: Double?): Long? = f
fun units(a: Unit, b: Unit?) {}
fun nullableUnit(): Unit? = null
fun nothings(a: Nothing, b: Nothing?): Nothing = a
fun arrays(a: IntArray, b: Array<Int>, c: Array<Array<String?>>, d: Array<*>, e: Array<in String>, f: Array<out Number>, g: Array<CharArray>?) {}
fun <T, U : Number, V : U> genericArrays(a: Array<T>, b: Array<U>, c: Array<Array<V>>) {}
fun primitiveVararg(vararg values: Double) {}
fun boxedVararg(vararg values: Int?) {}
fun <T : CharSequence> genericVararg(vararg values: T) {}
fun <T> unbounded(value: T, definite: T & Any): T? = value
fun <T : Int> primitiveBound(value: T, maybe: T?): T = value
fun <T : Int?> nullablePrimitiveBound(value: T, definite: T & Any): T = value
fun <T : Unit> unitBound(value: T): T = value
fun <T> interfaceBounds(value: T) where T : Named, T : Serializable {}
fun <T> classBoundLast(value: T) where T : Named, T : Base {}
fun <T : Comparable<T>> recursiveBound(value: T) {}
fun collections(a: List<Int>, b: MutableList<Int>, c: Map.Entry<Int, Int>, d: MutableIterator<Int>, e: Iterable<Int>, f: ArrayList<Int>, g: Rows) {}
fun mapped(a: Any, b: String, c: CharSequence, d: Throwable, e: Cloneable, f: Number, g: Comparable<Int>, h: Enum<*>, i: Annotation) {}
fun companions(a: Int.Companion, b: String.Companion, c: Enum.Companion) {}
fun functions(a: () -> Unit, b: Int.(String) -> Int, c: suspend (Int) -> Unit, d: Function<Int>, e: context(Int) () -> Unit) {}
fun reflection(a: KClass<*>, b: KFunction1<Int, Int>, c: KProperty1<Int, Int>, d: KSuspendFunction1<Int, Int>) {}
fun wide(f: (Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int) -> Unit) {}
suspend fun suspending(count: Int): Int = count
suspend fun suspendingWithDefault(count: Int = 0) {}
fun String.extension(count: Int): Char = this[count]
context(named: Named) fun Int.withContext(text: String, more: Long = 0) {}
context(named: Named) val Int.contextual: Int get() = this
inline fun <reified T> reifying(value: T): T = value
private fun hidden(a: Int = 0) {}
internal fun topLevelInternal() {}
fun main() {}
@JvmName("renamed") fun original(a: Int = 0) {}
@JvmOverloads fun String.overloaded(a: Int, b: Long = 0, c: String, d: Char = ' ') {}
val unitProperty: Unit = Unit
var topLevel: Int = 0
const val CONSTANT: Int = 1
val <T> List<T>.second: T get() = this[1]
