/** Bytes to a `ClassFile` (JVMS 4.1). Method bodies are skipped. */
import { readAnnotation, readTypeAnnotation } from "./annotations.ts";
import { ByteReader, ClassFileError } from "./byte-reader.ts";
import { ConstantPool } from "./constant-pool.ts";
import type { Annotation, Attributed, ClassFile, FieldInfo, InnerClass, MethodInfo } from "./model.ts";

const MAGIC = 0xcafebabe;

/** Throws a `ClassFileError` on damaged bytes. */
export function readClassFile(bytes: Uint8Array): ClassFile {
  const reader = new ByteReader(bytes);
  if (reader.u4() !== MAGIC) throw new ClassFileError("not a class file");
  // Every version is read alike, since unknown attributes are skipped.
  reader.u4();
  const pool = new ConstantPool(reader);
  const access = reader.u2();
  const name = pool.className(reader.u2());
  const superName = pool.optionalClassName(reader.u2());
  const interfaces = reader.list(() => pool.className(reader.u2()));
  const fields = reader.list(() => readField(reader, pool));
  const methods = reader.list(() => readMethod(reader, pool));
  const attributes = readAttributes(reader, pool);
  const inner = attributes.get("InnerClasses");
  const record = attributes.get("Record");
  return {
    ...attributed(access, name, attributes, pool),
    superName,
    interfaces,
    fields,
    methods,
    innerClasses: inner?.list(() => readInnerClass(inner, pool)) ?? [],
    recordComponents: record?.list(() => readRecordComponent(record, pool)),
    isSealed: attributes.has("PermittedSubclasses"),
  };
}

type Attributes = ReadonlyMap<string, ByteReader>;

function readAttributes(reader: ByteReader, pool: ConstantPool): Attributes {
  return new Map(reader.list((): [string, ByteReader] => [pool.text(reader.u2()), new ByteReader(reader.take(reader.u4()))]));
}

function visibleAndInvisible(attributes: Attributes, kind: string): ByteReader[] {
  return [attributes.get(`RuntimeVisible${kind}`), attributes.get(`RuntimeInvisible${kind}`)].filter((found) => !!found);
}

function attributed(access: number, name: string, attributes: Attributes, pool: ConstantPool): Attributed {
  const signature = attributes.get("Signature");
  return {
    access,
    name,
    signature: signature && pool.text(signature.u2()),
    annotations: visibleAndInvisible(attributes, "Annotations").flatMap((table) => table.list(() => readAnnotation(table, pool))),
    typeAnnotations: visibleAndInvisible(attributes, "TypeAnnotations").flatMap((table) =>
      table.list(() => readTypeAnnotation(table, pool)),
    ),
    isDeprecated: attributes.has("Deprecated"),
  };
}

function readMember(reader: ByteReader, pool: ConstantPool): [Attributed & { readonly descriptor: string }, Attributes] {
  const access = reader.u2();
  const name = pool.text(reader.u2());
  const descriptor = pool.text(reader.u2());
  const attributes = readAttributes(reader, pool);
  return [{ ...attributed(access, name, attributes, pool), descriptor }, attributes];
}

function readField(reader: ByteReader, pool: ConstantPool): FieldInfo {
  const [member, attributes] = readMember(reader, pool);
  return { ...member, isConstant: attributes.has("ConstantValue") };
}

function readMethod(reader: ByteReader, pool: ConstantPool): MethodInfo {
  const [member, attributes] = readMember(reader, pool);
  const names = attributes.get("MethodParameters");
  return {
    ...member,
    parameterAnnotations: readParameterAnnotations(attributes, pool),
    parameterNames: names?.list(() => readParameterName(names, pool), names.u1()) ?? [],
    hasAnnotationDefault: attributes.has("AnnotationDefault"),
  };
}

function readParameterName(reader: ByteReader, pool: ConstantPool): string | undefined {
  const name = pool.optionalText(reader.u2());
  reader.u2();
  return name;
}

function readParameterAnnotations(attributes: Attributes, pool: ConstantPool): Annotation[][] {
  const merged: Annotation[][] = [];
  for (const table of visibleAndInvisible(attributes, "ParameterAnnotations")) {
    const count = table.u1();
    for (let i = 0; i < count; i++) merged[i] = [...(merged[i] ?? []), ...table.list(() => readAnnotation(table, pool))];
  }
  return merged;
}

function readInnerClass(reader: ByteReader, pool: ConstantPool): InnerClass {
  return {
    name: pool.className(reader.u2()),
    outerName: pool.optionalClassName(reader.u2()),
    simpleName: pool.optionalText(reader.u2()),
    access: reader.u2(),
  };
}

function readRecordComponent(reader: ByteReader, pool: ConstantPool): string {
  const name = pool.text(reader.u2());
  reader.u2();
  readAttributes(reader, pool);
  return name;
}
