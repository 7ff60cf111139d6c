/** Two declarations with one JVM signature. */
import { placeOfMethod } from "../../erasure/clashes.ts";
import type { Claim, ClashFinding, FieldClash, MethodClash, ObjectMethodClash } from "../../erasure/findings.ts";
import type { JvmField } from "../../erasure/jvm/fields.ts";
import { isConstructor, type Slot, signatureOf } from "../../erasure/jvm/method.ts";
import type { ClassSymbol } from "../../symbols/model.ts";
import { lineOf, type Span } from "../../syntax/source.ts";
import { type Account, kindOf, memberName, nameOf } from "../account.ts";
import type { Step } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { capitalized, code, listed } from "../words.ts";
import { clashFixes, clashHelp, jvmNameFix } from "./clash-fixes.ts";
import {
  entryBringing,
  javaFormOf,
  javaNameOf,
  likenessOf,
  originStep,
  shortJavaNameOf,
  spelled,
  subjectOf,
} from "./jvm-words.ts";

const MAX_STEPS = 6;

interface Difference {
  readonly own: Slot;
  readonly other: Slot;
}

export function explainClash(finding: ClashFinding): Account {
  if (finding.kind === "field") return explainFieldClash(finding);
  return finding.kind === "objectMethod" ? explainObjectMethodClash(finding) : explainMethodClash(finding);
}

/** The type that is erased, where it stands on the line that kotlinc reports. */
export function focusOf(finding: ClashFinding): Span {
  const written = finding.kind === "method" && isAboutTypes(finding) ? differencesOf(finding)[0]?.own.written : undefined;
  return written?.file === finding.span.file && lineOf(written) === lineOf(finding.span) ? written : finding.span;
}

function differencesOf({ own, other }: MethodClash): Difference[] {
  return own.inputs.flatMap((slot, i) => {
    const theirs = other.inputs[i];
    const differs = theirs && (slot.role !== theirs.role || spelled(slot) !== spelled(theirs));
    return differs && slot.role !== "added" && theirs.role !== "added" ? [{ own: slot, other: theirs }] : [];
  });
}

/** Those between two types that the user wrote. */
function contrastsOf(finding: MethodClash): Difference[] {
  return differencesOf(finding).filter(({ own, other }) => own.type && other.type && spelled(own) !== spelled(other));
}

function areNamesakes({ own, other }: MethodClash): boolean {
  return own.symbol.name === other.symbol.name && own.part === other.part;
}

function isAboutTypes(finding: MethodClash): boolean {
  const { own, owner, span } = finding;
  return areNamesakes(finding) && own.origin === "declared" && span !== owner?.written && differencesOf(finding).length > 0;
}

function explainMethodClash(finding: MethodClash): Account {
  const { own, other, owner } = finding;
  const origins = [originStep(other, owner), originStep(own, owner)].filter((step) => step !== undefined);
  const reasons = differencesOf(finding).flatMap((difference) => likenessOf(difference.other, difference.own));
  const opening = [...origins, ...distinctionSteps(finding)];
  const closing = [...resultSteps(finding), { text: conclusionOf(finding) }];
  const middle = [...new Set(reasons)].slice(0, Math.max(MAX_STEPS - opening.length - closing.length, 1));
  return {
    message: headlineOf(finding),
    ...labelsOf(finding),
    steps: [...opening, ...middle.map((text) => ({ text })), ...closing],
    counterexample: counterexampleOf(finding),
    help: clashHelp(finding),
    fixes: clashFixes(finding),
  };
}

function headlineOf(finding: MethodClash): string {
  const { own, other, owner } = finding;
  const [name, base] = [code(own.symbol.name), memberName(other.symbol)];
  if (finding.code === "CONFLICTING_INHERITED_JVM_DECLARATIONS") {
    const pair =
      own.symbol.owner === other.symbol.owner ? `two ${name} ${kindOf(own.symbol)}s` : `${base} and ${memberName(own.symbol)}`;
    return `${nameOf(owner)} inherits ${pair}, which are the same JVM method`;
  }
  if (finding.code === "ACCIDENTAL_OVERRIDE") {
    const subject = own.part === "function" ? name : subjectOf(own);
    return `${subject} is the same JVM method as ${other.part === "function" ? base : `the property ${base}`}, which it does not override`;
  }
  if (own.symbol.name !== other.symbol.name || own.symbol.kind !== other.symbol.kind) {
    return `${subjectOf(other)} and ${subjectOf(own)} become the same JVM method`;
  }
  if (isConstructor(own.symbol)) return `two constructors of ${name} become the same JVM constructor`;
  return `both ${name} ${own.part === "function" ? "functions" : "properties"} become the same JVM method`;
}

function labelsOf(finding: MethodClash): Pick<Account, "label" | "otherLabels"> {
  const { own, other, owner, span } = finding;
  const method = code(javaFormOf(own));
  const [difference] = differencesOf(finding);
  if (difference?.other.written && focusOf(finding) !== span) {
    const text = `erased to ${code(shortJavaNameOf(difference.own.descriptor))}`;
    return { label: `${text} as well`, otherLabels: [{ span: difference.other.written, text }] };
  }
  const labelOn = (claim: Claim): Account["otherLabels"][number] => {
    const place = whereIs(claim, owner);
    const verb =
      claim.origin === "bridge"
        ? "needs the bridge"
        : place === claim.symbol.written || claim.origin === "declared"
          ? "is"
          : "brings";
    return { span: place === span ? undefined : place, text: `${verb} ${method} on the JVM` };
  };
  if (span === owner?.written) return { label: `would have ${method} twice`, otherLabels: [labelOn(other), labelOn(own)] };
  return { label: `is ${method} as well`, otherLabels: [labelOn(other)] };
}

function whereIs(claim: Claim, owner: ClassSymbol | undefined): Span | undefined {
  const { symbol, origin, servedBy } = claim;
  if (origin === "delegated") return entryBringing(symbol, owner);
  if (origin === "bridge" && servedBy?.owner === owner) return servedBy?.written;
  return origin === "inherited" || origin === "bridge"
    ? (symbol.written ?? entryBringing(symbol, owner))
    : placeOfMethod(claim, owner);
}

/** Why Kotlin sees two declarations. */
function distinctionSteps(finding: MethodClash): Step[] {
  const { own, other, owner } = finding;
  const isOverriding = finding.code !== "CONFLICTING_JVM_DECLARATIONS";
  if (own.symbol.kind !== other.symbol.kind) {
    const consequence = isOverriding ? ", and neither can override the other" : "";
    const text = `To Kotlin, the ${kindOf(other.symbol)} ${code(other.symbol.name)} and the ${kindOf(own.symbol)} ${code(own.symbol.name)} are two members${consequence}.`;
    return [{ text, span: own.symbol.written }];
  }
  if (!areNamesakes(finding)) return [];
  const differences = contrastsOf(finding);
  if (differences.length === 0) return differencesOf(finding).length === 0 ? typeParameterSteps(finding) : [];
  const contrasts = differences.map(({ own, other }) => `${code(spelled(other))} and ${code(spelled(own))}`);
  const text = `Kotlin tells the two apart by ${contrasts.slice(0, 2).join(", and by ")}${isOverriding ? ", so neither overrides the other" : ""}.`;
  return [{ text, span: differences[0]?.other.written ?? whereIs(other, owner) }];
}

function typeParameterSteps({ own, other }: MethodClash): Step[] {
  const areAsWritten = [own, other].every(({ origin }) => origin === "declared" || origin === "inherited");
  if (!areAsWritten || own.symbol.typeParameters.length + other.symbol.typeParameters.length === 0) return [];
  const pair = `${code(printSignature(other.symbol))} and ${code(printSignature(own.symbol))}`;
  return [
    { text: `Kotlin tells ${pair} apart by their type parameters.`, span: other.symbol.written },
    { text: "A JVM signature has no type parameters: each is erased to the class of its bound." },
  ];
}

function resultSteps(finding: MethodClash): Step[] {
  const { own, other } = finding;
  if (!areNamesakes(finding) || isConstructor(own.symbol) || own.part === "setter" || !own.result.type) return [];
  if (own.inputs.some(({ role }) => role === "continuation")) {
    return [{ text: "A `suspend` function returns `Object` there, whatever its result is in Kotlin." }];
  }
  const [one, two] = [spelled(other.result), spelled(own.result)];
  const same =
    one === two
      ? `both return ${code(one)}`
      : `${listed([code(one), code(two)])} are both ${code(javaNameOf(own.result.descriptor))}`;
  return [{ text: `The return type is part of a JVM signature, but ${same}.` }];
}

function conclusionOf({ code: diagnostic, own, other }: MethodClash): string {
  const signature = code(signatureOf(own));
  if (diagnostic !== "ACCIDENTAL_OVERRIDE" || other.origin === "bridge") {
    return `So both are ${signature}, and a class can have only one such ${own.name === "<init>" ? "constructor" : "method"}.`;
  }
  const isStatic = other.symbol.isStatic || own.origin === "staticCopy";
  return `So both are ${signature}, and the JVM would take the new method to ${isStatic ? "hide" : "override"} the inherited one.`;
}

function counterexampleOf(finding: MethodClash): string | undefined {
  const { own, other, owner } = finding;
  const isPlainAccident = finding.code === "ACCIDENTAL_OVERRIDE" && own.origin === "declared" && other.origin === "inherited";
  if (!isPlainAccident || other.symbol.isStatic || own.symbol.visibility === "private") return undefined;
  const base = memberName(other.symbol);
  if (other.symbol.modality === "final") return `${base} is final, so the JVM would refuse to load ${nameOf(owner)}.`;
  const use = { function: "calls", getter: "reads", setter: "sets" }[other.part];
  const [difference] = contrastsOf(finding);
  const harm = difference ? `, and hand it ${code(spelled(difference.other))} for ${code(spelled(difference.own))}` : "";
  return `code that ${use} ${base} would run ${subjectOf(own)} instead${harm}.`;
}

function explainObjectMethodClash({ own, owner, declarer }: ObjectMethodClash): Account {
  const method = code(javaFormOf(own));
  const container = owner ? capitalized(nameOf(owner)) : "The class that holds this file's functions";
  return {
    message: `${subjectOf(own)} is the same JVM method as the final ${code(`${declarer}.${own.name}`)}`,
    label: `is ${method} on the JVM`,
    otherLabels: [],
    steps: [
      {
        text: `${container} extends ${code(`java.lang.${declarer}`)}, as every ${declarer === "Enum" ? "enum" : "JVM class"} does.`,
      },
      { text: `Kotlin hides ${method} of ${code(declarer)}, but it is still there, and it is final.` },
      {
        text: `${capitalized(subjectOf(own))} is ${code(signatureOf(own))} too, so it would override it.`,
        span: own.symbol.written,
      },
    ],
    fixes: [jvmNameFix(own, undefined)],
  };
}

function explainFieldClash({ own, other, owner }: FieldClash): Account {
  const field = code(`${javaNameOf(own.descriptor)} ${own.name}`);
  const stepFor = ({ symbol, name }: JvmField): Step => {
    const place = symbol.owner === owner ? "is stored in" : "belongs to the companion, but is stored in";
    const text = symbol.kind === "class" ? `The instance of ${code(symbol.name)} is kept in` : `${code(symbol.name)} ${place}`;
    const renamed = name === symbol.name || symbol.kind === "class" ? "" : ", as its own name is taken";
    return { text: `${text} the field ${code(name)}${owner ? ` of ${nameOf(owner)}` : ""}${renamed}.`, span: symbol.written };
  };
  const areExposed = own.isExposed && other.isExposed;
  return {
    message: `two declarations are stored in the same JVM field, ${code(own.name)}`,
    label: `is ${field} as well`,
    otherLabels: [{ span: other.symbol.written, text: `is ${field} on the JVM` }],
    steps: [
      stepFor(other),
      stepFor(own),
      ...(areExposed
        ? [{ text: "The compiler renames a private field to make room, but other classes use these two by name." }]
        : []),
      { text: `So both are ${code(`${own.name}:${own.descriptor}`)}, and a class can have only one such field.` },
    ],
    help: ["Rename one of the two. `@JvmName` renames methods only."],
    fixes: [],
  };
}
