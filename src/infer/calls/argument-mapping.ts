/** Which parameter each argument is for. */
import { hasDefault } from "../../symbols/members.ts";
import type { ValueParameter } from "../../symbols/model.ts";
import type { CallArgument } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";

export function mapArguments(candidate: Candidate): void {
  const { parameters, rejections, site } = candidate;
  if (
    site.arguments.length === parameters.length &&
    site.arguments.every(
      ({ node }, i) => !node?.name && !parameters[i]?.isVararg && (!node?.isTrailing || i === parameters.length - 1),
    )
  ) {
    candidate.mapping = parameters;
    return;
  }
  const given = new Set<ValueParameter>();
  let next = 0;
  /** Positional arguments may follow named ones only while those stand in their own places. */
  let isInOrder = true;

  const byName = (argument: CallArgument, name: string): ValueParameter | undefined => {
    const parameter = parameterNamed(candidate, name);
    if (!parameter) rejections.push({ kind: "unknownName", argument });
    else if (given.has(parameter)) rejections.push({ kind: "misplacedArgument", argument });
    if (parameter && parameter === parameters[next] && !given.has(parameter)) next++;
    else isInOrder = false;
    return parameter;
  };
  const byPosition = (argument: CallArgument): ValueParameter | undefined => {
    const isLast = argument.node?.isTrailing === true || argument.isAssignedValue === true;
    const parameter = isLast ? parameters.at(-1) : parameters[next];
    if (!isLast && !isInOrder) {
      rejections.push({ kind: "misplacedArgument", argument });
      return undefined;
    }
    if (!parameter || (given.has(parameter) && !parameter.isVararg)) {
      rejections.push({ kind: "tooManyArguments", argument });
      return undefined;
    }
    if (argument.node?.isTrailing && parameter.isVararg) rejections.push({ kind: "misplacedArgument", argument });
    if (!parameter.isVararg) next++;
    return parameter;
  };

  candidate.mapping = candidate.site.arguments.map((argument) => {
    const name = argument.node?.name;
    const parameter = name ? byName(argument, name.text) : byPosition(argument);
    if (parameter) given.add(parameter);
    return parameter;
  });
  parameters.forEach((parameter, i) => {
    if (given.has(parameter)) return;
    if (hasDefault(candidate.callee.member, i)) candidate.defaultCount++;
    else if (!parameter.isVararg) rejections.push({ kind: "missingArgument", parameter });
  });
}

/** A Java method that overrides a Kotlin one has the names of that one. */
function parameterNamed({ parameters, symbol, callee }: Candidate, name: string): ValueParameter | undefined {
  const own = parameters.find((parameter) => parameter.name === name);
  if (own || symbol.language === "kotlin") return own;
  for (const base of callee.member.overridden) {
    const index = base.kind === "function" ? base.parameters.findIndex((parameter) => parameter.name === name) : -1;
    if (index >= 0) return parameters[index];
  }
  return undefined;
}
