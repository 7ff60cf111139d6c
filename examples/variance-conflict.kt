// Why does `out` forbid a parameter?

interface Feed<out T> {
    fun latest(): T

    fun publish(item: T)
}
