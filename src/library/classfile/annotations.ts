/** Reading the annotation attributes of a class file (JVMS 4.7.16 to 4.7.20). */
import { type ByteReader, ClassFileError } from "./byte-reader.ts";
import type { ConstantPool } from "./constant-pool.ts";
import type { Annotation, AnnotationValue, TypeAnnotation, TypePathStep } from "./model.ts";

const MAX_VALUE_DEPTH = 64;

export function readAnnotation(reader: ByteReader, pool: ConstantPool, depth = 0): Annotation {
  const className = classNameIn(pool.text(reader.u2()));
  const values = reader.list((): [string, AnnotationValue] => [pool.text(reader.u2()), readValue(reader, pool, depth)]);
  return { className, values: new Map(values) };
}

function classNameIn(descriptor: string): string {
  return descriptor.slice(1, -1);
}

function readValue(reader: ByteReader, pool: ConstantPool, depth: number): AnnotationValue {
  if (depth > MAX_VALUE_DEPTH) throw new ClassFileError("an annotation is nested too deeply");
  const tag = String.fromCharCode(reader.u1());
  if ("BCDFIJS".includes(tag)) return pool.number(reader.u2());
  switch (tag) {
    case "Z":
      return pool.number(reader.u2()) !== 0;
    case "s":
      return pool.text(reader.u2());
    case "e":
      return { kind: "enum", className: classNameIn(pool.text(reader.u2())), entry: pool.text(reader.u2()) };
    case "c":
      return { kind: "class", descriptor: pool.text(reader.u2()) };
    case "@":
      return { kind: "annotation", annotation: readAnnotation(reader, pool, depth + 1) };
    case "[":
      return reader.list(() => readValue(reader, pool, depth + 1));
    default:
      throw new ClassFileError("unknown kind of annotation value");
  }
}

export function readTypeAnnotation(reader: ByteReader, pool: ConstantPool): TypeAnnotation {
  const target = readTarget(reader);
  const path = reader.list(() => readPathStep(reader), reader.u1());
  return { ...target, path, annotation: readAnnotation(reader, pool) };
}

type Target = Pick<TypeAnnotation, "target" | "index" | "boundIndex">;

function readTarget(reader: ByteReader): Target {
  const at = (target: Target["target"], index = 0, boundIndex = 0): Target => ({ target, index, boundIndex });
  const kind = reader.u1();
  switch (kind) {
    case 0x00:
    case 0x01:
      return at("typeParameter", reader.u1());
    case 0x10:
      // The superclass is written as 65535, and interfaces count from 0.
      return at("supertype", (reader.u2() + 1) & 0xffff);
    case 0x11:
    case 0x12:
      return at("bound", reader.u1(), reader.u1());
    case 0x13:
    case 0x14:
      return at("type");
    case 0x15:
      return at("other");
    case 0x16:
      return at("parameter", reader.u1());
    case 0x17:
      return at("other", reader.u2());
    default:
      throw new ClassFileError(`a declaration has a type annotation with the target ${kind}`);
  }
}

const PATH_STEPS = ["element", "nested", "bound"] as const;

function readPathStep(reader: ByteReader): TypePathStep {
  const kind = reader.u1();
  const argument = reader.u1();
  return PATH_STEPS[kind] ?? { argument };
}
