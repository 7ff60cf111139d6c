/** Random types over a small hierarchy with every kind of variance. */
import fc from "fast-check";
import { classType, invariant, parameterType, projection, STAR } from "../../src/types/construct.ts";
import type { Type, TypeArgument } from "../../src/types/model.ts";
import { makeNullable, platformType } from "../../src/types/nullability.ts";
import { printType } from "../../src/types/print.ts";
import { classIn, scopeOf } from "../symbols/program.ts";

const scope = scopeOf(`
  interface Named
  interface Sized
  open class Animal
  class Cat : Animal(), Named, Sized
  class Dog : Animal(), Named
  open class Cell<T>
  interface Source<out T>
  interface Sink<in T>
  class Pipe<T> : Cell<T>(), Source<T>, Sink<T>
  class Parameters<Free, Bounded : Animal>
`);

const plain = [
  ...["Any", "Nothing", "Int", "String", "Named", "Sized", "Animal", "Cat", "Dog"].map(
    (name) => classIn(scope, name).defaultType,
  ),
  ...classIn(scope, "Parameters").typeParameters.map((parameter) => parameterType(parameter)),
];

function typesUpTo(depth: number): fc.Arbitrary<Type> {
  const leaf = fc.constantFrom<Type>(...plain);
  const bare = depth === 0 ? leaf : fc.oneof(leaf, genericOver(typesUpTo(depth - 1)));
  return fc.tuple(bare, fc.nat(3)).map(([type, mark]) => (mark === 0 ? makeNullable(type) : type));
}

function genericOver(inner: fc.Arbitrary<Type>): fc.Arbitrary<Type> {
  const kinds = fc.constantFrom("invariant", "invariant", "in", "out", "star");
  return fc.tuple(fc.constantFrom("Cell", "Source", "Sink", "Pipe"), kinds, inner).map(([name, kind, type]) => {
    const symbol = classIn(scope, name);
    const isProjectable = symbol.typeParameters[0]?.variance === "invariant";
    const argument: TypeArgument = kind === "star" ? STAR : isProjectable ? projection(kind, type) : invariant(type);
    return classType(symbol, [argument]);
  });
}

/** Platform types are left out where a law is about transitivity, which they break by design. */
export const rigidTypes = typesUpTo(2);
export const allTypes = fc.oneof({ arbitrary: rigidTypes, weight: 4 }, { arbitrary: rigidTypes.map(platformType), weight: 1 });

export function containerOf(name: string, argument: Type): Type {
  return classType(classIn(scope, name), [invariant(argument)]);
}

export function shown(...types: Type[]): string {
  return types.map((type) => printType(type, { showsCaptures: true })).join(" ; ");
}

export const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
