/** Where names are assigned in a body. Loops and closures need to know before they are typed. */
import { remember } from "../../symbols/memo.ts";
import type * as ast from "../../syntax/ast.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { forEachNode } from "../../syntax/walk.ts";
import type { Type } from "../../types/model.ts";

interface Index {
  readonly writes: readonly ast.Name[];
  /** The writes that are `+=`, `++` and their like. */
  readonly updates: ReadonlySet<ast.Name>;
  /** The blocks and lambdas that declare each name, from the declaration on. */
  readonly declarations: ReadonlyMap<string, readonly Span[]>;
}

export class Assignments {
  private index: Index | undefined;
  private readonly types = new Map<number, Type>();

  constructor(private readonly roots: readonly ast.Node[]) {}

  noteType(write: Span, type: Type): void {
    this.types.set(write.start, type);
  }

  /** What was assigned there, if that has been typed by now. */
  typeAt(write: Span): Type | undefined {
    return this.types.get(write.start);
  }

  /** The assignments in `region` to variables that are declared outside it. */
  within(region: Span): ast.Name[] {
    const { writes, declarations } = this.indexed();
    const isOwn = (write: ast.Name): boolean =>
      declarations.get(write.text)?.some((reach) => reach.start >= region.start && encloses(reach, write)) === true;
    return writes.filter((write) => encloses(region, write) && !isOwn(write));
  }

  isUpdate(write: ast.Name): boolean {
    return this.indexed().updates.has(write);
  }

  /** The first assignment after `place` to the variable that is declared at `declared`. */
  after(place: Span, name: string, declared: Span): ast.Name | undefined {
    const { writes, declarations } = this.indexed();
    const reaches = declarations.get(name) ?? [];
    const innermost = (inner: Span): Span | undefined =>
      reaches.filter((reach) => encloses(reach, inner)).toSorted((a, b) => b.start - a.start)[0];
    const own = innermost(declared);
    return own && writes.find((write) => write.text === name && write.start >= place.end && innermost(write) === own);
  }

  private indexed(): Index {
    if (this.index) return this.index;
    const writes: ast.Name[] = [];
    const updates = new Set<ast.Name>();
    const declarations = new Map<string, Span[]>();
    const declare = ({ text, file, start }: ast.Name, block: Span): void => {
      remember(declarations, text, () => []).push({ file, start, end: block.end });
    };
    forEachNode(this.roots, (node) => {
      const target = node.kind === "assignment" ? node.target : node.kind === "increment" ? node.operand : undefined;
      if (target?.kind === "access" && !target.receiver) {
        writes.push(target.name);
        if (node.kind !== "assignment" || node.operator !== "=") updates.add(target.name);
      }
      if (node.kind !== "block") return;
      for (const statement of node.statements) {
        if (statement.kind === "property") declare(statement.name, node);
        if (statement.kind === "destructuringDeclaration") for (const { name } of statement.pattern.entries) declare(name, node);
      }
    });
    this.index = { writes, updates, declarations };
    return this.index;
  }
}
