/** Java's collections are all mutable, so a class that implements a read-only one gets mutators that throw. */
import { generatedFunction } from "../../symbols/generated.ts";
import { mutableIdOf } from "../../symbols/java/mapped-types.ts";
import { type Member, membersOf } from "../../symbols/members.ts";
import { type ClassSymbol, classOf } from "../../symbols/model.ts";
import { compareSignatures } from "../../symbols/overrides.ts";
import { anyType, builtinClass } from "../../types/builtins.ts";
import { classType } from "../../types/construct.ts";
import type { ClassType } from "../../types/model.ts";
import { allSupertypes, isSubclass } from "../../types/supertypes.ts";
import { OBJECT } from "./descriptors.ts";
import { overriddenMethodsOf, superclassOf } from "./inheritance.ts";
import { added, type JvmMethod, methodOf } from "./method.ts";
import { javaNameOfBuiltin } from "./special-members.ts";

export function collectionStubsOf(owner: ClassSymbol): JvmMethod[] {
  if (owner.isInterface) return [];
  const mutators = missingMutableTypesOf(owner).flatMap((mutable) =>
    classOf(mutable)
      .declaredMemberNames.flatMap((name) => membersOf(mutable, name))
      .filter(({ symbol }) => symbol.kind === "function" && symbol.owner === mutable.classifier)
      .flatMap((member) => stubsFor({ ...member, overridden: [member.symbol, ...member.overridden] }, owner)),
  );
  return [...mutators, ...toArrayMethodsOf(owner)];
}

/** Java's `Collection` has two `toArray` methods that Kotlin's hides. */
function toArrayMethodsOf(owner: ClassSymbol): JvmMethod[] {
  const [collection, superclass] = [builtinClass("kotlin/collections/Collection"), superclassOf(owner)];
  if (!isSubclass(owner, collection) || (superclass && isSubclass(superclass, collection))) return [];
  const symbol = generatedFunction(owner, { name: "toArray", returnType: anyType() });
  const array = added(`[${OBJECT}`);
  return [[], [array]].map((inputs) => ({
    symbol,
    part: "function",
    origin: "generated",
    name: symbol.name,
    inputs,
    result: array,
  }));
}

/** `MutableList<String>` for a `List<String>`, unless the class is one, or its superclass has seen to it. */
function missingMutableTypesOf(owner: ClassSymbol): ClassType[] {
  const superclass = superclassOf(owner);
  const readOnly = [...allSupertypes(owner).values()].filter(({ classifier }) => mutableIdOf(classifier.id));
  return readOnly
    .filter((type) => !readOnly.some((other) => other !== type && isSubclass(other.classifier, type.classifier)))
    .filter(({ classifier }) => !superclass || !isSubclass(superclass, classifier))
    .map(({ classifier, args }) => classType(builtinClass(mutableIdOf(classifier.id) ?? classifier.id), args))
    .filter(({ classifier }) => !isSubclass(owner, classifier));
}

function stubsFor(member: Member, owner: ClassSymbol): JvmMethod[] {
  const bridges = overriddenMethodsOf(member, "function", "bridge");
  const isImplemented = membersOf(owner.defaultType, member.symbol.name).some(
    ({ symbol, substitution }) =>
      symbol.modality !== "abstract" && compareSignatures(symbol, member.symbol, member.substitution, substitution) === "same",
  );
  if (isImplemented) return [];
  const stub = methodOf(member, "function", "generated");
  const inputs = member.symbol.name === "remove" ? stub.inputs.map((slot) => ({ ...slot, descriptor: OBJECT })) : stub.inputs;
  return [{ ...stub, name: javaNameOfBuiltin(member.symbol) ?? stub.name, inputs }, ...bridges];
}
