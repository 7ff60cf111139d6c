/** How the parts of a declaration turn into those of a JVM method, in words. */
import type { Claim } from "../../erasure/findings.ts";
import { erasedClassOf, isPrimitiveDescriptor, underlyingTypeOf } from "../../erasure/jvm/descriptors.ts";
import { valueClassOf } from "../../erasure/jvm/mangling.ts";
import { annotationOn, isConstructor, JVM_NAME, type Slot } from "../../erasure/jvm/method.ts";
import { javaNameOfBuiltin } from "../../erasure/jvm/special-members.ts";
import { PRIMITIVES } from "../../symbols/java/mapped-types.ts";
import { type CallableSymbol, type ClassSymbol, classOf } from "../../symbols/model.ts";
import { type Span, textOf } from "../../syntax/source.ts";
import { ARRAY } from "../../types/builtins.ts";
import { isClass, lowerBound, unknownPartOf } from "../../types/construct.ts";
import { functionFamilyOfType } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { printType } from "../../types/print.ts";
import { isSubclass } from "../../types/supertypes.ts";
import { kindOf, memberName, nameOf } from "../account.ts";
import type { Step } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { capitalized, code } from "../words.ts";

/** `java.util.List` for `Ljava/util/List;`, and `int[]` for `[I`. */
export function javaNameOf(descriptor: string): string {
  if (descriptor.startsWith("[")) return `${javaNameOf(descriptor.slice(1))}[]`;
  if (descriptor.startsWith("L")) return descriptor.slice(1, -1).replaceAll("/", ".");
  return Object.values(PRIMITIVES).find((primitive) => primitive.descriptor === descriptor)?.java ?? "void";
}

export function shortJavaNameOf(descriptor: string): string {
  return javaNameOf(descriptor).replace(/^.*\./, "");
}

/** A type that we cannot resolve is given as it was written. */
export function spelled({ type, written, parameter, descriptor }: Slot): string {
  if (!type) return shortJavaNameOf(descriptor);
  const shown = parameter?.isVararg ? parameter.type : type;
  return `${parameter?.isVararg ? "vararg " : ""}${written && unknownPartOf(shown) ? textOf(written) : printType(shown)}`;
}

/** "the function `total`", "the getter of `payload`". */
export function subjectOf({ symbol, part }: Claim): string {
  if (isConstructor(symbol)) return `a constructor of ${code(symbol.name)}`;
  return part === "function" ? `the function ${code(symbol.name)}` : `the ${part} of ${code(symbol.name)}`;
}

/** The entry in the list of supertypes through which the class has the member. */
export function entryBringing({ owner: declarer }: CallableSymbol, heir: ClassSymbol | undefined): Span | undefined {
  const index = heir?.supertypes.findIndex((type) => declarer && type.kind === "class" && isSubclass(classOf(type), declarer));
  return index === undefined ? undefined : heir?.source?.node.supertypes[index];
}

/** How the class comes to have a method of that name, unless it is just a function that is written in it. */
export function originStep(claim: Claim, owner: ClassSymbol | undefined): Step | undefined {
  const { symbol, servedBy } = claim;
  const span = symbol.written ?? entryBringing(symbol, owner);
  const [name, method, heir] = [code(symbol.name), code(claim.name), capitalized(nameOf(owner))];
  switch (claim.origin) {
    case "inherited":
      return {
        text: `${heir} inherits ${code(printSignature(symbol))} from ${nameOf(symbol.owner)}${jvmNameClause(claim)}.`,
        span,
      };
    case "delegated":
      return {
        text: `\`by\` gives ${nameOf(owner)} a method that forwards ${memberName(symbol)}${jvmNameClause(claim)}.`,
        span: entryBringing(symbol, owner),
      };
    case "bridge":
      return {
        text: `${code(printSignature(servedBy ?? symbol))} overrides ${memberName(symbol)}, whose callers use ${code(javaFormOf(claim))}. So ${nameOf(owner)} gets a bridge method with that signature.`,
        span: servedBy?.written ?? span,
      };
    case "defaults":
      return { text: `To fill in its default arguments, ${name} gets a second method, ${code(javaFormOf(claim))}.`, span };
    case "overload":
      return { text: `\`@JvmOverloads\` adds ${code(javaFormOf(claim))}, which leaves out parameters that have defaults.`, span };
    case "staticCopy":
      return {
        text: `\`@JvmStatic\` copies the companion's ${name} into ${nameOf(owner)}, as the static method ${method}.`,
        span,
      };
    case "generated":
      return { text: `The compiler generates ${code(javaFormOf(claim))} for ${nameOf(owner)}.`, span: owner?.written };
    case "declared":
      if (annotationOn(symbol, claim.part, JVM_NAME)) return { text: `\`@JvmName\` names ${subjectOf(claim)} ${method}.`, span };
      return claim.part === "function"
        ? undefined
        : { text: `The property ${name} compiles to a ${claim.part} named ${method}.`, span };
  }
}

/** `total(List)` */
export function javaFormOf({ symbol, name, inputs }: Claim): string {
  return `${name === "<init>" ? symbol.name : name}(${inputs.map(({ descriptor }) => shortJavaNameOf(descriptor)).join(", ")})`;
}

function jvmNameClause(claim: Claim): string {
  const { symbol, part, name } = claim;
  if (name === symbol.name && part === "function") return "";
  const isAccessor = part !== "function" && !javaNameOfBuiltin(symbol);
  return `. On the JVM that ${kindOf(symbol)} is the ${isAccessor ? part : "method"} ${code(javaFormOf(claim))}`;
}

/** What happens to one part of a signature, where that is more than a change of spelling. */
export function changeOf(slot: Slot): string | undefined {
  const { type, role, descriptor, parameter } = slot;
  const [before, after] = [code(spelled(slot)), code(javaNameOf(descriptor))];
  if (role === "continuation") return "A `suspend` function takes a `Continuation` as its last parameter, and returns `Object`.";
  if (!type) return undefined;
  if (parameter?.isVararg) return `${before} is passed as one array, ${after}.`;
  const valueClass = valueClassOf(type);
  const wrapped = valueClass && underlyingTypeOf(valueClass);
  if (wrapped && !shortJavaNameOf(descriptor).endsWith(valueClass.name)) {
    return `${code(valueClass.name)} is a value class, so it is passed as the ${code(wrapped)} that it wraps.`;
  }
  const rigid = lowerBound(type);
  if (rigid.kind === "parameter" || rigid.kind === "notNull")
    return `A type parameter is erased to its bound: ${before} becomes ${after}.`;
  if (functionFamilyOfType(type)) return `A function type keeps only the number of its parameters: ${before} becomes ${after}.`;
  if (isClass(type, ARRAY)) return `An array keeps the class of its elements: ${before} becomes ${after}.`;
  if (rigid.kind === "class" && rigid.args.length > 0) return `The JVM keeps no type arguments: ${before} becomes ${after}.`;
  const isBoxed = /^Ljava\/lang\/(Integer|Character|Long|Short|Byte|Float|Double|Boolean);/.test(descriptor);
  return isBoxed && rigid.kind === "class" && rigid.nullable
    ? `A primitive cannot be null, so ${before} is the box ${after}.`
    : undefined;
}

/** Why two parts that Kotlin tells apart are one to the JVM. */
export function likenessOf(first: Slot, second: Slot): string[] {
  const [one, other] = [spelled(first), spelled(second)];
  const after = code(javaNameOf(first.descriptor));
  const roles = [first, second].flatMap(({ role }) => (first.role === second.role ? [] : (ROLE_CHANGES[role] ?? [])));
  if (one === other) return roles;
  if (one.replace(/[?!]$/, "") === other.replace(/[?!]$/, "") && !isPrimitiveDescriptor(first.descriptor)) {
    return [...roles, `The JVM does not record nullability: ${code(one)} and ${code(other)} are both ${after}.`];
  }
  const [left, right] = [first, second].map(({ type, parameter }) => (parameter?.isVararg ? undefined : plainClassOf(type)));
  if (left && right) {
    const noun = first.role === second.role && first.role !== "context" ? `both ${first.role}s are` : "both are";
    const reason =
      left === right
        ? `The JVM keeps no type arguments: ${noun} ${after}.`
        : `${code(left.name)} and ${code(right.name)} are one class on the JVM, ${after}.`;
    return [...roles, reason];
  }
  if ([first, second].every(({ type, parameter }) => type && functionFamilyOfType(type) && !parameter?.isVararg)) {
    const isSuspend = [one, other].some((text) => /^\(?suspend /.test(text));
    const counting = isSuspend ? ", and `suspend` counts as one more" : "";
    return [...roles, `A function type keeps only the number of its parameters${counting}: both are ${after}.`];
  }
  const changes = [first, second].flatMap((slot) => changeOf(slot) ?? []);
  return [...roles, ...(changes.length > 0 ? changes : [`The JVM keeps no type arguments: both are ${after}.`])];
}

export const ROLE_CHANGES: Readonly<Partial<Record<Slot["role"], string>>> = {
  receiver: "The receiver of an extension becomes an ordinary parameter, ahead of the others.",
  context: "A context parameter becomes an ordinary parameter, ahead of the others.",
};

function plainClassOf(type: Type | undefined): ClassSymbol | undefined {
  const erased = type && lowerBound(type).kind === "class" ? erasedClassOf(type) : undefined;
  if (erased?.kind !== "class" || isClass(erased, ARRAY) || valueClassOf(erased) || functionFamilyOfType(erased))
    return undefined;
  return classOf(erased);
}
