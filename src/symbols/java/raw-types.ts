/** Raw types: a generic class that Java names without arguments. */
import { ARRAY, nullableAnyType } from "../../types/builtins.ts";
import { classType, flexibleType, invariant, mapBounds, starProjected, withArguments } from "../../types/construct.ts";
import type { ClassType, RigidType, Type, TypeArgument, TypeClass, TypeParameter } from "../../types/model.ts";
import { makeNotNull, makeNullable } from "../../types/nullability.ts";

export function isRawType(type: Type): boolean {
  return type.kind === "flexible" && type.isRaw;
}

/** The first bound, with `*` for its arguments unless it is raw already. */
export function erasedBound(parameter: TypeParameter): Type {
  const [first = nullableAnyType()] = parameter.bounds;
  if (isRawType(first)) return first;
  return mapBounds(first, (bound) => {
    if (bound.kind === "class") return bound.args.length > 0 ? withStars(bound) : bound;
    const bare = bound.kind === "notNull" ? bound.original : bound;
    if (bare.kind !== "parameter") return bound;
    return bare.nullable ? makeNullable(erasedBound(bare.parameter)) : erasedBound(bare.parameter);
  });
}

/** The arguments of a raw type's lower bound. Its upper bound has stars. */
export function rawArguments(classifier: TypeClass): TypeArgument[] {
  return classifier.typeParameters.map((parameter) => invariant(erasedBound(parameter)));
}

/** A type in a member of a raw type: type parameters become their bounds, and generic classes become raw. */
export function eraseType(type: Type): Type {
  if (type.kind !== "flexible") return eraseRigid(type);
  const lower = eraseRigid(type.lower);
  return flexibleType(lower, eraseRigid(type.upper), isRawType(lower));
}

function eraseRigid(type: RigidType): Type {
  switch (type.kind) {
    case "parameter": {
      const erased = eraseType(erasedBound(type.parameter));
      return type.nullable ? makeNullable(erased) : erased;
    }
    case "notNull":
      return makeNotNull(eraseRigid(type.original));
    case "class":
      return eraseClass(type);
    default:
      return type;
  }
}

function eraseClass(type: ClassType): Type {
  if (type.args.length === 0) return type;
  if (type.classifier.id !== ARRAY)
    return flexibleType(withArguments(type, rawArguments(type.classifier)), withStars(type), true);
  return withArguments(
    type,
    type.args.map((element) => (element.type ? { ...element, type: eraseType(element.type) } : element)),
  );
}

function withStars(type: ClassType): ClassType {
  return classType(type.classifier, starProjected(type.classifier).args, type.nullable);
}
