/** Parameters, and the variables and patterns of lambdas, loops and declarations. */
import type { Destructuring, Parameter } from "../ast.ts";
import { unexpected, unfinished, unsupported } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import { isFullPattern, isPattern } from "../repair/patterns.ts";
import { indexOfText, type Token } from "../tokens/token.ts";
import { lowerOptionalExpression } from "./expressions.ts";
import { type Item, itemsOf, type Lowering, mapItems, NONE, nameOf, parseOne } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { lowerOptionalType } from "./types.ts";

interface ParameterParts {
  /** The name, or the `val` or `var` before it. */
  readonly first: Token;
  readonly name: Token;
  readonly type: Syntax | undefined;
  readonly defaultValue?: Syntax | undefined;
}

export function lowerParameter({ first, name, type, defaultValue }: ParameterParts, lowering: Lowering): Parameter {
  const { file, start, end, modifiers, annotations } = takeModifiers(first, (defaultValue ?? type ?? name).end, lowering);
  return {
    kind: "parameter",
    file,
    start,
    end,
    modifiers,
    annotations,
    name: nameOf(name),
    type: lowerOptionalType(type, lowering),
    defaultValue: lowerOptionalExpression(defaultValue, lowering),
    property: first.text === "val" || first.text === "var" ? first.text : undefined,
  };
}

/** Of a setter or an anonymous function, which may leave out their types. */
export function lowerParameters(parentheses: Token, lowering: Lowering): readonly Parameter[] {
  return mapItems(parentheses, (item) => lowerListedParameter(item, lowering));
}

export function lowerTypedParameters(parentheses: Token, lowering: Lowering): readonly Parameter[] {
  const parameters = lowerParameters(parentheses, lowering);
  const untyped = parameters.find(({ type }) => !type);
  if (untyped) throw unfinished(untyped);
  return parameters;
}

/** `val a: A = b`, of which only the name is needed. */
function lowerListedParameter(item: Item, lowering: Lowering): Parameter {
  const [first] = item;
  const nameIndex = first.text === "val" || first.text === "var" ? 1 : 0;
  const equals = indexOfText(item, "=");
  const type = parseTypeAfter(equals < 0 ? item : item.slice(0, equals), nameIndex);
  const defaultValue = equals < 0 ? undefined : parseOne(item.slice(equals + 1), "statement", first);
  return lowerParameter({ first, name: item[nameIndex] ?? first, type, defaultValue }, lowering);
}

/** The `context(...)` before a declaration, which must be asked for before its modifiers are taken. */
export function lowerContextParameters(first: Token, lowering: Lowering): readonly Parameter[] {
  const list = first.prefix?.context;
  if (!list) return NONE;
  return itemsOf(list).map((item) => {
    if (item[1]?.text === ":") return lowerNamedBinding(item, lowering);
    throw unsupported(item[0], "`context(Type)`");
  });
}

/** Of the grammar's `variable_declaration`, whose name may be a masked pattern. */
export function lowerVariable(node: Syntax, lowering: Lowering): Parameter | Destructuring {
  const { first } = node;
  const type = node.after(":");
  return isPattern(first) ? lowerPattern(first, type, lowering) : lowerParameter({ first, name: first, type }, lowering);
}

/** `a`, `a: A` or `(a, b): P` */
export function lowerBinding(item: Item, lowering: Lowering): Parameter | Destructuring {
  return isPattern(item[0]) ? lowerPattern(item[0], parseTypeAfter(item, 0), lowering) : lowerNamedBinding(item, lowering);
}

function lowerNamedBinding(item: Item, lowering: Lowering): Parameter {
  return lowerParameter({ first: item[0], name: item[0], type: parseTypeAfter(item, 0) }, lowering);
}

function parseTypeAfter(tokens: readonly Token[], nameIndex: number): Syntax | undefined {
  const colon = tokens[nameIndex + 1];
  if (colon && colon.text !== ":") throw unexpected(colon);
  return colon && parseOne(tokens.slice(nameIndex + 2), "type", colon);
}

export function lowerPattern(group: Token, type: Syntax | undefined, lowering: Lowering): Destructuring {
  const items = itemsOf(group);
  const isByName = group.text === "(" && (isFullPattern(group) || indexOfText(group.inner, "=") >= 0);
  return {
    kind: "destructuring",
    file: group.file,
    start: group.start,
    end: (type ?? group).end,
    // In `val a = b`, the property `b` that is read becomes the default value.
    entries: items.map((item) => ({ ...lowerListedParameter(item, lowering), property: undefined })),
    type: lowerOptionalType(type, lowering),
    isByName,
  };
}
