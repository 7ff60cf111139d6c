/** The declarations of a Java source file. Bodies are not read, and what Java implies is spelled out. */
import type { Node } from "web-tree-sitter";
import { parserFor } from "../grammars.ts";
import type { SourceFile } from "../source.ts";
import {
  lowerDeclaration,
  lowerFields,
  lowerMethod,
  modifiersOf,
  PUBLIC_CONSTANT,
  parametersOf,
  VOID,
  varargsFlagOf,
} from "./members.ts";
import {
  JAVA_CONSTRUCTOR,
  type JavaClass,
  type JavaDeclaration,
  type JavaField,
  type JavaFile,
  JavaFlag,
  type JavaImport,
  type JavaMethod,
  type JavaType,
} from "./model.ts";
import { annotationsIn, childOfType, dottedName, lowerType, partsOf, typeParametersOf } from "./types.ts";

/** Member classes that are nested deeper are not read. */
const MAX_CLASS_DEPTH = 64;

const CLASS_KINDS = new Map<string, JavaClass["kind"]>([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["annotation_type_declaration", "annotation"],
  ["record_declaration", "record"],
]);

const FIELD_NODES = ["field_declaration", "constant_declaration"];
const METHOD_NODES = ["method_declaration", "constructor_declaration", "annotation_type_element_declaration"];
const VISIBILITY = JavaFlag.public | JavaFlag.protected | JavaFlag.private;

export function parseJava(file: SourceFile): JavaFile {
  const tree = parserFor("java").parse(file.text);
  if (!tree) return { packageName: "", imports: [], classes: [] };
  try {
    return lowerFile(tree.rootNode, file);
  } finally {
    tree.delete();
  }
}

function lowerFile(root: Node, file: SourceFile): JavaFile {
  const header = childOfType(root, "package_declaration");
  const packageName = partsOf(header).map(dottedName).join(".");
  const idPrefix = packageName ? `${packageName.replaceAll(".", "/")}/` : "";
  const parts = partsOf(root);
  // A stray brace ends a class early, and leaves its remaining members at the top.
  const isDamaged = parts.some(({ type }) => type === "ERROR");
  const classes = lowerClasses(parts, { file, idPrefix, impliedFlags: 0, depth: 0 }).map((declaration) =>
    isDamaged ? { ...declaration, isIncomplete: true } : declaration,
  );
  const annotations = annotationsIn(header);
  if (annotations.length > 0) {
    classes.push({
      id: `${idPrefix}package-info`,
      name: "package-info",
      kind: "interface",
      flags: 0,
      annotations,
      fields: [],
      methods: [],
    });
  }
  return { packageName, imports: parts.filter(({ type }) => type === "import_declaration").map(lowerImport), classes };
}

function lowerImport(node: Node): JavaImport {
  return {
    name: dottedName(node),
    isStatic: node.children.some(({ type }) => type === "static"),
    isOnDemand: childOfType(node, "asterisk") !== undefined,
  };
}

interface Container {
  readonly file: SourceFile;
  readonly idPrefix: string;
  readonly impliedFlags: number;
  readonly depth: number;
}

function lowerClasses(nodes: readonly Node[], container: Container): JavaClass[] {
  return nodes.flatMap((node) => {
    const kind = CLASS_KINDS.get(node.type);
    return kind && container.depth < MAX_CLASS_DEPTH ? [lowerClass(node, kind, container)] : [];
  });
}

function lowerClass(node: Node, kind: JavaClass["kind"], { file, idPrefix, impliedFlags, depth }: Container): JavaClass {
  const isInterface = kind === "interface" || kind === "annotation";
  const flagsOfKind = kind === "class" ? 0 : JavaFlag.static | (isInterface ? JavaFlag.abstract : JavaFlag.final);
  const declaration = lowerDeclaration(node, file, impliedFlags | flagsOfKind);
  const id = idPrefix + declaration.name;
  const members = partsOf(node.childForFieldName("body")).flatMap((member) =>
    member.type === "enum_body_declarations" ? partsOf(member) : [member],
  );
  const ofType = (...types: string[]): Node[] => members.filter(({ type }) => types.includes(type));
  const entries = ofType("enum_constant").map((entry) => lowerEnumEntry(entry, id, file));
  const methods = ofType(...METHOD_NODES).map((method) => lowerMethod(method, file, isInterface));
  const implicit =
    kind === "record" ? recordMethods(node, declaration, methods, file) : defaultConstructors(kind, declaration, methods);
  const nestedFlags = isInterface ? JavaFlag.public | JavaFlag.static : 0;
  return {
    ...declaration,
    id,
    kind,
    isSealed: modifiersOf(node).includes("sealed"),
    typeParameters: typeParametersOf(node, file),
    supertypes: supertypesOf(node, file),
    fields: [...entries, ...ofType(...FIELD_NODES).flatMap((field) => lowerFields(field, file, isInterface))],
    methods: [...methods, ...implicit],
    recordComponents: kind === "record" ? parametersOf(node, file).map(({ name }) => name) : undefined,
    nested: lowerClasses(members, { file, idPrefix: `${id}.`, impliedFlags: nestedFlags, depth: depth + 1 }),
    isIncomplete: node.hasError && [...node.children, ...members].some(hasDamagedHeader),
  };
}

/** An error inside a body hides no declaration. */
function hasDamagedHeader(node: Node): boolean {
  if (node.isError) return true;
  const isBody = ({ type }: Node): boolean => type === "block" || type.endsWith("_body");
  return !isBody(node) && node.children.some((child) => child.hasError && !isBody(child));
}

function supertypesOf(node: Node, file: SourceFile): JavaType[] {
  const [interfaces] = partsOf(childOfType(node, "super_interfaces", "extends_interfaces"));
  return [...partsOf(childOfType(node, "superclass")), ...partsOf(interfaces)].map((type) => lowerType(type, file));
}

function lowerEnumEntry(node: Node, enumId: string, file: SourceFile): JavaField {
  return { ...lowerDeclaration(node, file, PUBLIC_CONSTANT), type: { kind: "class", id: enumId }, isEnumEntry: true };
}

function implicitConstructor({ flags, span }: JavaDeclaration): JavaMethod {
  return { name: JAVA_CONSTRUCTOR, flags: flags & VISIBILITY, parameters: [], returnType: VOID, isImplicit: true, span };
}

function defaultConstructors(kind: JavaClass["kind"], owner: JavaDeclaration, methods: readonly JavaMethod[]): JavaMethod[] {
  return kind === "class" && !methods.some(({ name }) => name === JAVA_CONSTRUCTOR) ? [implicitConstructor(owner)] : [];
}

/** The canonical constructor and the accessors, unless they are written. */
function recordMethods(node: Node, record: JavaDeclaration, written: readonly JavaMethod[], file: SourceFile): JavaMethod[] {
  const components = parametersOf(node, file);
  const base = implicitConstructor(record);
  const canonical = { ...base, flags: base.flags | varargsFlagOf(node), parameters: components };
  const accessors = components.map(
    ({ type, ...component }): JavaMethod => ({
      ...component,
      flags: JavaFlag.public,
      parameters: [],
      returnType: type,
      isImplicit: true,
    }),
  );
  // Java demands that a written canonical constructor name its parameters as the components.
  const signatureOf = (method: JavaMethod): string => [method, ...method.parameters].map(({ name }) => name).join();
  const taken = new Set(written.map(signatureOf));
  return [canonical, ...accessors].filter((method) => !taken.has(signatureOf(method)));
}
