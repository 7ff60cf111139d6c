/** Why a type parameter is not there at run time, and the two ways to get it there: `reified`, or a parameter. */
import { asMember } from "../../erasure/jvm/method.ts";
import { type CallableSymbol, type ClassSymbol, type DeclarationSymbol, isCallable } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { encloses, type Span, textOf } from "../../syntax/source.ts";
import { forEachNode } from "../../syntax/walk.ts";
import { functionFamilyOfType } from "../../types/functions.ts";
import type { TypeParameter } from "../../types/model.ts";
import { isMarkedNullable } from "../../types/nullability.ts";
import { type Account, fixOf, kindOf } from "../account.ts";
import { addModifier, mentionsIn, statementsAround } from "../declarations/declaration-edits.ts";
import { insertAfter, insertBefore } from "../edits.ts";
import type { Edit, Fix, Step } from "../explanation.ts";
import { code } from "../words.ts";

export interface Erased {
  readonly parameter: TypeParameter;
  readonly declarer?: DeclarationSymbol | undefined;
}

/** A parameter through which the callers supply what erasure takes away. */
export interface Supply {
  readonly name: string;
  readonly typeFor: (typeParameter: string) => string;
  /** The argument of a caller that writes this type argument. */
  readonly argumentFor: (type: ast.NamedType) => string | undefined;
}

export function declarationLabel({ parameter, declarer }: Erased): Account["otherLabels"][number] {
  const text = declarer?.kind === "class" ? "erased, as every type parameter of a class is" : "not `reified`, so it is erased";
  return { span: parameter.written, text };
}

export function erasureSteps({ parameter, declarer }: Erased): Step[] {
  const name = code(parameter.name);
  const span = parameter.written;
  if (!declarer)
    return [{ text: `${name} is a type parameter, and is erased: at run time nothing says what it stands for.`, span }];
  const owner = `the ${declarer.kind === "class" && declarer.isInterface ? "interface" : kindOf(declarer)} ${code(declarer.name)}`;
  const isClass = declarer.kind === "class";
  const loss = isClass ? "an object does not remember what it was created with" : "one compiled body serves every caller";
  const obstacle = isClass
    ? "Only the type parameters of an `inline` function can be `reified`, never those of a class."
    : obstacleToInlining(declarer);
  return [
    { text: `${name} is a type parameter of ${owner}, and is erased: ${loss}.`, span },
    {
      text:
        obstacle ??
        `Only a \`reified\` type parameter of an \`inline\` ${kindOf(declarer)} is kept: the body is copied to each use, with the real type put in.`,
    },
  ];
}

function obstacleToInlining(declarer: DeclarationSymbol): string | undefined {
  if (!isCallable(declarer)) return undefined;
  const name = code(declarer.name);
  if (declarer.visibility === "local")
    return `It cannot be made \`reified\`: that takes \`inline\`, which a local function such as ${name} cannot be.`;
  if (declarer.modality === "final" && !declarer.modifiers.includes("override")) return undefined;
  const status = declarer.modifiers.includes("override") ? "is an override" : "can be overridden";
  return `It cannot be made \`reified\`: that copies the body to each call, but ${name} ${status}, so which body runs is decided only at run time.`;
}

export function makeReified({ parameter, declarer }: Erased): Fix | undefined {
  if (!declarer || !isCallable(declarer) || parameter.isReified) return undefined;
  const node = typeParameterNodeOf(declarer, parameter);
  const edit = node && insertBefore(node.name, "reified ");
  if (declarer.modifiers.includes("inline"))
    return obstacleToInlining(declarer) ? undefined : fixOf(`make ${code(parameter.name)} \`reified\``, edit);
  return fixOf(`make ${code(declarer.name)} \`inline\` and ${code(parameter.name)} \`reified\``, makeInline(declarer), edit);
}

export function typeParameterNodeOf(
  { source, typeParameters }: DeclarationSymbol,
  parameter: TypeParameter,
): ast.TypeParameterNode | undefined {
  return source && "typeParameters" in source.node ? source.node.typeParameters[typeParameters.indexOf(parameter)] : undefined;
}

/** The rules for the bodies of inline functions are not among our checks, so they are kept to here. */
export function makeInline(symbol: CallableSymbol): Edit | undefined {
  const node = symbol.source?.node;
  if (!node || obstacleToInlining(symbol) || symbol.modifiers.includes("tailrec")) return undefined;
  const isPublic = (one: DeclarationSymbol | undefined): boolean =>
    !one || (!["private", "internal"].includes(one.visibility) && isPublic(one.owner));
  const lambdas = symbol.kind === "function" ? symbol.parameters.filter(({ type }) => functionFamilyOfType(type)) : [];
  let canInline = lambdas.every(({ type, name }) => !isMarkedNullable(type) && isOnlyCalled(name, node));
  const ofObjects = new Set<ast.Node>();
  forEachNode([node], (part) => {
    if (part.kind === "object") ofObjects.add(part.declaration);
    const isDeclaration = (part.kind === "function" || part.kind === "class") && part !== node && !ofObjects.has(part);
    const isNested = isDeclaration || part.kind === "super";
    const name = part.kind === "access" || part.kind === "reference" ? part.name.text : undefined;
    const isOutOfReach =
      name !== undefined && (name === symbol.name || (isPublic(symbol) && namesHiddenDeclaration(name, symbol)));
    if (isNested || isOutOfReach) canInline = false;
  });
  return canInline ? addModifier(symbol, "inline") : undefined;
}

function isOnlyCalled(name: string, root: ast.Node): boolean {
  const callees = new Set<ast.Node>();
  const lambdas: Span[] = [];
  forEachNode([root], (node) => {
    if (node.kind === "call") callees.add(node.callee);
    if (node.kind === "lambda") lambdas.push(node);
  });
  return mentionsIn([root], name).every((use) => callees.has(use) && !lambdas.some((lambda) => encloses(lambda, use)));
}

function namesHiddenDeclaration(name: string, user: CallableSymbol): boolean {
  const file = user.source?.scope.file;
  const classes = (user.source?.scope.enclosingClasses ?? []).flatMap((one) => [one, ...(one.companion ? [one.companion] : [])]);
  const found = [
    ...classes.flatMap((one) => one.declaredMembers(name)),
    ...(file?.provider.sourceDeclarations(file.packageName, name) ?? []),
  ];
  return found.some((one) => (one.kind === "property" ? one.setterVisibility : one.visibility) !== "public");
}

/** A `KClass<T>` parameter, with the import that it needs. */
export function supplyClass(erased: Erased): { readonly name: string; readonly edits: (Edit | undefined)[] } {
  const { parameter, declarer } = erased;
  const name = parameter.name.length > 1 ? `${parameter.name.replace(/^./, (letter) => letter.toLowerCase())}Class` : "type";
  const argumentFor = (type: ast.NamedType): string | undefined =>
    type.nullable || type.segments.some(({ typeArguments }) => typeArguments) ? undefined : `${textOf(type)}::class`;
  const edits = supply(erased, { name, typeFor: (type) => `KClass<${type}>`, argumentFor });
  const changed = declarer && isCallable(declarer) ? [declarer, ...asMember(declarer).overridden] : [declarer];
  const files = new Set(changed.flatMap((symbol) => symbol?.source?.scope.file ?? []));
  const imports = [...files]
    .filter(({ typeScope }) => !typeScope.findClassifier("KClass"))
    .map(({ syntax }) => addImport(syntax, "kotlin.reflect.KClass"));
  return { name, edits: [...imports, ...edits] };
}

function addImport(file: ast.KotlinFile, name: string): Edit | undefined {
  const last = file.imports.at(-1);
  if (last) return insertAfter(last, `\nimport ${name}`);
  const header = /^package\s.*$/m.exec(file.file.text);
  const end = header ? header.index + header[0].length : file.annotations.at(-1)?.end;
  const at = { file: file.file, start: end ?? 0, end: end ?? 0 };
  return insertAfter(at, end === undefined ? `import ${name}\n\n` : `\n\nimport ${name}`);
}

/** The parameter goes on the class's constructor, or on the function and all that it overrides. */
export function supply({ parameter, declarer }: Erased, added: Supply): (Edit | undefined)[] {
  if (!declarer?.source || mentionsIn([declarer.source.node], added.name).length > 0) return [undefined];
  if (declarer.kind === "class") return supplyToClass(declarer, parameter, added);
  if (declarer.kind !== "function" || declarer.modifiers.includes("operator") || declarer.modifiers.includes("infix"))
    return [undefined];
  const index = declarer.typeParameters.indexOf(parameter);
  const declarations = [declarer, ...asMember(declarer).overridden].map(({ source, typeParameters }) => {
    const text = `${added.name}: ${added.typeFor(typeParameters[index]?.name ?? parameter.name)}`;
    return source?.node.kind === "function" ? prepend(source.node.parameterList, source.node.parameters, text) : undefined;
  });
  return [...declarations, ...argumentsAtCalls(declarer, index, added)];
}

function supplyToClass(owner: ClassSymbol, parameter: TypeParameter, added: Supply): (Edit | undefined)[] {
  const node = owner.source?.node;
  const last = node?.typeParameters.at(-1);
  if (!node || !last || owner.classKind !== "class" || owner.modifiers.length > 0 || owner.constructors.length > 1)
    return [undefined];
  const text = `private val ${added.name}: ${added.typeFor(parameter.name)}`;
  const primary = node.primaryConstructor;
  const end = node.file.text.indexOf(">", last.end) + 1;
  const withoutConstructor = owner.constructors[0]?.isGenerated ? insertAfter({ ...last, end }, `(${text})`) : undefined;
  const declaration = primary ? prepend(primary.parameterList, primary.parameters, text) : withoutConstructor;
  return [declaration, ...argumentsAtCalls(owner, owner.typeParameters.indexOf(parameter), added)];
}

/** For the calls in the same file that write the type argument. Any other fails when the fix is tried. */
function argumentsAtCalls(callee: DeclarationSymbol, index: number, added: Supply): Edit[] {
  const edits: Edit[] = [];
  const pass = (types: ast.TypeArgumentList | undefined, parentheses: Span | undefined, given: readonly Span[]): void => {
    const type = types?.items[index]?.type;
    const text = type?.kind === "namedType" ? added.argumentFor(type) : undefined;
    if (text && parentheses) edits.push(prepend(parentheses, given, text));
  };
  forEachNode(statementsAround(callee), (node) => {
    if (node.kind === "call" && node.callee.kind === "access" && node.callee.name.text === callee.name) {
      pass(
        node.typeArguments,
        node.argumentList,
        node.arguments.filter(({ isTrailing }) => !isTrailing),
      );
    }
    for (const entry of node.kind === "class" ? node.supertypes : []) {
      const segment = entry.type.kind === "namedType" ? entry.type.segments.at(-1) : undefined;
      if (segment?.name.text === callee.name && entry.arguments) pass(segment.typeArguments, entry, entry.arguments);
    }
  });
  return edits;
}

/** First in the list, so that defaults and a trailing lambda stay where they are. `list` ends in the closing parenthesis. */
function prepend(list: Span, items: readonly Span[], text: string): Edit {
  const [first] = items;
  if (!first) return insertBefore({ ...list, start: list.end - 1 }, text);
  const gap = /\n[ \t]*$/.exec(textOf({ ...list, end: first.start }))?.[0] ?? " ";
  return insertBefore(first, `${text},${gap}`);
}
