/** Reads a function's contract. */
import type { ContractSubject } from "../../symbols/model.ts";
import { MAX_NESTING } from "../limits.ts";
import type { Message } from "./message.ts";
import type { KotlinCondition, KotlinEffect } from "./model.ts";
import { BIT, CONTRACT, EFFECT, EXPRESSION, hasBit } from "./schema.ts";
import type { TypeReader } from "./types.ts";

const EFFECT_KINDS = ["returns", "callsInPlace", "returnsNotNull", "returnsResultOf"] as const;
const CONSTANTS = ["true", "false", "null"] as const;
const TIMES = ["atMostOnce", "exactlyOnce", "atLeastOnce"] as const;

/** The condition follows from the effect, as in `returns() implies condition`; newer contracts have other roles. */
const CONCLUSION = 0;

const UNMODELLED: KotlinEffect = { kind: "unmodelled" };

interface Context {
  readonly types: TypeReader;
  readonly parameterCount: number;
}

export function readContract(contract: Message | undefined, context: Context): KotlinEffect[] {
  return contract?.messages(CONTRACT.effect).flatMap((effect) => readEffect(effect, context) ?? []) ?? [];
}

/** Undefined for an effect that tells nothing about types. */
function readEffect(effect: Message, context: Context): KotlinEffect | undefined {
  if ((effect.int(EFFECT.conditionRole) ?? CONCLUSION) !== CONCLUSION) return UNMODELLED;
  const argument = effect.message(EFFECT.argument);
  switch (EFFECT_KINDS[effect.int(EFFECT.kind) ?? -1]) {
    case "returns":
      return readImplication(effect, CONSTANTS[argument?.int(EXPRESSION.constant) ?? -1] ?? "any", context);
    case "returnsNotNull":
      return readImplication(effect, "notNull", context);
    case "callsInPlace": {
      const subject = argument && subjectOf(argument, context);
      const times = TIMES[effect.int(EFFECT.times) ?? -1] ?? "unknown";
      return subject === undefined ? UNMODELLED : { kind: "callsInPlace", subject, times };
    }
    case "returnsResultOf":
      return undefined;
    default:
      return UNMODELLED;
  }
}

type Returned = Extract<KotlinEffect, { kind: "returns" }>["value"];

function readImplication(effect: Message, value: Returned, context: Context): KotlinEffect | undefined {
  const condition = effect.message(EFFECT.condition);
  if (!condition) return undefined;
  const implies = readCondition(condition, context, 0);
  return implies ? { kind: "returns", value, implies } : UNMODELLED;
}

/** An expression holds a test, operands, or both: then the test is the first operand. */
function readCondition(expression: Message, context: Context, depth: number): KotlinCondition | undefined {
  if (depth > MAX_NESTING) return undefined;
  const conjuncts = expression.messages(EXPRESSION.and);
  const rest = conjuncts.length > 0 ? conjuncts : expression.messages(EXPRESSION.or);
  if (rest.length === 0) return readTest(expression, context);
  const hasTest = (expression.int(EXPRESSION.subject) ?? expression.int(EXPRESSION.constant)) !== undefined;
  const operands = [
    ...(hasTest ? [readTest(expression, context)] : []),
    ...rest.map((operand) => readCondition(operand, context, depth + 1)),
  ];
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  return { kind: conjuncts.length > 0 ? "and" : "or", operands };
}

function readTest(expression: Message, context: Context): KotlinCondition | undefined {
  const subject = subjectOf(expression, context);
  if (subject === undefined) return undefined;
  const flags = expression.int(EXPRESSION.flags) ?? 0;
  const isNegated = hasBit(flags, BIT.negated);
  const type = context.types.type(expression, EXPRESSION.instanceOf);
  if (type) return { kind: "isInstance", subject, isNegated, type };
  return { kind: hasBit(flags, BIT.nullCheck) ? "isNull" : "isTrue", subject, isNegated };
}

/** Zero is the receiver, then come the value parameters. Context parameters, which follow, are not modelled. */
function subjectOf(expression: Message, { parameterCount }: Context): ContractSubject | undefined {
  const position = expression.int(EXPRESSION.subject) ?? -1;
  if (position === 0) return "receiver";
  return position > 0 && position <= parameterCount ? position - 1 : undefined;
}
