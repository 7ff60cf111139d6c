/** `is` and `as`. */
import { type ClassifierSymbol, classOf } from "../../symbols/model.ts";
import { resolveClassifier, resolveType } from "../../symbols/resolve-type.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { lowerBound, STAR } from "../../types/construct.ts";
import type { ClassType, Type, TypeArgument, TypeParameter } from "../../types/model.ts";
import { isMarkedNullable, makeNullable } from "../../types/nullability.ts";
import { substituteProjections } from "../../types/substitution.ts";
import { classBoundsOf, findSupertype, unseenSupertypeOf } from "../../types/supertypes.ts";
import { tryAsReceiver } from "../calls/builders.ts";
import { isProper, mentions, variableOf } from "../constraints/model.ts";
import { assume, assumeType } from "../flow/smart-casts.ts";
import { type Operand, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import type { TypeTestSite } from "../sites.ts";
import { complete, completeAs } from "./complete.ts";
import { conditionValue, type Split, swapped } from "./conditions.ts";
import { typeExpression, typeOperand } from "./expression.ts";

type Target = Pick<TypeTestSite, "targetType" | "bareness">;

export function typeTypeCheck(node: ast.TypeCheck, scope: Scope): Value {
  const operand = typeExpression(node.operand, scope);
  return conditionValue(node, scope.body.flow, splitOnType(node, operand, scope).split);
}

export function splitOnType(
  node: TypeTestSite["node"] & { isNegated: boolean },
  operand: Value,
  scope: Scope,
): { split: Split; type: Type } {
  const type = testedType(node, operand, scope);
  const { flow } = scope.body;
  const split = {
    whenTrue: assumeType(flow, operand, type, node),
    whenFalse: isMarkedNullable(type) ? assume(flow, operand, "notNull", node) : flow,
  };
  return { split: node.isNegated ? swapped(split) : split, type };
}

export function typeCast(node: ast.Cast, scope: Scope): Value {
  const { body } = scope;
  const open = typeOperand(node.operand, scope);
  const written = takesTypeFromCast(open) ? resolveType(node.type, scope.types) : undefined;
  const hint = written && (node.isSafe ? makeNullable(written) : written);
  const operand = hint ? completeAs(open, { kind: "hint", type: hint }, scope) : complete(open);
  const type = testedType(node, operand, scope);
  const succeeded = assumeType(body.flow, operand, type, node);
  const origin = { kind: "cast", node } as const;
  if (node.isSafe) {
    const notNull = assume(succeeded, operand, "notNull", node);
    return {
      ...valueAt(node, makeNullable(type), origin),
      outcomes: { base: body.flow, notNull, true: notNull, false: notNull },
    };
  }
  body.flow = succeeded;
  return valueAt(node, type, origin);
}

/** `find(id) as Button`: only a call whose one type parameter is its result, and stands nowhere else, learns from the cast. */
function takesTypeFromCast(operand: Operand): boolean {
  if (operand.kind !== "pending" || !operand.candidate || operand.candidate.site.typeArguments) return false;
  const { candidate } = operand;
  const variable = variableOf(operand.type);
  const inputs = [candidate.signature.receiverType, ...candidate.parameters.map(({ type }) => type)];
  return variable !== undefined && inputs.every((type) => !type || !mentions(candidate.instantiate(type), variable));
}

function testedType(node: TypeTestSite["node"], tested: Value, scope: Scope): Type {
  const operand = tryAsReceiver(tested, scope);
  const { sites } = scope.body.record;
  const declaredOperandType = operand.smartCast?.from ?? operand.type;
  const target = targetOf(node.type, declaredOperandType, scope);
  sites.writtenTypes.push({ node: node.type, scope: scope.types, mayBeBare: true });
  if (isProper(operand.type)) {
    sites.typeTests.push({ node, operand: operand.span, operandType: operand.type, declaredOperandType, ...target });
  }
  return target.targetType;
}

function targetOf(node: ast.TypeNode, operand: Type, scope: Scope): Target {
  const isBare = node.kind === "namedType" && node.segments.every(({ typeArguments }) => !typeArguments);
  const written = resolveType(node, scope.types);
  // Inside its generic outer class, an inner class is bare too, though elsewhere it would take that class's arguments.
  const isInner = written.kind === "class" && written.args.length > 0 && !written.attributes?.alias && !isInLocalClass(written);
  const symbol = isBare && (written.kind === "unknown" || isInner) ? resolveClassifier(node, scope.types) : undefined;
  if (!symbol || symbol.kind === "unknown" || symbol.kind === "typeParameter")
    return { targetType: written, bareness: "written" };
  const target = inferBareType(symbol, operand, node);
  return node.kind === "namedType" && node.nullable ? { ...target, targetType: makeNullable(target.targetType) } : target;
}

function isInLocalClass(type: ClassType): boolean {
  let outermost = classOf(type);
  while (outermost.owner) outermost = outermost.owner;
  return outermost.isLocal;
}

/** A `Collection<String>` that is a `List` is a `List<String>`. Neither a smart cast nor a type parameter's bound tells that. */
function inferBareType(symbol: ClassifierSymbol, operand: Type, written: Span): Target {
  const general = symbol.kind === "class" ? symbol.defaultType : symbol.expansion;
  const found = new Map<TypeParameter, TypeArgument>();
  const isParameter = operand.kind === "parameter" || (operand.kind === "notNull" && operand.original.kind === "parameter");
  for (const bound of isParameter ? [] : classBoundsOf(operand)) {
    if (bound.kind !== "class" || general.kind !== "class") continue;
    const above = findSupertype(general, bound.classifier);
    const below = above ? undefined : findSupertype(bound, general.classifier);
    if (above ?? below) match(above ?? general, below ?? bound, found);
  }
  const isComplete = symbol.typeParameters.every((parameter) => found.has(parameter));
  const unseen = isComplete ? undefined : (unseenSupertypeOf(operand) ?? unseenSupertypeOf(general));
  const missing: TypeArgument = unseen ? { variance: "invariant", type: unseen, written } : STAR;
  const args = symbol.typeParameters.map((parameter) => found.get(parameter) ?? missing);
  const targetType = substituteProjections(general, symbol.typeParameters, args);
  return { targetType, bareness: isComplete || unseen ? "inferred" : "uninferable" };
}

function match(pattern: Type, given: Type, found: Map<TypeParameter, TypeArgument>): void {
  const [left, right] = [lowerBound(pattern), lowerBound(given)];
  if (left.kind !== "class" || right.kind !== "class" || left.classifier !== right.classifier) return;
  left.args.forEach(({ type }, i) => {
    const argument = right.args[i];
    const rigid = type && lowerBound(type);
    const bare = rigid?.kind === "notNull" ? rigid.original : rigid;
    if (!bare || !argument) return;
    const projected =
      argument.type?.kind === "captured" && argument.type.capture.purpose === "subtyping"
        ? argument.type.capture.projection
        : argument;
    if (bare.kind !== "parameter") {
      if (argument.type) match(bare, argument.type, found);
    } else if (!found.get(bare.parameter)?.type) {
      found.set(bare.parameter, projected);
    }
  });
}
