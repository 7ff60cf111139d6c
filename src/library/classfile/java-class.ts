/** A class file as the Java declaration that it was compiled from. */
import {
  JAVA_CONSTRUCTOR,
  type JavaAnnotation,
  type JavaClass,
  type JavaConstant,
  type JavaField,
  JavaFlag,
  type JavaMethod,
  type JavaParameter,
  type JavaType,
  type JavaTypeArgument,
  type JavaTypeParameter,
} from "../../syntax/java/model.ts";
import {
  Access,
  type Annotation,
  type Attributed,
  type ClassFile,
  type FieldInfo,
  type MethodInfo,
  type TypeAnnotation,
  type TypePathStep,
} from "./model.ts";
import { SignatureParser } from "./signature.ts";

const CLASS_FLAGS =
  JavaFlag.public | JavaFlag.private | JavaFlag.protected | JavaFlag.static | JavaFlag.final | JavaFlag.abstract;
const MAX_NESTING = 64;

/** `java/util/Map$Entry` gives `java/util/Map.Entry`. Only the `InnerClasses` table tells which `$` separate classes. */
export function classIdOf(file: ClassFile, binaryName: string): string {
  let outermost = binaryName;
  let nested = "";
  for (let depth = 0; depth < MAX_NESTING && outermost.includes("$"); depth++) {
    const inner = file.innerClasses.find((entry) => entry.name === outermost);
    if (!inner?.outerName || !inner.simpleName) break;
    nested = `.${inner.simpleName}${nested}`;
    outermost = inner.outerName;
  }
  return outermost + nested;
}

/** Throws a `ClassFileError` on a malformed signature. Empty lists and false flags are left out, to keep an index small. */
export function javaClassOf(file: ClassFile): JavaClass {
  const id = classIdOf(file, file.name);
  const self = file.innerClasses.find((inner) => inner.name === file.name);
  const isInner = self?.outerName !== undefined && !(self.access & Access.static);
  const erasedSupertypes = [file.superName, ...file.interfaces].map((name) => (name ? `L${name};` : "")).join("");
  const parser = parserOf(file, file.signature ?? erasedSupertypes);
  const members = file.innerClasses.filter((inner) => inner.outerName === file.name && isWritten(inner));
  return compact({
    id,
    name: id.slice(Math.max(id.lastIndexOf("/"), id.lastIndexOf(".")) + 1),
    kind: kindOf(file),
    flags: (self?.access ?? file.access) & CLASS_FLAGS,
    isSealed: file.isSealed,
    isDeprecated: file.isDeprecated,
    annotations: annotationsOf(file, file.annotations),
    typeParameters: typeParametersOf(file, file, parser),
    supertypes: parser.remainingTypes().map((type, i) => annotated(file, type, targeting(file, "supertype", i))),
    fields: file.fields.filter(isWritten).map((field) => fieldOf(file, field)),
    methods: file.methods.filter(isWrittenMethod).map((method) => methodOf(file, method, isInner)),
    recordComponents: file.recordComponents,
    nestedNames: members.flatMap((inner) => inner.simpleName ?? []),
  });
}

function kindOf(file: ClassFile): JavaClass["kind"] {
  if (file.access & Access.annotation) return "annotation";
  if (file.access & Access.interface) return "interface";
  if (file.access & Access.enum) return "enum";
  return file.recordComponents ? "record" : "class";
}

function isWritten(member: { readonly access: number }): boolean {
  return !(member.access & Access.synthetic);
}

function isWrittenMethod(method: MethodInfo): boolean {
  return isWritten(method) && !(method.access & Access.bridge) && method.name !== "<clinit>";
}

function parserOf(file: ClassFile, signature: string): SignatureParser {
  return new SignatureParser(signature, (name) => classIdOf(file, name));
}

function fieldOf(file: ClassFile, field: FieldInfo): JavaField {
  return compact({
    name: field.name,
    flags: field.access & CLASS_FLAGS,
    type: annotated(file, parserOf(file, field.signature ?? field.descriptor).type(), targeting(field, "type", 0)),
    annotations: annotationsOf(file, field.annotations),
    isDeprecated: field.isDeprecated,
    isEnumEntry: (field.access & Access.enum) !== 0,
    isConstant: field.isConstant,
  });
}

function methodOf(file: ClassFile, method: MethodInfo, isInInnerClass: boolean): JavaMethod {
  const parser = parserOf(file, method.signature ?? method.descriptor);
  const typeParameters = typeParametersOf(file, method, parser);
  // A constructor's descriptor, but not its signature, starts with the outer instance or an entry's name and ordinal.
  const implicitCount = file.access & Access.enum ? 2 : Number(isInInnerClass);
  const types = parser.parameters().slice(method.name === JAVA_CONSTRUCTOR && !method.signature ? implicitCount : 0);
  const parameterOf = (type: JavaType, i: number): JavaParameter =>
    compact({
      name: method.parameterNames.at(i - types.length),
      type: annotated(file, type, targeting(method, "parameter", i)),
      annotations: annotationsOf(file, method.parameterAnnotations.at(i - types.length) ?? []),
    });
  return compact({
    name: method.name,
    flags: method.access & (CLASS_FLAGS | JavaFlag.varargs),
    typeParameters,
    parameters: types.map(parameterOf),
    returnType: annotated(file, parser.type(), targeting(method, "type", 0)),
    annotations: annotationsOf(file, method.annotations),
    isDeprecated: method.isDeprecated,
    hasDefault: method.hasAnnotationDefault,
    descriptor: method.descriptor,
  });
}

function typeParametersOf(file: ClassFile, owner: Attributed, parser: SignatureParser): JavaTypeParameter[] {
  return parser.typeParameters().map(({ name, bounds }, i) => {
    const onBound = (at: number): TypeAnnotation[] => targeting(owner, "bound", i).filter(({ boundIndex }) => boundIndex === at);
    const onParameter = targeting(owner, "typeParameter", i).map(({ annotation }) => annotation);
    return compact({
      name,
      bounds: bounds.flatMap((bound, at) => (bound ? [annotated(file, bound, onBound(at))] : [])),
      annotations: annotationsOf(file, onParameter),
    });
  });
}

function targeting(owner: Attributed, target: TypeAnnotation["target"], index: number): TypeAnnotation[] {
  return owner.typeAnnotations.filter((annotation) => annotation.target === target && annotation.index === index);
}

function annotated(file: ClassFile, type: JavaType, annotations: readonly TypeAnnotation[]): JavaType {
  return annotations.reduce((result, { path, annotation }) => attach(result, path, annotationOf(file, annotation)), type);
}

/** An inner class and its outer classes are one type here, so `nested` steps lead nowhere. */
function attach<Part extends JavaTypeArgument>(part: Part, path: readonly TypePathStep[], annotation: JavaAnnotation): Part {
  const [step, ...rest] = path;
  if (step === undefined) return { ...part, annotations: [...(part.annotations ?? []), annotation] };
  if (step === "nested") return attach(part, rest, annotation);
  if (step === "element") return part.kind === "array" ? { ...part, element: attach(part.element, rest, annotation) } : part;
  if (step === "bound")
    return part.kind === "wildcard" && part.bound ? { ...part, bound: attach(part.bound, rest, annotation) } : part;
  if (part.kind !== "class" || !part.args) return part;
  return { ...part, args: part.args.map((argument, i) => (i === step.argument ? attach(argument, rest, annotation) : argument)) };
}

function annotationsOf(file: ClassFile, annotations: readonly Annotation[]): JavaAnnotation[] {
  return annotations.map((annotation) => annotationOf(file, annotation));
}

export function annotationOf(file: ClassFile, { className, values }: Annotation): JavaAnnotation {
  const name = classIdOf(file, className);
  const constants = [...values].flatMap(([key, value]): [string, JavaConstant][] => {
    if (typeof value !== "object") return [[key, value]];
    return "entry" in value ? [[key, value.entry]] : [];
  });
  return constants.length > 0 ? { name, arguments: Object.fromEntries(constants) } : { name };
}

const REQUIRED_LISTS = new Set(["fields", "methods", "parameters"]);

function compact<Data extends object>(data: Data): Data {
  const says = ([key, value]: [string, unknown]): boolean =>
    Array.isArray(value) ? value.length > 0 || REQUIRED_LISTS.has(key) : value !== undefined && value !== false;
  return Object.fromEntries(Object.entries(data).filter(says)) as Data;
}
