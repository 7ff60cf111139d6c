/** What a call does to the flow: its lambdas may run, its contract holds, and it may not return. */

import type { ContractSubject, FunctionSymbol } from "../../symbols/model.ts";
import { BOOLEAN } from "../../types/builtins.ts";
import { isNothing, lowerBound } from "../../types/construct.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { receiverValueOf } from "../calls/call-site.ts";
import type { Candidate } from "../calls/candidate.ts";
import { type Atom, callOf, type PostponedLambda, parameterOf, postponedIn } from "../calls/postponed.ts";
import { isProper, variableOf } from "../constraints/model.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { UNARY_OPERATORS } from "../expressions/operator-names.ts";
import { concludeRead } from "../expressions/variables.ts";
import { type LambdaOperand, type Operand, type Value, valueAt } from "../operands.ts";
import type { CallRecord } from "../record.ts";
import { applyContract, suspectContract } from "./contracts.ts";
import type { Entry, Flow } from "./flow.ts";
import { doubted } from "./flow.ts";
import { merge } from "./merge.ts";
import { negatedOutcomes } from "./smart-casts.ts";
import { forgetting } from "./stability.ts";

/** `anyTime`: it may be kept, and run after the call has returned. `unseen`: it is given to a function that we cannot see. */
export type Invocation = "exactlyOnce" | "atLeastOnce" | "atMostOnce" | "unknown" | "unseen" | "anyTime";

export function invocationOf(lambda: PostponedLambda): Invocation {
  const call = callOf(lambda);
  const parameter = parameterOf(lambda);
  if (!call || !parameter || call.symbol.kind !== "function") return lambda.expected.kind === "unknown" ? "unseen" : "anyTime";
  const { contract, modifiers } = call.symbol;
  const index = call.parameters.indexOf(parameter);
  for (const effect of contract) if (effect.kind === "callsInPlace" && effect.subject === index) return effect.times;
  if (contract.some(({ kind }) => kind === "unmodelled")) return "unseen";
  return modifiers.includes("inline") && !parameter.inlining && !variableOf(lambda.expected) ? "unknown" : "anyTime";
}

export function concludeCall(candidate: Candidate, result: Value, system: ConstraintSystem): Value {
  const { symbol, site, atoms } = candidate;
  const { body } = site.scope;
  for (const atom of atoms) {
    if (atom.kind === "postponedLambda") body.flow = afterLambda(body.flow, atom.operand, invocationOf(atom));
  }
  const value = symbol.kind === "property" ? concludeRead(candidate, result) : withContract(candidate, symbol, result, system);
  if (neverReturns(result.type, system, atoms)) body.flow = body.flow.ended();
  return value;
}

export function concludeUnknownCall({ site, resolution: { tried } }: CallRecord, result: Value, unknown: UnknownType): Value {
  if (site.form !== "function" && site.form !== "infix") return result;
  const { body } = site.scope;
  const operands = [receiverValueOf(site), ...site.arguments.map(({ operand }) => operand)];
  for (const operand of operands) {
    if (operand?.kind === "lambda") body.flow = afterUnseenLambda(body.flow, operand, unknown);
  }
  const subjects = operands.map(evaluated).filter((value) => value !== undefined);
  const mayCast = site.typeArguments !== undefined || tried.some(hasContractOnReturn);
  const outcomes = suspectContract(subjects, site.span, unknown, body.flow, mayCast);
  body.flow = outcomes.base;
  return { ...result, outcomes };
}

function hasContractOnReturn({ fits, symbol }: Candidate): boolean {
  return (
    fits && symbol.kind === "function" && symbol.contract.some((effect) => effect.kind === "returns" && effect.value === "any")
  );
}

function afterLambda(flow: Flow, { typed, flow: entry, span, scope }: LambdaOperand, invocation: Invocation): Flow {
  if (!typed || invocation === "anyTime") return flow.withAll(forgetting(span, scope));
  const ran = flow === entry ? typed.exit : flow.withAll(typed.exit.since(entry));
  return invocation === "exactlyOnce" || invocation === "atLeastOnce" ? ran : merge([flow, ran]);
}

/** It may have run exactly once, so what it learnt may hold. */
function afterUnseenLambda(flow: Flow, { typed, flow: entry }: LambdaOperand, doubt: UnknownType): Flow {
  const entries = typed?.exit.since(entry) ?? [];
  return flow.withAll(
    entries.flatMap((each): Entry[] => (each.kind === "fact" ? [doubted(each, doubt)] : each.kind === "binding" ? [each] : [])),
  );
}

function withContract(candidate: Candidate, symbol: FunctionSymbol, result: Value, system: ConstraintSystem): Value {
  const { site, callee } = candidate;
  const { body } = site.scope;
  // `ok.not()` declares no contract, and tells what `!ok` does.
  if (symbol.name === UNARY_OPERATORS["!"] && site.form === "function" && callee.dispatch && symbol.owner?.id === BOOLEAN)
    return { ...result, outcomes: negatedOutcomes(body.flow, callee.dispatch, site.span) };
  if (symbol.contract.length === 0) return result;
  const subjectOf = (subject: ContractSubject): Value | undefined =>
    subject === "receiver"
      ? (callee.extension ?? callee.dispatch)
      : evaluated(candidate.argumentsFor(candidate.parameters[subject])[0]?.operand);
  const instantiate = (type: Type): Type => system.resolve(candidate.instantiate(type));
  const outcomes = applyContract(symbol, { at: site.span, subjectOf, instantiate }, body.flow);
  body.flow = outcomes.base;
  return { ...result, outcomes };
}

function evaluated(operand: Operand | undefined): Value | undefined {
  return operand?.kind === "value"
    ? operand
    : operand?.kind === "pending"
      ? (operand.concluded ?? valueAt(operand.span, operand.type))
      : undefined;
}

/** A result that is still open, and has nothing but `Nothing` below it, will be `Nothing`. */
function neverReturns(type: Type, system: ConstraintSystem, atoms: readonly Atom[]): boolean {
  if (type.kind !== "variable") return isNothing(lowerBound(type));
  const variable = type.nullable || postponedIn(atoms).length > 0 ? undefined : variableOf(type);
  const lowers = variable ? system.constraintsOn(variable).filter(({ relation }) => relation !== "upper") : [];
  return lowers.length > 0 && lowers.every(({ type: bound }) => isProper(bound) && isNothing(bound));
}
