/** `val x by d`. The delegate is solved together with its `getValue` and `setValue`, as a builder is with its lambda. */
import type * as ast from "../../syntax/ast.ts";
import { builtinClass, nullType } from "../../types/builtins.ts";
import { starProjected, unknownType, unmodelled } from "../../types/construct.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { asBuilder, tryAsReceiver } from "../calls/builders.ts";
import type { CallSite } from "../calls/call-site.ts";
import { doubtAboutOperands } from "../calls/doubtful-values.ts";
import { doubtAboutCall } from "../calls/doubts.ts";
import { solvedType } from "../calls/finish.ts";
import { performCall } from "../calls/perform.ts";
import type { Atom } from "../calls/postponed.ts";
import { type Resolution, resolve } from "../calls/resolution.ts";
import { variableOf } from "../constraints/model.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import type { PendingCall } from "../operands.ts";
import { type Operand, type Value, valueAt } from "../operands.ts";
import { CallRecord } from "../record.ts";
import type { Scope } from "../scope.ts";
import { complete, solveTogether } from "./complete.ts";
import { typeArgument } from "./expression.ts";
import { CONVENTIONS } from "./operator-names.ts";
import { operatorSite } from "./operators.ts";

export interface Delegation {
  readonly node: ast.PropertyDeclaration;
  readonly delegate: ast.Expression;
  readonly declared: Type | undefined;
  /** What the property is read on: its extension receiver, or else its class. */
  readonly owner: Type | undefined;
  /** `provideDelegate` runs when the property is created, and so gets the class even for an extension. */
  readonly creator?: Type | undefined;
  readonly receiverCount: number;
}

/** What `getValue` returns. */
export function typeDelegate(delegation: Delegation, scope: Scope): Value {
  const { body } = scope;
  const open = typeArgument(delegation.delegate, scope);
  const operand = open.kind === "pending" ? open : complete(open);
  const system = operand.kind === "pending" ? operand.system : body.openSystem();
  const atoms: Atom[] = operand.kind === "pending" ? [operand] : [];
  const delegate = operand.kind === "pending" ? valueAt(operand.span, system.resolve(operand.type), operand.origin) : operand;
  const result = asBuilder(body, { system, results: [], calls: atoms }, () => callAccessors(delegation, delegate, system, scope));
  if (result.type.kind === "unknown") {
    system.assumption ??= result.type;
    system.requireSubtype(delegate.type, result.type, { kind: "probe" });
  }
  solveTogether(delegation.delegate, scope, system, atoms);
  return { ...result, type: solvedType(result.type, system) };
}

function callAccessors(delegation: Delegation, delegate: Value, system: ConstraintSystem, scope: Scope): Value {
  const { node, delegate: span, declared, owner, creator, receiverCount } = delegation;
  const property = valueAt(
    span,
    starProjected(builtinClass(`kotlin/reflect/${node.isVar ? "KMutableProperty" : "KProperty"}${receiverCount}`)),
  );
  const siteOf = (name: string, receiver: Value, holder: Type | undefined, ...rest: Operand[]): CallSite =>
    operatorSite({ nameSpan: span, span, scope, node }, name, receiver, [valueAt(span, holder ?? nullType()), property, ...rest]);

  let receiver = tryAsReceiver(delegate, scope);
  if (variableOf(receiver.type)) return valueAt(span, unmodelled("a delegate whose type is left to inference"));
  const provision = siteOf(CONVENTIONS.provideDelegate, receiver, creator);
  const provider = resolve(provision);
  if (provider.kind === "resolved") receiver = tryAsReceiver(leftOpen(performCall(provision, provider)), scope);
  const unseen = provider.kind === "unknown" && isImported(provider.unknown) ? provider.unknown : undefined;
  if (unseen || variableOf(receiver.type))
    return valueAt(span, unseen ?? unmodelled("a delegate whose type is left to inference"));

  const result = callAccessor(siteOf(CONVENTIONS.getValue, receiver, owner));
  const expectation = declared && ({ kind: "hint", type: declared, written: node.type } as const);
  if (expectation && system.trySubtype(result.type, expectation.type, { kind: "expectedType", operand: result, expectation })) {
    const found = { code: "DELEGATE_SPECIAL_FUNCTION_RETURN_TYPE_MISMATCH", span, doubt: doubtAboutOperands([delegate]) };
    scope.body.report({ kind: "conventionResult", ...found, result, expected: expectation.type, written: node.type });
    return valueAt(span, unknownType({ kind: "error", at: span }));
  }
  if (node.isVar && result.type.kind !== "unknown")
    callAccessor(siteOf(CONVENTIONS.setValue, receiver, owner, valueAt(node.name, declared ?? result.type)));
  return result;
}

function isImported({ cause }: UnknownType): boolean {
  return cause.kind === "unresolved" && cause.qualifiedName?.endsWith(`.${CONVENTIONS.provideDelegate}`) === true;
}

function callAccessor(site: CallSite): Value {
  const resolution: Resolution = resolve(site);
  if (resolution.kind === "resolved" || resolution.kind === "unknown") return leftOpen(performCall(site, resolution));
  const call = new CallRecord(site, resolution, undefined);
  const candidates = resolution.kind === "rejected" ? resolution.best : [];
  if (candidates.some(({ rejections }) => rejections.some(({ kind }) => kind !== "invisible" && kind !== "missingModifier"))) {
    const found = { code: "DELEGATE_SPECIAL_FUNCTION_NONE_APPLICABLE", span: site.span, doubt: doubtAboutCall(call) };
    const isForeign = candidates.every(({ rejections }) => rejections.some(({ kind }) => kind === "wrongReceiver"));
    if (!isForeign) site.scope.body.report({ kind: "noneApplicable", ...found, call, candidates });
  }
  return valueAt(site.span, unknownType({ kind: "error", at: site.span }));
}

/** Any of the calls may tell the variables of any other, so none is solved before all are known. */
function leftOpen(call: Value | PendingCall): Value {
  if (call.kind === "value") return call;
  call.scope.body.builder?.calls.push(call);
  return valueAt(call.span, call.type, call.origin);
}
