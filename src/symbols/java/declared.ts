/** What all the members of a Java class have in common. */
import { hasFlag, type JavaDeclaration } from "../../syntax/java/model.ts";
import type { CallableSymbol, ClassSymbol, Modality, Visibility } from "../model.ts";
import type { JavaScope } from "./scope.ts";

/** A class whose members are being made. */
export interface JavaOwner {
  readonly symbol: ClassSymbol;
  /** The id that Java knows it by. */
  readonly javaId: string;
  readonly body: JavaScope;
}

export function visibilityOf(declaration: JavaDeclaration): Visibility {
  return (["public", "protected", "private"] as const).find((visibility) => hasFlag(declaration, visibility)) ?? "package";
}

export function modalityOf(declaration: JavaDeclaration): Modality {
  return (["abstract", "final"] as const).find((modality) => hasFlag(declaration, modality)) ?? "open";
}

type Common = Omit<CallableSymbol, "kind" | "returnType" | "source">;

export function memberBasics(declaration: JavaDeclaration, { symbol, body }: JavaOwner): Common {
  return {
    name: declaration.name,
    packageName: symbol.packageName,
    owner: symbol,
    language: "java",
    visibility: visibilityOf(declaration),
    modality: modalityOf(declaration),
    modifiers: [],
    annotations: body.resolveAnnotations(declaration.annotations),
    written: declaration.span,
    isStatic: hasFlag(declaration, "static"),
    isGenerated: false,
    typeParameters: [],
    contextParameters: [],
    receiverType: undefined,
    hasImplicitType: false,
  };
}
