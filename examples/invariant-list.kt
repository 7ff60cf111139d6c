// A cat is an animal. Why is a list of cats not a list of animals?

open class Animal(val name: String)
class Cat(name: String) : Animal(name)

fun rollCall(animals: MutableList<Animal>) {
    for (animal in animals) println(animal.name)
}

fun main() {
    val cats = mutableListOf(Cat("Miso"), Cat("Pepper"))
    rollCall(cats)
}
