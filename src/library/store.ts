/** Where compiled declarations come from, as plain data: the bundled index, or a class path. */
import type { JavaClass } from "../syntax/java/model.ts";
import type { KotlinClass, KotlinTopLevel } from "./metadata/model.ts";

export interface StoredKotlinClass {
  readonly kotlin: KotlinClass;
  /** For a built-in class, the part of its JDK counterpart that Kotlin code sees too, such as `Collection.stream`. */
  readonly java?: JavaClass;
}

export type StoredClass = StoredKotlinClass | { readonly kotlin?: undefined; readonly java: JavaClass };

export interface DeclarationStore {
  findClass(id: string): StoredClass | undefined;
  findTopLevel(packageName: string, name: string): readonly KotlinTopLevel[];
  /** False only where the package has no class and no top-level declaration of that name. It decodes nothing if it can. */
  mayHold(packageName: string, name: string): boolean;
  /** True also for a package that only holds other packages. */
  hasPackage(packageName: string): boolean;
}
