// The parameters have different types. Why do the two functions clash?

class Invoice(val cents: Long)
class Refund(val cents: Long)

class Ledger {
    fun total(entries: List<Invoice>): Long = entries.sumOf { it.cents }

    fun total(entries: List<Refund>): Long = -entries.sumOf { it.cents }
}
