// This compiles. Why does it throw before it prints "ready"?

import kotlin.reflect.KClass

interface Plugin
class Spelling : Plugin

val loaded: Map<KClass<*>, Plugin> = mapOf(Spelling::class to Spelling())

@Suppress("UNCHECKED_CAST")
fun <P : Plugin> find(type: KClass<in P>): P = loaded.getValue(type) as P

fun warmUp(type: KClass<out Plugin>) {
    find(type)
    println("ready")
}

fun main() = warmUp(Spelling::class)
