/** The types of integer constants, which take their class from where they are used. */
import { builtinType } from "./builtins.ts";
import { lowerBound } from "./construct.ts";
import type { ClassType, IntegerLiteralType, Type } from "./model.ts";
import { markRigid } from "./nullability.ts";
import { isSubtype } from "./subtyping.ts";

/** In order of preference, with their widths in bits. */
const SIGNED = { "kotlin/Int": 32n, "kotlin/Long": 64n, "kotlin/Byte": 8n, "kotlin/Short": 16n };
const UNSIGNED = { "kotlin/UInt": 32n, "kotlin/ULong": 64n, "kotlin/UByte": 8n, "kotlin/UShort": 16n };
const INTEGER_CLASSES = new Set([...Object.keys(SIGNED), ...Object.keys(UNSIGNED)]);

export function integerLiteralType(value: bigint, isUnsigned: boolean): IntegerLiteralType | ClassType {
  const fits = (bits: bigint): boolean =>
    isUnsigned ? value < 1n << bits : value >= -(1n << (bits - 1n)) && value < 1n << (bits - 1n);
  const possible = Object.entries(isUnsigned ? UNSIGNED : SIGNED)
    .filter(([, bits]) => fits(bits))
    .map(([id]) => builtinType(id));
  if (possible.length <= 1) return builtinType(isUnsigned ? "kotlin/ULong" : "kotlin/Long");
  return { kind: "integerLiteral", value, possible, nullable: false };
}

/** The class that a literal takes where `expected` is wanted: the first that fits, else its default. */
export function settleLiteral(literal: IntegerLiteralType, expected?: Type): Type {
  const chosen = (expected && literal.possible.find((type) => isSubtype(type, expected))) ?? literal.possible[0];
  return chosen ? markRigid(chosen, literal.nullable) : literal;
}

export function isNumberClass(type: Type): boolean {
  const rigid = lowerBound(type);
  if (rigid.kind !== "class") return rigid.kind === "integerLiteral";
  const { id } = rigid.classifier;
  return INTEGER_CLASSES.has(id) || id === "kotlin/Float" || id === "kotlin/Double";
}
