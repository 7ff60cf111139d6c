/** Names, `a.b`, `a?.b`, `this` and `super`: what they stand for, which may be a package or a class and no value. */
import { expandedClassOf, qualifiedName } from "../../symbols/model.ts";
import { resolveClass, resolveTypeArgument } from "../../symbols/resolve-type.ts";
import type * as ast from "../../syntax/ast.ts";
import { parameterType, unmodelled } from "../../types/construct.ts";
import { asReceiver } from "../calls/builders.ts";
import type { CallSite, SuperReceiver } from "../calls/call-site.ts";
import { objectValue, singletonOf } from "../calls/objects.ts";
import { performCall } from "../calls/perform.ts";
import { type Resolution, resolve } from "../calls/resolution.ts";
import { type Operand, type PendingCall, type Qualifier, unknownAt, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { complete } from "./complete.ts";
import { typeExpression } from "./expression.ts";
import { callSafely } from "./safe-calls.ts";
import { readVariable } from "./variables.ts";

export type Receiver = Value | Qualifier | SuperReceiver;
type Meaning = Value | PendingCall | Qualifier;

export function typeAccess(node: ast.Access, scope: Scope): Operand {
  return asOperand(meaningOf(node, scope, undefined), scope);
}

/** What stands in front of a dot. `selector` is the name after it. */
export function typeReceiver(node: ast.Expression, scope: Scope, selector: ast.Name): Receiver {
  if (node.kind === "super") return typeSuper(node, scope);
  if (node.kind !== "access") return asReceiver(typeExpression(node, scope), scope);
  const meaning = meaningOf(node, scope, selector);
  return isQualifier(meaning) ? meaning : asReceiver(complete(meaning), scope);
}

/** Types the receiver of an access, and gives it to `use`. After `?.`, that happens only where it is not null. */
export function withReceiver<Result extends Meaning>(
  node: ast.Access,
  whole: ast.Expression | ast.Assignment,
  scope: Scope,
  use: (receiver: Receiver | undefined) => Result,
): Result | Value | PendingCall {
  const checked = scope.body.checkedReceivers.get(node);
  if (checked) return use(checked);
  const receiver = node.receiver && typeReceiver(node.receiver, scope, node.name);
  if (!node.isSafe || !receiver || receiver.kind === "super") return use(receiver);
  const value = receiver.kind === "value" ? receiver : qualifierAsValue(receiver, scope);
  return callSafely(value, whole, scope, (present) => asOperand(use(present), scope));
}

/** An index or an invocation that follows `a?.b` is skipped along with `b`, unless parentheses end the safe call. */
export function inSafeCall(
  node: ast.Index | ast.Call,
  whole: ast.Expression | ast.Assignment,
  scope: Scope,
  type: () => Value | PendingCall,
): Value | PendingCall {
  const { checkedReceivers } = scope.body;
  const access = safeAccessBefore(node);
  if (!access || checkedReceivers.has(access)) return type();
  return withReceiver(access, whole, scope, (present) => {
    if (present) checkedReceivers.set(access, present);
    return type();
  });
}

function safeAccessBefore(node: ast.Expression): ast.Access | undefined {
  if (node.kind === "access") return node.isSafe ? node : undefined;
  const inner = node.kind === "index" ? node.receiver : node.kind === "call" ? node.callee : undefined;
  return inner?.start === node.start ? safeAccessBefore(inner) : undefined;
}

export function variableSite(node: ast.Access, scope: Scope, receiver: Receiver | undefined, isAssigned = false): CallSite {
  return {
    form: "variable",
    name: node.name.text,
    nameSpan: node.name,
    span: node,
    scope,
    receiver,
    arguments: [],
    node,
    isAssigned,
  };
}

export function meaningOf(node: ast.Access, scope: Scope, selector: ast.Name | undefined): Meaning {
  const local = node.receiver ? undefined : scope.findVariable(node.name.text);
  if (local) return noted(readVariable(local, node, scope), scope);
  return withReceiver(node, node, scope, (receiver): Meaning => {
    const site = variableSite(node, scope, receiver);
    const resolution = resolve(site);
    const other = resolution.kind === "resolved" ? undefined : nonValueMeaning(node, site, resolution, selector);
    const meaning = other ?? performCall(site, resolution);
    return meaning.kind === "value" ? noted(meaning, scope) : meaning;
  });
}

export function isQualifier(meaning: Meaning | Receiver): meaning is Qualifier {
  return meaning.kind === "package" || meaning.kind === "classifier";
}

function noted(value: Value, { body }: Scope): Value {
  if (value.smartCast || value.refusedCast) body.record.smartCasts.push(value);
  return value;
}

function nonValueMeaning(
  node: ast.Access,
  site: CallSite,
  resolution: Resolution,
  selector: ast.Name | undefined,
): Meaning | undefined {
  const { scope, receiver, name } = site;
  if (!receiver && noteTypeParameter(node.name, scope, selector)) return unknownAt(node);
  if (resolution.kind === "classifier") {
    const typeArguments = node.typeArguments?.items.map((item) => resolveTypeArgument(item, scope.types));
    return { kind: "classifier", span: node, symbol: resolution.symbol, typeArguments };
  }
  if (!selector || (receiver && receiver.kind !== "package")) return undefined;
  const dotted = qualifiedName(receiver?.name ?? "", name);
  return scope.file.provider.hasPackage(dotted) ? { kind: "package", span: node, name: dotted } : undefined;
}

/** Records the use of a type parameter as if it were a value. */
export function noteTypeParameter(name: ast.Name, scope: Scope, selector: ast.Name | undefined): boolean {
  const found = scope.typeParameters.length > 0 ? scope.types.findClassifier(name.text) : undefined;
  if (found?.kind !== "typeParameter") return false;
  scope.body.record.sites.typeParametersAsValues.push({ name, type: parameterType(found), selector });
  return true;
}

function asOperand(meaning: Meaning, scope: Scope): Value | PendingCall {
  return isQualifier(meaning) ? qualifierAsValue(meaning, scope) : meaning;
}

export function qualifierAsValue(qualifier: Qualifier, scope: Scope): Value {
  if (qualifier.kind === "package") return unknownAt(qualifier.span);
  const { symbol, span } = qualifier;
  if (symbol.kind === "typeAlias" && symbol.expansion.kind === "unknown") return valueAt(span, symbol.expansion);
  const named = expandedClassOf(symbol);
  const singleton = named && singletonOf(named);
  return singleton ? objectValue(singleton, span, scope) : unknownAt(span);
}

export function typeThis(node: ast.This, scope: Scope): Value {
  const { label } = node;
  const receiver = scope.receivers.find(({ labels }) => label === undefined || labels.includes(label));
  return receiver ? noted(scope.readReceiver(receiver, node, false), scope) : unknownAt(node);
}

function typeSuper(node: ast.Super, scope: Scope): Receiver {
  const { label, type } = node;
  const receiver = scope.receivers.find(
    ({ instanceOf, labels }) => instanceOf && (label === undefined || labels.includes(label)),
  );
  if (!receiver?.instanceOf) return unknownAt(node);
  const named = type?.kind === "namedType" ? resolveClass(type, scope.types) : undefined;
  const supertypes = receiver.instanceOf.supertypes.filter(
    (each) => !type || (each.kind === "class" && each.classifier === named),
  );
  if (supertypes.length === 0) return valueAt(node, unmodelled("a supertype that is not resolved"));
  return { kind: "super", span: node, self: scope.readReceiver(receiver, node, false), supertypes };
}
