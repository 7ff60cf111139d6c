/** `A::f` and `A::class`, where the left side may be a type or a value. */
import { expandedClassOf } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { builtinClass } from "../../types/builtins.ts";
import { classType, invariant, parameterType, projection, STAR } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { makeNotNull, makeNullable } from "../../types/nullability.ts";
import { substituteProjections } from "../../types/substitution.ts";
import { asReceiver } from "../calls/builders.ts";
import { objectValue } from "../calls/objects.ts";
import { isProper } from "../constraints/model.ts";
import { type Qualifier, type ReferenceOperand, unknownAt, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { isQualifier, meaningOf } from "./access.ts";
import { complete } from "./complete.ts";
import { typeExpression } from "./expression.ts";

type LeftSide = Pick<ReferenceOperand, "bound" | "unbound">;

export function typeReference(node: ast.CallableReference, scope: Scope): ReferenceOperand {
  return { kind: "reference", span: node, node, scope, ...typeLeftSide(node, scope) };
}

/** The class of a value may be any subclass of its type. */
export function typeClassLiteral(node: ast.ClassLiteral, scope: Scope): Value {
  const { bound, unbound } = typeLeftSide(node, scope);
  const operandType = unbound?.type ?? bound?.type;
  if (!operandType) return unknownAt(node);
  if (isProper(operandType))
    scope.body.record.sites.classLiterals.push({ node, operandKind: unbound ? "type" : "value", operandType });
  const type =
    unbound && operandType.kind === "parameter" ? operandType : makeNotNull(approximateUp(operandType, INTERNAL_TYPES));
  // A name that we do not know may be that of a class.
  const isExact = unbound !== undefined || type.kind === "unknown";
  return valueAt(node, classType(builtinClass("kotlin/reflect/KClass"), [isExact ? invariant(type) : projection("out", type)]));
}

function typeLeftSide({ receiver, isReceiverNullable }: ast.CallableReference | ast.ClassLiteral, scope: Scope): LeftSide {
  const asValue = (value: Value): LeftSide => ({ bound: asReceiver(value, scope), unbound: undefined });
  if (!receiver) return { bound: undefined, unbound: undefined };
  if (receiver.kind !== "access") return asValue(typeExpression(receiver, scope));
  const marked = (type: Type): Type => (isReceiverNullable ? makeNullable(type) : type);
  const name = receiver.name.text;
  const named = receiver.receiver || scope.findVariable(name) ? undefined : scope.types.findClassifier(name);
  if (named?.kind === "typeParameter")
    return { bound: undefined, unbound: { qualifier: undefined, type: marked(parameterType(named)) } };

  const meaning = meaningOf(receiver, scope, undefined);
  if (!isQualifier(meaning)) return asValue(complete(meaning));
  const symbol = meaning.kind === "classifier" ? expandedClassOf(meaning.symbol) : undefined;
  if (meaning.kind === "package" || !symbol) return asValue(unknownAt(receiver));
  const bound = symbol.classKind === "object" && !isReceiverNullable ? objectValue(symbol, receiver, scope) : undefined;
  return { bound, unbound: { qualifier: meaning, type: marked(typeNamedBy(meaning)), written: asTypeNode(receiver) } };
}

function typeNamedBy({ symbol, typeArguments }: Qualifier & { kind: "classifier" }): Type {
  const own = symbol.kind === "class" ? symbol.ownTypeParameterCount : symbol.typeParameters.length;
  const isLocal = symbol.kind === "class" && symbol.isLocal;
  const args = symbol.typeParameters.map(
    (parameter, i) => typeArguments?.[i] ?? (isLocal && i >= own ? invariant(parameterType(parameter)) : STAR),
  );
  return symbol.kind === "class" ? classType(symbol, args) : substituteProjections(symbol.expansion, symbol.typeParameters, args);
}

function asTypeNode(access: ast.Access): ast.NamedType {
  const segments: ast.TypeSegment[] = [];
  for (let part: ast.Expression | undefined = access; part?.kind === "access"; part = part.receiver) segments.unshift(part);
  return {
    kind: "namedType",
    file: access.file,
    start: access.start,
    end: access.end,
    segments,
    nullable: false,
    annotations: [],
  };
}
