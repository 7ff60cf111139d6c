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

const RANGES = [SIGNED, UNSIGNED].map((widths) =>
  Object.entries(widths).map(([id, bits]) => ({ id, limit: 1n << (widths === SIGNED ? bits - 1n : bits) })),
);

export function integerLiteralType(value: bigint, isUnsigned: boolean): IntegerLiteralType | ClassType {
  // The negative numbers reach one further.
  const magnitude = value < 0n ? -value - 1n : value;
  const possible: ClassType[] = [];
  for (const { id, limit } of RANGES[Number(isUnsigned)] ?? []) if (magnitude < limit) possible.push(builtinType(id));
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
