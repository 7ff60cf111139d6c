/** Prints a tree as Kotlin on one line, with `‹ ›` around each operation and `;` between statements. */
import { textOf } from "../../src/syntax/source.ts";

const list = (nodes, print = show) => nodes.map((node) => print(node)).join(", ");
const after = (lead, node) => (node ? `${lead}${show(node)}` : "");
const labelled = ({ label }) => (label ? `${label}@ ` : "");
const aimed = ({ kind, label }) => (label ? `${kind}@${label}` : kind);
const braced = (text) => (text ? `{ ${text} }` : "{}");
const not = ({ isNegated }) => (isNegated ? "!" : "");

export function showAll(statements) {
  return statements.map(show).join("; ");
}

function show(node) {
  return PRINTERS[node.kind](node);
}

function annotation({ target, type, arguments: given }) {
  return `@${target ? `${target}:` : ""}${show(type)}${given.length > 0 ? parenthesized(given) : ""} `;
}

function prefix({ annotations, modifiers = [], contextParameters = [] }) {
  const context = contextParameters.length > 0 ? `context(${list(contextParameters)}) ` : "";
  return context + annotations.map(annotation).join("") + modifiers.map((modifier) => `${modifier} `).join("");
}

function parenthesized(given) {
  return `(${list(given, ({ name, isSpread, value }) => `${name ? `${name.text} = ` : ""}${isSpread ? "*" : ""}${show(value)}`)})`;
}

function typeArguments(written) {
  const item = ({ projection, type }) => (projection === "invariant" ? show(type) : projection + after(" ", type));
  return written ? `<${list(written.items, item)}>` : "";
}

function typeParameters({ typeParameters: declared }) {
  const item = (node) =>
    prefix(node) +
    (node.variance === "invariant" ? "" : `${node.variance} `) +
    node.name.text +
    node.bounds.map((bound) => after(" : ", bound)).join("");
  return declared.length > 0 ? `<${list(declared, item)}>` : "";
}

function callableHead(node, keyword) {
  return `${prefix(node)}${keyword}${typeParameters(node)} ${node.receiver ? `${show(node.receiver)}.` : ""}${node.name.text}`;
}

function body(node) {
  return after(node?.kind === "block" ? " " : " = ", node);
}

function supertype({ type, arguments: given, delegate }) {
  return show(type) + (given ? parenthesized(given) : "") + after(" by ", delegate);
}

function classBody(node) {
  return node?.body ? ` ${braced(showAll([...node.enumEntries, ...node.members]))}` : "";
}

function whenEntry({ conditions, guard, body }) {
  return `${list(conditions) || "else"}${after(" if ", guard)} -> ${show(body)}`;
}

function referenceReceiver({ receiver, isReceiverNullable }) {
  return after("", receiver) + (isReceiverNullable ? "?" : "");
}

const PRINTERS = {
  unparsed: (node) => `unparsed«${textOf(node)}»`,

  namedType: (node) =>
    prefix(node) +
    node.segments.map((segment) => segment.name.text + typeArguments(segment.typeArguments)).join(".") +
    (node.nullable ? "?" : ""),
  functionType: (node) => {
    const context = node.contextTypes.length > 0 ? `context(${list(node.contextTypes)}) ` : "";
    const parameters = list(node.parameters, ({ name, type }) => (name ? `${name.text}: ` : "") + show(type));
    const head = `${prefix(node)}${node.isSuspend ? "suspend " : ""}${context}${node.receiver ? `${show(node.receiver)}.` : ""}`;
    return `‹${head}(${parameters}) -> ${show(node.result)}›${node.nullable ? "?" : ""}`;
  },
  notNullType: ({ left, right }) => `‹${show(left)} & ${show(right)}›`,

  class: (node) => {
    const supertypes = node.supertypes.length > 0 ? ` : ${list(node.supertypes, supertype)}` : "";
    const head = `${prefix(node)}${node.keyword} ${node.name.text}${typeParameters(node)}`;
    return head + after(" ", node.primaryConstructor) + supertypes + classBody(node);
  },
  enumEntry: (node) => prefix(node) + node.name.text + parenthesized(node.arguments) + classBody(node.body),
  constructor: (node) => {
    const delegation = node.delegation ? ` : ${node.delegation.target}${parenthesized(node.delegation.arguments)}` : "";
    return `${prefix(node)}constructor(${list(node.parameters)})${delegation}${body(node.body)}`;
  },
  initializer: (node) => `init${body(node.body)}`,
  function: (node) => `${callableHead(node, "fun")}(${list(node.parameters)})${after(": ", node.returnType)}${body(node.body)}`,
  property: (node) => {
    const { backingField: field } = node;
    const value = after(": ", node.type) + after(" = ", node.initializer) + after(" by ", node.delegate);
    const backing = field ? ` ‹field${after(": ", field.type)}${after(" = ", field.initializer)}›` : "";
    return (
      callableHead(node, node.isVar ? "var" : "val") + value + backing + after(" get", node.getter) + after(" set", node.setter)
    );
  },
  accessor: (node) => `‹${prefix(node)}(${after("", node.parameter)})${after(": ", node.returnType)}${body(node.body)}›`,
  parameter: (node) =>
    prefix(node) +
    (node.property ? `${node.property} ` : "") +
    node.name.text +
    after(": ", node.type) +
    after(" = ", node.defaultValue),
  destructuring: ({ entries, type, isByName }) => `${isByName ? "named" : ""}(${list(entries)})${after(": ", type)}`,
  destructuringDeclaration: (node) => `${node.isVar ? "var" : "val"} ${show(node.pattern)}${after(" = ", node.initializer)}`,
  typeAlias: (node) => `${prefix(node)}typealias ${node.name.text}${typeParameters(node)} = ${show(node.type)}`,

  block: ({ statements }) => braced(showAll(statements)),
  assignment: ({ target, operator, value }) => `‹${show(target)} ${operator} ${show(value)}›`,
  for: (node) => `${labelled(node)}for (${show(node.variable)} in ${show(node.iterable)}) ${show(node.body)}`,
  while: (node) =>
    labelled(node) +
    (node.isDoWhile
      ? `do ${show(node.body)} while (${show(node.condition)})`
      : `while (${show(node.condition)}) ${show(node.body)}`),

  integer: ({ value, isUnsigned, isLong }) => `${value}${isUnsigned ? "u" : ""}${isLong ? "L" : ""}`,
  real: ({ isFloat }) => (isFloat ? "float" : "double"),
  boolean: ({ value }) => String(value),
  char: textOf,
  null: () => "null",
  string: ({ value, interpolations }) => (value === undefined ? `template(${list(interpolations)})` : JSON.stringify(value)),
  collection: ({ elements }) => `[${list(elements)}]`,
  access: (node) =>
    (node.receiver ? `${show(node.receiver)}${node.isSafe ? "?." : "."}` : "") +
    node.name.text +
    typeArguments(node.typeArguments),
  call: (node) =>
    (node.isCalleeParenthesized ? `(${show(node.callee)})` : show(node.callee)) +
    typeArguments(node.typeArguments) +
    parenthesized(node.arguments),
  index: ({ receiver, indices }) => `${show(receiver)}[${list(indices)}]`,
  this: aimed,
  super: (node) => aimed(node) + (node.type ? `<${show(node.type)}>` : ""),
  reference: (node) => `${referenceReceiver(node)}::${node.name.text}`,
  classLiteral: (node) => `${referenceReceiver(node)}::class`,
  unary: ({ operator, operand }) => `‹${operator}${show(operand)}›`,
  increment: ({ operator, operand, isPrefix }) => (isPrefix ? `‹${operator}${show(operand)}›` : `‹${show(operand)}${operator}›`),
  notNull: ({ operand }) => `${show(operand)}!!`,
  binary: ({ left, operator, right }) => `‹${show(left)} ${operator} ${show(right)}›`,
  is: (node) => `‹${show(node.operand)} ${not(node)}is ${show(node.type)}›`,
  as: ({ operand, isSafe, type }) => `‹${show(operand)} as${isSafe ? "?" : ""} ${show(type)}›`,
  if: (node) => `‹if (${show(node.condition)}) ${show(node.thenBranch)}${after(" else ", node.elseBranch)}›`,
  when: ({ subject, entries }) => `when (${after("", subject)}) ${braced(entries.map(whenEntry).join("; "))}`,
  valueCondition: ({ value }) => show(value),
  inCondition: (node) => `${not(node)}in ${show(node.value)}`,
  isCondition: (node) => `${not(node)}is ${show(node.type)}`,
  try: (node) => {
    const catches = node.catches.map((clause) => ` catch (${show(clause.parameter)}) ${show(clause.body)}`);
    return `try ${show(node.body)}${catches.join("")}${after(" finally ", node.finallyBlock)}`;
  },
  return: (node) => `‹${aimed(node)}${after(" ", node.value)}›`,
  throw: ({ value }) => `‹throw ${show(value)}›`,
  break: aimed,
  continue: aimed,
  lambda: (node) => `${labelled(node)}λ${node.parameters ? `(${list(node.parameters)})` : ""}${show(node.body)}`,
  anonymousFunction: (node) => labelled(node) + show(node.declaration),
  object: ({ declaration }) => show(declaration),
};
