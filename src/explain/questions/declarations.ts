/** A declaration that compiles: how it keeps its variance, what it overrides or stands for, and what it is on the JVM. */
import { listedSupertypesOf } from "../../declarations/supertypes.ts";
import { positionInside } from "../../declarations/variance.ts";
import { overriddenBy } from "../../symbols/members.ts";
import { classOf, type DeclarationSymbol, isCallable } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import { isNothing, unknownPartOf } from "../../types/construct.ts";
import type { Type, TypeParameter, Variance } from "../../types/model.ts";
import { substitute } from "../../types/substitution.ts";
import { effectiveVariance } from "../../types/subtyping.ts";
import { inheritedStep, memberName, nameOf } from "../account.ts";
import { explainDeclarationOnJvm, hasNearClash } from "../erasure/on-jvm.ts";
import type { Step } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { aCode, code, listed } from "../words.ts";
import type { Line, Observation, Telling } from "./observation.ts";

/** A use of a type parameter with declared variance, and the generic types that it is nested in. */
interface VariantUse {
  readonly parameter: TypeParameter;
  readonly role: string;
  readonly whole: Type;
  readonly start: Variance;
  readonly turns: readonly Step[];
  readonly isUnsafe: boolean;
}

export function observeDeclarations(line: Line): Observation[] {
  return line.declarations.flatMap((symbol) => {
    const { written, source } = symbol;
    if (!written || !source || !isHeaderOn(source.node, written, line)) return [];
    const span = line.has(written) ? written : line.span;
    const about = (surprise: Observation["surprise"], tell: Observation["tell"]): Observation => ({
      surprise,
      span,
      subject: source.node,
      tell,
    });
    const [use] = variantUsesIn(symbol).toSorted(
      (a, b) => Number(b.isUnsafe) - Number(a.isUnsafe) || b.turns.length - a.turns.length,
    );
    const [override, inheritance] = [tellOverride(symbol), tellInheritance(symbol)];
    const isNear = isCallable(symbol) && hasNearClash(symbol, line.file);
    return [
      ...(use ? [about(use.turns.length > 0 || use.isUnsafe ? "variance" : "declaration", () => tellVariance(use, symbol))] : []),
      ...(inheritance ? [about("ownCall", () => inheritance)] : []),
      ...(override ? [about("inferredType", () => override)] : []),
      about(
        isNear ? "nearClash" : "declaration",
        () => tellAlias(symbol) ?? explainDeclarationOnJvm(symbol, line.file, line.record.sites),
      ),
    ];
  });
}

/** Its annotations may stand on the lines above its name. */
function isHeaderOn(node: Span, name: Span, { span }: Line): boolean {
  return node.start <= span.end && span.start <= name.start && name.file === span.file;
}

function variantUsesIn(symbol: DeclarationSymbol): VariantUse[] {
  const uses: VariantUse[] = [];
  const search = (role: string, whole: Type, start: Variance): void => {
    const visit = (type: Type, position: Variance, turns: readonly Step[]): void => {
      if (type.kind === "parameter" && type.parameter.variance !== "invariant") {
        const isUnsafe = position !== type.parameter.variance;
        if (!isUnsafe || type.attributes?.unsafeVariance)
          uses.push({ parameter: type.parameter, role, whole, start, turns, isUnsafe });
      }
      if (type.kind !== "class") return;
      type.args.forEach((argument, i) => {
        const declared = type.classifier.typeParameters[i];
        const variance = argument.type && declared && effectiveVariance(declared.variance, argument.variance);
        if (!argument.type || !variance) return;
        const inside = positionInside(position, variance);
        const effect = inside === position ? `keeps the position \`${inside}\`` : `turns the position to \`${inside}\``;
        const text = `In ${code(type)}, ${code(argument.type)} is an \`${variance}\` argument, which ${effect}.`;
        visit(argument.type, inside, [
          ...turns,
          { text, span: declared.variance === variance ? declared.written : argument.written },
        ]);
      });
    };
    visit(whole, start, []);
  };
  if (symbol.kind === "class") for (const { type } of listedSupertypesOf(symbol)) search("A supertype", type, "out");
  if (isCallable(symbol) && symbol.visibility !== "private" && symbol.source?.node.kind !== "constructor") {
    for (const { type } of symbol.kind === "function" ? symbol.parameters : []) search("A parameter", type, "in");
    search(symbol.kind === "function" ? "A result" : "The type of a `val`", symbol.returnType, "out");
  }
  return uses;
}

function tellVariance({ parameter, role, whole, start, turns, isUnsafe }: VariantUse, symbol: DeclarationSymbol): Telling {
  const [name, declared] = [code(parameter.name), code(`${parameter.variance} ${parameter.name}`)];
  const verdict = isUnsafe
    ? `That breaks the promise, and \`@UnsafeVariance\` turns the check off. It is safe only if ${code(symbol.name)} copes with values of any type there.`
    : `So ${name} ends up in an \`${parameter.variance}\` position, as declared.`;
  return {
    message: `${code(whole)} ${isUnsafe ? "is allowed in spite of" : "agrees with"} ${declared}`,
    steps: [
      {
        text: `${declared} promises that values of ${name} are only ${parameter.variance === "out" ? "handed out" : "taken in"}.`,
        span: parameter.written,
      },
      { text: `${role} is an \`${start}\` position.` },
      ...turns.slice(-3),
      { text: verdict },
    ],
  };
}

/** What a class makes of the type parameters of its first generic supertype. */
function tellInheritance(symbol: DeclarationSymbol): Telling | undefined {
  const supertypes = symbol.kind === "class" ? listedSupertypesOf(symbol).map(({ type }) => type) : [];
  const supertype = supertypes.find((type) => type.kind === "class" && type.args.length > 0);
  if (symbol.kind !== "class" || supertype?.kind !== "class" || unknownPartOf(supertype)) return undefined;
  const base = classOf(supertype);
  const pairs = base.typeParameters.flatMap((parameter, i) => {
    const argument = supertype.args[i]?.type;
    return argument ? [{ parameter, argument }] : [];
  });
  const choices = pairs.map(
    ({ parameter, argument }) =>
      `${code(parameter.name)} is ${argument.kind === "parameter" && !argument.nullable ? `the ${code(argument)} of ${nameOf(symbol)}` : code(argument)}`,
  );
  const bottom = pairs.find(({ parameter, argument }) => parameter.variance === "out" && isNothing(argument))?.parameter;
  return {
    message: `${nameOf(symbol)} is ${aCode(supertype)}`,
    steps: [
      { text: `In all that ${nameOf(symbol)} inherits from ${code(base.name)}, ${listed(choices)}.`, span: base.written },
      bottom && {
        text: `${code(base.name)} declares ${code(`out ${bottom.name}`)}, and \`Nothing\` is a subtype of every type. So it fits whichever ${code(bottom.name)} is wanted.`,
        span: bottom.written,
      },
    ],
  };
}

/** Only where the two signatures read differently. */
function tellOverride(symbol: DeclarationSymbol): Telling | undefined {
  const [base] = isCallable(symbol) && symbol.modifiers.includes("override") ? overriddenBy(symbol) : [];
  if (!base || !isCallable(symbol) || unknownPartOf(symbol.returnType)) return undefined;
  const [declared, inherited, own] = [
    printSignature(base.symbol),
    printSignature(base.symbol, base.substitution),
    printSignature(symbol),
  ];
  if (declared === own) return undefined;
  const isNarrower =
    code(symbol.returnType) !== code(substitute(base.symbol.returnType, base.substitution)) && !inherited.includes("!");
  return {
    message: `${code(symbol.name)} overrides ${memberName(base.symbol)}`,
    otherLabels: [{ span: base.symbol.written, text: "overridden" }],
    steps: [
      inheritedStep(base),
      inherited.includes("!")
        ? { text: "Java does not say which of those types can be `null`, so the override may choose, wherever there is a `!`." }
        : undefined,
      {
        text: isNarrower
          ? `An override may narrow ${symbol.kind === "function" ? "the result" : "the type of a `val`"}, as ${code(symbol.returnType)} does here.`
          : `${code(own)} matches that.`,
      },
    ],
  };
}

function tellAlias(symbol: DeclarationSymbol): Telling | undefined {
  if (symbol.kind !== "typeAlias" || unknownPartOf(symbol.expansion)) return undefined;
  const parameters = symbol.typeParameters.map(({ name }) => code(name));
  const given = parameters.length > 0 ? `, with ${listed(parameters)} filled in` : "";
  return {
    message: `${code(symbol.name)} is another name for ${code(symbol.expansion)}`,
    steps: [
      { text: `Wherever ${code(symbol.name)} is written, the compiler reads ${code(symbol.expansion)}${given}.` },
      { text: "It is no new type: each is accepted for the other, and nothing of the alias is left on the JVM." },
    ],
  };
}
