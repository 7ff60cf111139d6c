// Both parameters are a `V`. Why does this compile? Ask with: kt-explain examples/common-supertype.kt:8

fun <V> hasChanged(before: V, after: V): Boolean = before != after

fun main() {
    val storedZip = 75001
    val typedZip = "75001"
    println(hasChanged(storedZip, typedZip))
}
