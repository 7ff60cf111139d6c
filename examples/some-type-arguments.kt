// `R` is plain from the lambda. Why is giving only `S` an error?

val settings: Map<String, Any> = mapOf("host" to "localhost")

inline fun <reified S, R> readSetting(key: String, convert: (S) -> R): R = convert(settings[key] as S)

val width = readSetting<String>("host") { text: String -> text.length }
