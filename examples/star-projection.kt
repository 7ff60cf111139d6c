// Both are a `Field<*>`. Why can one not be given the value of the other?

class Field<T>(var value: T) {
    fun update(next: T) {
        value = next
    }
}

fun restore(field: Field<*>, saved: Field<*>) {
    field.update(saved.value)
}
