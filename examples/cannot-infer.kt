// The next line adds a `String`. Why is that not enough?

fun shoppingList(): List<String> {
    val items = mutableListOf()
    items.add("tea")
    return items
}
