/** A smart cast needs a stable value: one that cannot change between the check and the use. */
import type { PropertySymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { LocalVariable } from "../local-variable.ts";
import type { Instability } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { type Entry, Slot } from "./flow.ts";

/** A closure that only ever assigns values of the type `cast` does not disturb a smart cast to it. */
export function instabilityOfVariable(symbol: LocalVariable, at: Span, scope: Scope, cast?: Type): Instability | undefined {
  if (symbol.isDelegated) return { kind: "delegated", symbol };
  if (!symbol.isVar) return undefined;
  if (symbol.details.role === "backingField") return { kind: "mutableProperty", symbol };
  const { closure, body } = scope;
  const keepsCast = (write: Span): boolean => {
    const assigned = body.assignments.typeAt(write);
    return cast !== undefined && assigned !== undefined && isSubtype(body.current(assigned), cast);
  };
  const concurrent = symbol.capturedWrites.find((write) => !encloses(write.closure, at) && !keepsCast(write.at))?.at;
  const isCaptured = closure !== undefined && !encloses(closure, symbol.written);
  const write = concurrent ?? (isCaptured ? body.assignments.after(closure, symbol.name, symbol.written) : undefined);
  return write && { kind: "capturedWrite", symbol, at: write };
}

export function instabilityOfProperty(symbol: PropertySymbol, owner: Type | undefined, scope: Scope): Instability | undefined {
  if (symbol.isDelegated) return { kind: "delegated", symbol };
  if (symbol.isVar) return { kind: "mutableProperty", symbol };
  if (symbol.hasCustomGetter || symbol.receiverType || symbol.javaAccessors) return { kind: "customGetter", symbol };
  if (symbol.modality !== "final" && !isOfFinalClass(owner)) return { kind: "openProperty", symbol };
  // Modules are only guessed from the layout, so no property from source is taken to be of another one.
  const isCompiled = symbol.written === undefined && symbol.language === "kotlin" && scope.file.platform === "jvm";
  return isCompiled && symbol.visibility !== "private" ? { kind: "otherModule", symbol } : undefined;
}

function isOfFinalClass(type: Type | undefined): boolean {
  const rigid = type && lowerBound(type);
  return rigid?.kind === "intersection" ? rigid.parts.some(isOfFinalClass) : rigid?.kind === "class" && rigid.classifier.isFinal;
}

/** The assignments in `region` to the local variables around it. */
function writesIn(region: Span, scope: Scope): [LocalVariable, ast.Name][] {
  let link = scope.locals;
  while (link && !(link.entry.symbol instanceof LocalVariable && link.entry.symbol.isVar)) link = link.outer;
  if (!link) return [];
  return scope.body.assignments.within(region).flatMap((write): [LocalVariable, ast.Name][] => {
    const variable = scope.findVariable(write.text);
    return variable?.isVar ? [[variable, write]] : [];
  });
}

/** Gives each variable that `region` assigns a value of which nothing is known. kotlinc overlooks `+=` and `++` here. */
export function forgetting(region: Span, scope: Scope): Entry[] {
  const writes = writesIn(region, scope);
  if (writes.length === 0) return [];
  const assigned = writes.flatMap(([variable, write]) => (scope.body.assignments.isUpdate(write) ? [] : [variable]));
  return [...new Set(assigned)].map(({ place }) => ({ kind: "binding", place, slot: new Slot(place.type) }));
}

/** From here on, the closure may assign at any moment. */
export function noteCapturedWrites(closure: Span, scope: Scope): void {
  for (const [variable, at] of writesIn(closure, scope)) variable.capturedWrites.push({ closure, at });
}
