@file:JvmName("Joint")
@file:JvmMultifileClass

package wide.multifile

fun visible(a: Int = 0) {}
private fun hidden() {}
var setting: Int = 0
private fun hiddenWithDefault(a: Int = 0) {}
