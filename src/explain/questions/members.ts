/** A member that is not found, and a property that cannot be assigned, where a type is the reason. */

import { ReceiverView } from "../../infer/calls/receivers.ts";
import { LocalVariable } from "../../infer/local-variable.ts";
import type { Value } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import { type CallableSymbol, classOf, type DeclarationSymbol } from "../../symbols/model.ts";
import { pathTo } from "../../syntax/walk.ts";
import { ANY } from "../../types/builtins.ts";
import { isClass, isSameType, isUnit, lowerBound, starProjected } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { printType } from "../../types/print.ts";
import { classBoundsOf, isSubclass } from "../../types/supertypes.ts";
import { fixOf } from "../account.ts";
import type { Context } from "../calls/context.ts";
import { castTo } from "../calls/fixes/conversions.ts";
import { bindParameter, retype } from "../calls/fixes/declarations.ts";
import { captureOf } from "../calls/focus.ts";
import { aType, quote, signatureOf, subjectOf, typeName } from "../calls/phrases.ts";
import { stepsOf, type Trail, trailOf, valueOfOperand } from "../calls/trail.ts";
import { insertAfter, replace } from "../edits.ts";
import type { Fix, Step } from "../explanation.ts";

import { capitalized, code } from "../words.ts";
import { tellMissingOnClass } from "./class-names.ts";
import { aboutCall, isChecked, type Line, type Observation, type Telling } from "./observation.ts";
import { choiceSteps } from "./overloads.ts";

/** A narrower type that does have the member. */
interface Lead {
  readonly type: Type;
  readonly member: CallableSymbol;
  /** A value of that type on the way to the receiver. */
  readonly value?: Value | undefined;
}

export function observeMembers(line: Line): Observation[] {
  return line.calls.flatMap((call) => {
    const telling = isMissing(call)
      ? accounting("UNRESOLVED_REFERENCE", tellMissing(call, line))
      : (accounting("VAL_REASSIGNMENT", tellReadOnly(call, line)) ?? tellForbidden(call));
    return telling ? [aboutCall(call, "failure", () => telling)] : [];
  });
}

function accounting(accountsFor: string, telling: Telling | undefined): Telling | undefined {
  return telling && { ...telling, accountsFor };
}

/** The receiver is known in full, and no import promises the name. */
function isMissing({ resolution, site }: CallRecord): boolean {
  if (resolution.kind === "rejected") {
    return resolution.best.every(
      ({ symbol, rejections }) => !symbol.written && rejections.some(({ kind }) => kind === "wrongReceiver"),
    );
  }
  if (resolution.kind !== "unknown" || resolution.unseenMembers || resolution.tried.length > 0) return false;
  const { cause } = resolution.unknown;
  return cause.kind === "unresolved" && cause.at === site.nameSpan && !cause.qualifiedName;
}

function tellMissing(call: CallRecord, line: Line): Telling | undefined {
  const { receiver, name, form } = call.site;
  if (receiver?.kind === "classifier") return tellMissingOnClass(call, receiver, line);
  if (receiver?.kind !== "value" || receiver.type.kind === "unknown") return undefined;
  const trail = trailOf(receiver, line);
  const lead = leadOf(name, receiver, trail, line);
  const rigid = lowerBound(receiver.type);
  const isVague = rigid.kind !== "class" || isClass(rigid, ANY) || isUnit(rigid) || isClass(rigid, "kotlin/Nothing");
  // An extension for some other type has the name. That error tells where the receiver's type is from.
  const isReported = call.resolution.kind === "rejected";
  if (isReported && !lead) return undefined;
  // Otherwise the name is as likely to be an extension that we cannot see.
  if (!lead && !isVague && !line.file.program.sources.isStandalone && form !== "operator") return undefined;
  const [subject, member] = [subjectOf(receiver), code(name)];
  const decider = trail.calls.filter(isChecked).find((each) => choiceSteps(each).length > 0);
  const choice = decider ? choiceSteps(decider) : [];
  const unseen = line.file.unresolvedStarImports[0];
  return {
    message:
      isReported && lead
        ? `${member} is a member of ${lead.member.owner ? code(lead.member.owner.name) : typeName(lead.type)}, not of ${typeName(receiver.type)}`
        : `${subject} is ${aType(receiver.type)}, which has no ${member}`,
    label: `not a member of ${typeName(receiver.type)}`,
    otherLabels: [
      { span: lead?.member.written, text: lead && !isAnonymous(lead.type) ? `a member of ${code(lead.type)}` : "declared here" },
    ],
    steps: [...choice, ...stepsOf(trail, isReported ? 0 : 3), ...lossSteps(name, receiver, trail, lead)].slice(-6),
    fixes: lead ? fixesFor(call, receiver, trail, lead, line) : [],
    help: [
      ...adviceFor(receiver, trail, lead),
      ...(unseen ? [`If ${member} is an extension from ${code(`${unseen}.*`)}, pass that library with \`--classpath\`.`] : []),
    ],
  };
}

const isAnonymous = (type: Type): boolean => type.kind === "class" && type.classifier.isAnonymous;

function memberOf(type: Type, name: string): CallableSymbol | undefined {
  if (type.kind === "unknown") return undefined;
  const view = new ReceiverView(type);
  return (view.members(name)[0] ?? view.syntheticProperties(name)[0])?.symbol;
}

/** The nearest evidence first: values that became the receiver, then the subclasses that can be found. */
function leadOf(name: string, receiver: Value, trail: Trail, line: Line): Lead | undefined {
  const values = [
    ...trail.values,
    ...trail.values.flatMap(({ origin }) => (origin?.kind === "branches" ? origin.branches.map(valueOfOperand) : [])),
    ...trail.calls.flatMap(({ candidate, site }) => [
      candidate?.callee.dispatch ?? candidate?.callee.extension,
      ...site.arguments.map(({ operand }) => valueOfOperand(operand)),
    ]),
    trail.declaration instanceof LocalVariable ? trail.declaration.details.initializer : undefined,
  ].filter((value) => value !== undefined);
  const candidates = [
    ...(receiver.refusedCast ? [{ type: receiver.refusedCast.type }] : []),
    ...values.map((value) => ({ type: value.type, value })),
    ...subclassesOf(receiver.type, line).map((type) => ({ type })),
  ];
  for (const candidate of candidates) {
    const member = memberOf(candidate.type, name);
    if (member && (isUnit(receiver.type) || isNarrower(candidate.type, receiver.type))) return { ...candidate, member };
  }
  return undefined;
}

function isNarrower(narrow: Type, wide: Type): boolean {
  const classesOf = (type: Type): Parameters<typeof isSubclass>[0][] =>
    classBoundsOf(type).flatMap((bound) => (bound.kind === "class" ? [bound.classifier] : []));
  return classesOf(wide).every((sup) => sup.id === ANY || classesOf(narrow).some((sub) => isSubclass(sub, sup)));
}

/** Those of this file, the cases of a sealed class, and a family that is numbered by arity, as `KProperty0` is. */
function subclassesOf(type: Type, { declarations, file }: Line): Type[] {
  const rigid = lowerBound(type);
  const base = rigid.kind === "class" ? classOf(rigid) : undefined;
  const numbered = base ? [0, 1, 2].map((arity) => file.provider.findClassifier(base.packageName, `${base.name}${arity}`)) : [];
  const known: (DeclarationSymbol | undefined)[] = [...declarations, ...(base?.sealedSubclasses ?? []), ...numbered];
  return known.flatMap((symbol) => (symbol?.kind === "class" && !symbol.isAnonymous ? [starProjected(symbol)] : []));
}

function lossSteps(name: string, receiver: Value, { declaration }: Trail, lead: Lead | undefined): Step[] {
  const [member, type, rigid] = [code(name), typeName(receiver.type), lowerBound(receiver.type)];
  if (lead && isAnonymous(lead.type)) {
    const holder = declaration ? `${code(declaration.name)} is neither, so it is` : "Elsewhere it is";
    return [
      { text: `The object does have ${member}, but its class has no name.`, span: lead.member.written },
      {
        text: `Such a type is kept only by a local or private declaration. ${holder} seen as ${type}.`,
        span: declaration?.written,
      },
    ];
  }
  const owner = lead?.member.owner ? code(lead.member.owner.name) : undefined;
  const home = lead && {
    text: `${member} is declared in ${owner ?? code(lead.type)}, as ${signatureOf(lead.member)}.`,
    span: lead.member.written,
  };
  const rule = ((): string => {
    if (rigid.kind === "parameter")
      return `The caller chooses ${type}, so it has only the members of its bound, ${rigid.parameter.bounds.map(code).join(" and ")}.`;
    if (captureOf(rigid)) return `Of an unknown type, only the members of its bound, ${type}, are certain.`;
    if (receiver.refusedCast)
      return `The check before it does not narrow ${subjectOf(receiver)}, which might have changed since.`;
    if (lead?.value && !isUnit(rigid))
      return `${capitalized(subjectOf(lead.value))} is ${aType(lead.type)}, but members are looked up in the declared type, and ${type} has no ${member}.`;
    if (lead) return `Not every ${type} is one of those, and members are looked up in the declared type.`;
    return `${type} has no member ${member}, and no extension of that name is in scope.`;
  })();
  return [...(home ? [home] : []), { text: rule }];
}

function fixesFor(
  { site }: CallRecord,
  receiver: Value,
  { declaration }: Trail,
  lead: Lead,
  context: Context,
): (Fix | undefined)[] {
  const [wide, found] = [lowerBound(receiver.type), lowerBound(lead.type)];
  if (isAnonymous(found) || isUnit(wide)) return [];
  const takesSameArguments = found.kind === "class" && wide.kind === "class" && found.args.length === wide.args.length;
  const narrow = takesSameArguments && !lead.value ? { ...found, args: wide.args } : found;
  const isOwnType = declaration instanceof LocalVariable && wide.kind === "class" && isSameType(declaration.returnType, wide);
  return [
    isOwnType ? retype(declaration, narrow, context) : undefined,
    wide.kind === "parameter" ? bindParameter(wide.parameter, narrow, context) : undefined,
    site.form === "reference" ? undefined : castTo(receiver.span, narrow, context),
  ];
}

function adviceFor(receiver: Value, { declaration }: Trail, lead: Lead | undefined): string[] {
  if (lead && isAnonymous(lead.type))
    return ["Give the object a named type that declares the member: an interface, or a class of its own."];
  const isChained =
    declaration?.kind === "function" && declaration.owner && code(declaration.owner.defaultType) === code(receiver.type);
  if (!isChained || !lead?.value) return [];
  const { name } = declaration;
  const extension = `fun <T : ${printType(receiver.type)}> T.${name}(): T`;
  return [
    `To keep the receiver's type through the chain, make ${code(name)} an extension such as ${code(extension)}, or call it last.`,
  ];
}

/** A Java getter and setter make a `var` only where they agree on the type. */
function tellReadOnly({ candidate, site }: CallRecord, line: Line): Telling | undefined {
  const symbol = candidate?.symbol;
  const accessors = symbol?.kind === "property" && !symbol.isVar ? symbol.javaAccessors : undefined;
  const assignment = accessors && pathTo(site.span, line.file.syntax.statements).find((node) => node.kind === "assignment");
  if (!accessors || assignment?.kind !== "assignment" || assignment.target !== site.node) return undefined;
  const { getter, mismatchedSetter: setter } = accessors;
  const [name, taken] = [code(site.name), setter?.parameters[0]?.type];
  const made = {
    text: `Kotlin makes the property ${name} from the Java getter ${code(getter.name)}, which returns ${code(getter.returnType)}.`,
    span: getter.written,
  };
  if (!setter || !taken) {
    return {
      message: `${name} is a \`val\`, because ${code(getter.name)} has no setter to go with it`,
      label: "cannot be assigned",
      steps: [made, { text: "It would be a `var` if the class had a matching `set` method with one parameter of that type." }],
    };
  }
  const { value } = assignment;
  return {
    message: `${name} is a \`val\`, because ${code(setter.name)} takes ${code(taken)} and ${code(getter.name)} returns ${code(getter.returnType)}`,
    label: "cannot be assigned",
    otherLabels: [
      { span: getter.written, text: `returns ${code(getter.returnType)}` },
      { span: setter.written, text: `takes ${code(taken)}` },
    ],
    steps: [
      made,
      {
        text: `${code(setter.name)} takes ${code(taken)}. A property has one type, so a setter of another is left out.`,
        span: setter.written,
      },
      { text: `So ${name} can only be read. ${code(setter.name)} is still there, as an ordinary function.` },
    ],
    fixes: [
      assignment.operator === "="
        ? fixOf(
            `call ${code(setter.name)}`,
            replace({ ...site.nameSpan, end: value.start }, `${setter.name}(`),
            insertAfter(assignment, ")"),
          )
        : undefined,
    ],
  };
}

/** The types fit, and something that we do not report on stands in the way. */
function tellForbidden({ resolution, site }: CallRecord): Telling | undefined {
  const [candidate] = resolution.kind === "rejected" ? resolution.best : [];
  const rejection = candidate?.rejections.find(({ kind }) => kind === "invisible" || kind === "missingModifier");
  if (!candidate || !rejection) return undefined;
  const { symbol } = candidate;
  const obstacle =
    rejection.kind === "invisible"
      ? `is ${symbol.visibility === "package" ? "package-private" : code(symbol.visibility)}, and not visible here`
      : `is not marked ${site.form === "infix" ? "`infix`" : "`operator`"}`;
  return {
    message: `${code(symbol.name)} fits ${quote(site.span)}, but ${obstacle}`,
    steps: [
      { text: `The nearest declaration is ${signatureOf(symbol)}.`, span: symbol.written },
      { text: `It ${obstacle}. The types are not at fault.` },
    ],
  };
}
