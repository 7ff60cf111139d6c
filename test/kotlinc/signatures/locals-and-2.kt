package wide.locals

fun host(): Any {
    class Local { fun inside(a: Int): Int = a }
    fun helper(a: Int): Int = a
    return object : Runnable { override fun run() {} }
}

class Screen {
    val listener: Runnable = object : Runnable { override fun run() {} }
    private val state = object { val count: Int = 0 }
    private fun make() = object { fun own(): Int = 0 }

    init {
        object : Runnable { override fun run() {} }.run()
    }

    suspend fun load() {
        listOf(1).forEach { object : Runnable { override fun run() {} } }
        val named = object : Comparable<Int> { override fun compareTo(other: Int): Int = 0 }
    }
}
