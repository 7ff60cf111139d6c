package judge

import org.jetbrains.kotlin.fir.FirSession
import org.jetbrains.kotlin.fir.resolve.*
import org.jetbrains.kotlin.fir.types.*

/** Prints the compiler's types as kt-explain prints its own. Null stands for a type that cannot be written down. */
class TypePrinter(private val session: FirSession) {
    fun print(given: ConeKotlinType): String? = when (val type = given.fullyExpandedType(session)) {
        is ConeErrorType, is ConeRawType, is ConeDynamicType -> null
        is ConeFlexibleType -> printFlexible(type.lowerBound, type.upperBound)
        is ConeDefinitelyNotNullType -> print(type.original)?.plus(" & Any")
        is ConeIntersectionType -> type.intersectedTypes.map { printEnclosed(it) ?: return null }.joinToString(" & ")
        is ConeTypeParameterType -> type.lookupTag.name.asString() + mark(type)
        is ConeClassLikeType -> if (isArrow(type)) printArrow(type) else printArguments(type)?.let { nameOf(type) + it + mark(type) }
        else -> null
    }

    private fun printFlexible(lower: ConeKotlinType, upper: ConeKotlinType): String? {
        val suffix = if (lower.isMarkedNullable) "?" else if (upper.isMarkedNullable) "!" else ""
        if (lower !is ConeClassLikeType || upper !is ConeClassLikeType || isArrow(lower)) {
            return printEnclosed((lower as? ConeDefinitelyNotNullType)?.original ?: lower)?.plus(suffix)
        }
        val name = if (lower.lookupTag == upper.lookupTag) nameOf(lower) else nameOf(lower).replace("Mutable", "(Mutable)")
        val isCovariantArray = lower.typeArguments.firstOrNull()?.kind != upper.typeArguments.firstOrNull()?.kind
        return printArguments(lower, if (isCovariantArray) "(out) " else "")?.let { name + it + suffix }
    }

    private fun printArrow(type: ConeClassLikeType): String? {
        val types = type.typeArguments.map { it.type ?: return null }
        val printed = types.map { print(it) ?: return null }
        val contextCount = type.contextParameterNumberForFunctionType
        val receiver = if (type.isExtensionFunctionType) printEnclosed(types[contextCount]) else null
        val parameters = printed.subList(contextCount + (if (receiver == null) 0 else 1), printed.lastIndex)
        val arrow = buildString {
            if (nameOf(type).startsWith("Suspend")) append("suspend ")
            if (contextCount > 0) append(printed.take(contextCount).joinToString(", ", "context(", ") "))
            if (receiver != null) append("$receiver.")
            append(parameters.joinToString(", ", "(", ") -> ${printed.last()}"))
        }
        return if (type.isMarkedNullable) "($arrow)?" else arrow
    }

    private fun printArguments(type: ConeClassLikeType, prefix: String = ""): String? {
        val own = type.typeArguments.take(type.toRegularClassSymbol(session)?.ownTypeParameterSymbols?.size ?: return null)
        val printed = own.map { argument ->
            val variance = mapOf(ProjectionKind.IN to "in ", ProjectionKind.OUT to "out ")[argument.kind].orEmpty()
            argument.type?.let { variance + (print(it) ?: return null) } ?: "*"
        }
        return if (own.isEmpty()) "" else printed.joinToString(", ", "<$prefix", ">")
    }

    private fun printEnclosed(type: ConeKotlinType): String? {
        val isCompound = type is ConeIntersectionType || type is ConeClassLikeType && isArrow(type) && !type.isMarkedNullable
        return print(type)?.let { if (isCompound) "($it)" else it }
    }

    private fun isArrow(type: ConeClassLikeType) =
        FUNCTION_CLASS.matches(type.lookupTag.classId.asString()) && type.typeArguments.all { it.kind == ProjectionKind.INVARIANT }

    private fun nameOf(type: ConeClassLikeType) = type.lookupTag.classId.relativeClassName.asString()

    private fun mark(type: ConeKotlinType) = if (type.isMarkedNullable) "?" else ""
}

private val FUNCTION_CLASS = Regex("kotlin/(coroutines/Suspend)?Function\\d+")
