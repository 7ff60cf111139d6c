/** The checks of what the JVM cannot tell apart or cannot see. None of them reports what rests on an unknown type. */
import { lastOfEach } from "../declarations/check.ts";
import type { Sites, TypeParameterAsValueSite } from "../infer/sites.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import type { DeclarationSymbol } from "../symbols/model.ts";
import { encloses } from "../syntax/source.ts";
import { forEachNode } from "../syntax/walk.ts";
import { lowerBound } from "../types/construct.ts";
import type { TypeParameter } from "../types/model.ts";
import { checkClashes } from "./clashes.ts";
import { compiledClassesAmong, declarationsOf } from "./classes.ts";
import type { ErasureFinding, TypeParameterAsValue } from "./findings.ts";
import { checkClassLiteral, checkReifiedArguments, checkReifiedModifiers } from "./reified.ts";
import { checkTypeTest, checkWhenValue } from "./type-tests.ts";

export type { ErasureFinding } from "./findings.ts";

export function checkErasure(file: FileScope, sites: Sites): ErasureFinding[] {
  const declarations = declarationsOf(file, sites);
  return [
    ...checkClashes(file, compiledClassesAmong(declarations)),
    ...declarations.flatMap(checkReifiedModifiers),
    ...lastOfEach(sites.typeTests, ({ node }) => node).flatMap(checkTypeTest),
    ...lastOfEach(sites.whenValues, ({ value }) => value).flatMap(checkWhenValue),
    ...lastOfEach(sites.reified, ({ name, callee }) => `${name.start} ${callee.name}`).flatMap((site) =>
      checkReifiedArguments(site, file.typeScope),
    ),
    ...lastOfEach(sites.classLiterals, ({ node }) => node).flatMap(checkClassLiteral),
    ...lastOfEach(sites.typeParametersAsValues, ({ name }) => name).flatMap((site) => checkUseAsValue(site, file)),
  ]
    .map((finding) => withDeclarer(finding, declarations))
    .sort((first, second) => first.span.start - second.span.start);
}

function checkUseAsValue(site: TypeParameterAsValueSite, file: FileScope): TypeParameterAsValue[] {
  const { name, type, selector } = site;
  if (type.kind !== "parameter") return [];
  let context: TypeParameterAsValue["context"];
  const statements = file.syntax.statements.filter((statement) => encloses(statement, name));
  forEachNode(statements, (node) => {
    if (node.kind !== "call" && node.kind !== "when") return;
    const operand = node.kind === "call" ? node.callee : node.subject;
    if (operand && encloses(name, operand)) context = node;
  });
  const code = selector ? "TYPE_PARAMETER_ON_LHS_OF_DOT" : "TYPE_PARAMETER_IS_NOT_AN_EXPRESSION";
  return [{ code, span: name, site, parameter: type.parameter, context }];
}

/** Whether a type parameter can be made reified, or given a bound, depends on whose it is. */
function withDeclarer(finding: ErasureFinding, declarations: readonly DeclarationSymbol[]): ErasureFinding {
  const parameter = typeParameterIn(finding);
  // Classes come before their constructors and inner classes, which share their parameters.
  const declarer = parameter && declarations.find(({ typeParameters }) => typeParameters.includes(parameter));
  return declarer ? Object.assign({ declarer }, finding) : finding;
}

function typeParameterIn(finding: ErasureFinding): TypeParameter | undefined {
  if ("parameter" in finding) return finding.parameter;
  if ("erased" in finding) return finding.erased.kind === "argument" ? undefined : finding.erased.parameter;
  if (finding.code !== "EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS") return undefined;
  const type = lowerBound(finding.site.operandType);
  return type.kind === "parameter" ? type.parameter : undefined;
}
