/** The class hierarchy, memoised, and a type seen as one of its supertypes. */
import { captureArguments } from "./capture.ts";
import { classType, invariant, lowerBound, parameterType } from "./construct.ts";
import type { ClassType, RigidType, Type, TypeClass, UnknownType } from "./model.ts";
import { substituteClass, substitutionOfArguments } from "./substitution.ts";

interface Hierarchy {
  /** In terms of the class's own type parameters, nearest first. The class itself is included. */
  readonly supertypes: ReadonlyMap<TypeClass, ClassType>;
  readonly unknown: UnknownType | undefined;
  byId: ReadonlyMap<string, ClassType> | undefined;
}

/** What the ids of local classes start with. They need not be unique. */
export const LOCAL_PACKAGE = "<local>";

const hierarchies = new WeakMap<TypeClass, Hierarchy>();

function hierarchyOf(classifier: TypeClass): Hierarchy {
  const known = hierarchies.get(classifier);
  if (known) return known;
  const self = classType(
    classifier,
    classifier.typeParameters.map((parameter) => invariant(parameterType(parameter))),
  );
  const supertypes = new Map<TypeClass, ClassType>([[classifier, self]]);
  const direct = classifier.supertypes;
  // A damaged library may hold a cycle, which then ends at this partial entry.
  hierarchies.set(classifier, { supertypes, unknown: undefined, byId: undefined });
  let unknown: UnknownType | undefined;
  for (const supertype of direct.map(lowerBound)) {
    if (supertype.kind === "unknown") unknown ??= supertype;
    if (supertype.kind !== "class") continue;
    const above = hierarchyOf(supertype.classifier);
    unknown ??= above.unknown;
    const substitution = substitutionOfArguments(captureArguments(supertype, "subtyping"));
    for (const [ancestor, type] of above.supertypes) {
      if (!supertypes.has(ancestor)) supertypes.set(ancestor, substituteClass(type, substitution));
    }
  }
  const hierarchy = { supertypes, unknown, byId: undefined };
  hierarchies.set(classifier, hierarchy);
  return hierarchy;
}

/** To the compiler a class is its full name, so two modules that declare one name mean one class. */
function declaredSupertype(sub: TypeClass, sup: TypeClass): ClassType | undefined {
  const hierarchy = hierarchyOf(sub);
  hierarchy.byId ??= new Map([...hierarchy.supertypes.values()].map((type) => [type.classifier.id, type]));
  const found = hierarchy.byId.get(sup.id);
  if (!found || found.classifier === sup) return found;
  const isTwin = !sup.id.startsWith(LOCAL_PACKAGE) && found.args.length === sup.typeParameters.length;
  return hierarchy.supertypes.get(sup) ?? (isTwin ? found : undefined);
}

/** The class and all above it, each in terms of the class's own type parameters. */
export function allSupertypes(classifier: TypeClass): ReadonlyMap<TypeClass, ClassType> {
  return hierarchyOf(classifier).supertypes;
}

export function isSubclass(sub: TypeClass, sup: TypeClass): boolean {
  return sub === sup || declaredSupertype(sub, sup) !== undefined;
}

/** A supertype at any height that we cannot see. Such a class may have any member and any open supertype. */
export function unknownSupertypeOf(classifier: TypeClass): UnknownType | undefined {
  return hierarchyOf(classifier).unknown;
}

/** `ArrayList<String>` as a `List` is `List<String>`. Projections are captured on the way, so the result has none. */
export function findSupertype(type: ClassType, classifier: TypeClass): ClassType | undefined {
  if (type.classifier === classifier) return captureArguments(type, "subtyping");
  const declared = declaredSupertype(type.classifier, classifier);
  if (!declared || declared.args.length === 0) return declared;
  return substituteClass(declared, substitutionOfArguments(captureArguments(type, "subtyping")));
}

/** What a type that is not a class type is known to be below. */
export function directBoundsOf(type: RigidType): readonly Type[] {
  switch (type.kind) {
    case "parameter":
      return type.parameter.bounds;
    case "captured":
      return type.capture.upperBounds;
    case "notNull":
      return directBoundsOf(type.original);
    case "intersection":
      return type.parts;
    case "integerLiteral":
      return type.possible.slice(0, 1);
    default:
      return [];
  }
}

/** The class types (or unknowns) through which a value of this type has members, whatever its nullability. */
export function classBoundsOf(type: Type): (ClassType | UnknownType)[] {
  const rigid = lowerBound(type);
  if (rigid.kind === "class" || rigid.kind === "unknown") return [rigid];
  return directBoundsOf(rigid).flatMap(classBoundsOf);
}

/** Every way in which a value of this type is an instance of the class. An intersection can have several. */
export function supertypesOfClass(type: Type, classifier: TypeClass): ClassType[] {
  if (type.kind === "class") {
    const supertype = findSupertype(type, classifier);
    return supertype ? [supertype] : [];
  }
  const found: ClassType[] = [];
  for (const bound of classBoundsOf(type)) {
    const supertype = bound.kind === "class" ? findSupertype(bound, classifier) : undefined;
    if (supertype) found.push(supertype);
  }
  return found;
}

/** What keeps us from knowing all the supertypes of a value of this type. */
export function unseenSupertypeOf(type: Type): UnknownType | undefined {
  for (const bound of classBoundsOf(type)) {
    const unknown = bound.kind === "unknown" ? bound : unknownSupertypeOf(bound.classifier);
    if (unknown) return unknown;
  }
  return undefined;
}
