/** The types of compiled Kotlin declarations, with their classes and type parameters looked up. */
import { reaches } from "../../symbols/memo.ts";
import { type ClassSymbol, findAnnotation } from "../../symbols/model.ts";
import { nullableAnyType } from "../../types/builtins.ts";
import {
  classType,
  flexibleType,
  parameterType,
  projection,
  STAR,
  unknownOver,
  unknownType,
  unmodelled,
} from "../../types/construct.ts";
import type { Type, TypeArgument, TypeAttributes, TypeParameter, UnknownType, Variance } from "../../types/model.ts";
import { simpleNameOf } from "../ids.ts";
import type { KotlinType, KotlinTypeArgument, KotlinTypeParameter } from "../metadata/model.ts";

export interface ClassFinder {
  findClass(id: string): ClassSymbol | undefined;
}

/** The inside of one declaration: its type parameters, and those of what encloses it. */
export class CompiledScope {
  readonly typeParameters: readonly CompiledTypeParameter[];

  constructor(
    private readonly classes: ClassFinder,
    declared: readonly KotlinTypeParameter[] = [],
    private readonly outer?: CompiledScope,
  ) {
    this.typeParameters = declared.map((parameter) => new CompiledTypeParameter(parameter, this));
  }

  enter(declared: readonly KotlinTypeParameter[] | undefined): CompiledScope {
    return new CompiledScope(this.classes, declared, this);
  }

  findParameter(id: string | number): CompiledTypeParameter | undefined {
    return this.typeParameters.find(({ declaration }) => declaration.id === id) ?? this.outer?.findParameter(id);
  }

  resolve(type: KotlinType): Type {
    const lower = typeof type.of === "string" ? this.classUse(type, type.of) : this.parameterUse(type);
    return type.upper ? flexibleType(lower, this.resolve(type.upper), type.raw) : lower;
  }

  private classUse(type: KotlinType, id: string): Type {
    const classifier = this.classes.findClass(id);
    const { args = [] } = type;
    if (!classifier)
      return unknownOver(
        missingClass(id),
        args.map((argument) => this.argument(argument).type),
      );
    if (args.length !== classifier.typeParameters.length) return unmodelled(`a use of another version of ${classifier.name}`);
    const resolved = args.map((argument) => this.argument(argument));
    return classType(classifier, resolved, type.nullable, this.attributesOf(type));
  }

  private parameterUse(type: KotlinType): Type {
    const parameter = this.findParameter(type.of);
    if (!parameter) return unmodelled("a type parameter that its library does not declare");
    const use = parameterType(parameter, type.nullable, this.attributesOf(type));
    return type.notNull ? { kind: "notNull", original: use } : use;
  }

  private argument(argument: KotlinTypeArgument): TypeArgument {
    return argument === "*" ? STAR : projection(argument.variance ?? "invariant", this.resolve(argument));
  }

  private attributesOf({ attributes, alias, annotations }: KotlinType): TypeAttributes | undefined {
    const dslMarkers = annotations?.filter((id) => this.isDslMarker(id));
    const marked = dslMarkers?.length ? { ...attributes, dslMarkers } : attributes;
    return alias === undefined ? marked : { ...marked, alias: { name: alias, declared: undefined } };
  }

  private isDslMarker(id: string): boolean {
    const annotation = this.classes.findClass(id);
    return annotation !== undefined && findAnnotation(annotation, "kotlin/DslMarker") !== undefined;
  }
}

function missingClass(id: string): UnknownType {
  return unknownType({ kind: "unresolved", name: simpleNameOf(id), qualifiedName: id.replaceAll("/", ".") });
}

class CompiledTypeParameter implements TypeParameter {
  readonly kind = "typeParameter";
  readonly written = undefined;
  readonly name: string;
  readonly variance: Variance;
  readonly isReified: boolean;
  readonly onlyInputTypes: boolean;
  private knownBounds: readonly Type[] | undefined;

  constructor(
    readonly declaration: KotlinTypeParameter,
    private readonly scope: CompiledScope,
  ) {
    this.name = declaration.name;
    this.variance = declaration.variance ?? "invariant";
    this.isReified = declaration.reified ?? false;
    this.onlyInputTypes = declaration.onlyInputTypes ?? false;
  }

  get bounds(): readonly Type[] {
    this.knownBounds ??= reaches<CompiledTypeParameter>(this.bareBounds(), this, (bound) => bound.bareBounds())
      ? [unknownType({ kind: "error" })]
      : (this.declaration.bounds?.map((bound) => this.scope.resolve(bound)) ?? [nullableAnyType()]);
    return this.knownBounds;
  }

  private bareBounds(): CompiledTypeParameter[] {
    const sides = (bound: KotlinType): KotlinType[] => [bound, ...(bound.upper ? sides(bound.upper) : [])];
    return (this.declaration.bounds ?? []).flatMap(sides).flatMap(({ of }) => this.scope.findParameter(of) ?? []);
  }
}
