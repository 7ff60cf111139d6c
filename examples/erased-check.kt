// `is String` works, and so does `is List<*>`. Why not both at once?

fun render(setting: Any): String {
    if (setting is List<String>) return setting.joinToString()
    return setting.toString()
}
