/** Parameters, and the variables and patterns of lambdas, loops and declarations. */
import type { Destructuring, Parameter } from "../ast.ts";
import { unexpected } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import { isFullPattern, isPattern } from "../repair/patterns.ts";
import { indexOfText, type Token } from "../tokens/token.ts";
import { lowerOptionalExpression } from "./expressions.ts";
import { type Item, itemsOf, type Lowering, NONE, nameOf, parseOne } from "./lowering.ts";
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

/** Of a function or a constructor. Only the parameters of a class enclose their default values. */
export function lowerParameters({ children }: Syntax, lowering: Lowering): Parameter[] {
  const parameters: Parameter[] = [];
  children.forEach((node, index) => {
    if (node.type !== "parameter" && node.type !== "class_parameter") return;
    const name = (node.find("identifier") ?? node).first;
    const isTypeMadeUp = name.spelling !== undefined;
    const defaultValue = children[index + 1]?.type === "=" ? children[index + 2] : node.after("=");
    parameters.push(
      lowerParameter({ first: node.first, name, type: isTypeMadeUp ? undefined : node.after(":"), defaultValue }, lowering),
    );
  });
  return parameters;
}

/** The `context(...)` before a declaration, which must be asked for before its modifiers are taken. */
export function lowerContextParameters(first: Token, lowering: Lowering): readonly Parameter[] {
  const list = first.prefix?.context;
  if (!list) return NONE;
  return itemsOf(list).map((item) => {
    if (item[1]?.text === ":") return lowerNamedBinding(item, lowering);
    throw unexpected(item[0]);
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
    entries: items.map((item) => lowerPatternEntry(item, lowering)),
    type: lowerOptionalType(type, lowering),
    isByName,
  };
}

/** In `val a: A = b`, the property `b` that is read becomes the default value. */
function lowerPatternEntry(item: Item, lowering: Lowering): Parameter {
  const [first] = item;
  const nameIndex = first.text === "val" || first.text === "var" ? 1 : 0;
  const equals = indexOfText(item, "=");
  const type = parseTypeAfter(equals < 0 ? item : item.slice(0, equals), nameIndex);
  const defaultValue = equals < 0 ? undefined : parseOne(item.slice(equals + 1), "statement", first);
  return { ...lowerParameter({ first, name: item[nameIndex] ?? first, type, defaultValue }, lowering), property: undefined };
}
