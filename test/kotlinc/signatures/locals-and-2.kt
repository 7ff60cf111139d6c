package wide.locals

fun host(): Any {
    class Local { fun inside(a: Int): Int = a }
    fun helper(a: Int): Int = a
    return object : Runnable { override fun run() {} }
}
