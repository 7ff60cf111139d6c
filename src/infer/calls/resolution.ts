/** Overload resolution: the search through the tower for what a call means. */

import { isHidden } from "../../symbols/deprecation.ts";
import type { ClassifierSymbol } from "../../symbols/model.ts";
import { isSameType, unknownPartOf, unknownType } from "../../types/construct.ts";
import type { UnknownType } from "../../types/model.ts";
import { unseenSupertypeOf } from "../../types/supertypes.ts";
import { tryCallee } from "./applicability.ts";
import { type CallSite, receiverValueOf } from "./call-site.ts";
import type { Callee, Candidate } from "./candidate.ts";
import { invokeCandidates } from "./invoke.ts";
import { chooseByLambdaResult } from "./lambda-overloads.ts";
import { type Distance, type Level, NO_DISTANCE } from "./level.ts";
import { rankOf } from "./rejection.ts";
import type { Verdict } from "./specificity.ts";
import { isLowPriority, mostSpecific, type Preference } from "./specificity.ts";
import { Tower } from "./tower.ts";

const NONE: readonly never[] = [];

/** What the search passed without being able to look into. */
export interface Obstacles {
  readonly unknownReceiver?: UnknownType | undefined;
  readonly unseenMembers?: UnknownType | undefined;
}

/** `tried` is every candidate that was looked at, in order. Those that fail keep their rejections. */
export type Resolution = Obstacles & { readonly tried: readonly Candidate[] } & (
    | { readonly kind: "resolved"; readonly winner: Candidate; readonly preference: Preference }
    | { readonly kind: "ambiguous"; readonly best: readonly Candidate[] }
    /** `best` are those that came nearest. */
    | { readonly kind: "rejected"; readonly best: readonly Candidate[] }
    /** A bare name that is a class, and no variable. */
    | { readonly kind: "classifier"; readonly symbol: ClassifierSymbol }
    | { readonly kind: "unknown"; readonly unknown: UnknownType }
  );

/** Tries one callee. References have their own way. */
export type Trial = (site: CallSite, callee: Callee, isThorough: boolean) => Candidate;

export function resolve(site: CallSite, trial: Trial = tryCallee): Resolution {
  const search = new Search(site, trial);
  const tower = new Tower(site, (level) => search.visit(level, shadowOver(level, site, tower)));
  tower.walk();
  if (!search.isOver) search.considerWaiting(Number.POSITIVE_INFINITY, tower.unknownReceiver);
  return search.conclude(tower);
}

/** In `object : Listener() { ... }`, an inherited member that we cannot see comes before those of the classes around it. */
function shadowOver(
  { callees }: Level,
  { receiver }: CallSite,
  { unknownReceiver, unseenMembers }: Obstacles,
): UnknownType | undefined {
  if (unknownReceiver || !unseenMembers) return unknownReceiver;
  const isOuterMember =
    !receiver && callees.some(({ dispatch, extension }) => dispatch?.origin?.kind === "receiver" && !extension);
  return isOuterMember ? unseenMembers : undefined;
}

/** For a call whose callees are given, such as that of a superclass's constructor. */
export function resolveAmong(site: CallSite, callees: readonly Callee[]): Resolution {
  const search = new Search(site, tryCallee);
  search.visit({ callees, distance: NO_DISTANCE }, undefined);
  return search.conclude({ blockedBy: undefined, foreignExtensions: [] });
}

/** `f(x)` is only as near as the farther of `f` and its `invoke`. These fit, and the search has yet to get that far. */
interface Waiting {
  readonly distance: Distance;
  readonly candidates: readonly Candidate[];
}

class Search {
  isOver = false;
  private readonly tried: Candidate[] = [];
  private fitting: readonly Candidate[] = [];
  /** In the order of their turns. */
  private waiting: readonly Waiting[] = NONE;
  private classifier: ClassifierSymbol | undefined;
  private blockedBy: UnknownType | undefined;
  private unseenInvoke: UnknownType | undefined;
  /** What has been found fits only because this is unknown, so the search goes on for what else might be meant. */
  private guess: UnknownType | undefined;

  constructor(
    private readonly site: CallSite,
    private readonly trial: Trial,
  ) {}

  visit(level: Level, shadowedBy: UnknownType | undefined): boolean {
    this.isOver = this.considerWaiting(level.distance, shadowedBy) || this.considerLevel(level, shadowedBy);
    return this.isOver;
  }

  /** Those that are nearer than `limit`, the nearest first. */
  considerWaiting(limit: Distance, shadowedBy: UnknownType | undefined): boolean {
    for (let next = this.waiting[0]; next && next.distance < limit; next = this.waiting[0]) {
      this.waiting = this.waiting.slice(1);
      if (this.consider(next.candidates, shadowedBy)) return true;
    }
    return false;
  }

  /** The sort is stable, so of two `invoke`s that are equally far, that of the nearer variable has the first turn. */
  private postpone(candidates: readonly Candidate[]): void {
    const turns = [...new Set(candidates.map(({ distance }) => distance))].map((distance) => ({
      distance,
      candidates: candidates.filter((candidate) => candidate.distance === distance),
    }));
    this.waiting = [...this.waiting, ...turns].sort((a, b) => a.distance - b.distance);
  }

  private considerLevel(level: Level, shadowedBy: UnknownType | undefined): boolean {
    const { site } = this;
    const direct: Candidate[] = [];
    for (const callee of level.callees) if (this.isOfWantedKind(callee)) direct.push(this.trial(site, callee, false));
    for (const candidate of direct) candidate.distance = level.distance;
    if (this.consider(direct, shadowedBy)) return true;
    if (site.form === "variable") {
      this.classifier = this.guess ? undefined : level.classifier;
      return level.classifier !== undefined;
    }
    if ((site.form !== "function" && site.form !== "infix") || !mayHoldValue(level)) return false;
    // A nearer variable whose `invoke` is at this level comes after this level's functions, and before its variables.
    if (this.considerWaiting(level.distance + 1, shadowedBy)) return true;
    const { candidates, unknown, unseen } = invokeCandidates(site, level);
    this.unseenInvoke ??= unseen;
    const mustWait = ({ fits, distance }: Candidate): boolean => fits && distance > level.distance;
    if (candidates.some(mustWait)) this.postpone(candidates.filter(mustWait));
    const due = candidates.filter((candidate) => !mustWait(candidate));
    if (this.consider(due, shadowedBy)) return true;
    this.blockedBy = unknown;
    return unknown !== undefined;
  }

  conclude(tower: Obstacles & Pick<Tower, "blockedBy" | "foreignExtensions">): Resolution {
    const { tried, site } = this;
    const { unknownReceiver } = tower;
    const unseenMembers = tower.unseenMembers ?? (this.fitting.length > 0 ? undefined : this.unseenInvoke);
    const unknown = (cause: UnknownType): Resolution => ({
      kind: "unknown",
      unknown: cause,
      tried,
      unknownReceiver,
      unseenMembers,
    });
    if (this.classifier) return { kind: "classifier", symbol: this.classifier, tried, unknownReceiver, unseenMembers };
    const blockedBy = this.blockedBy ?? tower.blockedBy;
    if (blockedBy) return unknown(blockedBy);
    if (this.fitting.length > 0) {
      const verdict = this.choose();
      if ("cause" in verdict) return unknown(verdict);
      const { best, preference } = verdict;
      const winner = best.length === 1 ? best[0] : undefined;
      // Given `R.string.title`, an activity's own `getString(Key)` may lose to one that it inherits.
      if (winner?.callee.dispatch && this.guess && !winner.symbol.modifiers.includes("override"))
        winner.shadowedBy ??= unseenSupertypeOf(winner.callee.dispatch.type);
      return winner
        ? { kind: "resolved", winner, preference, tried, unknownReceiver, unseenMembers }
        : { kind: "ambiguous", best, tried, unknownReceiver, unseenMembers };
    }

    const foreign = tower.foreignExtensions.filter((callee) => this.isOfWantedKind(callee));
    const thorough = tried.map((candidate) => (candidate.invoked ? candidate : this.trial(site, candidate.callee, true)));
    const all = [...thorough, ...foreign.map((callee) => this.trial(site, callee, true))].filter(isNearMiss);
    if (all.length === 0)
      return unknown(unknownReceiver ?? unseenMembers ?? unknownType({ kind: "unresolved", name: site.name, at: site.nameSpan }));
    const rank = Math.max(...all.map(({ rejections }) => rankOf(rejections)));
    const nearest = all.filter(({ rejections }) => rankOf(rejections) === rank);
    return { kind: "rejected", best: mostSpecific(nearest).best, tried: all, unknownReceiver, unseenMembers };
  }

  private isOfWantedKind({ member: { symbol } }: Callee): boolean {
    const { form } = this.site;
    return (form === "reference" || (symbol.kind === "property") === (form === "variable")) && !isHidden(symbol);
  }

  /** A candidate of low priority is kept in reserve while the search goes on. */
  private consider(candidates: readonly Candidate[], shadowedBy: UnknownType | undefined): boolean {
    if (candidates.length === 0) return false;
    const fitting: Candidate[] = [];
    const preferred: Candidate[] = [];
    for (const candidate of candidates) {
      this.tried.push(candidate);
      if (!candidate.fits) continue;
      candidate.shadowedBy = shadowedBy;
      fitting.push(candidate);
      if (!isLowPriority(candidate)) preferred.push(candidate);
    }
    if (this.guess) return this.considerRivals(preferred);
    if (preferred.length > 0) this.fitting = preferred;
    else if (this.fitting.length === 0) this.fitting = fitting;
    if (preferred.every(({ system }) => system.assumption)) this.guess = preferred[0]?.system.assumption;
    return preferred.length > 0 && !this.guess;
  }

  /** The library's generic extensions, such as `Map.get`, only widen what its members take. */
  private considerRivals(rivals: readonly Candidate[]): boolean {
    const all = [...this.fitting, ...rivals];
    const onlyWiden = all.every(({ symbol }) => !symbol.written) && rivals.every(({ variables }) => variables.length > 0);
    if (rivals.length === 0 || onlyWiden || areInterchangeable(all)) return false;
    this.blockedBy = this.guess;
    return true;
  }

  private choose(): Verdict | UnknownType {
    const { fitting } = this;
    if (fitting.length === 1) return { best: fitting, preference: "onlyFit" };
    const bySignature = mostSpecific(fitting);
    const { best, preference } = bySignature.best.length > 1 ? (chooseByLambdaResult(fitting) ?? bySignature) : bySignature;

    // Where a candidate fits only because something is unknown, the real choice may be another.
    const assumption = (best.length > 1 ? fitting : best).map(({ system }) => system.assumption).find(Boolean);
    if (assumption && (best.length > 1 || (preference !== "lambdaResult" && !areInterchangeable(fitting)))) {
      return assumption;
    }
    const unseen =
      best.length > 1
        ? best.map((each) => unseenParameterOf(each) ?? unseenReferenceOf(each) ?? unseenContractOf(each)).find(Boolean)
        : undefined;
    return unseen ?? { best, preference };
  }
}

function mayHoldValue({ callees, classifier, bystanders = [] }: Level): boolean {
  return classifier !== undefined || bystanders.length > 0 || callees.some(({ member }) => member.symbol.kind === "property");
}

/** A library's hidden function that does not even fit is no more than a namesake. */
function isNearMiss({ rejections, symbol }: Candidate): boolean {
  return (
    rejections.length > 0 && (symbol.written !== undefined || rejections.length === 1 || rejections[0]?.kind !== "invisible")
  );
}

/** Which of two overloads is the more specific cannot be told of parameters that we do not wholly see. */
function unseenParameterOf({ signature, mapping }: Candidate): UnknownType | undefined {
  const types = [signature.receiverType, ...mapping.map((parameter) => parameter?.type)];
  return types.map((type) => type && (unknownPartOf(type) ?? unseenSupertypeOf(type))).find(Boolean);
}

function unseenReferenceOf({ atoms }: Candidate): UnknownType | undefined {
  return atoms.map((atom) => (atom.kind === "postponedReference" ? atom.unseenMeaning : undefined)).find(Boolean);
}

/** A value that an unseen function may have proved not null fits overloads that it otherwise would not. */
function unseenContractOf({ site }: Candidate): UnknownType | undefined {
  const operands = [receiverValueOf(site), ...site.arguments.map(({ operand }) => operand)];
  const facts = operands.flatMap((operand) => (operand?.kind === "value" && operand.smartCast?.facts) || []);
  return facts.find(({ doubt }) => doubt)?.doubt;
}

/** Whichever of them is meant, the call has the same type and no lambda depends on the choice. */
function areInterchangeable(candidates: readonly Candidate[]): boolean {
  if (candidates.some(({ symbol, atoms }) => atoms.length > 0 || symbol.hasImplicitType)) return false;
  const [first, ...others] = candidates.map(({ returnType }) => returnType);
  return first !== undefined && others.every((type) => isSameType(type, first));
}
