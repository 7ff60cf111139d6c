/** What a class file says about declarations. Class names are binary: `java/util/Map$Entry`. */

export const Access = {
  static: 0x8,
  bridge: 0x40,
  interface: 0x200,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

export type AnnotationValue =
  | string
  | number
  | boolean
  | readonly AnnotationValue[]
  | { readonly kind: "enum"; readonly className: string; readonly entry: string }
  | { readonly kind: "class"; readonly descriptor: string }
  | { readonly kind: "annotation"; readonly annotation: Annotation };

export interface Annotation {
  readonly className: string;
  readonly values: ReadonlyMap<string, AnnotationValue>;
}

/** One step from a type to a part of it. */
export type TypePathStep = "element" | "nested" | "bound" | { readonly argument: number };

export interface TypeAnnotation {
  /** `type` is that of a field, or what a method returns. */
  readonly target: "typeParameter" | "bound" | "supertype" | "type" | "parameter" | "other";
  /** Which type parameter or parameter; or which supertype, the superclass being 0. */
  readonly index: number;
  /** Which bound, the class bound being 0 even where there is none. */
  readonly boundIndex: number;
  readonly path: readonly TypePathStep[];
  readonly annotation: Annotation;
}

export interface Attributed {
  readonly access: number;
  readonly name: string;
  /** The generic signature. */
  readonly signature: string | undefined;
  /** Visible and invisible alike. */
  readonly annotations: readonly Annotation[];
  readonly typeAnnotations: readonly TypeAnnotation[];
  readonly isDeprecated: boolean;
}

export interface FieldInfo extends Attributed {
  readonly descriptor: string;
  readonly isConstant: boolean;
}

export interface MethodInfo extends Attributed {
  readonly descriptor: string;
  /** Compilers may leave out leading synthetic parameters, so these align with the last ones. */
  readonly parameterAnnotations: readonly (readonly Annotation[])[];
  readonly parameterNames: readonly (string | undefined)[];
  readonly hasAnnotationDefault: boolean;
}

export interface InnerClass {
  readonly name: string;
  /** Absent for a local or anonymous class. */
  readonly outerName: string | undefined;
  readonly simpleName: string | undefined;
  readonly access: number;
}

export interface ClassFile extends Attributed {
  readonly superName: string | undefined;
  readonly interfaces: readonly string[];
  readonly fields: readonly FieldInfo[];
  readonly methods: readonly MethodInfo[];
  /** Every nested class that the file mentions, itself included. */
  readonly innerClasses: readonly InnerClass[];
  readonly recordComponents: readonly string[] | undefined;
  readonly isSealed: boolean;
}
