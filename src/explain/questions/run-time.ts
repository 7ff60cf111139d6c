/** What is left of a type at run time: in a class literal, in a test or cast, and in a type token. */

import type { ClassLiteralSite, TypeTestSite } from "../../infer/sites.ts";
import { type ClassSymbol, classOf, type DeclarationSymbol } from "../../symbols/model.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { ARRAY } from "../../types/builtins.ts";
import { contains, findPart, isClass, lowerBound, unknownPartOf } from "../../types/construct.ts";
import type { ClassType, Type, TypeParameter } from "../../types/model.ts";
import { makeNotNull, makeNullable, withNullability } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";
import { isCertainSubtype } from "../../types/subtyping.ts";
import { aType, quote } from "../calls/phrases.ts";
import { declarationLabel, erasureSteps, makeReified } from "../erasure/erased-parameter.ts";
import { aCode, code } from "../words.ts";
import { aboutCall, isChecked, type Line, type Observation, type Telling } from "./observation.ts";

/** `object : Token<List<T>>() {}`, which has no purpose but to record a type. */
interface Token {
  readonly span: Span;
  readonly supertype: ClassType;
  readonly parameter: TypeParameter;
  readonly declarer: DeclarationSymbol | undefined;
}

export function observeRunTime(line: Line): Observation[] {
  const { classLiterals, typeTests } = line.record.sites;
  const about = (span: Span, surprise: Observation["surprise"], tell: Observation["tell"]): Observation[] =>
    line.has(span) ? [{ surprise, span, subject: span, tell }] : [];
  const tokens = line.declarations.flatMap((symbol) => (symbol.kind === "class" && tokenOf(symbol, line)) || []);
  return [
    ...tokens.flatMap((token) => about(token.span, "trap", () => tellToken(token))),
    ...line.calls.filter(isChecked).flatMap((call) => {
      const token = tokens.find(({ declarer }) => declarer === call.candidate.symbol);
      const argument = token && call.typeArguments[call.candidate.symbol.typeParameters.indexOf(token.parameter)];
      return token && argument ? [aboutCall(call, "trap", () => tellToken(token, code(argument)), call.type)] : [];
    }),
    ...classLiterals
      .filter(({ operandType }) => !unknownPartOf(operandType))
      .flatMap((site) => {
        const isPlain =
          site.operandKind === "type" &&
          site.operandType.kind === "class" &&
          site.operandType.args.length === 0 &&
          !aliasIn(site, line);
        return about(site.node, isPlain ? "plainValue" : "inferredFromAfar", () => tellClassLiteral(site, line));
      }),
    ...typeTests
      .filter(({ operandType, targetType }) => !unknownPartOf(operandType) && !unknownPartOf(targetType))
      .flatMap((site) => {
        const isGeneric = contains(site.targetType, (part) => part.kind !== "class" || part.args.length > 0);
        return about(site.node, isGeneric ? "classLiteral" : "typeTest", () => tellTypeTest(site));
      }),
  ];
}

function tokenOf({ isAnonymous, source, supertypes }: ClassSymbol, { declarations }: Line): Token | undefined {
  const [supertype] = supertypes;
  if (!isAnonymous || !source || source.node.members.length > 0 || supertype?.kind !== "class") return undefined;
  const erased = findPart(supertype, (part) => part.kind === "parameter" && !part.parameter.isReified);
  if (erased?.kind !== "parameter" || source.node.supertypes[0]?.arguments?.length !== 0) return undefined;
  const { parameter } = erased;
  return {
    span: source.node,
    supertype,
    parameter,
    declarer: declarations.find((each) => each.typeParameters.includes(parameter)),
  };
}

function tellToken(token: Token, argument?: string): Telling {
  const { span, supertype, parameter, declarer } = token;
  const name = code(parameter.name);
  const real = argument ?? "the caller's type argument";
  return {
    message: `${argument && declarer ? code(declarer.name) : "this object"} records the name ${name}, not ${real}`,
    otherLabels: [declarationLabel(token)],
    steps: [
      {
        text: `An empty subclass of ${code(supertype)} keeps that supertype in its class file, where reflection can read it.`,
        span,
      },
      ...erasureSteps(token),
      {
        text: `So the class is compiled once, and what reflection finds in it is the variable ${name}. It never learns of ${real}.`,
      },
    ],
    fixes: [makeReified(token)],
  };
}

function aliasIn({ node: { receiver } }: ClassLiteralSite, { file }: Line): DeclarationSymbol | undefined {
  const named = receiver?.kind === "access" && !receiver.receiver ? file.typeScope.findClassifier(receiver.name.text) : undefined;
  return named?.kind === "typeAlias" ? named : undefined;
}

function tellClassLiteral(site: ClassLiteralSite, line: Line): Telling {
  const { node, operandKind, operandType } = site;
  const type = lowerBound(withNullability(operandType, false));
  const literal = quote(node);
  if (operandKind === "value") {
    return {
      message: `${literal} is ${aCode(`KClass<out ${printType(type)}>`)}`,
      steps: [
        {
          text: `${node.receiver ? quote(node.receiver) : "The operand"} is a value, declared as ${aType(type)}, and this is the class that it has at run time.`,
        },
        { text: `That may be a subclass of ${code(type)}, which is what \`out\` says.` },
      ],
    };
  }
  const alias = aliasIn(site, line);
  const reified = findPart(type, (part) => part.kind === "parameter");
  const isErased = type.kind === "class" && type.args.length > 0 && !isClass(type, ARRAY);
  const name = code(type.kind === "class" && isErased ? type.classifier.name : type);
  return {
    message: `${literal} stands for the class ${name}`,
    steps: [
      alias && {
        text: `${code(alias.name)} is an alias of ${code(type)}. An alias has no class of its own.`,
        span: alias.written,
      },
      isErased ? { text: `A class literal keeps no type arguments: one class serves every ${name}.` } : undefined,
      isClass(type, ARRAY)
        ? { text: "Arrays keep their element type at run time, so `Array` alone may have a type argument in a class literal." }
        : undefined,
      reified?.kind === "parameter"
        ? {
            text: `${code(reified)} is \`reified\`, so each call of this function puts its own type argument here.`,
            span: reified.parameter.written,
          }
        : undefined,
      { text: `The literal is ${aCode(`KClass<${printType(type)}>`)}.` },
    ],
  };
}

function tellTypeTest({ node, operand, operandType, targetType, bareness }: TypeTestSite): Telling {
  const target = lowerBound(targetType);
  const [subject, isCast] = [quote(operand), node.kind === "as"];
  const hasArguments = target.kind === "class" && target.args.some(({ variance }) => variance !== "star");
  const checked = target.kind === "class" ? code(classOf(target).name) : code(target);
  const outcome =
    node.kind !== "as"
      ? `Where it is one, a \`val\` or a parameter is smart cast to ${code(targetType)}.`
      : node.isSafe
        ? `Where it is not one, \`as?\` gives \`null\`, so the result is ${aType(makeNullable(targetType))}.`
        : "Where it is not one, `ClassCastException` is thrown. A cast never converts a value.";
  if (isCertainSubtype(makeNotNull(operandType), targetType)) return tellForegone(node, subject, operandType, targetType);
  const isErased = target.kind === "parameter" && !target.parameter.isReified;
  const isDerived = hasArguments && contains(operandType, (part) => part.kind === "class" && part.args.length > 0);
  const args = isDerived
    ? `Its type arguments are erased and not looked at; here they are taken from ${code(operandType)}${bareness === "inferred" ? ", and so need not be written" : ""}.`
    : "Its type arguments are erased, and not looked at.";
  return {
    message: isErased
      ? `this cast to ${checked} checks nothing about ${checked}, which is erased`
      : `this ${isCast ? "cast" : "test"} checks that ${subject} is of the class ${checked}`,
    steps: [
      {
        text: `${subject} is ${aType(operandType)}, as far as the compiler knows.`,
        span: encloses(node, operand) ? undefined : operand,
      },
      target.kind === "class" && target.args.length > 0
        ? { text: `At run time only the class ${checked} is compared. ${args}` }
        : undefined,
      target.kind === "parameter" && !isErased
        ? { text: `${checked} is \`reified\`, so each call puts its own class here.`, span: target.parameter.written }
        : undefined,
      {
        text: isErased
          ? `A wrong value gets through, and fails later, where a caller uses it as what it took ${checked} to be.`
          : outcome,
      },
    ],
  };
}

function tellForegone(node: TypeTestSite["node"], subject: string, operandType: Type, targetType: Type): Telling {
  const isNullTest = !isCertainSubtype(operandType, targetType);
  const what = node.kind === "as" ? "cast" : "test";
  const purpose =
    node.kind === "as" ? `The cast only makes the compiler see it as ${code(targetType)}.` : "The answer is the same every time.";
  return {
    message: `this ${what} ${isNullTest ? `checks only that ${subject} is not \`null\`` : "has nothing to check"}`,
    steps: [
      {
        text: `${subject} is ${aType(operandType)}, so ${isNullTest ? "unless it is `null`, " : ""}it is ${aType(targetType)} already.`,
      },
      { text: isNullTest ? "No class has to be compared, so it does not matter what is erased." : purpose },
    ],
  };
}
