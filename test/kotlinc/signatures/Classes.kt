@file:JvmName("ClassesFacade")

package wide.classes

fun inFacade() {}

class Properties(val inConstructor: Int, var changing: String, private val secret: Int, plain: Int) {
    var isOpen: Boolean = false
    var isText: String = ""
    var island: Int = 0
    var is1: Int = 0
    var URL: String = ""
    var été: Int = 0
    var _under: Int = 0
    @JvmField var exposed: Int = 0
    lateinit var late: String
    private var quiet: Int = 0
    private var loud: Int = 0
        get() = field
    private val lazily: Int by lazy { 1 }
    val delegated: String by lazy { "" }
    var readOnly: Int = 0
        private set
    var guarded: Int = 0
        private set(value) { field = value }
    protected var shared: Int = 0
    internal var inModule: Int = 0
    var halfInternal: Int = 0
        internal set
    @get:JvmName("fetch") @set:JvmName("store") var renamed: Int = 0
    var onAccessor: Int
        @JvmName("read") get() = 0
        @JvmName("write") set(value) {}
    var String.extended: Int
        get() = 0
        set(value) {}
    internal fun internalMember(a: Int = 0) {}
    @PublishedApi internal fun published() {}
    @PublishedApi internal val publishedProperty: Int = 0
    @JvmName("explicit") internal fun namedInternal() {}
    private fun privateMember(a: Int = 0) {}
}

class Outer<T>(seed: Int = 0) {
    inner class Inner(count: Int, label: String = "") {
        constructor() : this(0)
    }
    class Nested private constructor(count: Int)
}

class Overloads @JvmOverloads constructor(a: Int, b: String = "", c: Long = 0) {
    @JvmOverloads fun run(a: Int = 0, b: Int = 0) {}
}

sealed class Sealed(val tag: Int) {
    constructor(a: String, b: Int = 0) : this(b)
}
abstract class Abstract {
    abstract fun todo(a: Int = 0): Int
    abstract var state: Long
    open suspend fun later(): String = ""
}

data class Point(val x: Int, var y: Long, private val z: String, internal val w: Int) {
    override fun toString(): String = ""
}
data object Origin
open class Fixed { final override fun hashCode(): Int = 0 }
data class Inheriting(val a: Int) : Fixed()

enum class Level(val weight: Int = 0) {
    LOW,
    HIGH(2) { override fun describe(): String = "" };

    open fun describe(): String = ""
}
enum class Plain { ONE }

object Registry {
    @JvmStatic fun shared(a: Int = 0) {}
    @JvmStatic var count: Int = 0
    fun instance() {}
    const val LIMIT: Int = 1
}

class Host {
    companion object Factory {
        @JvmStatic fun create(a: Int = 0): Host = Host()
        @JvmStatic @JvmOverloads fun build(a: Int = 0) {}
        @JvmStatic internal fun inModule() {}
        @JvmStatic private fun secret() {}
        @JvmStatic var total: Int = 0
        @get:JvmStatic var half: Int = 0
        fun plain() {}
        val value: Int = 0
    }
}

annotation class Marker(val name: String, val kind: kotlin.reflect.KClass<*>, val kinds: Array<kotlin.reflect.KClass<*>>, vararg val sizes: Int)

class PrivateDefaults private constructor(a: Int = 0)
@JvmRecord data class Size(val width: Int, val height: Int)
object Program { @JvmStatic fun main(args: Array<String>) {} }
suspend fun main(args: Array<String>) {}
