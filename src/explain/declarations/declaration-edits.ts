/** Edits to declarations, and the checks that keep a fix from causing an error of a kind that we do not look for. */
import type { CallableSymbol, ClassSymbol, DeclarationSymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { forEachNode } from "../../syntax/walk.ts";
import type { Type } from "../../types/model.ts";
import { printClassName } from "../../types/print.ts";
import { findWord, insertBefore, removeWord } from "../edits.ts";
import type { Edit } from "../explanation.ts";
import { capitalized } from "../words.ts";

/** Those that convention puts after visibility, modality and `override`. */
const LATE_MODIFIERS: readonly ast.Modifier[] = [
  "external",
  "lateinit",
  "tailrec",
  "vararg",
  "suspend",
  "inline",
  "infix",
  "operator",
];

/** From the end of the annotations to the name. */
function headOf({ source, written }: CallableSymbol): Span | undefined {
  if (!source || !written) return undefined;
  return { file: written.file, start: source.node.annotations.at(-1)?.end ?? source.node.start, end: written.start };
}

export function findModifier(symbol: CallableSymbol, word: string): Span | undefined {
  const head = headOf(symbol);
  return head && findWord(head, word);
}

export function addModifier(symbol: CallableSymbol, modifier: string): Edit | undefined {
  const [first] = [...LATE_MODIFIERS, "fun", "val", "var"]
    .flatMap((word) => findModifier(symbol, word) ?? [])
    .sort((one, other) => one.start - other.start);
  return first && insertBefore(first, `${modifier} `);
}

export function removeModifier(symbol: CallableSymbol, word: string): Edit | undefined {
  const head = headOf(symbol);
  return head && removeWord(head, word);
}

export function canBeOverriddenAsItIs({ modality, owner }: CallableSymbol): boolean {
  return modality !== "final" && owner?.modality !== "final";
}

/** The accesses and references that spell the name, whatever they resolve to. */
export function mentionsIn(roots: readonly ast.Node[], name: string): (ast.Access | ast.CallableReference)[] {
  const found: (ast.Access | ast.CallableReference)[] = [];
  forEachNode(roots, (node) => {
    if ((node.kind === "access" || node.kind === "reference") && node.name.text === name) found.push(node);
  });
  return found;
}

export function statementsAround(symbol: DeclarationSymbol): readonly ast.Statement[] {
  return symbol.source?.scope.file.syntax.statements ?? [];
}

/** Whether its file uses the name on no other object than `this`, and nowhere outside the class. */
export function isUsedOnlyWithin(owner: ClassSymbol, member: CallableSymbol): boolean {
  const body = owner.source?.node;
  return mentionsIn(statementsAround(member), member.name).every(
    (use) => body && encloses(body, use) && (!use.receiver || use.receiver.kind === "this"),
  );
}

export function isEverAssigned(property: CallableSymbol): boolean {
  let isAssigned = false;
  forEachNode(statementsAround(property), (node) => {
    const target = node.kind === "assignment" ? node.target : node.kind === "increment" ? node.operand : undefined;
    if (target?.kind === "access" && target.name.text === property.name) isAssigned = true;
  });
  return isAssigned;
}

/** A type as part of an identifier: `ListOfInt` for `List<Int>`. */
export function wordFor(type: Type): string {
  if (type.kind === "parameter") return capitalized(type.parameter.name);
  if (type.kind !== "class") return "";
  const [first] = type.args.flatMap((argument) => argument.type ?? []);
  const name = printClassName(type.classifier).replace(/[^\p{L}\p{N}]/gu, "");
  return first ? `${name}Of${wordFor(first)}` : name;
}
