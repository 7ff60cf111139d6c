/** What a declaration that compiles is on the JVM. */
import { fileClassOf, jvmNameOfClass } from "../../erasure/jvm/class-names.ts";
import { topLevelMethodsOf } from "../../erasure/jvm/declared.ts";
import { UNKNOWN } from "../../erasure/jvm/descriptors.ts";
import { fieldsOf } from "../../erasure/jvm/fields.ts";
import { descriptorOf, isBareField, isConstructor, type JvmMethod, MODULE_NAME, signatureOf } from "../../erasure/jvm/method.ts";
import { allMethodsOf } from "../../erasure/signatures.ts";
import type { Sites } from "../../infer/sites.ts";
import type { FileScope } from "../../symbols/file-scope.ts";
import type { CallableSymbol, ClassSymbol, DeclarationSymbol, PropertySymbol } from "../../symbols/model.ts";
import { type Account, explanationOf, nameOf } from "../account.ts";
import type { Explanation, Step } from "../explanation.ts";
import { aCode, code, counted, listed } from "../words.ts";
import { changeOf, javaFormOf, javaNameOf, likenessOf, originStep, ROLE_CHANGES, spelled } from "./jvm-words.ts";

const MAX_CHANGES = 4;
const MAX_LISTED_METHODS = 4;
const MAX_LIST_LENGTH = 200;

/** Nothing for a declaration that leaves no member of its own, or whose types we cannot even name. */
export function explainDeclarationOnJvm(symbol: DeclarationSymbol, file: FileScope, sites: Sites): Explanation | undefined {
  const span = symbol.written;
  const isLocalFunction = symbol.kind === "function" && sites.localDeclarations.includes(symbol);
  if (!span || symbol.kind === "typeAlias" || isLocalFunction || file.platform === "other" || file.file.isScript)
    return undefined;
  const account = symbol.kind === "class" ? explainClass(symbol) : explainCallable(symbol, file);
  return account && explanationOf(account, { code: "INFERENCE", severity: "note", span });
}

function dotted(jvmName: string): string {
  return code(jvmName.replaceAll("/", "."));
}

function explainCallable(symbol: CallableSymbol, file: FileScope): Account | undefined {
  const { owner } = symbol;
  const neighbours = owner ? allMethodsOf(owner) : topLevelMethodsOf(file);
  const methods = neighbours.filter((method) => method.symbol === symbol);
  const home = dotted(owner ? jvmNameOfClass(owner) : (fileClassOf(file).facade ?? fileClassOf(file).name));
  const [method] = methods;
  if (!method) return symbol.kind === "property" ? explainField(symbol, home) : undefined;
  if (descriptorOf(method).includes(UNKNOWN) || (owner?.isLocal && isConstructor(symbol))) return undefined;
  const twin = twinOf(method, neighbours);
  return twin ? explainTwins(method, twin) : explainMethods(method, methods, home);
}

/** Whether it looks as if it should clash with a neighbour, and does not. */
export function hasNearClash(symbol: CallableSymbol, file: FileScope): boolean {
  const neighbours = symbol.owner ? allMethodsOf(symbol.owner) : topLevelMethodsOf(file);
  const method = neighbours.find((each) => each.symbol === symbol);
  return method !== undefined && (twinOf(method, neighbours) ?? propertyWithoutAccessor(method)) !== undefined;
}

/** A method that differs from this one in its return type alone. */
function twinOf(method: JvmMethod, neighbours: readonly JvmMethod[]): JvmMethod | undefined {
  const parametersOf = (one: JvmMethod): string => one.inputs.map(({ descriptor }) => descriptor).join();
  const twin = neighbours.find(
    (other) =>
      other.origin === "declared" &&
      other.symbol !== method.symbol &&
      other.name === method.name &&
      parametersOf(other) === parametersOf(method),
  );
  return twin && signatureOf(twin) !== signatureOf(method) ? twin : undefined;
}

/** The property whose accessor would have this function's name, had it not been private. */
function propertyWithoutAccessor({ symbol, name }: JvmMethod): PropertySymbol | undefined {
  const [, kind, rest = ""] = /^(get|set)(\p{Lu}.*)$/u.exec(name) ?? [];
  const namesakes =
    symbol.kind === "function" ? (symbol.owner?.declaredMembers(rest.charAt(0).toLowerCase() + rest.slice(1)) ?? []) : [];
  return namesakes
    .filter((other) => other.kind === "property")
    .find((other) => (kind === "set" ? other.isVar && other.setterVisibility === "private" : other.visibility === "private"));
}

function absentAccessorStep(method: JvmMethod): Step | undefined {
  const property = propertyWithoutAccessor(method);
  if (!property) return undefined;
  const node = property.source?.node;
  const isSetter = method.name.startsWith("set");
  return {
    text: `The property ${code(property.name)} would have ${aCode(method.name)} too, but a private ${isSetter ? "setter" : "getter"} with no body is never generated, so nothing clashes.`,
    span: (isSetter && node?.kind === "property" && node.setter) || property.written,
  };
}

function explainTwins(own: JvmMethod, twin: JvmMethod): Account {
  const reasons = own.inputs.flatMap((slot, i) => likenessOf(twin.inputs[i] ?? slot, slot));
  const areNamesakes = own.symbol.name === twin.symbol.name;
  const subject = areNamesakes
    ? `both ${code(own.symbol.name)} overloads`
    : listed([twin, own].map(({ symbol }) => code(symbol.name)));
  return {
    message: `${subject} compile, because their return types differ`,
    label: `returns ${code(spelled(own.result))}`,
    otherLabels: [{ span: twin.symbol.written, text: `returns ${code(spelled(twin.result))}` }],
    steps: [
      ...[...new Set(reasons)].slice(0, 2).map((text) => ({ text })),
      { text: `So both are ${code(javaFormOf(own))}, as far as the name and the parameters go.`, span: twin.symbol.written },
      {
        text: `But a JVM signature includes the return type: one is ${code(signatureOf(twin))}, the other ${code(signatureOf(own))}.`,
      },
      { text: "Java source could not declare this pair, because Java leaves the return type out. The JVM and Kotlin can." },
    ],
    help: ["If the return types ever become the same, the two will clash. A `@JvmName` on one of them rules that out."].filter(
      () => own.symbol.modality === "final",
    ),
    fixes: [],
  };
}

function explainMethods(method: JvmMethod, methods: readonly JvmMethod[], home: string): Account {
  const { symbol } = method;
  const main = methods.filter(({ origin }) => origin === method.origin);
  const signatures = listed(main.map((one) => code(signatureOf(one))));
  const changes = [...method.inputs, ...(symbol.modifiers.includes("suspend") ? [] : [method.result])].flatMap((slot) =>
    [ROLE_CHANGES[slot.role], changeOf(slot)].flatMap((text) => (text ? [{ text, span: slot.written }] : [])),
  );
  const extras = methods.filter((one) => !main.includes(one));
  const steps = [
    {
      text: symbol.owner
        ? `It is compiled into the class ${home}.`
        : `What stands at the top of a file is static, in the class ${home}.`,
    },
    ...[absentAccessorStep(method), originStep(method, symbol.owner), ...suffixSteps(method)].filter(
      (step) => step !== undefined,
    ),
    ...changes.filter(({ text }, i) => changes.findIndex((other) => other.text === text) === i),
  ].slice(0, MAX_CHANGES + 1);
  const last =
    extras.length > 0
      ? `The compiler adds ${listedMethods(extras)}.`
      : `Java sees it as ${code(`${isConstructor(symbol) ? "" : `${javaNameOf(method.result.descriptor)} `}${javaFormOf(method)}`)}.`;
  return {
    message: `${code(symbol.name)} is ${signatures} on the JVM`,
    otherLabels: [],
    steps: [...steps, { text: last }],
    fixes: [],
  };
}

function suffixSteps({ name, symbol }: JvmMethod): Step[] {
  const isMangled = /-[\w-]{7}(\$|$)/.test(name) && !symbol.name.includes("-");
  return [
    ...(isMangled
      ? [{ text: "The name ends in a hash of its value classes, which keeps overloads apart and Java callers out." }]
      : []),
    ...(name.includes("-impl") ? [{ text: "A member of a value class is static, and takes the wrapped value first." }] : []),
    ...(name.endsWith(`$${MODULE_NAME}`)
      ? [{ text: `An \`internal\` member ends in the name of its module, taken here to be ${code(MODULE_NAME)}.` }]
      : []),
  ];
}

function listedMethods(methods: readonly JvmMethod[]): string {
  const briefly = (method: JvmMethod): string =>
    signatureOf(method).length > MAX_LIST_LENGTH ? `${method.name}(…)` : signatureOf(method);
  const all = methods.slice(0, MAX_LISTED_METHODS).map((method) => code(briefly(method)));
  const shown = all.filter((_, i) => i === 0 || all.slice(0, i + 1).join().length <= MAX_LIST_LENGTH);
  const rest = methods.length - shown.length;
  return listed(rest > 0 ? [...shown, counted(rest, "other")] : shown);
}

function explainField(symbol: PropertySymbol, declaredIn: string): Account | undefined {
  const [field] = fieldsOf([symbol]);
  if (!field) return undefined;
  const { owner } = symbol;
  const outer = owner?.modifiers.includes("companion") ? owner.owner : undefined;
  const isJvmField = isBareField(symbol) && !symbol.modifiers.includes("const");
  const isMoved = outer !== undefined && (!outer.isInterface || isBareField(symbol));
  const isStatic = !owner || symbol.isEnumEntry || (owner.classKind === "object" && !owner.isAnonymous);
  const home = isMoved ? dotted(jvmNameOfClass(outer)) : declaredIn;
  const rule = `An interface allows that only if every property of its companion is a public \`@JvmField val\`.`;
  return {
    message: `${code(symbol.name)} is a ${isStatic ? "static " : ""}field of ${home} on the JVM, with no getter`,
    otherLabels: [],
    steps: [
      { text: reasonForBareField(symbol, isJvmField) },
      ...(isMoved
        ? [{ text: `The fields of a companion are kept in what is around it, here ${nameOf(outer)}.`, span: outer.written }]
        : []),
      ...(outer?.isInterface && isJvmField ? [{ text: rule }] : []),
      { text: `The field holds ${aCode(javaNameOf(field.descriptor))}.` },
    ],
    fixes: [],
  };
}

function reasonForBareField(symbol: PropertySymbol, isJvmField: boolean): string {
  if (isJvmField) return "`@JvmField` exposes the field itself, in place of accessors.";
  if (symbol.isEnumEntry) return "Each entry of an enum is a constant of its class.";
  if (symbol.modifiers.includes("const")) return "The value of a `const val` is copied to wherever it is used.";
  return "A private property with no accessor of its own is used through its field.";
}

function explainClass(symbol: ClassSymbol): Account {
  const methods = allMethodsOf(symbol);
  const ofOrigin = (...origins: readonly JvmMethod["origin"][]): JvmMethod[] =>
    methods.filter(({ origin }) => origins.includes(origin));
  const groups: readonly (readonly [string, readonly JvmMethod[]])[] = [
    ["Its declarations become", ofOrigin("declared")],
    ["The compiler adds", ofOrigin("generated", "defaults", "overload", "staticCopy")],
    ["Delegation adds", ofOrigin("delegated")],
    ["For callers that know only a supertype, bridges stand in as", ofOrigin("bridge")],
  ];
  const erased = symbol.typeParameters.slice(0, symbol.ownTypeParameterCount).map(({ name }) => code(name));
  return {
    message: `${nameOf(symbol)} is the ${symbol.isInterface ? "interface" : "class"} ${dotted(jvmNameOfClass(symbol))} on the JVM`,
    otherLabels: [],
    steps: [
      ...(erased.length > 0
        ? [{ text: `One class serves every choice of ${listed(erased)}, and its objects do not remember theirs.` }]
        : []),
      ...groups.filter(([, group]) => group.length > 0).map(([lead, group]) => ({ text: `${lead} ${listedMethods(group)}.` })),
      ...(methods.length === 0 ? [{ text: "It has no methods of its own." }] : []),
    ],
    fixes: [],
  };
}
