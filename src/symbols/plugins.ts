/** What the common compiler plugins do to a class. Their annotations are rarely resolved, so they are known by simple name. */
import type * as ast from "../syntax/ast.ts";
import type { Type } from "../types/model.ts";
import { allSupertypes } from "../types/supertypes.ts";
import { type ClassSymbol, classOf } from "./model.ts";

/** Those of the all-open presets for Spring, JPA, Micronaut and Quarkus, and the usual names of a project's own. */
const OPENING =
  /^(Component|Service|Repository|(Rest)?Controller|Configuration|SpringBoot\w+|Transactional|Async|Cacheable|Validated|Entity|Embeddable|MappedSuperclass|\w+Scoped|Path|Around|Mockable|\w*Open\w*)$/;

export function mayBeOpened(node: ast.ClassDeclaration): boolean {
  return node.keyword === "class" && node.annotations.some((annotation) => OPENING.test(simpleNameOf(annotation)));
}

/** `@Serializer(forClass = A::class)` makes its class a `KSerializer<A>`. */
export function gainsSupertype(node: ast.ClassDeclaration): boolean {
  return node.annotations.some((annotation) => simpleNameOf(annotation) === "Serializer");
}

/** An interface with `@JsPlainObject` can be called like a constructor. */
export function gainsFactory(node: ast.ClassDeclaration): boolean {
  return node.annotations.some((annotation) => simpleNameOf(annotation) === "JsPlainObject");
}

/** Where sam-with-receiver is applied, as in Gradle's scripts, the parameter of an `Action` is the lambda's `this`. */
export function mayGiveReceiver(symbol: ClassSymbol): boolean {
  return symbol.isInterface && symbol.annotations.some(({ id }) => /(HasImplicitReceiver|SamWithReceiver)$/.test(id));
}

/** With the assignment plugin, `task.name = "a"` calls `assign` on a `Property<String>`. */
export function mayOverloadAssignment(type: Type): boolean {
  const rigid = type.kind === "flexible" ? type.lower : type;
  if (rigid.kind !== "class") return false;
  return [...allSupertypes(rigid.classifier).values()].some((each) =>
    classOf(each).annotations.some(({ id }) => id.endsWith("AssignmentOverloading")),
  );
}

function simpleNameOf({ type }: ast.Annotation): string {
  return type.segments.at(-1)?.name.text ?? "";
}
