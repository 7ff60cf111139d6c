/** Declaring local variables: by `val` and `var`, as parameters, and by destructuring. */
import { errorType, resolveType } from "../../symbols/resolve-type.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { unknownType, unmodelled } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { asReceiver } from "../calls/builders.ts";
import { doubtAboutOperands } from "../calls/doubtful-values.ts";
import { performQuietly } from "../calls/perform.ts";
import { isProper } from "../constraints/model.ts";
import { Slot } from "../flow/flow.ts";
import { type LocalDetails, LocalVariable } from "../local-variable.ts";
import { unknownAt, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { completeAs } from "./complete.ts";
import { typeDelegate } from "./delegates.ts";
import { typeExpression } from "./expression.ts";
import { CONVENTIONS } from "./operator-names.ts";
import { operatorSite } from "./operators.ts";

/** Resolves a type that is written in a body, and records it for the checks on written types. */
export function writtenType(node: ast.TypeNode, scope: Scope): Type {
  scope.body.record.sites.writtenTypes.push({ node, scope: scope.types, mayBeBare: false });
  return resolveType(node, scope.types);
}

/** The `=` in front of an initializer, where kotlinc reports its mismatch. */
export function equalsSignBefore(value: Span, after: Span): Span {
  const start = value.file.text.indexOf("=", after.end);
  return start < 0 || start >= value.start ? value : { file: value.file, start, end: start + 1 };
}

export function declareVariable(node: ast.PropertyDeclaration, scope: Scope): Scope {
  const { name, isVar, type: typeWritten, delegate } = node;
  const declared = typeWritten && writtenType(typeWritten, scope);
  const details = (initializer?: Value, slot?: Slot): LocalDetails => ({
    role: "variable",
    node,
    typeWritten,
    isVar,
    isDelegated: delegate !== undefined,
    initializer,
    slot,
  });
  if (delegate) {
    const initializer = typeDelegate({ node, delegate, declared, owner: undefined, receiverCount: 0 }, scope);
    return declare(name, declared ?? variableTypeOf(initializer), details(initializer), scope);
  }
  if (!node.initializer) return declare(name, declared ?? errorType(node), details(), scope);
  if (!declared) {
    const initializer = typeExpression(node.initializer, scope);
    return declare(name, variableTypeOf(initializer), details(initializer, sharedSlotOf(initializer)), scope);
  }
  const reportAt = equalsSignBefore(node.initializer, typeWritten);
  const initializer = typeExpression(node.initializer, scope, {
    kind: "initializer",
    type: declared,
    written: typeWritten,
    reportAt,
    name,
  });
  return declare(name, declared, details(initializer, new Slot(declared, initializer.outcomes)), scope);
}

/** `val y = x` takes the declared type of `x`, and shares its smart casts. */
function variableTypeOf({ smartCast, type }: Value): Type {
  return approximateUp(smartCast?.from ?? type, INTERNAL_TYPES);
}

/** What is learnt of a copy of a stable value is learnt of the value too. */
export function sharedSlotOf({ slot, instability, outcomes, type }: Value): Slot {
  return slot && !instability && outcomes === slot.outcomes
    ? slot
    : new Slot(type, instability && !outcomes ? undefined : outcomes);
}

function declare(name: ast.Name, type: Type, details: LocalDetails, scope: Scope): Scope {
  const variable = new LocalVariable(name.text, name, type, details);
  scope.body.record.variables.push(variable);
  return scope.withLocals([variable]);
}

export function declareParameter(node: ast.Parameter, scope: Scope, role: LocalDetails["role"]): Scope {
  return declare(
    node.name,
    node.type ? writtenType(node.type, scope) : errorType(node),
    { role, node, typeWritten: node.type },
    scope,
  );
}

/** Whatever a statement that did not parse may declare has an unknown type. */
export function declareUnparsed(node: ast.Unparsed, scope: Scope): Scope {
  const unknown = unknownType({ kind: "unparsed", at: node });
  return scope.withLocals(
    node.declaredNames.map((name) => new LocalVariable(name, node, unknown, { role: "variable", isVar: true })),
  );
}

export function declareDestructuring(node: ast.DestructuringDeclaration, scope: Scope): Scope {
  const value = node.initializer ? typeExpression(node.initializer, scope) : unknownAt(node);
  return bindPattern(node.pattern, value, scope, { role: "component", isVar: node.isVar });
}

/** Gives the value to a loop's or a lambda's variable, or its components to those of a pattern. */
export function bindPattern(
  node: ast.Parameter | ast.Destructuring,
  value: Value,
  scope: Scope,
  { role, isVar, lambda }: Pick<LocalDetails, "role" | "isVar" | "lambda">,
): Scope {
  const declared = node.type && writtenType(node.type, scope);
  if (declared && role === "loopVariable") completeAs(value, { kind: "loopVariable", type: declared, written: node.type }, scope);
  if (node.kind === "parameter") {
    const type = declared ?? (role === "lambdaParameter" ? value.type : variableTypeOf(value));
    const initializer = lambda ? undefined : value;
    return declare(node.name, type, { role, isVar, lambda, node, typeWritten: node.type, initializer }, scope);
  }
  const whole = asReceiver(declared ? valueAt(value.span, declared) : value, scope);
  let inner = scope;
  node.entries.forEach((entry, i) => {
    const component = node.isByName
      ? valueAt(entry, unmodelled("destructuring by name"))
      : componentOf(whole, entry, i + 1, scope);
    const type = entry.type ? checkedComponentType(entry.type, component, whole, scope) : variableTypeOf(component);
    inner = declare(
      entry.name,
      type,
      { role: "component", isVar, lambda, node: entry, typeWritten: entry.type, initializer: component },
      inner,
    );
  });
  return inner;
}

function componentOf(whole: Value, entry: ast.Parameter, position: number, scope: Scope): Value {
  const use = { nameSpan: entry.name, span: entry.name, scope, node: entry };
  const hint = entry.type && resolveType(entry.type, scope.types);
  return performQuietly(operatorSite(use, `${CONVENTIONS.component}${position}`, whole), hint);
}

function checkedComponentType(written: ast.TypeNode, result: Value, whole: Value, scope: Scope): Type {
  const expected = writtenType(written, scope);
  if (isProper(result.type) && !isSubtype(result.type, expected)) {
    const found = { code: "COMPONENT_FUNCTION_RETURN_TYPE_MISMATCH", span: whole.span, doubt: doubtAboutOperands([whole]) };
    scope.body.report({ kind: "conventionResult", ...found, result, expected, written });
  }
  return expected;
}
