/** Types as Kotlin spells them. */
import { approximateUp, INTERNAL_TYPES } from "./approximation.ts";
import { isSameType } from "./construct.ts";
import { functionFamilyOf, functionShapeOf } from "./functions.ts";
import type { CapturedType, ClassType, FlexibleType, Type, TypeArgument, TypeClass } from "./model.ts";
import { isMarkedNullable, markRigid } from "./nullability.ts";

export interface PrintStyle {
  /** Classes to print with their package, because another of the same name is near. */
  readonly qualified?: ReadonlySet<TypeClass>;
  /** Print a capture as `Captured(out T)`, as a trace needs. By default it prints as its upper bound. */
  readonly showsCaptures?: boolean;
  /** Print an inner class as `Outer<A>.Inner<B>`, and not as `Outer.Inner<B>`. */
  readonly showsOuterArguments?: boolean;
}

export function printType(type: Type, style: PrintStyle = {}): string {
  switch (type.kind) {
    case "class":
      return printClass(type, style);
    case "parameter":
      return type.parameter.name + mark(type.nullable);
    case "variable":
      return type.variable.name + mark(type.nullable);
    case "captured":
      return printCapture(type, style);
    case "notNull":
      return type.original.kind === "captured" && !style.showsCaptures
        ? printType(approximateUp(type, INTERNAL_TYPES), style)
        : `${printType(type.original, style)} & Any`;
    case "intersection":
      return type.parts.map((part) => parenthesized(printType(part, style), part)).join(" & ");
    case "integerLiteral":
      return (type.possible[0]?.classifier.name ?? "Int") + mark(type.nullable);
    case "flexible":
      return printFlexible(type, style);
    case "unknown":
      return type.cause.kind === "unresolved" ? type.cause.name : "???";
  }
}

export function printTypeArgument(argument: TypeArgument, style: PrintStyle = {}): string {
  if (argument.variance === "star") return "*";
  if (argument.type.kind === "captured" && !style.showsCaptures && !argument.type.nullable && argument.variance === "invariant") {
    return printTypeArgument(argument.type.capture.projection, style);
  }
  return (argument.variance === "invariant" ? "" : `${argument.variance} `) + printType(argument.type, style);
}

/** `Map.Entry`, or `kotlin.collections.Map.Entry`. */
export function printClassName(classifier: TypeClass, style: PrintStyle = {}): string {
  if (style.qualified?.has(classifier)) return classifier.id.replaceAll("/", ".");
  const nested = classifier.id.slice(classifier.id.lastIndexOf("/") + 1);
  return /^[\p{L}\p{N}_.]+$/u.test(nested) && nested.endsWith(classifier.name) ? nested : classifier.name;
}

const mark = (nullable: boolean): string => (nullable ? "?" : "");

function isArrow(type: Type): boolean {
  if (type.kind !== "class" || type.args.some((argument) => argument.variance !== "invariant")) return false;
  const family = functionFamilyOf(type.classifier);
  return family === "function" || family === "suspend";
}

function parenthesized(text: string, type: Type): string {
  return isArrow(type) && !isMarkedNullable(type) ? `(${text})` : text;
}

function printClass(type: ClassType, style: PrintStyle): string {
  const shape = isArrow(type) ? functionShapeOf(type) : undefined;
  if (shape) {
    const list = (types: readonly Type[]): string => types.map((each) => printType(each, style)).join(", ");
    const context = shape.contextTypes.length > 0 ? `context(${list(shape.contextTypes)}) ` : "";
    const receiver = shape.receiver ? `${printReceiver(shape.receiver, style)}.` : "";
    const arrow = `${shape.isSuspend ? "suspend " : ""}${context}${receiver}(${list(shape.parameters)}) -> ${printType(shape.result, style)}`;
    return type.nullable ? `(${arrow})?` : arrow;
  }
  if (type.classifier.isAnonymous) {
    const supertypes = type.classifier.supertypes.map((supertype) => printType(supertype, style));
    return `<object : ${supertypes.join(", ")}>${mark(type.nullable)}`;
  }
  const name = printClassName(type.classifier, style);
  const outer = style.showsOuterArguments ? type.args.slice(type.classifier.ownTypeParameterCount) : [];
  const list = outer.length > 0 ? `<${outer.map((argument) => printTypeArgument(argument, style)).join(", ")}>` : "";
  return name.replace(/\.(?=[^.]*$)/, (dot) => list + dot) + printArguments(type, style) + mark(type.nullable);
}

/** A type in front of a dot. */
export function printReceiver(type: Type, style: PrintStyle = {}): string {
  const text = printType(type, style);
  return type.kind === "intersection" || type.kind === "notNull" ? `(${text})` : parenthesized(text, type);
}

function printArguments(type: ClassType, style: PrintStyle, prefix = ""): string {
  const own = type.args.slice(0, type.classifier.ownTypeParameterCount);
  return own.length === 0 ? "" : `<${prefix}${own.map((argument) => printTypeArgument(argument, style)).join(", ")}>`;
}

function printCapture(type: CapturedType, style: PrintStyle): string {
  if (style.showsCaptures) return `Captured(${printTypeArgument(type.capture.projection, style)})${mark(type.nullable)}`;
  return printType(approximateUp(type, INTERNAL_TYPES), style);
}

function printFlexible({ lower, upper }: FlexibleType, style: PrintStyle): string {
  const suffix = isMarkedNullable(lower) ? "?" : isMarkedNullable(upper) ? "!" : "";
  if (lower.kind === "class" && upper.kind === "class" && !isArrow(lower)) {
    const name = printClassName(lower.classifier, style);
    const isCovariantArray = lower.args[0]?.variance === "invariant" && upper.args[0]?.variance === "out";
    const shown = lower.classifier === upper.classifier ? name : name.replaceAll("Mutable", "(Mutable)");
    if (!lower.classifier.isAnonymous) return shown + printArguments(lower, style, isCovariantArray ? "(out) " : "") + suffix;
  }
  const bare =
    lower.kind === "notNull" && isSameType(lower.original, markRigid(upper, false)) ? lower.original : markRigid(lower, false);
  return (suffix ? printReceiver(bare, style) : printType(bare, style)) + suffix;
}
