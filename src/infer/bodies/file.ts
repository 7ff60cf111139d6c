/** Typing all the code of a file. Each declaration is a body of its own, so that a fault in one spares the others. */
import type { FileScope } from "../../symbols/file-scope.ts";
import { sourceMembersOf } from "../../symbols/local-symbols.ts";
import type { ClassSymbol, DeclarationSymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { Body } from "../body.ts";
import { typeStatement } from "../expressions/statements.ts";
import type { Inference } from "../inference.ts";
import { BodyRecord } from "../record.ts";
import { typeAnnotations } from "./annotations.ts";
import { typeCreation, typeMember } from "./classes.ts";
import { typeFunction } from "./functions.ts";
import { typeAccessors, typeInitializer } from "./properties.ts";
import { scopeOfFile, scopesOfClass } from "./scopes.ts";

/** A part that could not be typed. Nothing is reported from it. */
export interface Failure {
  readonly span: Span;
  readonly error: unknown;
}

export interface TypedFile {
  readonly record: BodyRecord;
  readonly failures: readonly Failure[];
}

export function typeFile(file: FileScope, inference: Inference): TypedFile {
  const typing = new FileTyping(file, inference);
  for (const symbol of file.declarations) typing.typeDeclaration(symbol);
  if (file.file.isScript) typing.typeScript();
  return typing;
}

class FileTyping implements TypedFile {
  readonly record = new BodyRecord();
  readonly failures: Failure[] = [];

  constructor(
    private readonly file: FileScope,
    private readonly inference: Inference,
  ) {}

  typeDeclaration(symbol: DeclarationSymbol): void {
    const { file } = this;
    const node = symbol.source?.node;
    if (symbol.kind === "class") this.typeClass(symbol);
    if (!node || symbol.kind === "class") return;
    const body = new Body(this.inference, [node]);
    this.guard(node, body, () => {
      const scopes = symbol.owner && scopesOfClass(symbol.owner, file, body);
      const scope = scopes?.members ?? scopeOfFile(file, body);
      typeAnnotations(node, scope);
      if (scopes) return typeMember(symbol, scopes);
      if (symbol.kind === "function" && node.kind === "function") typeFunction(symbol, node, scope);
      if (symbol.kind !== "property" || node.kind !== "property") return;
      typeInitializer(symbol, node, scope);
      typeAccessors(symbol, node, scope);
    });
  }

  typeScript(): void {
    const declared = new Set<ast.Node | undefined>(this.file.declarations.map(({ source }) => source?.node));
    const statements = this.file.syntax.statements.filter((statement) => !declared.has(statement));
    const body = new Body(this.inference, statements);
    let scope = scopeOfFile(this.file, body);
    for (const statement of statements) {
      this.guard(statement, body, () => {
        scope = typeStatement(statement, scope);
      });
    }
  }

  private typeClass(symbol: ClassSymbol): void {
    const node = symbol.source?.node;
    if (!node) return;
    const body = new Body(this.inference, [node]);
    this.guard(node.name, body, () =>
      typeCreation(scopesOfClass(symbol, this.file, body), (part, action) => this.guard(part, body, action)),
    );
    for (const member of sourceMembersOf(symbol)) this.typeDeclaration(member);
  }

  private guard(span: Span, body: Body, action: () => void): void {
    try {
      action();
      this.record.add(body.record);
    } catch (error) {
      this.failures.push({ span, error });
    }
    body.startAfresh();
  }
}
