// A compiler plugin that prints how kotlinc sees classes and top-level names, in the notation of test/library/listing.ts.
// The file named by DUMP_QUESTIONS has a class id, or a package and a name, on each line. The answers go to DUMP_ANSWERS.
@file:OptIn(ExperimentalCompilerApi::class, SymbolInternals::class)

import java.io.File
import org.jetbrains.kotlin.compiler.plugin.*
import org.jetbrains.kotlin.config.CompilerConfiguration
import org.jetbrains.kotlin.descriptors.Modality
import org.jetbrains.kotlin.descriptors.Visibilities
import org.jetbrains.kotlin.diagnostics.DiagnosticReporter
import org.jetbrains.kotlin.fir.FirSession
import org.jetbrains.kotlin.fir.analysis.checkers.MppCheckerKind
import org.jetbrains.kotlin.fir.analysis.checkers.context.CheckerContext
import org.jetbrains.kotlin.fir.analysis.checkers.declaration.*
import org.jetbrains.kotlin.fir.analysis.extensions.FirAdditionalCheckersExtension
import org.jetbrains.kotlin.fir.declarations.*
import org.jetbrains.kotlin.fir.extensions.*
import org.jetbrains.kotlin.fir.resolve.*
import org.jetbrains.kotlin.fir.resolve.calls.FirSyntheticPropertiesScope
import org.jetbrains.kotlin.fir.resolve.providers.symbolProvider
import org.jetbrains.kotlin.fir.scopes.*
import org.jetbrains.kotlin.fir.symbols.SymbolInternals
import org.jetbrains.kotlin.fir.symbols.impl.*
import org.jetbrains.kotlin.fir.types.*
import org.jetbrains.kotlin.name.*

private class Listing(private val session: FirSession) {
    private val scopes = ScopeSession()

    fun answer(question: String): List<String> {
        if (' ' !in question) return ofClass(ClassId.fromString(question))
        val (packageName, name) = question.split(' ')
        return signatures(session.symbolProvider.getTopLevelCallableSymbols(FqName(packageName), Name.identifier(name)))
    }

    private fun ofClass(id: ClassId): List<String> {
        val symbol = session.symbolProvider.getClassLikeSymbolByClassId(id) as? FirRegularClassSymbol ?: return emptyList()
        val scope = symbol.unsubstitutedScope(session, scopes, false, null)
        val statics = symbol.fir.scopeProvider.getStaticCallableMemberScope(symbol.fir, session, scopes)
        val members = callablesIn(scope)
        return listOf("class" + typeParameters(symbol.ownTypeParameterSymbols)) +
            symbol.resolvedSuperTypes.filterNot { it.isAny }.map { "extends " + type(it.lowerBoundIfFlexible()) } +
            signatures(scope.getDeclaredConstructors() + members) +
            signatures(statics?.let(::callablesIn).orEmpty().distinct()).map { "static $it" } +
            signatures(syntheticProperties(symbol, scope, members)).map { "synthetic $it" }
    }

    private fun callablesIn(scope: FirContainingNamesAwareScope): List<FirCallableSymbol<*>> =
        scope.getCallableNames().flatMap { scope.getFunctions(it) + scope.getProperties(it) }

    private fun syntheticProperties(symbol: FirRegularClassSymbol, scope: FirTypeScope, members: List<FirCallableSymbol<*>>) =
        FirSyntheticPropertiesScope.createIfSyntheticNamesProviderIsDefined(session, symbol.defaultType(), scope)?.let { synthetic ->
            val names = members.filterIsInstance<FirNamedFunctionSymbol>().map { it.name.asString().removePrefix("get") }
                .map { it.replace(Regex("^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)")) { word -> word.value.lowercase() } }
            names.filter(String::isNotEmpty).distinct().flatMap { synthetic.getProperties(Name.identifier(it)) }
        }.orEmpty()

    private fun signatures(symbols: List<FirCallableSymbol<*>>) = symbols.filter(::isVisible).map(::signature)

    private fun isVisible(symbol: FirCallableSymbol<*>): Boolean =
        symbol.resolvedStatus.visibility.let { it.isPublicAPI || it == Visibilities.Internal } &&
            !symbol.isDeprecationLevelHidden(session) &&
            symbol.hiddenStatusOfCall(isSuperCall = false, isCallToOverride = false) != CallToPotentiallyHiddenSymbolResult.Hidden

    private fun signature(symbol: FirCallableSymbol<*>): String {
        val status = symbol.resolvedStatus
        val isOperator = status.isOperator && symbol.name.asString() !in setOf("equals", "getValue", "setValue")
        val words = listOfNotNull(
            "abstract".takeIf { status.modality == Modality.ABSTRACT },
            "operator".takeIf { isOperator },
            "infix".takeIf { status.isInfix },
            "suspend".takeIf { status.isSuspend },
            if (symbol !is FirVariableSymbol<*>) "fun" else if (isAssignable(symbol)) "var" else "val",
        )
        val contexts = symbol.contextParameterSymbols.joinToString("") { "context(${type(it.resolvedReturnType)}) " }
        val receiver = symbol.resolvedReceiverType?.let { type(it) + "." }.orEmpty()
        val name = if (symbol is FirConstructorSymbol) "<init>" else symbol.name.asString()
        val parameters = (symbol as? FirFunctionSymbol<*>)?.valueParameterSymbols?.joinToString(", ", "(", ")", transform = ::parameter)
        val generics = if (symbol is FirConstructorSymbol) "" else typeParameters(symbol.typeParameterSymbols)
        return "$contexts${words.joinToString(" ")}$generics $receiver$name${parameters.orEmpty()}: ${type(symbol.resolvedReturnType)}"
    }

    private fun isAssignable(symbol: FirVariableSymbol<*>): Boolean =
        symbol.isVar && (symbol !is FirSyntheticPropertySymbol || symbol.setterSymbol?.resolvedStatus?.visibility?.isPublicAPI == true)

    private fun parameter(symbol: FirValueParameterSymbol): String =
        if (symbol.isVararg) "vararg " + type(symbol.resolvedReturnType.varargElementType()) else type(symbol.resolvedReturnType)

    private fun typeParameters(symbols: List<FirTypeParameterSymbol>): String =
        if (symbols.isEmpty()) "" else symbols.joinToString(", ", "<", ">") { symbol ->
            val bounds = symbol.resolvedBounds.joinToString(" & ") { type(it.coneType) }
            "${if (symbol.isReified) "reified " else ""}${"${symbol.variance.label} ".trimStart()}${symbol.name} : $bounds"
        }

    private fun type(given: ConeKotlinType): String = when (val type = given.fullyExpandedType(session)) {
        is ConeFlexibleType -> flexible(type(type.lowerBound), type(type.upperBound))
        is ConeDefinitelyNotNullType -> type(type.original) + " & Any"
        is ConeTypeParameterType -> type.lookupTag.name.asString() + mark(type)
        is ConeErrorType -> "???"
        is ConeClassLikeType -> type.lookupTag.classId.relativeClassName.asString() + arguments(type) + mark(type)
        else -> "???"
    }

    private fun flexible(lower: String, upper: String): String =
        if (lower == upper) lower else if (upper == lower.removeSuffix(" & Any") + "?") upper.dropLast(1) + "!" else "($lower..$upper)"

    private fun mark(type: ConeKotlinType): String = if (type.isMarkedNullable) "?" else ""

    private fun arguments(type: ConeKotlinType): String =
        if (type.typeArguments.isEmpty()) "" else type.typeArguments.withIndex().joinToString(", ", "<", ">") { (i, argument) ->
            val declared = type.toRegularClassSymbol(session)?.typeParameterSymbols?.getOrNull(i)?.variance?.label
            val written = mapOf(ProjectionKind.IN to "in", ProjectionKind.OUT to "out")[argument.kind]
            val variance = if (written == null || written == declared) "" else "$written "
            argument.type?.let { variance + type(it) } ?: "*"
        }
}

private object Dump : FirFileChecker(MppCheckerKind.Common) {
    context(context: CheckerContext, reporter: DiagnosticReporter)
    override fun check(declaration: FirFile) {
        val listing = Listing(context.session)
        val lines = File(System.getenv("DUMP_QUESTIONS")).readLines().map { listing.answer(it).joinToString("\t") }
        File(System.getenv("DUMP_ANSWERS")).writeText(lines.joinToString("\n"))
    }
}

private class Checkers(session: FirSession) : FirAdditionalCheckersExtension(session) {
    override val declarationCheckers = object : DeclarationCheckers() {
        override val fileCheckers = setOf<FirFileChecker>(Dump)
    }
}

class MemberDump : CompilerPluginRegistrar() {
    override val pluginId = "member-dump"
    override val supportsK2 = true

    override fun ExtensionStorage.registerExtensions(configuration: CompilerConfiguration) =
        FirExtensionRegistrarAdapter.registerExtension(object : FirExtensionRegistrar() {
            override fun ExtensionRegistrarContext.configurePlugin() {
                +::Checkers
            }
        })
}
