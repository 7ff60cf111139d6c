// The caller knows what `E` is. Why does the function not?

interface Event

class Journal(private val events: List<Event>) {
    fun <E : Event> latest(): E? = events.filterIsInstance<E>().lastOrNull()
}
