/**
 * Compiled Kotlin declarations as plain data, which the index stores as it is. Classes are named by id, and an absent
 * field has its usual value: public, final, not nullable, none.
 */
import type { AnnotationUse, ClassSymbol, ContractSubject, JvmSignature, Modality, Visibility } from "../../symbols/model.ts";
import type { Modifier } from "../../syntax/ast.ts";
import type { TypeAttributes, Variance } from "../../types/model.ts";

export interface KotlinAnnotation {
  readonly id: string;
  readonly target?: string;
  readonly arguments?: AnnotationUse["arguments"];
}

export interface KotlinType {
  /** A class id, or the id of a type parameter in scope. */
  readonly of: string | number;
  /** For an inner class, its own arguments and then those of the classes around it. */
  readonly args?: readonly KotlinTypeArgument[];
  readonly nullable?: true;
  /** `T & Any` */
  readonly notNull?: true;
  /** Makes the type flexible; the other fields then describe its lower bound. */
  readonly upper?: KotlinType;
  readonly raw?: true;
  readonly attributes?: Omit<TypeAttributes, "dslMarkers" | "alias">;
  /** The name of the alias that it was written as. */
  readonly alias?: string;
  /** The ids of its annotations from outside the standard library, any of which may be a DSL marker. */
  readonly annotations?: readonly string[];
}

export type KotlinTypeArgument = "*" | (KotlinType & { readonly variance?: Variance });

export interface KotlinTypeParameter {
  readonly id: number;
  readonly name: string;
  readonly variance?: Variance;
  readonly reified?: true;
  readonly onlyInputTypes?: true;
  readonly bounds?: readonly KotlinType[];
}

export interface KotlinParameter {
  readonly name: string;
  /** For a vararg, the array. */
  readonly type: KotlinType;
  readonly varargOf?: KotlinType;
  readonly hasDefault?: true;
  readonly inlining?: "noinline" | "crossinline";
}

export interface KotlinDeclaration {
  readonly name: string;
  readonly visibility?: Visibility;
  readonly modality?: Modality;
  readonly modifiers?: readonly Modifier[];
  readonly annotations?: readonly KotlinAnnotation[];
  readonly typeParameters?: readonly KotlinTypeParameter[];
}

interface KotlinSignature extends KotlinDeclaration {
  readonly context?: readonly KotlinParameter[];
  readonly receiver?: KotlinType;
  readonly returns: KotlinType;
  readonly isStatic?: true;
  readonly isGenerated?: true;
}

export interface KotlinFunction extends KotlinSignature {
  readonly kind: "function";
  readonly parameters?: readonly KotlinParameter[];
  readonly contract?: readonly KotlinEffect[];
  readonly jvm?: JvmSignature;
}

export interface KotlinProperty extends KotlinSignature {
  readonly kind: "property";
  readonly isVar?: true;
  readonly isEnumEntry?: true;
  readonly hasCustomGetter?: true;
  readonly isDelegated?: true;
  /** Given where it differs from the property's. */
  readonly setterVisibility?: Visibility;
}

export type KotlinCallable = KotlinFunction | KotlinProperty;

export type KotlinConstructor = Pick<KotlinFunction, "visibility" | "annotations" | "parameters" | "jvm">;

export interface KotlinTypeAlias extends KotlinDeclaration {
  readonly kind: "typeAlias";
  readonly expansion: KotlinType;
}

/** What a package holds besides classes. */
export type KotlinTopLevel = KotlinCallable | KotlinTypeAlias;

export interface KotlinClass extends KotlinDeclaration {
  readonly id: string;
  readonly classKind: ClassSymbol["classKind"];
  readonly supertypes?: readonly KotlinType[];
  readonly constructors?: readonly KotlinConstructor[];
  readonly members?: readonly KotlinCallable[];
  readonly companion?: string;
  readonly nestedClasses?: readonly string[];
  readonly sealedSubclasses?: readonly string[];
  readonly aliases?: readonly KotlinTypeAlias[];
}

export type KotlinCondition =
  | { readonly kind: "isTrue" | "isNull"; readonly subject: ContractSubject; readonly isNegated: boolean }
  | { readonly kind: "isInstance"; readonly subject: ContractSubject; readonly isNegated: boolean; readonly type: KotlinType }
  | { readonly kind: "and" | "or"; readonly operands: readonly KotlinCondition[] };

export type KotlinEffect =
  | { readonly kind: "returns"; readonly value: "any" | "true" | "false" | "null" | "notNull"; readonly implies: KotlinCondition }
  | {
      readonly kind: "callsInPlace";
      readonly subject: ContractSubject;
      readonly times: "exactlyOnce" | "atLeastOnce" | "atMostOnce" | "unknown";
    }
  | { readonly kind: "unmodelled" };

/** The value of an optional flag. */
export function flag(isSet: boolean): true | undefined {
  return isSet || undefined;
}

/** The value of an optional list. */
export function nonEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** The value of an optional field whose absence means `usual`. */
export function unless<T>(usual: T, value: T | undefined): T | undefined {
  return value === usual ? undefined : value;
}
