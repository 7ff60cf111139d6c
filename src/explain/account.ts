/** The part of an explanation that differs from one finding to another, and the phrases that several of them share. */
import type { Member } from "../symbols/members.ts";
import type { CallableSymbol, ClassSymbol, DeclarationSymbol } from "../symbols/model.ts";
import type { Span } from "../syntax/source.ts";
import type { Type } from "../types/model.ts";
import { makeNotNull } from "../types/nullability.ts";
import { isSubtype } from "../types/subtyping.ts";
import type { Edit, Explanation, Fix, Step } from "./explanation.ts";
import { printSignature } from "./signature.ts";
import { aCode, code } from "./words.ts";

/** A label with no place, as for a library's declaration, and a fix that does not apply, are left out. */
export interface Account extends Pick<Explanation, "message" | "label" | "steps" | "counterexample" | "help"> {
  readonly otherLabels: readonly { readonly span: Span | undefined; readonly text: string }[];
  readonly fixes: readonly (Fix | undefined)[];
}

export function explanationOf(
  { otherLabels, fixes, ...words }: Account,
  facts: Pick<Explanation, "code" | "severity" | "span" | "unconfirmed" | "followsFrom">,
): Explanation {
  return {
    ...facts,
    ...words,
    otherLabels: otherLabels.flatMap(({ span, text }) => (span ? [{ span, text }] : [])),
    fixes: fixes.filter((fix) => fix !== undefined),
  };
}

/** A fix, if every one of its edits could be made. */
export function fixOf(title: string, ...edits: readonly (Edit | undefined)[]): Fix | undefined {
  return edits.every((edit) => edit !== undefined) ? { title, edits } : undefined;
}

export function nameOf(owner: ClassSymbol | undefined): string {
  return owner && !owner.isAnonymous ? code(owner.name) : "this object";
}

/** `Courier.deliver` */
export function memberName({ owner, name }: CallableSymbol): string {
  return code(owner && !owner.isAnonymous ? `${owner.name}.${name}` : name);
}

export function kindOf(symbol: DeclarationSymbol): string {
  if (symbol.kind === "function") return symbol.isConstructor ? "constructor" : "function";
  return symbol.kind === "typeAlias" ? "type alias" : symbol.kind;
}

/** What a supertype declares, with the arguments that the subclass gives it. */
export function inheritedStep({ symbol, substitution }: Member): Step {
  const [declared, inherited] = [printSignature(symbol), printSignature(symbol, substitution)];
  const here = declared === inherited ? "" : `, which is inherited here as ${code(inherited)}`;
  return { text: `${nameOf(symbol.owner)} declares ${code(declared)}${here}.`, span: symbol.written };
}

/** Who is misled when a subclass breaks the promise of an inherited member. */
export function holderOf(heir: ClassSymbol, { symbol }: Member): string {
  return `code that holds ${heir.isAnonymous ? "this object" : aCode(heir.name)} as ${aCode(symbol.owner?.name ?? heir.name)}`;
}

/** A value of the wider type that the narrower one lacks. */
export function outsider(wide: Type, narrow: Type): string {
  return isSubtype(makeNotNull(wide), narrow) ? "`null`" : `${aCode(wide)} that is not ${aCode(narrow)}`;
}
