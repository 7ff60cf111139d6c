/** Who may use a declaration. */
import { isSubclass, unknownSupertypeOf } from "../types/supertypes.ts";
import type { FileScope } from "./file-scope.ts";
import type { ClassSymbol, DeclarationSymbol } from "./model.ts";

export interface UseSite {
  readonly file: FileScope;
  /** The classes that enclose the use. */
  readonly classes: readonly ClassSymbol[];
}

type Access = Pick<DeclarationSymbol, "visibility" | "packageName" | "owner" | "written" | "language">;

export function isVisible(symbol: Access, from: UseSite): boolean {
  const isSamePackage = symbol.packageName === from.file.packageName;
  switch (symbol.visibility) {
    case "public":
    case "local":
      return true;
    case "package":
      return isSamePackage;
    case "internal":
      return symbol.written !== undefined && from.file.program.sources.inSameModule(symbol.written.file, from.file.file);
    case "private":
      return symbol.owner
        ? ownersOf(symbol).some((owner) => from.classes.includes(owner))
        : symbol.written?.file === from.file.file;
    case "protected":
      if (symbol.language === "java" && isSamePackage) return true;
      return ownersOf(symbol).some((owner) =>
        from.classes.some((inside) => isSubclass(inside, owner) || unknownSupertypeOf(inside)),
      );
  }
}

/** What a companion declares belongs to its class as well. */
function ownersOf({ owner }: Access): ClassSymbol[] {
  if (!owner) return [];
  return owner.owner?.companion === owner ? [owner, owner.owner] : [owner];
}
