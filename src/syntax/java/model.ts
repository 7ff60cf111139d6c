/**
 * Java declarations, from source or from a class file. Those of a class file have no spans and are plain JSON data.
 * A class id is `java/util/Map.Entry`: slashes in the package, dots between classes.
 */
import type { Span } from "../source.ts";

export type JavaPrimitive = "boolean" | "char" | "byte" | "short" | "int" | "long" | "float" | "double" | "void";

/** An enum entry is its simple name. */
export type JavaConstant = string | number | boolean;

export interface JavaAnnotation {
  /** A class id; in source, the dotted name as written. */
  readonly name: string;
  /** The arguments that are single constants. */
  readonly arguments?: Readonly<Record<string, JavaConstant>>;
}

interface Annotated {
  readonly annotations?: readonly JavaAnnotation[];
  readonly span?: Span;
}

export interface JavaPrimitiveType extends Annotated {
  readonly kind: "primitive";
  readonly name: JavaPrimitive;
}

export interface JavaArrayType extends Annotated {
  readonly kind: "array";
  readonly element: JavaType;
}

/** A class that a class file refers to. */
export interface JavaClassType extends Annotated {
  readonly kind: "class";
  readonly id: string;
  /** Its own arguments, then those of its outer classes. Absent on a raw type. */
  readonly args?: readonly JavaTypeArgument[];
}

/** A type parameter that a class file refers to. */
export interface JavaVariableType extends Annotated {
  readonly kind: "variable";
  readonly name: string;
}

/** A class or type parameter in source. */
export interface JavaNamedType extends Annotated {
  readonly kind: "named";
  /** Dotted, as written. */
  readonly name: string;
  /** Its own arguments, then those written on its qualifiers. */
  readonly args?: readonly JavaTypeArgument[];
}

export type JavaType = JavaPrimitiveType | JavaArrayType | JavaClassType | JavaVariableType | JavaNamedType;

export interface JavaWildcard extends Annotated {
  readonly kind: "wildcard";
  /** Absent on a bare `?`. */
  readonly bound?: JavaType;
  readonly isSuper?: boolean;
}

export type JavaTypeArgument = JavaType | JavaWildcard;

export interface JavaTypeParameter extends Annotated {
  readonly name: string;
  readonly bounds?: readonly JavaType[];
}

/** The bits of `flags`, as in class files. What Java implies (an interface's members are public) is spelled out. */
export const JavaFlag = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  varargs: 0x80,
  abstract: 0x400,
} as const;

export interface JavaDeclaration extends Annotated {
  readonly name: string;
  readonly flags: number;
  readonly isDeprecated?: boolean;
}

export interface JavaParameter extends Annotated {
  readonly name?: string;
  /** For the last parameter of a `varargs` method, the array. */
  readonly type: JavaType;
}

export const JAVA_CONSTRUCTOR = "<init>";

/** A method, or a constructor named `JAVA_CONSTRUCTOR`. Bridges and other synthetic methods are left out. */
export interface JavaMethod extends JavaDeclaration {
  readonly typeParameters?: readonly JavaTypeParameter[];
  readonly parameters: readonly JavaParameter[];
  readonly returnType: JavaType;
  /** An annotation's element has a default value. */
  readonly hasDefault?: boolean;
  readonly descriptor?: string;
  /** Java implies it: a default constructor, or a record's accessor or canonical constructor. */
  readonly isImplicit?: boolean;
}

export interface JavaField extends JavaDeclaration {
  readonly type: JavaType;
  readonly isEnumEntry?: boolean;
  /** It is final and initialised by a constant expression. */
  readonly isConstant?: boolean;
}

export interface JavaClass extends JavaDeclaration {
  readonly id: string;
  readonly kind: "class" | "interface" | "enum" | "annotation" | "record";
  readonly isSealed?: boolean;
  readonly typeParameters?: readonly JavaTypeParameter[];
  /** The superclass, then the interfaces. `Object` may be left out, and in source also `Enum`, `Record` and `Annotation`. */
  readonly supertypes?: readonly JavaType[];
  readonly fields: readonly JavaField[];
  readonly methods: readonly JavaMethod[];
  readonly recordComponents?: readonly string[];
  /** The simple names of its member classes. */
  readonly nestedNames?: readonly string[];
  /** In source, the member classes themselves. */
  readonly nested?: readonly JavaClass[];
  /** Part of its body did not parse. */
  readonly isIncomplete?: boolean;
}

export interface JavaImport {
  /** Dotted, without a final `.*`. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isOnDemand: boolean;
}

export interface JavaFile {
  /** Dotted, and empty for the root package. */
  readonly packageName: string;
  readonly imports: readonly JavaImport[];
  /** The annotations of a package are on a class `package-info`, as in class files. */
  readonly classes: readonly JavaClass[];
}

export function hasFlag(declaration: { readonly flags: number }, flag: keyof typeof JavaFlag): boolean {
  return (declaration.flags & JavaFlag[flag]) !== 0;
}

/** Without arguments, and unresolved: `int`, `String[]`, or from a class file `java/lang/String[]`. */
export function writtenNameOf(type: JavaType): string {
  return type.kind === "array" ? `${writtenNameOf(type.element)}[]` : type.kind === "class" ? type.id : type.name;
}
