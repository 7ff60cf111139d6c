// Compiles each folder named on standard input as a program of its own, all in one JVM. Prints a line of tab-separated
// fields for each diagnostic, and for each call whose types can be written down.
@file:OptIn(ExperimentalCompilerApi::class)

package judge

import kotlin.system.exitProcess
import org.jetbrains.kotlin.KtRealSourceElementKind
import org.jetbrains.kotlin.cli.common.messages.*
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import org.jetbrains.kotlin.compiler.plugin.*
import org.jetbrains.kotlin.config.*
import org.jetbrains.kotlin.diagnostics.DiagnosticReporter
import org.jetbrains.kotlin.fir.FirSession
import org.jetbrains.kotlin.fir.analysis.checkers.MppCheckerKind
import org.jetbrains.kotlin.fir.analysis.checkers.context.CheckerContext
import org.jetbrains.kotlin.fir.analysis.checkers.expression.*
import org.jetbrains.kotlin.fir.analysis.extensions.FirAdditionalCheckersExtension
import org.jetbrains.kotlin.fir.expressions.*
import org.jetbrains.kotlin.fir.extensions.*
import org.jetbrains.kotlin.fir.types.*

fun main(flags: Array<String>) {
    for (folder in generateSequence(::readLine)) {
        printFields("program", folder)
        val compiler = K2JVMCompiler()
        val arguments = compiler.createArguments()
        compiler.parseArguments(flags + arrayOf(folder, "-d", "$folder.classes"), arguments)
        compiler.exec(DiagnosticPrinter(), Services.EMPTY, arguments)
    }
    exitProcess(0)
}

private fun printFields(vararg fields: Any?) = println(fields.joinToString("\t") { "${it ?: ""}".replace(Regex("\\s+"), " ") })

private class DiagnosticPrinter : MessageCollector {
    private var failed = false

    override fun clear() {}

    override fun hasErrors() = failed

    override fun report(severity: CompilerMessageSeverity, message: String, location: CompilerMessageSourceLocation?) {
        failed = failed || severity.isError
        if (severity.isError || severity.isWarning) {
            printFields(if (severity.isError) "error" else "warning", location?.path, location?.line, message)
        }
    }
}

private object CallPrinter : FirFunctionCallChecker(MppCheckerKind.Common) {
    context(context: CheckerContext, reporter: DiagnosticReporter)
    override fun check(expression: FirFunctionCall) {
        val name = expression.calleeReference.source?.takeIf { it.kind == KtRealSourceElementKind } ?: return
        val printer = TypePrinter(context.session)
        val arguments = expression.typeArguments.map { argument ->
            (argument as? FirTypeProjectionWithVariance)?.let { printer.print(it.typeRef.coneType) } ?: return
        }
        val result = printer.print(expression.resolvedType) ?: return
        val types = if (arguments.isEmpty()) result else arguments.joinToString(", ", "<", "> -> $result")
        printFields("call", context.containingFile?.path, name.startOffset, types)
    }
}

private class Checkers(session: FirSession) : FirAdditionalCheckersExtension(session) {
    override val expressionCheckers = object : ExpressionCheckers() {
        override val functionCallCheckers = setOf<FirFunctionCallChecker>(CallPrinter)
    }
}

class Plugin : CompilerPluginRegistrar() {
    override val pluginId = "judge"
    override val supportsK2 = true

    override fun ExtensionStorage.registerExtensions(configuration: CompilerConfiguration) =
        FirExtensionRegistrarAdapter.registerExtension(object : FirExtensionRegistrar() {
            override fun ExtensionRegistrarContext.configurePlugin() {
                +::Checkers
            }
        })
}
