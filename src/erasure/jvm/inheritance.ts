/** The methods that a class needs in order to stand for its supertypes: bridges, and calls to the bodies in interfaces. */
import { type Member, memberNamesOf, membersOf } from "../../symbols/members.ts";
import { type CallableSymbol, type ClassSymbol, classOf } from "../../symbols/model.ts";
import { allSupertypes, isSubclass } from "../../types/supertypes.ts";
import { onWrappedValue } from "./declared.ts";
import { delegatedMembersOf } from "./delegation.ts";
import { boxedDescriptorOf, descriptorOfType, underlyingTypeOf } from "./descriptors.ts";
import { added, declaredMethodOf, type JvmMethod, methodOf, type Origin, type Part, partsOf, signatureOf } from "./method.ts";
import { isMappedClass, specialBaseOf } from "./special-members.ts";

/** Where the code of a member comes from, as one class sees it. */
export type Provenance =
  | "declared"
  | "delegated"
  /** A Kotlin interface has the body, and this is the first class on the way down, which gets a method that calls it. */
  | "interfaceBody"
  | "inherited";

export interface PlacedMember extends Member {
  readonly provenance: Provenance;
}

export function placedMembersOf(owner: ClassSymbol, name: string): PlacedMember[] {
  return membersOf(owner.defaultType, name).flatMap((member): PlacedMember[] => {
    const { symbol, substitution, overridden } = member;
    if (symbol.owner === owner) return [{ symbol, substitution, overridden, provenance: "declared" }];
    const delegated = delegatedMembersOf(owner).find((one) => one.member.overridden.includes(symbol));
    if (delegated) return [{ ...delegated.member, provenance: "delegated" }];
    if (!isInheritedBy(owner, symbol)) return [];
    const needsCall = !owner.isInterface && hasBodyInKotlinInterface(implementationOf(member)) && !inSuperclass(owner, symbol);
    return [{ symbol, substitution, overridden: [symbol, ...overridden], provenance: needsCall ? "interfaceBody" : "inherited" }];
  });
}

/** A method of a Java class that also implements a Kotlin interface is looked up under the interface's firmer signature. */
function implementationOf({ symbol, overridden }: Member): CallableSymbol {
  const inClass = overridden.find(
    ({ owner, language, modality }) => language === "java" && !owner?.isInterface && modality !== "abstract",
  );
  return symbol.owner?.isInterface && inClass ? inClass : symbol;
}

export function isInheritedBy(owner: ClassSymbol, symbol: CallableSymbol): boolean {
  const { visibility, written } = symbol;
  if (visibility === "package") return symbol.packageName === owner.packageName;
  if (visibility !== "internal") return visibility !== "private";
  // Its name ends in that of its own module.
  const here = owner.source?.scope.file;
  return written !== undefined && here?.program.sources.compiledTogether(written.file, here.file) === true;
}

/** The methods that the member stands for in the classes above, each signature once. */
export function overriddenMethodsOf({ overridden }: Member, part: Part, origin: Origin): JvmMethod[] {
  return distinct(overridden.filter((base) => partsOf(base).includes(part)).map((base) => declaredMethodOf(base, part, origin)));
}

export function distinct(methods: readonly JvmMethod[]): JvmMethod[] {
  const bySignature = new Map(methods.toReversed().map((method) => [signatureOf(method), method]));
  return [...new Set(methods)].filter((method) => bySignature.get(signatureOf(method)) === method);
}

/** May repeat what the class declares. */
export function inheritanceMethodsOf(owner: ClassSymbol): JvmMethod[] {
  return allPlacedMembersOf(owner).flatMap((member) =>
    partsOf(member.symbol).flatMap((part) => {
      const methods = specialBaseOf(member) ? specialMethodsOf(owner, member, part) : bridgesOf(owner, member, part);
      return methods.map((method) => (member.provenance === "declared" ? { ...method, symbol: member.symbol } : method));
    }),
  );
}

/** The static twins, in `I$DefaultImpls`, of the bodies that an interface has or inherits. */
export function defaultImplsOf(owner: ClassSymbol, declared: readonly JvmMethod[]): JvmMethod[] {
  const self = added(boxedDescriptorOf(owner.defaultType));
  const bodies = allPlacedMembersOf(owner)
    .filter(({ symbol }) => hasBodyInKotlinInterface(symbol) && symbol.visibility !== "private")
    .flatMap((member) => partsOf(member.symbol).map((part) => methodOf(member, part, "generated")))
    .map((method) => ({ ...method, inputs: [self, ...method.inputs] }));
  return [...bodies, ...declared.filter(({ origin, symbol }) => origin === "defaults" && symbol.visibility !== "private")];
}

export function hasBodyInKotlinInterface({ owner, language, modality }: CallableSymbol): boolean {
  return owner?.isInterface === true && !isMappedClass(owner) && language === "kotlin" && modality !== "abstract";
}

export function superclassOf(owner: ClassSymbol): ClassSymbol | undefined {
  return owner.supertypes.flatMap((type) => (type.kind === "class" ? [classOf(type)] : [])).find((symbol) => !symbol.isInterface);
}

function allPlacedMembersOf(owner: ClassSymbol): PlacedMember[] {
  return [...memberNamesOf(owner)].flatMap((name) => placedMembersOf(owner, name));
}

function inSuperclass(owner: ClassSymbol, symbol: CallableSymbol): Member | undefined {
  const superclass = superclassOf(owner);
  return superclass && membersOf(superclass.defaultType, symbol.name).find((member) => member.symbol === symbol);
}

function bridgesOf(owner: ClassSymbol, member: PlacedMember, part: Part): JvmMethod[] {
  const { provenance, symbol } = member;
  if (provenance === "interfaceBody") {
    const call = methodOf(member, part, "generated");
    return [
      call,
      ...(underlyingTypeOf(owner) ? [onWrappedValue(call, owner)] : []),
      ...overriddenMethodsOf(member, part, "bridge"),
    ];
  }
  if (provenance !== "inherited") return overriddenMethodsOf(member, part, "bridge");
  // A method of the superclass that implements a new interface needs the bridges that it does not have yet.
  const above = symbol.modality === "abstract" ? undefined : inSuperclass(owner, symbol);
  if (!above || member.overridden.length === above.overridden.length + 1) return [];
  const present = overriddenMethodsOf({ ...above, overridden: [symbol, ...above.overridden] }, part, "bridge").map(signatureOf);
  return overriddenMethodsOf(member, part, "bridge").filter((bridge) => !present.includes(signatureOf(bridge)));
}

/** The first Kotlin class to have such a member gets both forms of it: `getSize()`, and a final `size()` that calls it. */
function specialMethodsOf(owner: ClassSymbol, member: PlacedMember, part: Part): JvmMethod[] {
  const base = specialBaseOf(member);
  if (!base) return [];
  const isInherited = member.provenance === "inherited";
  const erased = declaredMethodOf(base, part, "bridge");
  const inKotlin = methodOf(member, part, "generated");
  const inJava = specialBridgeOf(erased, inKotlin);
  const bridges = isInherited ? [] : bridgesOf(owner, member, part);
  if (hasFinalBridgeAbove(owner, base, part)) {
    return bridges.filter((bridge) => ![erased, inJava].map(signatureOf).includes(signatureOf(bridge)));
  }
  if (!isInherited) return [...bridges, inJava];
  const isDefaultMethod = member.symbol.modality !== "abstract" && !comesThroughClass(owner, implementationOf(member));
  if (owner.isInterface || isDefaultMethod || member.symbol.modality === "final" || signatureOf(inKotlin) === signatureOf(inJava))
    return [];
  const keepsErased = member.symbol.modality === "abstract" || erased.name === inKotlin.name;
  return [inKotlin, inJava, ...(keepsErased ? [erased] : [])];
}

/** A class declares it, or a Java class has it from an interface. */
function comesThroughClass(heir: ClassSymbol, { owner }: CallableSymbol): boolean {
  const ancestors = [...allSupertypes(heir).values()].map(classOf);
  return !owner?.isInterface || ancestors.some((one) => one.language === "java" && !one.isInterface && isSubclass(one, owner));
}

/** Java's name and first parameter. A result that is a type parameter, and a default for it, keep their Kotlin types. */
export function specialBridgeOf(erased: JvmMethod, inKotlin: JvmMethod): JvmMethod {
  const { type } = inKotlin.result;
  if (erased.result.type?.kind !== "parameter" || !type) return erased;
  const descriptor = erased.name === inKotlin.name ? boxedDescriptorOf(type) : descriptorOfType(type);
  const inputs = erased.inputs.map((slot, i) => (i === 0 ? slot : (inKotlin.inputs[i] ?? slot)));
  return { ...erased, inputs, result: { ...erased.result, descriptor } };
}

function hasFinalBridgeAbove(owner: ClassSymbol, base: CallableSymbol, part: Part): boolean {
  const erased = signatureOf(declaredMethodOf(base, part));
  for (let above = superclassOf(owner); above; above = superclassOf(above)) {
    if (above.language === "java" || isMappedClass(above)) continue;
    const member = membersOf(above.defaultType, base.name).find(({ symbol, overridden }) =>
      [symbol, ...overridden].includes(base),
    );
    if (member && signatureOf(methodOf(member, part, "generated")) !== erased) return true;
  }
  return false;
}
