/** The place where a Java type is written: which type parameters it sees, and what its names and annotations mean. */
import type { JavaAnnotation, JavaType, JavaTypeParameter } from "../../syntax/java/model.ts";
import type { Span } from "../../syntax/source.ts";
import { anyType } from "../../types/builtins.ts";
import { lowerBound, unknownType } from "../../types/construct.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import { platformType } from "../../types/nullability.ts";
import { lazy } from "../memo.ts";
import type { AnnotationUse, ClassSymbol } from "../model.ts";
import { annotatedQualifiers, isNullabilityAnnotation, nullMarkingOf } from "./qualifiers.ts";
import type { JavaResolver } from "./resolver.ts";
import { kotlinTypeOf, type TypeContext } from "./types.ts";

/** A class or a method. */
interface Generic {
  readonly typeParameters?: readonly JavaTypeParameter[];
  readonly annotations?: readonly JavaAnnotation[];
}

export class JavaScope implements TypeContext {
  readonly ownTypeParameters: readonly JavaTypeParameterSymbol[];
  readonly isNullMarked: () => boolean;

  /** `inside` is the innermost class whose member classes are in scope. */
  constructor(
    readonly resolver: JavaResolver,
    readonly inside: ClassSymbol | undefined,
    declaration: Generic,
    private readonly outer: Pick<TypeContext, "findTypeParameter" | "isNullMarked">,
  ) {
    this.ownTypeParameters = (declaration.typeParameters ?? []).map((parameter) => new JavaTypeParameterSymbol(parameter, this));
    this.isNullMarked = lazy(() => nullMarkingOf(this.resolveAnnotations(declaration.annotations)) ?? outer.isNullMarked());
  }

  /** The scope of a member of this scope's class. */
  within(member: Generic): JavaScope {
    return new JavaScope(this.resolver, this.inside, member, this);
  }

  findTypeParameter(name: string): TypeParameter | undefined {
    return this.ownTypeParameters.find((parameter) => parameter.name === name) ?? this.outer.findTypeParameter(name);
  }

  isBoundedNotNull(parameter: TypeParameter): boolean {
    return parameter instanceof JavaTypeParameterSymbol && parameter.hasNotNullBound();
  }

  resolveAnnotations(annotations: readonly JavaAnnotation[] = []): AnnotationUse[] {
    return annotations.map(({ name, arguments: constants = {} }) => ({
      ...this.identifyAnnotation(name),
      target: undefined,
      arguments: constants,
    }));
  }

  /** Imports tell which annotation is meant even where its class is missing. */
  private identifyAnnotation(name: string): Pick<AnnotationUse, "id" | "isResolved"> {
    const { names } = this.resolver;
    const resolved = names ? names.findClass(name, this.inside)?.id : name;
    if (!names || resolved) return { id: resolved ?? name, isResolved: true };
    const { certain, possible } = names.qualify(name);
    const asId = (qualified: string): string => qualified.replaceAll(".", "/");
    const isKnown = (id: string): boolean => isNullabilityAnnotation(id) || id.startsWith("lombok/");
    const known = possible.map(asId).find(isNullabilityAnnotation) ?? possible.map(asId).find(isKnown);
    return { id: certain ? asId(certain) : (known ?? name), isResolved: false };
  }
}

class JavaTypeParameterSymbol implements TypeParameter {
  readonly kind = "typeParameter";
  readonly variance = "invariant";
  readonly isReified = false;
  readonly onlyInputTypes = false;
  readonly name: string;
  readonly written: Span | undefined;

  constructor(
    private readonly declaration: JavaTypeParameter,
    private readonly scope: JavaScope,
  ) {
    this.name = declaration.name;
    this.written = declaration.span;
  }

  get bounds(): readonly Type[] {
    return this.knownBounds();
  }

  /** The bounds are asked for again by a raw type among them, as in `class Node<T extends Node>`. */
  private readonly knownBounds = lazy(
    (): Type[] => this.writtenBounds().map((bound) => this.convertBound(bound)),
    (): Type[] => [platformType(anyType())],
  );

  /** Read off the annotations alone, since converting the bounds needs the answer. */
  readonly hasNotNullBound: () => boolean = lazy(
    () => this.writtenBounds().some((bound) => this.excludesNull(bound)),
    () => false,
  );

  private writtenBounds(): readonly JavaType[] {
    return this.declaration.bounds?.length ? this.declaration.bounds : [{ kind: "class", id: "java/lang/Object" }];
  }

  private convertBound(bound: JavaType): Type {
    const type = kotlinTypeOf(bound, this.scope, { annotations: this.declaration.annotations });
    return lowerBound(type).kind === "parameter" && this.boundsItself() ? unknownType({ kind: "error" }) : type;
  }

  private boundsItself(): boolean {
    const seen = new Set<TypeParameter>();
    for (let next = this.boundingParameter(); next && !seen.has(next); next = next.boundingParameter()) seen.add(next);
    return seen.has(this);
  }

  private boundingParameter(): JavaTypeParameterSymbol | undefined {
    return this.writtenBounds().flatMap((bound) => this.parameterNamedBy(bound) ?? [])[0];
  }

  private parameterNamedBy(bound: JavaType): JavaTypeParameterSymbol | undefined {
    const parameter = bound.kind === "named" || bound.kind === "variable" ? this.scope.findTypeParameter(bound.name) : undefined;
    return parameter instanceof JavaTypeParameterSymbol ? parameter : undefined;
  }

  private excludesNull(bound: JavaType): boolean {
    const annotations = this.scope.resolveAnnotations([...(this.declaration.annotations ?? []), ...(bound.annotations ?? [])]);
    const isImplied = this.parameterNamedBy(bound)?.hasNotNullBound() ?? this.scope.isNullMarked();
    return annotatedQualifiers(annotations, isImplied ? "notNull" : undefined).nullability === "notNull";
  }
}
