/** A Java type as Kotlin sees it: flexible wherever nothing says whether it is nullable or mutable. */
import type {
  JavaAnnotation,
  JavaArrayType,
  JavaClassType,
  JavaNamedType,
  JavaType,
  JavaTypeArgument,
} from "../../syntax/java/model.ts";
import { ARRAY, builtinClass, builtinType, unitType } from "../../types/builtins.ts";
import {
  classType,
  flexibleType,
  invariant,
  lowerBound,
  parameterType,
  projection,
  STAR,
  unknownOver,
  unknownType,
} from "../../types/construct.ts";
import type { ClassType, Type, TypeArgument, TypeAttributes, TypeClass, TypeParameter, UnknownType } from "../../types/model.ts";
import { makeNotNull } from "../../types/nullability.ts";
import type { AnnotationUse, ClassSymbol } from "../model.ts";
import { nearestAbove } from "./hierarchy.ts";
import { kotlinIdOf, mutableIdOf, PRIMITIVES, readOnlyIdOf } from "./mapped-types.ts";
import { annotatedQualifiers, inheritQualifiers, isTypeUseAnnotation, type Nullability, type Qualifiers } from "./qualifiers.ts";
import { isRawType, rawArguments } from "./raw-types.ts";
import type { JavaResolver } from "./resolver.ts";

export interface TypeContext {
  readonly resolver: JavaResolver;
  /** The innermost class whose body holds the type. */
  readonly inside: ClassSymbol | undefined;
  findTypeParameter(name: string): TypeParameter | undefined;
  /** Under JSpecify's `@NullMarked`. */
  isNullMarked(): boolean;
  /** Whether it is a Java type parameter whose bound is annotated as not null. */
  isBoundedNotNull(parameter: TypeParameter): boolean;
  resolveAnnotations(annotations: readonly JavaAnnotation[] | undefined): AnnotationUse[];
}

/** What is known of a type besides what is written on it. */
export interface Enhancement {
  /** Those of the declaration that it is the type of. */
  readonly annotations?: readonly JavaAnnotation[] | undefined;
  /** The types at the same place in the overridden members. */
  readonly overridden?: readonly Type[];
  readonly isResult?: boolean;
  readonly isVararg?: boolean;
  /** Holds unless an annotation says otherwise. */
  readonly implied?: Nullability | undefined;
  /** Overrules all else, for each part of the type in the order written. */
  readonly predefined?: Iterator<Nullability, undefined> | undefined;
}

const ENHANCED: TypeAttributes = { enhancedNullability: true };

export function kotlinTypeOf(type: JavaType, context: TypeContext, enhancement: Enhancement = {}): Type {
  if (type.kind === "primitive") return type.name === "void" ? unitType() : builtinType(PRIMITIVES[type.name].kotlinId);
  if (type.kind === "array") return arrayTypeOf(type, context, enhancement);
  const parameter = type.kind === "class" ? undefined : context.findTypeParameter(type.name);
  if (parameter) return parameterUse(parameter, qualifiersOf(type, context, enhancement));
  if (type.kind === "variable") return unknownType({ kind: "unresolved", name: type.name });
  const classifier = findClassifier(type, context);
  if (classifier) return classTypeOf(type, classifier, context, enhancement);
  const args = (type.args ?? []).map((argument) => argumentOf(argument, undefined, context, {}).type);
  return unknownOver(unresolved(type, context), args);
}

function qualifiersOf(type: JavaType, context: TypeContext, enhancement: Enhancement): Qualifiers {
  const annotations = context.resolveAnnotations([...(enhancement.annotations ?? []), ...(type.annotations ?? [])]);
  const own = annotatedQualifiers(annotations, enhancement.implied ?? (context.isNullMarked() ? "plain" : undefined));
  const { nullability, mutability } = inheritQualifiers(own, enhancement.overridden ?? [], enhancement.isResult ?? false);
  const allowed = enhancement.isVararg && nullability === "nullable" ? undefined : nullability;
  return { nullability: enhancement.predefined?.next().value ?? allowed, mutability };
}

function parameterUse(parameter: TypeParameter, { nullability }: Qualifiers): Type {
  if (!nullability) return flexibleType(parameterType(parameter), parameterType(parameter, true));
  if (nullability === "notNull") return { kind: "notNull", original: parameterType(parameter, false, ENHANCED) };
  return parameterType(parameter, nullability === "nullable", nullability === "plain" ? ENHANCED : undefined);
}

type Bound = Pick<ClassType, "classifier" | "args">;

function between(lower: Bound, upper: Bound, nullability: Nullability | undefined, isRaw = false): Type {
  const attributes = nullability && nullability !== "nullable" ? ENHANCED : undefined;
  const low = classType(lower.classifier, lower.args, nullability === "nullable", attributes);
  if (nullability && lower.classifier === upper.classifier && lower.args === upper.args) return low;
  return flexibleType(low, classType(upper.classifier, upper.args, attributes === undefined, attributes), isRaw);
}

/** `String[]` is `Array<(out) String!>!`, since Java's arrays are covariant. */
function arrayTypeOf(type: JavaArrayType, context: TypeContext, enhancement: Enhancement): Type {
  const declared = enhancement.annotations ?? [];
  const ofElements = declared.filter((annotation) => speaksOfElements(annotation, type, context));
  const annotations = declared.filter((annotation) => !ofElements.includes(annotation));
  const { nullability } = qualifiersOf(type, context, { ...enhancement, annotations });
  if (type.element.kind === "primitive" && type.element.name !== "void") {
    const array = builtinType(PRIMITIVES[type.element.name].kotlinArrayId);
    return between(array, array, nullability);
  }
  const classifier = builtinClass(ARRAY);
  const element = kotlinTypeOf(type.element, context, { ...ofArgument(enhancement, classifier, 0), annotations: ofElements });
  return between({ classifier, args: [invariant(element)] }, { classifier, args: [projection("out", element)] }, nullability);
}

/** A class file repeats on the elements an annotation that can stand on both a declaration and a type. */
function speaksOfElements(annotation: JavaAnnotation, type: JavaType, context: TypeContext): boolean {
  if (type.kind === "array") return speaksOfElements(annotation, type.element, context);
  const isRepeated = type.annotations?.some(({ name }) => name === annotation.name) ?? false;
  return isRepeated || context.resolveAnnotations([annotation]).some(({ id }) => isTypeUseAnnotation(id));
}

/** Arguments correspond to those of the overridden types only where all have the same class. */
function ofArgument({ overridden = [], predefined }: Enhancement, classifier: TypeClass, index: number): Enhancement {
  const readOnlyId = ({ id }: TypeClass): string => readOnlyIdOf(id) ?? id;
  const alike = overridden
    .map(lowerBound)
    .filter((type): type is ClassType => type.kind === "class" && readOnlyId(type.classifier) === readOnlyId(classifier));
  return {
    predefined,
    overridden: alike.length === overridden.length ? alike.flatMap(({ args }) => args[index]?.type ?? []) : [],
  };
}

function findClassifier(type: JavaClassType | JavaNamedType, { resolver, inside }: TypeContext): ClassSymbol | undefined {
  if (type.kind === "class") return resolver.findClass(kotlinIdOf(type.id) ?? type.id);
  const written = resolver.names?.findClass(type.name, inside);
  const mappedId = written && kotlinIdOf(written.id);
  return mappedId ? resolver.findClass(mappedId) : written;
}

function unresolved(type: JavaClassType | JavaNamedType, { resolver }: TypeContext): UnknownType {
  if (type.kind === "named") {
    return unknownType({
      kind: "unresolved",
      name: type.name,
      qualifiedName: resolver.names?.qualify(type.name).certain,
      at: type.span,
    });
  }
  const name = type.id.slice(type.id.lastIndexOf("/") + 1);
  return unknownType({ kind: "unresolved", name, qualifiedName: type.id.replaceAll("/", ".") });
}

function classTypeOf(
  type: JavaClassType | JavaNamedType,
  declared: ClassSymbol,
  context: TypeContext,
  enhancement: Enhancement,
): Type {
  const { nullability, mutability } = qualifiersOf(type, context, enhancement);
  const mutableId = mutableIdOf(declared.id);
  const mutable = mutableId ? builtinClass(mutableId) : declared;
  const written = (type.args ?? [])
    .slice(0, declared.typeParameters.length)
    .map((argument, i) => argumentOf(argument, mutable.typeParameters[i], context, ofArgument(enhancement, declared, i)));
  const args = completeArguments(written, declared, type.kind === "named" ? context : undefined);
  // Nothing but `Any?` could be read from a `List<? super T>`, so it is there to be written to.
  const isMutable = mutability ? mutability === "mutable" : args?.at(-1)?.variance === "in";
  const lower = mutability === "readOnly" ? declared : mutable;
  const upper = isMutable ? mutable : declared;
  if (args) return between(applied(lower, args), applied(upper, args), nullability);
  const stars = upper.typeParameters.map(() => STAR);
  return between({ classifier: lower, args: rawArguments(lower) }, { classifier: upper, args: stars }, nullability, true);
}

/** A wildcard that goes against its parameter's variance says nothing. */
function applied(classifier: TypeClass, args: readonly TypeArgument[]): Bound {
  const conflicts = (argument: TypeArgument, i: number): boolean => conflictsWith(argument, classifier.typeParameters[i]);
  return {
    classifier,
    args: args.some(conflicts) ? args.map((argument, i) => (conflicts(argument, i) ? STAR : argument)) : args,
  };
}

function conflictsWith({ variance }: TypeArgument, parameter: TypeParameter | undefined): boolean {
  return (variance === "in" && parameter?.variance === "out") || (variance === "out" && parameter?.variance === "in");
}

function argumentOf(
  argument: JavaTypeArgument,
  parameter: TypeParameter | undefined,
  context: TypeContext,
  enhancement: Enhancement,
): TypeArgument {
  const written = argument.span;
  const bound = argument.kind === "wildcard" ? argument.bound : argument;
  if (!bound) return { ...STAR, written };
  const variance = argument.kind !== "wildcard" ? "invariant" : argument.isSuper ? "in" : "out";
  const implied = parameter && context.isBoundedNotNull(parameter) ? "plain" : undefined;
  const annotations = argument.kind === "wildcard" ? argument.annotations : undefined;
  const converted: TypeArgument = {
    variance,
    type: kotlinTypeOf(bound, context, { ...enhancement, implied, annotations }),
    written,
  };
  return conflictsWith(converted, parameter) ? { ...STAR, written } : converted;
}

/** Source leaves out the outer arguments of an inner class that is in scope. Any other missing argument makes a type raw. */
function completeArguments(
  written: TypeArgument[],
  declared: ClassSymbol,
  source: TypeContext | undefined,
): TypeArgument[] | undefined {
  if (written.length === declared.typeParameters.length) return written;
  if (written.length !== declared.ownTypeParameterCount) return undefined;
  const asOuter = (type: ClassType): ClassType[] => (type.classifier === declared.owner ? [type] : []);
  const asIfWritten = (argument: TypeArgument): TypeArgument =>
    argument.type?.kind === "parameter" && !source?.isNullMarked()
      ? invariant(parameterUse(argument.type.parameter, {}))
      : argument;
  for (let enclosing = source?.inside; enclosing; enclosing = enclosing.owner) {
    const outer = asOuter(enclosing.defaultType)[0] ?? nearestAbove(enclosing.defaultType, asOuter)[0];
    if (outer) return [...written, ...outer.args.map(asIfWritten)];
  }
  return undefined;
}

/** An annotation's elements are never null, and its classes are `KClass`es. */
export function annotationElementType(type: Type, arrayVariance: "invariant" | "out"): Type {
  const rigid = makeNotNull(lowerBound(type));
  if (rigid.kind !== "class") return rigid;
  const [argument] = rigid.args;
  if (rigid.classifier.id === "java/lang/Class") {
    return classType(builtinClass("kotlin/reflect/KClass"), isRawType(type) ? [STAR] : rigid.args);
  }
  if (rigid.classifier.id !== ARRAY || !argument?.type) return classType(rigid.classifier, rigid.args);
  return classType(rigid.classifier, [projection(arrayVariance, annotationElementType(argument.type, arrayVariance))]);
}
