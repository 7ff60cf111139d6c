/** What the search for a name asks of a class over and over. Bodies are typed only once all supertypes are resolved. */
import { getterNamesOf } from "../../symbols/java/synthetic-properties.ts";
import { unseenMembersOf } from "../../symbols/members.ts";

import { type ClassSymbol, classOf } from "../../symbols/model.ts";
import { ANY } from "../../types/builtins.ts";
import { functionFamilyOf } from "../../types/functions.ts";
import type { TypeClass, UnknownType } from "../../types/model.ts";
import { allSupertypes } from "../../types/supertypes.ts";

const lineages = new WeakMap<TypeClass, Lineage>();

export function lineageOf(classifier: TypeClass): Lineage {
  let lineage = lineages.get(classifier);
  if (!lineage) {
    lineage = new Lineage(classifier as ClassSymbol);
    lineages.set(classifier, lineage);
  }
  return lineage;
}

export class Lineage {
  /** The nearest `FunctionN` or `SuspendFunctionN` that the class is. */
  readonly functionClass: TypeClass | undefined;
  /** The class itself included. */
  private readonly ancestors: readonly ClassSymbol[];
  private readonly mayHaveJavaMembers: boolean;
  private knownUnseen: UnknownType | null | undefined;
  /** One search asks about one name several times. */
  private lastName: string | undefined;
  private lastAnswer = false;

  constructor(private readonly symbol: ClassSymbol) {
    this.ancestors = [...allSupertypes(symbol).values()].map(classOf);
    this.functionClass = this.ancestors.find(
      (each) => functionFamilyOf(each) === "function" || functionFamilyOf(each) === "suspend",
    );
    this.mayHaveJavaMembers = this.ancestors.some(({ source, id }) => !source && id !== ANY);
  }

  /** Why the class may have members that we cannot list. */
  get unseen(): UnknownType | undefined {
    if (this.knownUnseen === undefined) this.knownUnseen = unseenMembersOf(this.symbol) ?? null;
    return this.knownUnseen ?? undefined;
  }

  /** False only where the class neither declares nor inherits anything of that name. Most names are not a class's. */
  mayHave(name: string): boolean {
    if (name !== this.lastName) {
      let answer = false;
      for (let i = 0; i < this.ancestors.length && !answer; i++) answer = this.ancestors[i]?.mayDeclare(name) === true;
      this.lastName = name;
      this.lastAnswer = answer;
    }
    return this.lastAnswer;
  }

  /** A record's component is read by its own name. */
  mayHaveJavaProperty(name: string): boolean {
    return this.mayHaveJavaMembers && (this.mayHave(name) || getterNamesOf(name).some((getter) => this.mayHave(getter)));
  }
}
