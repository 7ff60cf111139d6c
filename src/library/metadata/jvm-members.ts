/** Finds the methods and fields that a Kotlin declaration was compiled to. Before Kotlin 2.4 only they carry its annotations. */
import { javaIdOf, primitiveOf, primitiveOfArray } from "../../symbols/java/mapped-types.ts";
import type { JvmSignature } from "../../symbols/model.ts";
import { UNIT } from "../../types/builtins.ts";
import { annotationOf } from "../classfile/java-class.ts";
import type { Attributed, ClassFile } from "../classfile/model.ts";
import { binaryNameOf } from "../ids.ts";
import type { Message } from "./message.ts";
import type { KotlinAnnotation, KotlinType } from "./model.ts";
import type { Names } from "./names.ts";
import { MEMBER_SIGNATURE } from "./schema.ts";

/** The name and descriptor are left out of the metadata where they follow plainly from the declaration. */
export function readJvmSignature(written: Message | undefined, names: Names, plain: JvmSignature): JvmSignature {
  const name = written?.int(MEMBER_SIGNATURE.name);
  const descriptor = written?.int(MEMBER_SIGNATURE.descriptor);
  return {
    name: name === undefined ? plain.name : names.string(name),
    descriptor: descriptor === undefined ? plain.descriptor : names.string(descriptor),
  };
}

export function plainMethodDescriptor(inputs: readonly KotlinType[], result: KotlinType): string {
  return `(${inputs.map(plainDescriptor).join("")})${plainDescriptor(result)}`;
}

/** By the class alone: wherever nullability or a type parameter matters, the metadata has the descriptor. */
export function plainDescriptor(type: KotlinType): string {
  const id = String(type.of);
  if (id === UNIT) return "V";
  const element = primitiveOfArray(id);
  return element ? `[${element.descriptor}` : (primitiveOf(id)?.descriptor ?? `L${binaryNameOf(javaIdOf(id) ?? id)};`);
}

type MemberIndex = ReadonlyMap<string, readonly [file: ClassFile, member: Attributed]>;

export class JvmMembers {
  private own: MemberIndex | undefined;
  private moved: MemberIndex | undefined;

  /** `related` gives the other classes that members may be compiled into. */
  constructor(
    private readonly file: ClassFile,
    private readonly related: () => readonly ClassFile[],
  ) {}

  classAnnotations(): KotlinAnnotation[] {
    return annotationsOf(this.file, this.file);
  }

  annotationsOf(signature: JvmSignature): KotlinAnnotation[] {
    this.own ??= indexMembers([this.file]);
    let found = this.own.get(keyOf(signature));
    if (!found) {
      this.moved ??= indexMembers(this.related());
      found = this.moved.get(keyOf(signature));
    }
    return found ? annotationsOf(...found) : [];
  }
}

function keyOf({ name, descriptor }: JvmSignature): string {
  return `${name} ${descriptor}`;
}

function indexMembers(files: readonly ClassFile[]): MemberIndex {
  return new Map(files.flatMap((file) => [...file.fields, ...file.methods].map((member) => [keyOf(member), [file, member]])));
}

/** What the compiler adds for Java's sake. */
const GENERATED =
  /^(kotlin\/(Metadata$|jvm\/internal\/)|java\/lang\/annotation\/|org\/jetbrains\/annotations\/(NotNull|Nullable)$)/;

function annotationsOf(file: ClassFile, element: Attributed): KotlinAnnotation[] {
  return element.annotations
    .filter(({ className }) => !GENERATED.test(className))
    .map((annotation) => annotationOf(file, annotation))
    .map((annotation) => ({ id: annotation.name, arguments: annotation.arguments }));
}
