// It has just been checked for null. Why does the check not count?

class Account(var email: String?)

fun domainOf(account: Account): String {
    if (account.email == null) return "none"
    return account.email.substringAfter('@')
}
