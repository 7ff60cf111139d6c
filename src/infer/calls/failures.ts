/** From a failed resolution to findings, under the names and at the places that kotlinc gives them. */
import type { Span } from "../../syntax/source.ts";
import { lowerBound } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { isProper, variableOf } from "../constraints/model.ts";
import type { Doubt, InferenceFinding } from "../findings.ts";
import { isNullLiteral } from "../operands.ts";
import type { CallRecord } from "../record.ts";
import type { CallSite } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";
import type { Rejection } from "./rejection.ts";

interface Verdict {
  readonly code: string;
  readonly span: Span;
}

const ABOUT_RECEIVER_OR_VALUE: ReadonlySet<Rejection["kind"]> = new Set(["nullableReceiver", "unstableValue"]);
const OUT_OF_SCOPE: ReadonlySet<Rejection["kind"]> = new Set(["invisible", "missingModifier"]);

export function findingsOfFailure(call: CallRecord, doubt: Doubt | undefined): InferenceFinding[] {
  const { resolution, site } = call;
  if (resolution.kind !== "ambiguous" && resolution.kind !== "rejected") return [];
  const { best: candidates } = resolution;
  const undecided = { span: site.nameSpan, call, candidates, doubt };
  if (resolution.kind === "ambiguous") return [{ kind: "ambiguousCall", code: "OVERLOAD_RESOLUTION_AMBIGUITY", ...undecided }];
  const [candidate] = candidates;
  if (!candidate || candidate.rejections.every(({ kind }) => OUT_OF_SCOPE.has(kind))) return [];
  const wrongReceiver = candidate.rejections.find(({ kind }) => kind === "wrongReceiver");
  const isNear = candidate.rejections.every(({ kind }) => ABOUT_RECEIVER_OR_VALUE.has(kind));
  if (candidates.length > 1 && !isNear) return [{ kind: "noneApplicable", code: "NONE_APPLICABLE", ...undecided }];
  return (wrongReceiver ? [wrongReceiver] : candidate.rejections).flatMap((rejection) => {
    const verdict = verdictOn(rejection, candidate);
    return verdict ? [{ kind: "rejectedCall", ...verdict, call, candidate, rejection, doubt }] : [];
  });
}

function verdictOn(rejection: Rejection, candidate: Candidate): Verdict | undefined {
  const { site } = candidate;
  switch (rejection.kind) {
    case "wrongReceiver":
      return { code: "UNRESOLVED_REFERENCE_WRONG_RECEIVER", span: site.nameSpan };
    case "missingArgument":
      return { code: "NO_VALUE_FOR_PARAMETER", span: endOfArguments(site) };
    case "missingContext":
      return { code: "NO_CONTEXT_ARGUMENT", span: site.nameSpan };
    case "tooManyArguments":
      return { code: "TOO_MANY_ARGUMENTS", span: rejection.argument.operand.span };
    case "unknownName":
      return { code: "NAMED_PARAMETER_NOT_FOUND", span: rejection.argument.node?.name ?? site.nameSpan };
    case "typeArgumentCount":
      return { code: "WRONG_NUMBER_OF_TYPE_ARGUMENTS", span: site.typeArguments ?? site.nameSpan };
    case "violatedBound": {
      const { reason } = rejection.conflict.requirement;
      const code = candidate.callee.alias ? "UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION" : "UPPER_BOUND_VIOLATED";
      return { code, span: (reason.kind === "typeArgument" && reason.node) || site.nameSpan };
    }
    case "mismatch":
      return unrelatedParameterOf(rejection) ?? { code: mismatchCode(rejection, candidate), span: rejection.operand.span };
    case "unfitReference":
      return {
        code: rejection.meanings.length > 1 ? "NONE_APPLICABLE" : "INAPPLICABLE_CANDIDATE",
        span: rejection.operand.node.name,
      };
    case "nullableReceiver":
      return unsafeCall(candidate);
    case "unstableValue":
      return { code: "SMARTCAST_IMPOSSIBLE", span: rejection.operand.span };
    default:
      return undefined;
  }
}

function mismatchCode({ operand, conflict }: Rejection & { kind: "mismatch" }, { callee }: Candidate): string {
  const { sup } = conflict.requirement;
  const expected = lowerBound(variableOf(sup) && conflict.parents[1]?.relation === "equal" ? conflict.sup : sup);
  if (isNullLiteral(operand)) return "NULL_FOR_NONNULL_TYPE";
  const isProjectedOut = expected.kind === "captured" && expected.capture.projection.variance !== "in";
  return isProjectedOut && (callee.dispatch ?? callee.extension) ? "MEMBER_PROJECTED_OUT" : "ARGUMENT_TYPE_MISMATCH";
}

function unsafeCall({ site, invoked }: Candidate): Verdict | undefined {
  const { form, node, nameSpan } = site;
  const access = node?.kind === "call" ? node.callee : node;
  const dot = (access?.kind === "access" && access.dot) || nameSpan;
  if (form === "invoke" && !invoked?.rejections.some(({ kind }) => kind === "nullableReceiver")) {
    return { code: "UNSAFE_IMPLICIT_INVOKE_CALL", span: nameSpan };
  }
  if (form === "infix") return { code: "UNSAFE_INFIX_CALL", span: nameSpan };
  const isBinary = form === "operator" && node?.kind !== "unary" && node?.kind !== "index" && node?.kind !== "increment";
  return isBinary ? { code: "UNSAFE_OPERATOR_CALL", span: nameSpan } : { code: "UNSAFE_CALL", span: dot };
}

/** From the last argument to the closing parenthesis. */
function endOfArguments({ node, nameSpan }: CallSite): Span {
  const list = node?.kind === "call" ? node.argumentList : undefined;
  if (!list || node?.kind !== "call") return nameSpan;
  const last = node.arguments.findLast(({ isTrailing }) => !isTrailing);
  return { file: list.file, start: last?.start ?? list.start, end: list.end };
}

/** A lambda's parameter is blamed itself where its written type is not even a subtype of what it will be given. */
function unrelatedParameterOf({ operand, conflict }: Rejection & { kind: "mismatch" }): Verdict | undefined {
  if (operand.kind !== "lambda" || operand.node.kind !== "lambda") return undefined;
  const [given, wanted] = [functionShapeOf(conflict.requirement.sub), functionShapeOf(conflict.requirement.sup)];
  if (!given || given.parameters.length !== wanted?.parameters.length) return undefined;
  const span = operand.node.parameters?.find((_, i) => {
    const [written, offered] = [given.parameters[i], wanted.parameters[i]];
    const actual = offered && (isProper(offered) ? offered : conflict.sup === written ? conflict.sub : undefined);
    return written && actual && !isSubtype(written, actual) && !isSubtype(actual, written);
  });
  return span && { code: "EXPECTED_PARAMETER_TYPE_MISMATCH", span };
}
