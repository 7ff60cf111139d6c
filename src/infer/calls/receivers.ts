/** The members that a value has. */

import { erasedMember } from "../../symbols/java/raw-members.ts";
import { isRawType } from "../../symbols/java/raw-types.ts";
import { syntheticPropertiesOf } from "../../symbols/java/synthetic-properties.ts";
import { type Member, membersOf, unseenMembersOf } from "../../symbols/members.ts";
import { classOf } from "../../symbols/model.ts";
import { compareSignatures } from "../../symbols/overrides.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { anyType, NOTHING } from "../../types/builtins.ts";
import { captureArguments, hasProjections } from "../../types/capture.ts";
import { contains, isSameType, lowerBound, withArguments } from "../../types/construct.ts";
import type { ClassType, Type, TypeClass, UnknownType } from "../../types/model.ts";
import { substitute } from "../../types/substitution.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { classBoundsOf, isSubclass, unknownSupertypeOf } from "../../types/supertypes.ts";
import { isProper, variableOf } from "../constraints/model.ts";
import { typeForMembers } from "../flow/smart-casts.ts";
import type { Value } from "../operands.ts";
import { type Lineage, lineageOf } from "./lineage.ts";

const NONE: readonly never[] = [];

/** A receiver's type as the classes that it has members from. Its projections are captured once, for the whole call. */
export class ReceiverView {
  readonly classes: readonly ClassType[];
  /** The type, or one of its bounds, is unknown. */
  readonly unknown: UnknownType | undefined;
  /** Absent where there are several classes. */
  private readonly lineage: Lineage | undefined;

  constructor(readonly type: Type) {
    const bounds = classBoundsOf(type);
    const known = type.kind === "class" ? [type] : bounds.filter((bound) => bound.kind === "class");
    this.unknown = known.length < bounds.length ? bounds.findLast((bound) => bound.kind === "unknown") : undefined;
    this.classes = known.length === 0 ? [anyType()] : known.map(forMembers);
    this.lineage = this.classes.length === 1 ? lineageOf((this.classes[0] as ClassType).classifier) : undefined;
  }

  /** Why it may have members that we cannot list. */
  get unseen(): UnknownType | undefined {
    if (this.unknown || this.lineage) return this.unknown ?? this.lineage?.unseen;
    return this.classes.map((type) => unseenMembersOf(classOf(type))).find(Boolean);
  }

  /** False only where it has no member, and no inner class, of that name. */
  mayHave(name: string): boolean {
    return !this.lineage || this.lineage.mayHave(name);
  }

  members(name: string): readonly Member[] {
    return this.mayHave(name) ? this.collect(name, membersOf) : NONE;
  }

  syntheticProperties(name: string): readonly Member[] {
    return !this.lineage || this.lineage.mayHaveJavaProperty(name) ? this.collect(name, syntheticPropertiesOf) : NONE;
  }

  /** A quick test, by class alone, that spares most extensions a constraint system. */
  mayReceive(declared: Type): boolean {
    const wanted = declared.kind === "flexible" ? declared.upper : declared;
    if (wanted.kind !== "class" || this.unknown || variableOf(this.type)) return true;
    const rigid = lowerBound(this.type);
    if (rigid.kind === "intersection" && rigid.parts.some(variableOf)) return true;
    return this.classes.some(({ classifier }) => mayBeBelow(classifier, wanted.classifier)) || isBottom(this.type);
  }

  private collect(name: string, lookUp: (type: ClassType, name: string) => readonly Member[]): readonly Member[] {
    const only = this.classes[0];
    const members =
      only && this.classes.length === 1 ? lookUp(only, name) : merged(this.classes.map((type) => lookUp(type, name)));
    return isRawType(this.type) ? members.map(erasedMember) : members;
  }
}

function mayBeBelow(sub: TypeClass, sup: TypeClass): boolean {
  return isSubclass(sub, sup) || sup === anyType().classifier || (!sup.isFinal && unknownSupertypeOf(sub) !== undefined);
}

function isBottom(type: Type): boolean {
  return classBoundsOf(type).some((bound) => bound.kind === "class" && bound.classifier.id === NOTHING);
}

/** The members of an intersection: of two with one signature, that which overrides the other or returns less. */
function merged(lists: readonly (readonly Member[])[]): Member[] {
  const kept: Member[] = [];
  for (const list of lists) {
    const earlier = kept.length;
    for (const member of list) {
      const at = kept.findIndex((other, i) => i < earlier && areOne(member, other));
      const rival = kept[at];
      if (!rival) kept.push(member);
      else if (!isBetter(member, rival)) kept[at] = withResultOf(rival, member);
      else kept[at] = withResultOf({ ...member, overridden: [...member.overridden, rival.symbol] }, rival);
    }
  }
  return kept;
}

function withResultOf(winner: Member, loser: Member): Member {
  const hasFixedResult = ({ symbol }: Member): boolean =>
    symbol.typeParameters.length === 0 &&
    !(symbol.hasImplicitType && winner.symbol !== loser.symbol) &&
    !(symbol.kind === "property" && symbol.isVar);
  if (!hasFixedResult(winner) || !hasFixedResult(loser)) return winner;
  const own = resultOf(winner);
  const others = [resultOf(loser), ...(loser.otherResults ?? [])].filter((type) => isProper(type) && !isSubtype(own, type));
  return others.length > 0 && isProper(own) ? { ...winner, otherResults: [...(winner.otherResults ?? []), ...others] } : winner;
}

function resultOf({ symbol, substitution }: Member): Type {
  return substitute(symbol.returnType, substitution);
}

function areOne(first: Member, second: Member): boolean {
  if (first.overridden.includes(second.symbol) || second.overridden.includes(first.symbol)) return true;
  if (first.symbol.visibility === "private" || second.symbol.visibility === "private") return first.symbol === second.symbol;
  return compareSignatures(first.symbol, second.symbol, second.substitution, first.substitution) !== "different";
}

function isBetter(member: Member, rival: Member): boolean {
  if (member.overridden.includes(rival.symbol)) return true;
  if (rival.overridden.includes(member.symbol)) return false;
  const [isVar, isRivalVar] = [member, rival].map(({ symbol }) => symbol.kind === "property" && symbol.isVar);
  if (isVar !== isRivalVar) return isVar === true;
  const [type, rivalType] = [resultOf(member), resultOf(rival)];
  if (isSubtype(rivalType, type)) return false;
  // After `is Node<*>`, the value is still the `Node<T>` that it was.
  return isSubtype(type, rivalType) || (hasCapture(rivalType) && !hasCapture(type));
}

/** Under an `out` parameter a projection adds nothing, so `@UnsafeVariance` members take its bound. */
function forMembers(type: ClassType): ClassType {
  if (type.args.length === 0) return type.classifier.id === NOTHING ? anyType() : type;
  const captured = captureArguments(type);
  if (captured === type) return type;
  const args = captured.args.map((argument, i) =>
    argument.type && argument !== type.args[i] && type.classifier.typeParameters[i]?.variance === "out"
      ? { ...argument, type: approximateUp(argument.type, INTERNAL_TYPES) }
      : argument,
  );
  return withArguments(captured, args);
}

/** A `List<Any>` that is smart cast to `List<String>` keeps its `contains(Any)` beside the narrower `contains(String)`. */
export function widerMembersOf({ smartCast }: Value, members: readonly Member[]): readonly Member[] {
  const declared = smartCast && lowerBound(smartCast.from);
  const name = members[0]?.symbol.name;
  if (name === undefined || declared?.kind !== "class" || declared.nullable || declared.args.length === 0) return [];
  return new ReceiverView(declared).members(name).filter((member) => members.some((narrow) => takesMore(member, narrow)));
}

function takesMore(member: Member, narrow: Member): boolean {
  if (member.symbol !== narrow.symbol && !narrow.overridden.includes(member.symbol)) return false;
  const [types, narrowTypes] = [parameterTypesOf(member), parameterTypesOf(narrow)];
  return narrowTypes.some((type, i) => types[i] && isSubtype(type, types[i]) && !isSubtype(types[i], type));
}

function parameterTypesOf({ symbol, substitution }: Member): Type[] {
  return symbol.kind === "function" ? symbol.parameters.map(({ type }) => substitute(type, substitution)) : [];
}

const sharedViews = new WeakMap<object, ReceiverView>();

/**
 * Every read of one local variable or implicit receiver sees the same captures, so `list.add(list[0])` compiles for a
 * `MutableList<*>`. Any other value is captured anew each time.
 */
export function viewOf(value: Value, isShared: boolean): ReceiverView {
  const type = typeForMembers(value);
  if (type.kind === "unknown" || (type.kind === "class" && !hasProjections(type))) return new ReceiverView(type);
  const holder = isShared && value.origin?.kind === "variable" ? value.origin.symbol : undefined;
  const key = holder ?? (isShared && value.origin?.kind === "receiver" ? value.slot : undefined);
  const known = key && sharedViews.get(key);
  if (known && (known.type === type || isSameType(known.type, type))) return known;
  const view = new ReceiverView(type);
  if (key) sharedViews.set(key, view);
  return view;
}

const hasCapture = (type: Type): boolean => contains(type, ({ kind }) => kind === "captured");
