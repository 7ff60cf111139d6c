/** All that Kotlin code can use of a class or a top-level name, spelled as test/kotlinc/library/MemberDump.kt spells it. */
import { isHidden } from "../../src/symbols/deprecation.ts";
import { syntheticPropertiesOf } from "../../src/symbols/java/synthetic-properties.ts";
import { type Member, memberNamesOf, membersOf, staticMembersOf } from "../../src/symbols/members.ts";
import type { CallableSymbol, ClassSymbol, SymbolProvider, Visibility } from "../../src/symbols/model.ts";
import { ANY } from "../../src/types/builtins.ts";
import { isClass } from "../../src/types/construct.ts";
import type { Type, TypeArgument, TypeParameter } from "../../src/types/model.ts";
import { NO_SUBSTITUTION, type Substitution, substitute } from "../../src/types/substitution.ts";
import { classNamed } from "./describe.ts";

const FIRST_WORD = /^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/;

/** A question is a class id, or a package and a name with a space between. */
export function listing(library: SymbolProvider, question: string): string[] {
  const [packageName = "", name] = question.split(" ");
  if (name === undefined) return ofClass(classNamed(library, question));
  return signatures(library.findCallables(packageName, name).map(alone));
}

function ofClass(symbol: ClassSymbol): string[] {
  const names = [...memberNamesOf(symbol)];
  const properties = new Set(names.map((name) => name.replace(/^get/, "").replace(FIRST_WORD, (word) => word.toLowerCase())));
  const synthetic = [...properties].filter(Boolean).flatMap((name) => syntheticPropertiesOf(symbol.defaultType, name));
  const statics = names.flatMap((name) => staticMembersOf(symbol, name));
  return [
    `class${typeParameters(symbol.typeParameters.slice(0, symbol.ownTypeParameterCount), NO_SUBSTITUTION)}`,
    ...symbol.supertypes.filter((type) => !isClass(type, ANY)).map((type) => `extends ${spell(type)}`),
    ...signatures([...symbol.constructors.map(alone), ...names.flatMap((name) => membersOf(symbol.defaultType, name))]),
    ...signatures(statics.filter((member) => symbol.language === "java" || member.symbol.owner === symbol)).map(
      (line) => `static ${line}`,
    ),
    ...signatures(synthetic).map((line) => `synthetic ${line}`),
  ];
}

function alone(symbol: CallableSymbol): Member {
  return { symbol, substitution: NO_SUBSTITUTION, overridden: [] };
}

function isVisible(visibility: Visibility): boolean {
  return visibility !== "private" && visibility !== "package";
}

function signatures(members: readonly Member[]): string[] {
  return members.filter(({ symbol }) => isVisible(symbol.visibility) && !isHidden(symbol)).map(signature);
}

function signature({ symbol, substitution }: Member): string {
  const type = (each: Type): string => spell(substitute(each, substitution));
  const isConstructor = symbol.kind === "function" && symbol.isConstructor;
  const words = [
    ...symbol.contextParameters.map((parameter) => `context(${type(parameter.type)})`),
    ...(symbol.modality === "abstract" ? ["abstract"] : []),
    ...(symbol.modifiers.includes("operator") && !/^(equals|[gs]etValue)$/.test(symbol.name) ? ["operator"] : []),
    ...(["infix", "suspend"] as const).filter((modifier) => symbol.modifiers.includes(modifier)),
    symbol.kind === "function"
      ? "fun"
      : symbol.isVar && (!symbol.javaAccessors || isVisible(symbol.setterVisibility))
        ? "var"
        : "val",
  ];
  const generics = isConstructor ? "" : typeParameters(symbol.typeParameters, substitution);
  const name = (symbol.receiverType ? `${type(symbol.receiverType)}.` : "") + (isConstructor ? "<init>" : symbol.name);
  const inputs =
    symbol.kind === "function" && symbol.parameters.map((each) => (each.isVararg ? "vararg " : "") + type(each.type));
  return `${words.join(" ")}${generics} ${name}${inputs ? `(${inputs.join(", ")})` : ""}: ${type(symbol.returnType)}`;
}

function typeParameters(parameters: readonly TypeParameter[], substitution: Substitution): string {
  const one = ({ name, variance, isReified, bounds }: TypeParameter): string => {
    const prefix = (isReified ? "reified " : "") + (variance === "invariant" ? "" : `${variance} `);
    return `${prefix}${name} : ${bounds.map((bound) => spell(substitute(bound, substitution))).join(" & ")}`;
  };
  return parameters.length > 0 ? `<${parameters.map(one).join(", ")}>` : "";
}

/** Unlike `printType`, it hides nothing: a flexible type that is more than `T!` shows both of its bounds. */
function spell(type: Type): string {
  switch (type.kind) {
    case "flexible": {
      const [lower, upper] = [spell(type.lower), spell(type.upper)];
      if (lower === upper) return lower;
      return upper === `${lower.replace(/ & Any$/, "")}?` ? `${upper.slice(0, -1)}!` : `(${lower}..${upper})`;
    }
    case "notNull":
      return `${spell(type.original)} & Any`;
    case "parameter":
      return type.parameter.name + (type.nullable ? "?" : "");
    case "class": {
      const args =
        type.args.length > 0
          ? `<${type.args.map((each, i) => spellArgument(each, type.classifier.typeParameters[i])).join(", ")}>`
          : "";
      return type.classifier.id.replace(/.*\//, "") + args + (type.nullable ? "?" : "");
    }
    default:
      return "???";
  }
}

function spellArgument({ variance, type }: TypeArgument, parameter: TypeParameter | undefined): string {
  return type ? (variance === "invariant" || variance === parameter?.variance ? "" : `${variance} `) + spell(type) : "*";
}
