/** How a class uses one of its type parameters, so that a counterexample can name a real member. */
import { type CallableSymbol, type ClassSymbol, classOf } from "../../symbols/model.ts";
import { attributesOf, lowerBound } from "../../types/construct.ts";
import type { ClassType, Type, TypeParameter } from "../../types/model.ts";
import { substitute, substitutionOfArguments } from "../../types/substitution.ts";
import { effectiveVariance } from "../../types/subtyping.ts";
import { allSupertypes } from "../../types/supertypes.ts";

export type Direction = "in" | "out";

export interface Use {
  readonly member: CallableSymbol;
  /** The member takes or gives the parameter itself, and not some type made of it. */
  readonly isDirect: boolean;
}

/** A visible member through which a value of the parameter's type goes in, or comes out. The plainest is preferred. */
export function findUse(type: ClassType, parameter: TypeParameter, direction: Direction): Use | undefined {
  let indirect: Use | undefined;
  for (const supertype of allSupertypes(type.classifier).values()) {
    if (supertype.args.length === 0) continue;
    const substitution = substitutionOfArguments(supertype);
    const uses = visibleMembersOf(classOf(supertype)).flatMap((member) =>
      positionsOf(member).flatMap(([declared, position]): Use[] => {
        const own = lowerBound(substitute(declared, substitution));
        if (attributesOf(declared)?.unsafeVariance || !occurs(own, parameter, position, direction)) return [];
        return [{ member, isDirect: own.kind === "parameter" }];
      }),
    );
    const [direct] = uses.filter(({ isDirect }) => isDirect).sort((first, second) => weightOf(first) - weightOf(second));
    if (direct) return direct;
    indirect ??= uses[0];
  }
  return indirect;
}

function weightOf({ member }: Use): number {
  return member.kind === "function" ? member.parameters.length + (member.isGenerated ? 9 : 0) : 0;
}

function visibleMembersOf(owner: ClassSymbol): CallableSymbol[] {
  return owner.declaredMemberNames
    .flatMap((name) => owner.declaredMembers(name))
    .filter(({ visibility, isStatic, isGenerated }) => visibility !== "private" && !isStatic && !isGenerated);
}

function positionsOf(member: CallableSymbol): [Type, Direction][] {
  const inputs = member.kind === "function" ? member.parameters.map(({ type }) => type) : member.isVar ? [member.returnType] : [];
  return [[member.returnType, "out"], ...inputs.map((type): [Type, Direction] => [type, "in"])];
}

function occurs(type: Type, parameter: TypeParameter, position: Direction | "both", direction: Direction): boolean {
  const rigid = lowerBound(type);
  if (rigid.kind === "parameter") return rigid.parameter === parameter && (position === direction || position === "both");
  if (rigid.kind !== "class") return false;
  return rigid.args.some((argument, i) => {
    if (!argument.type) return false;
    const variance = effectiveVariance(rigid.classifier.typeParameters[i]?.variance ?? "invariant", argument.variance);
    const flipped = position === "in" ? "out" : "in";
    const inner = variance === "invariant" || position === "both" ? "both" : variance === "in" ? flipped : position;
    return occurs(argument.type, parameter, inner, direction);
  });
}
