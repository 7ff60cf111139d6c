/** What annotations and overridden members say about a Java type: whether it holds null, and whether it is mutable. */
import { lowerBound, upperBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isMarkedNullable } from "../../types/nullability.ts";
import type { AnnotationUse } from "../model.ts";
import { mutableIdOf, readOnlyIdOf } from "./mapped-types.ts";

/** For a type parameter, `plain` gives `T` and `notNull` gives `T & Any`. For a class they are the same. */
export type Nullability = "nullable" | "plain" | "notNull";
export type Mutability = "mutable" | "readOnly";

export interface Qualifiers {
  readonly nullability?: Nullability | undefined;
  readonly mutability?: Mutability | undefined;
}

const NULLABLE: Qualifiers = { nullability: "nullable" };
const NOT_NULL: Qualifiers = { nullability: "notNull" };
const USUAL_PAIR = { Nullable: NULLABLE, NonNull: NOT_NULL };
const MUTABILITY: Record<string, Qualifiers> = { Mutable: { mutability: "mutable" }, ReadOnly: { mutability: "readOnly" } };

/** The annotations that kotlinc enforces by default. Those that only give warnings leave a type flexible. */
const FAMILIES: Readonly<Record<string, Readonly<Record<string, Qualifiers>>>> = {
  "org/jetbrains/annotations": { Nullable: NULLABLE, NotNull: NOT_NULL, ...MUTABILITY },
  "kotlin/annotations/jvm": MUTABILITY,
  "org/jspecify/annotations": { ...USUAL_PAIR, NullnessUnspecified: {} },
  "org/jspecify/nullness": { Nullable: NULLABLE, NullnessUnspecified: {} },
  "androidx/annotation": USUAL_PAIR,
  "android/annotation": USUAL_PAIR,
  "android/support/annotation": USUAL_PAIR,
  "com/android/annotations": USUAL_PAIR,
  "javax/annotation": { Nullable: NULLABLE, CheckForNull: NULLABLE, Nonnull: NOT_NULL },
  "jakarta/annotation": { Nullable: NULLABLE, Nonnull: NOT_NULL },
  "edu/umd/cs/findbugs/annotations": { ...USUAL_PAIR, CheckForNull: NULLABLE, PossiblyNull: NULLABLE },
  "org/checkerframework/checker/nullness/qual": USUAL_PAIR,
  "org/checkerframework/checker/nullness/compatqual": { NullableDecl: NULLABLE, NonNullDecl: NOT_NULL },
  "org/eclipse/jdt/annotation": USUAL_PAIR,
  "io/reactivex/annotations": USUAL_PAIR,
  "io/reactivex/rxjava3/annotations": USUAL_PAIR,
  lombok: { NonNull: NOT_NULL },
};

const BY_ANNOTATION = new Map(
  Object.entries(FAMILIES).flatMap(([family, members]) =>
    Object.entries(members).map(([name, qualifiers]): [string, Qualifiers] => [`${family}/${name}`, qualifiers]),
  ),
);

const NULL_MARKING = new Map([
  ["org/jspecify/annotations/NullMarked", true],
  ["org/jspecify/nullness/NullMarked", true],
  ["org/jspecify/annotations/NullUnmarked", false],
]);

const TYPE_USE_FAMILY =
  /^(org\/jspecify|org\/checkerframework\/checker\/nullness\/qual|org\/eclipse|io\/reactivex\/rxjava3|lombok)\//;

export function isNullabilityAnnotation(id: string): boolean {
  return BY_ANNOTATION.has(id) || NULL_MARKING.has(id);
}

/** Before `String[]`, such an annotation speaks of the elements. */
export function isTypeUseAnnotation(id: string): boolean {
  return TYPE_USE_FAMILY.test(id);
}

/** Whether these annotations turn JSpecify's "not null unless annotated" on or off. */
export function nullMarkingOf(annotations: readonly AnnotationUse[]): boolean | undefined {
  return agreed(annotations.map(({ id }) => NULL_MARKING.get(id)));
}

/** `implied` holds where no annotation speaks of null. Annotations that contradict one another say nothing. */
export function annotatedQualifiers(annotations: readonly AnnotationUse[], implied: Nullability | undefined): Qualifiers {
  const all = annotations.flatMap((annotation) => qualifiersOfAnnotation(annotation) ?? []);
  const aboutNull = all.filter(({ mutability }) => !mutability);
  return {
    nullability: aboutNull.length > 0 ? agreed(aboutNull.map(({ nullability }) => nullability)) : implied,
    mutability: agreed(all.map(({ mutability }) => mutability)),
  };
}

function qualifiersOfAnnotation({ id, arguments: { when } }: AnnotationUse): Qualifiers | undefined {
  if (id !== "javax/annotation/Nonnull" || when === undefined || when === "ALWAYS") return BY_ANNOTATION.get(id);
  return when === "UNKNOWN" ? {} : NULLABLE;
}

function qualifiersOfType(type: Type): Qualifiers {
  const [lower, upper] = [lowerBound(type), upperBound(type)];
  const isReadOnly = lower.kind === "class" && mutableIdOf(lower.classifier.id) !== undefined;
  const isMutable = upper.kind === "class" && readOnlyIdOf(upper.classifier.id) !== undefined;
  return { nullability: nullabilityOfType(type), mutability: isReadOnly ? "readOnly" : isMutable ? "mutable" : undefined };
}

function nullabilityOfType(type: Type): Nullability | undefined {
  if (type.kind === "notNull") return "notNull";
  if (isMarkedNullable(type)) return "nullable";
  return type.kind === "unknown" || isMarkedNullable(upperBound(type)) ? undefined : "plain";
}

/** An override takes on what its overridden members say. A result may be narrower than theirs; all else must agree. */
export function inheritQualifiers(own: Qualifiers, overridden: readonly Type[], isResult: boolean): Qualifiers {
  if (overridden.length === 0) return own;
  const all = [own, ...overridden.map(qualifiersOfType)];
  const holdsNull = all.map(({ nullability }) => nullability && nullability === "nullable");
  const isReadOnly = all.map(({ mutability }) => mutability && mutability === "readOnly");
  const notNull = all.some(({ nullability }) => nullability === "notNull") ? "notNull" : "plain";
  const choose = <Choice>(votes: readonly (boolean | undefined)[], wide: Choice, narrow: Choice): Choice | undefined => {
    const isWide = isResult ? isResultWide(votes) : agreed(votes);
    return isWide === undefined ? undefined : isWide ? wide : narrow;
  };
  return { nullability: choose(holdsNull, "nullable", notNull), mutability: choose(isReadOnly, "readOnly", "mutable") };
}

function isResultWide([own, ...inherited]: readonly (boolean | undefined)[]): boolean | undefined {
  if (inherited.includes(false)) return own ? undefined : false;
  return own ?? agreed(inherited);
}

function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const distinct = new Set(values.filter((value) => value !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}
