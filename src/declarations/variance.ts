/** Declaration-site variance: an `out` parameter may only be produced, and an `in` parameter only consumed. */
import { sourceMembersOf } from "../symbols/local-symbols.ts";
import { type CallableSymbol, type ClassSymbol, classOf, isCallable } from "../symbols/model.ts";
import { encloses, type Span } from "../syntax/source.ts";
import type { Type, TypeParameter, Variance } from "../types/model.ts";
import { effectiveVariance } from "../types/subtyping.ts";
import type { Exposure, Nesting, VarianceConflict } from "./findings.ts";
import { listedSupertypesOf } from "./supertypes.ts";
import { writtenResultOf } from "./written-types.ts";

interface ExposedType {
  readonly exposure: Exposure;
  readonly type: Type;
  readonly written: Span | undefined;
}

export function checkVariance(owner: ClassSymbol): VarianceConflict[] {
  if (!owner.source || owner.typeParameters.every((parameter) => parameter.variance === "invariant")) return [];
  const members = sourceMembersOf(owner)
    .filter(isCallable)
    .filter((member) => member.visibility !== "private" && member.source?.node.kind !== "constructor");
  const exposed: ExposedType[] = [
    ...exposedBounds(owner, undefined),
    ...listedSupertypesOf(owner).map(
      ({ entry, type }): ExposedType => ({ exposure: { kind: "supertype" }, type, written: entry.type }),
    ),
    ...members.flatMap((member) => [...exposedBounds(owner, member), ...exposedSignature(member)]),
  ];
  return exposed.flatMap((one) => conflictsIn(owner, one));
}

export function positionOf(exposure: Exposure): Variance {
  switch (exposure.kind) {
    case "supertype":
    case "result":
      return "out";
    case "parameter":
    case "receiver":
      return "in";
    case "variable":
      return "invariant";
    case "bound":
      return exposure.member ? "in" : "out";
  }
}

/** The position of an argument of the given variance, in a type that stands at `outer`. */
export function positionInside(outer: Variance, variance: Variance): Variance {
  if (outer === "invariant" || variance === "invariant") return "invariant";
  return outer === variance ? "out" : "in";
}

function exposedBounds(owner: ClassSymbol, member: CallableSymbol | undefined): ExposedType[] {
  const { source, typeParameters } = member ?? owner;
  const nodes = source && "typeParameters" in source.node ? source.node.typeParameters : [];
  return typeParameters.flatMap((bounded, i) =>
    bounded.bounds.flatMap((type, j): ExposedType[] => {
      const written = nodes[i]?.bounds[j];
      return written ? [{ exposure: { kind: "bound", bounded, member }, type, written }] : [];
    }),
  );
}

function exposedSignature(member: CallableSymbol): ExposedType[] {
  const node = member.source?.node;
  const parameters = [...member.contextParameters, ...(member.kind === "function" ? member.parameters : [])];
  const exposed = parameters.map(
    (parameter): ExposedType => ({
      exposure: { kind: "parameter", member, parameter },
      type: parameter.type,
      written: parameter.typeWritten,
    }),
  );
  if (member.receiverType && node && "receiver" in node) {
    exposed.push({ exposure: { kind: "receiver", member }, type: member.receiverType, written: node.receiver });
  }
  const kind = member.kind === "property" && member.isVar ? "variable" : "result";
  return [...exposed, { exposure: { kind, member }, type: member.returnType, written: writtenResultOf(member) }];
}

function conflictsIn(owner: ClassSymbol, exposed: ExposedType): VarianceConflict[] {
  const { exposure, written } = exposed;
  const whole = written ?? ("member" in exposure ? exposure.member?.written : undefined);
  const conflicts: VarianceConflict[] = [];
  const visit = (type: Type, position: Variance, path: readonly Nesting[], span: Span): void => {
    if (type.kind === "parameter" && !allows(type.parameter, position) && !type.attributes?.unsafeVariance) {
      const isExpanded = written !== undefined && path.at(-1)?.container.attributes?.alias !== undefined;
      const code = isExpanded ? "TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE" : "TYPE_VARIANCE_CONFLICT_ERROR";
      conflicts.push({ code, span, parameter: type.parameter, owner, ...exposed, path, position });
    }
    // kotlinc looks neither into platform types nor into `T & Any`.
    if (type.kind !== "class") return;
    const { typeParameters, ownTypeParameterCount, isLocal } = classOf(type);
    type.args.slice(0, isLocal ? ownTypeParameterCount : undefined).forEach((argument, index) => {
      const variance = argument.type && effectiveVariance(typeParameters[index]?.variance ?? "invariant", argument.variance);
      if (!argument.type || !variance) return;
      const inside = positionInside(position, variance);
      const at = written && argument.written && encloses(written, argument.written) ? argument.written : span;
      visit(argument.type, inside, [...path, { container: type, index, variance, position: inside }], at);
    });
  };
  if (whole) visit(exposed.type, positionOf(exposure), [], whole);
  return conflicts.filter((one, i) => conflicts.findIndex(({ span }) => span === one.span) === i);
}

function allows(parameter: TypeParameter, position: Variance): boolean {
  return parameter.variance === "invariant" || parameter.variance === position;
}
