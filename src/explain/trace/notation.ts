/** The solver's own notation, which only a trace shows: `<:`, captures, and variables told apart by number. */
import { type Constraint, type Variable, variablesIn } from "../../infer/constraints/model.ts";
import { remember } from "../../symbols/memo.ts";
import type { Span } from "../../syntax/source.ts";
import { contains, variableType } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { printType } from "../../types/print.ts";
import { substitute } from "../../types/substitution.ts";
import type { TraceNode } from "../explanation.ts";
import { code } from "../words.ts";

export function node(text: string, span?: Span, children: readonly TraceNode[] = []): TraceNode {
  return { text, span, children };
}

/** A heading, where there is something to put under it. */
export function section(title: string, children: readonly TraceNode[]): TraceNode[] {
  return children.length > 0 ? [node(title, undefined, children)] : [];
}

/** Names the variables of one system. The second `T` to be met is `T#2`. */
export class Notation {
  private readonly renamed = new Map<Variable, Type>();
  private readonly counts = new Map<string, number>();

  type(type: Type): string {
    for (const variable of variablesIn(type)) remember(this.renamed, variable, () => this.rename(variable));
    const text = printType(substitute(type, this.renamed), { showsCaptures: true });
    return type.kind === "integerLiteral" ? `Literal(${type.value})${type.nullable ? "?" : ""}` : text;
  }

  /** Keeps a variable from printing like a type parameter that the code around the call declares. */
  reserveNamesIn(type: Type): void {
    contains(type, (part) => {
      if (part.kind === "parameter" && !this.counts.has(part.parameter.name)) this.counts.set(part.parameter.name, 1);
      return false;
    });
  }

  subtyping(sub: Type, sup: Type, isEquality = false): string {
    return code(`${this.type(sub)} ${isEquality ? "=" : "<:"} ${this.type(sup)}`);
  }

  constraint({ variable, relation, type }: Constraint): string {
    return relation === "lower" ? this.subtyping(type, variable.type) : this.subtyping(variable.type, type, relation === "equal");
  }

  private rename({ name, parameter }: Variable): Type {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return variableType({ name: count === 1 ? name : `${name}#${count}`, parameter });
  }
}
