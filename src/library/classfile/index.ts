/** Class files: reading them, and seeing them as Java declarations. */
export { ClassFileError } from "./byte-reader.ts";
export { classIdOf, javaClassOf } from "./java-class.ts";
export type { Annotation, AnnotationValue, ClassFile, FieldInfo, MethodInfo } from "./model.ts";
export { readClassFile } from "./read.ts";
