/** Capture: giving a name to the one unknown type behind each `*`, `out` and `in`. */
import { nullableAnyType } from "./builtins.ts";
import { flexibleType, isNullableAny, isSameType, withArguments } from "./construct.ts";
import type { Capture, ClassType, Type, TypeArgument } from "./model.ts";
import { substitute, substitutionOfArguments } from "./substitution.ts";

export function hasProjections(type: ClassType): boolean {
  for (const argument of type.args) if (argument.variance !== "invariant") return true;
  return false;
}

/** `Box<out T>` gives `Box<X>` for a fresh `X` below `T` and below the bounds of the parameter of `Box`. */
export function captureArguments(type: ClassType, purpose: Capture["purpose"] = "expression"): ClassType {
  if (type.args.length === 0 || !hasProjections(type)) return type;
  const captures: Capture[] = [];
  const args = type.args.map((argument, i): TypeArgument => {
    const parameter = type.classifier.typeParameters[i];
    if (argument.variance === "invariant" || !parameter) return argument;
    const lowerBound = argument.variance === "in" ? argument.type : undefined;
    const capture: Capture = { projection: argument, parameter, container: type, upperBounds: [], lowerBound, purpose };
    captures.push(capture);
    return { variance: "invariant", type: { kind: "captured", capture, nullable: false }, written: argument.written };
  });
  const captured = withArguments(type, args);
  const substitution = substitutionOfArguments(captured);
  for (const { projection, parameter, upperBounds } of captures) {
    if (projection.variance === "out") upperBounds.push(projection.type);
    for (const declared of parameter.bounds) {
      const bound = substitute(declared, substitution);
      if (!isNullableAny(bound) && !upperBounds.some((other) => isSameType(other, bound))) upperBounds.push(bound);
    }
    if (upperBounds.length === 0) upperBounds.push(nullableAnyType());
  }
  return captured;
}

/** The type of a value as a call sees it: every projection at its top level is captured, once. */
export function captureFromExpression(type: Type): Type {
  switch (type.kind) {
    case "class":
      return captureArguments(type);
    case "intersection": {
      const parts = type.parts.map(captureFromExpression);
      return parts.every((part, i) => part === type.parts[i]) ? type : { ...type, parts };
    }
    case "flexible": {
      const lower = captureFromExpression(type.lower);
      if (lower === type.lower) return type;
      const sharesCaptures =
        lower.kind === "class" && type.upper.kind === "class" && lower.args.length === type.upper.args.length;
      const upper = sharesCaptures && type.upper.kind === "class" ? withArguments(type.upper, lower.args) : type.upper;
      return flexibleType(lower, upper, type.isRaw);
    }
    default:
      return type;
  }
}
