/** The field numbers, flag bits and enumerations of Kotlin's metadata format. */
import type { Modality, Visibility } from "../../symbols/model.ts";
import type { Modifier } from "../../syntax/ast.ts";
import type { Variance } from "../../types/model.ts";

/** A type is written in place in the first field, or as an index into the type table in the second. */
export type TypeField = readonly [inPlace: number, inTable: number];

/** Where `.kotlin_builtins` files keep the annotations of any element. */
export const BUILTINS_ANNOTATION = 150;

/** Where class files keep the JVM signature of a constructor, function or property. */
export const JVM_SIGNATURE = 100;

export const TYPE_TABLE = 30;

export const CLASS = {
  flags: 1,
  id: 3,
  companion: 4,
  typeParameter: 5,
  supertype: [6, 2],
  nestedClass: 7,
  constructor: 8,
  function: 9,
  property: 10,
  typeAlias: 11,
  enumEntry: 13,
  sealedSubclass: 16,
  annotation: 25,
} as const;

export const PACKAGE = { function: 3, property: 4, typeAlias: 5 } as const;
export const CONSTRUCTOR = { flags: 1, parameter: 2, annotation: 3 } as const;
export const ENUM_ENTRY = { name: 1, annotation: 2 } as const;
export const TYPE_ALIAS = { flags: 1, name: 2, typeParameter: 3, expansion: [6, 7], annotation: 8 } as const;
export const PARAMETER = { flags: 1, name: 2, type: [3, 5], varargElement: [4, 6] } as const;
export const TYPE_PARAMETER = { id: 1, name: 2, reified: 3, variance: 4, bound: [5, 6], annotation: 100 } as const;

export const FUNCTION = {
  flags: 9,
  name: 2,
  returns: [3, 7],
  typeParameter: 4,
  receiver: [5, 8],
  parameter: 6,
  contextReceiver: [10, 11],
  annotation: 12,
  contextParameter: 13,
  contract: 32,
} as const;

export const PROPERTY = {
  flags: 11,
  name: 2,
  returns: [3, 9],
  typeParameter: 4,
  receiver: [5, 10],
  getterFlags: 7,
  setterFlags: 8,
  contextReceiver: [12, 13],
  annotation: 14,
  contextParameter: 17,
} as const;

export const TYPE = {
  flags: 1,
  argument: 2,
  nullable: 3,
  flexibleUpperBound: [5, 8],
  classId: 6,
  parameterId: 7,
  parameterName: 9,
  outer: [10, 11],
  aliasId: 12,
  abbreviation: [13, 14],
  annotation: 100,
  isRaw: 101,
} as const;

export const TYPE_ARGUMENT = { projection: 1, type: [2, 3] } as const;
export const TABLE = { type: 1, firstNullable: 2 } as const;

export const ANNOTATION = { id: 1, argument: 2 } as const;
export const ANNOTATION_ARGUMENT = { name: 1, value: 2 } as const;
export const ANNOTATION_VALUE = { kind: 1, integer: 2, string: 5, enumEntry: 7 } as const;
export const BOOLEAN_VALUE = 7;

export const CONTRACT = { effect: 1 } as const;
export const EFFECT = { kind: 1, argument: 2, condition: 3, times: 4, conditionRole: 5 } as const;
export const EXPRESSION = { flags: 1, subject: 2, constant: 3, instanceOf: [4, 5], and: 6, or: 7 } as const;

export const MEMBER_SIGNATURE = { name: 1, descriptor: 2 } as const;
export const PROPERTY_SIGNATURE = { field: 1, annotationHolder: 2, getter: 3, setter: 4 } as const;

/** The flags of a declaration that has none written: public and final. */
export const DEFAULT_FLAGS = 6;

export const BIT = {
  hasAnnotations: 0,
  suspendType: 0,
  notNullType: 1,
  hasDefault: 1,
  crossinline: 2,
  noinline: 3,
  customAccessor: 6,
  isVar: 8,
  delegated: 15,
  staticFunction: 18,
  staticProperty: 19,
  negated: 0,
  nullCheck: 1,
} as const;

export type ModifierBits = readonly (readonly [bit: number, modifier: Modifier])[];

export const CLASS_MODIFIERS: ModifierBits = [
  [9, "inner"],
  [10, "data"],
  [11, "external"],
  [12, "expect"],
  [13, "value"],
  [14, "fun"],
];

export const FUNCTION_MODIFIERS: ModifierBits = [
  [8, "operator"],
  [9, "infix"],
  [10, "inline"],
  [11, "tailrec"],
  [12, "external"],
  [13, "suspend"],
];

export const PROPERTY_MODIFIERS: ModifierBits = [
  [11, "const"],
  [12, "lateinit"],
  [14, "external"],
];

export const VARIANCES: readonly Variance[] = ["in", "out", "invariant"];
export const STAR_PROJECTION = 3;

const VISIBILITIES: readonly Visibility[] = ["internal", "private", "protected", "public", "private", "local"];
const MODALITIES: readonly Modality[] = ["final", "open", "abstract", "sealed"];
const CLASS_KINDS = ["class", "interface", "enum", "enumEntry", "annotation", "object", "companion"] as const;
const SYNTHESIZED = 3;

export const hasBit = (flags: number, bit: number): boolean => ((flags >> bit) & 1) === 1;
export const visibilityOf = (flags: number): Visibility | undefined => VISIBILITIES[(flags >> 1) & 7];
export const modalityOf = (flags: number): Modality | undefined => MODALITIES[(flags >> 4) & 3];
export const classKindOf = (flags: number): (typeof CLASS_KINDS)[number] | undefined => CLASS_KINDS[(flags >> 6) & 7];
export const isSynthesized = (flags: number): boolean => ((flags >> 6) & 3) === SYNTHESIZED;

export function modifiersOf(flags: number, bits: ModifierBits): Modifier[] {
  return bits.filter(([bit]) => hasBit(flags, bit)).map(([, modifier]) => modifier);
}
