/** One thing that a call might mean, with the constraints that it would put on the call. */

import type { Member } from "../../symbols/members.ts";
import type { CallableSymbol, TypeAliasSymbol, ValueParameter } from "../../symbols/model.ts";
import { withArguments } from "../../types/construct.ts";
import { intersect } from "../../types/intersection.ts";
import type { Type, TypeParameter, UnknownType } from "../../types/model.ts";
import { type Substitution, substitute } from "../../types/substitution.ts";
import type { Variable } from "../constraints/model.ts";
import { unmarked } from "../constraints/reduction.ts";
import { ConstraintSystem } from "../constraints/system.ts";
import type { Value } from "../operands.ts";
import type { CallRecord } from "../record.ts";
import type { CallArgument, CallSite } from "./call-site.ts";
import { type Distance, NO_DISTANCE } from "./level.ts";
import type { Lookalike } from "./lookalikes.ts";
import type { Atom } from "./postponed.ts";
import type { Rejection } from "./rejection.ts";

/** How a callee is called. It differs from the symbol's own for an alias's constructor and for `invoke` on `A.() -> B`. */
export interface Signature {
  readonly typeParameters: readonly TypeParameter[];
  readonly contextParameters: readonly ValueParameter[];
  readonly receiverType: Type | undefined;
  readonly parameters?: readonly ValueParameter[];
  readonly returnType: Type;
}

/** A declaration, with the receivers that it was found through. */
export interface Callee {
  readonly member: Member;
  readonly dispatch?: Value | undefined;
  readonly extension?: Value | undefined;
  readonly signature?: Signature | undefined;
  readonly alias?: TypeAliasSymbol | undefined;
  /** It is a member only of the type that a refused smart cast would give. */
  readonly needsRefusedCast?: boolean;
}

const NONE: readonly never[] = [];

export class Candidate {
  readonly symbol: CallableSymbol;
  readonly signature: Signature;
  readonly parameters: readonly ValueParameter[];
  readonly system = new ConstraintSystem();
  /** One for each of the signature's type parameters. */
  variables: readonly Variable[] = NONE;
  /** From the type parameters of the callee and of its owner, to this call's variables and the receiver's arguments. */
  substitution: Substitution;
  /** The parameter of each argument, in the order of the arguments. */
  mapping: readonly (ValueParameter | undefined)[] = NONE;
  defaultCount = 0;
  readonly atoms: Atom[] = [];
  lookalikes: Lookalike[] | undefined;
  readonly rejections: Rejection[] = [];
  /** For each argument that is converted to an interface, the function type that it is held against. */
  samConversions: Map<CallArgument, Type> | undefined;
  usesSuspendConversion = false;
  /** For a callable reference: it drops arguments, spreads a vararg, drops the result or becomes suspending. */
  isAdapted = false;
  hasEmptyIntersection = false;
  /** For a callable reference: the function or property type that it has with this meaning. */
  referenceType: Type | undefined;
  /** For `f(x)` where `f` is a variable: the read of `f`. This candidate is its `invoke`. */
  invoked: Candidate | undefined;
  /** Of the level where it was found. */
  distance: Distance = NO_DISTANCE;
  /** An unknown receiver is nearer than where this was found, and may have a member of the same name. */
  shadowedBy: UnknownType | undefined;
  /** Once it is the callee, or the one candidate that a failing call is held against. */
  record: CallRecord | undefined;

  constructor(
    readonly site: CallSite,
    readonly callee: Callee,
  ) {
    this.symbol = callee.member.symbol;
    this.signature = callee.signature ?? this.symbol;
    this.parameters = this.signature.parameters ?? NONE;
    this.substitution = callee.member.substitution;
  }

  get fits(): boolean {
    return this.rejections.length === 0;
  }

  /** A type of the signature, as it is in this call. */
  instantiate(type: Type): Type {
    return substitute(type, this.substitution);
  }

  /** Reading it may infer the callee's body, so only the winner is asked. */
  get returnType(): Type {
    const own = withoutMarks(this.instantiate(this.signature.returnType));
    const { otherResults } = this.callee.member;
    return otherResults ? intersect([own, ...otherResults]) : own;
  }

  argumentsFor(parameter: ValueParameter | undefined): CallArgument[] {
    return this.site.arguments.filter((_, i) => this.mapping[i] === parameter);
  }
}

/** A `List<@NoInfer R>` is a plain list to the next call. */
function withoutMarks(type: Type): Type {
  if (type.kind === "class" && type.args.length === 0 && !type.attributes) return type;
  const plain = unmarked(type);
  if (plain.kind !== "class" || plain.args.every((argument) => !argument.type || unmarked(argument.type) === argument.type))
    return plain;
  return withArguments(
    plain,
    plain.args.map((argument) => (argument.type ? { ...argument, type: unmarked(argument.type) } : argument)),
  );
}

export function calleeOf(member: Member, dispatch: Value | undefined, extension?: Value, needsRefusedCast = false): Callee {
  return { member, dispatch, extension, needsRefusedCast };
}
