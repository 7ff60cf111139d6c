/** What a Java declaration needs to know of the world around it. */
import type { JavaClass } from "../../syntax/java/model.ts";
import type { ClassSymbol } from "../model.ts";

export interface JavaResolver {
  /** The class of exactly this id, Java's or Kotlin's. The mapping of `java/lang/String` to `kotlin/String` is not its job. */
  findClass(id: string): ClassSymbol | undefined;
  /** For class files: the declaration of a member class. Its symbol is made by the outer class's `nestedClassifier`. */
  findDeclaration?(id: string): JavaClass | undefined;
  /** For source: what its names mean. */
  readonly names?: JavaNames;
}

/** Names are dotted, as written. `inside` is the innermost class whose body holds the name. */
export interface JavaNames {
  findClass(name: string, inside: ClassSymbol | undefined): ClassSymbol | undefined;
  /** The qualified names that imports could give a name that does not resolve. `certain` is from an explicit import. */
  qualify(name: string): { readonly certain: string | undefined; readonly possible: readonly string[] };
}
