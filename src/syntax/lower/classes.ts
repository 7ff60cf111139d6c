/** Classes, objects and their members. */
import type { ClassDeclaration, ConstructorDeclaration, EnumEntry, Member, Name, SupertypeEntry } from "../ast.ts";
import { unclosed, unexpected } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import { liftPrefixes } from "../repair/prefixes.ts";
import { splitStatements } from "../repair/statements.ts";
import { indexOfText, type Token } from "../tokens/token.ts";
import { lowerArguments } from "./calls.ts";
import { lowerOptionalExpression } from "./expressions.ts";
import { ANONYMOUS } from "./functions.ts";
import { type Item, itemsIn, type Lowering, NONE, nameAt, nameOf, parseOne, spanOf, spanOfTokens } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { lowerTypedParameters } from "./parameters.ts";
import { lowerBlock, lowerDeclaration, parseStatement } from "./statements.ts";
import { lowerTypeParameters } from "./type-parameters.ts";
import { lowerType } from "./types.ts";

type ClassBody = Pick<ClassDeclaration, "enumEntries" | "members" | "body">;

const NO_BODY: ClassBody = { enumEntries: NONE, members: NONE, body: undefined };

export function lowerClass(node: Syntax, lowering: Lowering): ClassDeclaration {
  const { first: keyword } = node;
  const modified = takeModifiers(keyword, node.end, lowering);
  const name = node.find("identifier")?.first;
  const primary = node.find("primary_constructor");
  const braces = (node.find("class_body") ?? node.find("enum_class_body"))?.last;
  // The supertype that was made up to end a delegate is spelled by the braces.
  const supertypes = node.find("delegation_specifiers")?.children.filter(({ first }) => first !== braces) ?? NONE;
  return {
    kind: "class",
    ...modified,
    keyword: keyword.text === "class" || keyword.text === "interface" ? keyword.text : "object",
    name: classNameOf(keyword, name),
    typeParameters: name ? lowerTypeParameters(name, node, lowering) : NONE,
    primaryConstructor: primary && lowerConstructor(primary, lowering),
    supertypes: supertypes.map((entry) => lowerSupertype(entry, lowering)),
    ...(braces ? lowerClassBody(braces, modified.modifiers.includes("enum"), lowering) : NO_BODY),
  };
}

function classNameOf(keyword: Token, name: Token | undefined): Name {
  if (!name) return nameAt(keyword, ANONYMOUS);
  if (name.prefix) throw unexpected(name);
  return name === keyword ? nameAt(keyword, "Companion") : nameOf(name);
}

function lowerSupertype(entry: Syntax, lowering: Lowering): SupertypeEntry {
  const node = entry.child(0);
  const list = node.find("value_arguments");
  const delegate = node.after("by");
  const { file, start, end } = entry;
  return {
    file,
    start,
    end,
    type: lowerType(list || delegate ? node.child(0) : node, lowering),
    arguments: list && lowerArguments(list.first, lowering),
    delegate: lowerOptionalExpression(delegate, lowering),
  };
}

function lowerConstructor(node: Syntax, lowering: Lowering): ConstructorDeclaration {
  const list = node.find("class_parameters") ?? node.child(1);
  const call = node.find("constructor_delegation_call");
  const body = node.find("block");
  return {
    kind: "constructor",
    ...takeModifiers(node.first, node.end, lowering),
    parameters: lowerTypedParameters(list.first, lowering),
    parameterList: spanOf(list),
    delegation: call && {
      ...spanOf(call),
      target: call.first.text === "this" ? "this" : "super",
      arguments: lowerArguments(call.last, lowering),
    },
    body: body && lowerBlock(body.first, lowering),
  };
}

/** A body that is never closed keeps its members, and may have more. */
function lowerClassBody(braces: Token, isEnum: boolean, lowering: Lowering): ClassBody {
  if (braces.prefix) throw unexpected(braces);
  lowering.enter(braces);
  const tokens = liftPrefixes(braces.inner, "members");
  const semicolon = isEnum ? indexOfText(tokens, ";") : 0;
  const entriesEnd = semicolon < 0 ? tokens.length : semicolon;
  const enumEntries = itemsIn(tokens.slice(0, entriesEnd), braces).map((item) => lowerEnumEntry(item, lowering));
  const members = splitStatements(tokens.slice(entriesEnd), "members").map((member) =>
    lowering.contain(member, braces, () => lowerMember(member, braces, lowering)),
  );
  if (braces.isUnclosed) members.push(lowering.giveUp({ ...spanOf(braces), start: braces.end }, unclosed(braces, "`{`"), NONE));
  return lowering.leave({ enumEntries, members, body: spanOf(braces) });
}

function lowerMember(tokens: readonly Token[], braces: Token, lowering: Lowering): Member {
  const [first = braces] = tokens;
  if (first.text === "constructor" || first.text === "init") {
    first.spelling = first.text;
    const node = parseOne(tokens, "classMember", braces);
    if (first.text === "constructor") return lowerConstructor(node, lowering);
    return { kind: "initializer", ...spanOf(takeModifiers(first, node.end, lowering)), body: lowerBlock(node.last, lowering) };
  }
  const declaration = lowerDeclaration(parseStatement(tokens, braces), lowering);
  if (!declaration) throw unexpected(first);
  return declaration;
}

function lowerEnumEntry(item: Item, lowering: Lowering): EnumEntry {
  const [first, ...rest] = item;
  const list = rest[0]?.text === "(" ? rest.shift() : undefined;
  const braces = rest[0]?.text === "{" ? rest.shift() : undefined;
  if (rest[0]) throw unexpected(rest[0]);
  return {
    kind: "enumEntry",
    ...takeModifiers(first, spanOfTokens(item, first).end, lowering),
    name: nameOf(first),
    arguments: list ? lowerArguments(list, lowering) : NONE,
    body: braces && {
      kind: "class",
      ...spanOf(braces),
      modifiers: NONE,
      annotations: NONE,
      keyword: "object",
      name: nameAt(first, ANONYMOUS),
      typeParameters: NONE,
      primaryConstructor: undefined,
      supertypes: NONE,
      ...lowerClassBody(braces, false, lowering),
    },
  };
}
