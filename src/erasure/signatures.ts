/** Every JVM method and constructor of a file, as `javap` would show them. */
import type { Sites } from "../infer/sites.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import type { ClassSymbol } from "../symbols/model.ts";
import { encloses, type Span } from "../syntax/source.ts";
import { compiledClassesAmong, declarationsOf } from "./classes.ts";
import { fileClassOf, jvmNameOfClass } from "./jvm/class-names.ts";
import { collectionStubsOf } from "./jvm/collection-stubs.ts";
import { declaredMethodsOf, topLevelMethodsOf } from "./jvm/declared.ts";
import { defaultImplsOf, distinct, inheritanceMethodsOf } from "./jvm/inheritance.ts";
import { descriptorOf, isConstructor, isPrivatePart, type JvmMethod, signatureOf } from "./jvm/method.ts";

export interface JvmMethodListing {
  /** The name of the declaration that it comes from; for what a class gets from its supertypes, that of the class. */
  readonly span: Span;
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export function jvmMethodsOf(file: FileScope, sites: Sites): JvmMethodListing[] {
  if (file.platform === "other" || file.file.isScript) return [];
  const classes = compiledClassesAmong(declarationsOf(file, sites));
  return [...listTopLevel(file), ...classes.flatMap(listClass)].sort((first, second) => first.span.start - second.span.start);
}

/** Two declarations that clash are both kept. */
export function allMethodsOf(owner: ClassSymbol): JvmMethod[] {
  const declared = declaredMethodsOf(owner);
  const taken = new Set(declared.map(signatureOf));
  const others = distinct([...inheritanceMethodsOf(owner), ...collectionStubsOf(owner)]);
  return [...declared, ...others.filter((method) => !taken.has(signatureOf(method)))];
}

function listTopLevel(file: FileScope): JvmMethodListing[] {
  const { name, facade } = fileClassOf(file);
  return topLevelMethodsOf(file).flatMap((method) => {
    const span = method.symbol.written ?? file.syntax;
    if (!facade) return [listing(method, name, span)];
    if (!isPrivatePart(method.symbol, method.part)) return [listing(method, facade, span), listing(method, name, span)];
    // The parts of a class must not see each other's private functions.
    const suffix = `$${name.slice(name.lastIndexOf("/") + 1)}`;
    return [listing({ ...method, name: method.name.replace(/(\$default)?$/, (end) => suffix + end) }, name, span)];
  });
}

function listClass(owner: ClassSymbol): JvmMethodListing[] {
  const { source, written } = owner;
  if (!source || !written) return [];
  // The constructors of a local class also take whatever it captures, which is not modelled.
  const methods = allMethodsOf(owner).filter(({ symbol }) => !(owner.isLocal && isConstructor(symbol)));
  const name = jvmNameOfClass(owner);
  const spanOf = ({ symbol }: JvmMethod): Span =>
    symbol.written && encloses(source.node, symbol.written) ? symbol.written : written;
  return [
    ...methods.map((method) => listing(method, name, spanOf(method))),
    ...(owner.isInterface ? defaultImplsOf(owner, methods) : []).map((method) =>
      listing(method, `${name}$DefaultImpls`, spanOf(method)),
    ),
  ];
}

function listing(method: JvmMethod, owner: string, span: Span): JvmMethodListing {
  return { span, owner, name: method.name, descriptor: descriptorOf(method) };
}
