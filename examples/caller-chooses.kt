// A circle is a shape, and so is `S`. Why can it not be returned?

interface Shape
class Circle(val radius: Double) : Shape

fun <S : Shape> placeholder(): S {
    return Circle(1.0)
}
