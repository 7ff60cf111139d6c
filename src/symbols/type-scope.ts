/** The names that can stand for a type at one place in a file. Scopes are immutable and share their outer parts. */
import { anyType } from "../types/builtins.ts";
import type { Type, TypeParameter, UnknownType } from "../types/model.ts";
import { unknownSupertypeOf } from "../types/supertypes.ts";
import { IMPORTED_BY_NAME, OFTEN_HIDDEN } from "./default-imports.ts";
import type { FileScope } from "./file-scope.ts";
import { classifierInScopeOf } from "./members.ts";
import type { ClassifierSymbol, ClassSymbol } from "./model.ts";

export type TypeName = ClassifierSymbol | TypeParameter | UnknownType;

interface Frame {
  readonly outer: TypeScope;
  readonly find: (name: string) => TypeName | undefined;
  readonly enclosingClass?: ClassSymbol;
}

export class TypeScope {
  constructor(
    readonly file: FileScope,
    private readonly frame?: Frame,
  ) {}

  withTypeParameters(parameters: readonly TypeParameter[]): TypeScope {
    if (parameters.length === 0) return this;
    return new TypeScope(this.file, { outer: this, find: (name) => parameters.find((parameter) => parameter.name === name) });
  }

  withClassifier(local: ClassifierSymbol): TypeScope {
    return new TypeScope(this.file, { outer: this, find: (name) => (name === local.name ? local : undefined) });
  }

  /** Adds the classes nested in a class, in its companion and in its superclasses, in that order. */
  insideClass(symbol: ClassSymbol): TypeScope {
    const find = (name: string): TypeName | undefined =>
      symbol.nestedClassifier(name) ??
      symbol.companion?.nestedClassifier(name) ??
      (symbol.supertypes.some(isOtherThanAny) ? classifierInScopeOf(symbol, name) : undefined) ??
      unparsedMember(symbol, name);
    return new TypeScope(this.file, { outer: this, find, enclosingClass: symbol });
  }

  /** The innermost first. */
  get enclosingClasses(): ClassSymbol[] {
    const classes: ClassSymbol[] = [];
    for (let frame = this.frame; frame; frame = frame.outer.frame) if (frame.enclosingClass) classes.push(frame.enclosingClass);
    return classes;
  }

  findClassifier(name: string): TypeName | undefined {
    for (let frame = this.frame; frame; frame = frame.outer.frame) {
      const found = frame.find(name);
      if (found) return found;
    }
    for (const level of this.file.importLevelsWith(name)) {
      if (level.kind === "default" && OFTEN_HIDDEN.has(name) && this.file.unresolvedStarImports.length > 0) return undefined;
      const found = level.classifier ?? level.unknown(false);
      if (found) return found;
    }
    return undefined;
  }

  /** Whether something that we cannot see may come before what `findClassifier` finds, as `Worker.Result` does `kotlin.Result`. */
  mayBeShadowed(name: string): boolean {
    // No library hides `List`, and nobody declares a class that the same file cannot use.
    if (IMPORTED_BY_NAME.has(name) || this.file.declarationsNamed(name).length > 0) return false;
    for (let frame = this.frame; frame; frame = frame.outer.frame) {
      if (frame.find(name)) return false;
      if (frame.enclosingClass && unknownSupertypeOf(frame.enclosingClass)) return true;
    }
    if (this.file.unresolvedStarImports.length === 0) return false;
    return this.file.importLevelsWith(name).find((level) => level.classifier)?.kind === "default";
  }
}

const isOtherThanAny = (type: Type): boolean => type !== anyType();

function unparsedMember(symbol: ClassSymbol, name: string): UnknownType | undefined {
  if (!symbol.hasUnseenMembers) return undefined;
  const at = symbol.source?.node.members.find((member) => member.kind === "unparsed" && member.declaredNames.includes(name));
  return at && { kind: "unknown", cause: { kind: "unparsed", at } };
}
