/** The naming rules that tie properties to Java's getters and setters. Only ASCII letters have a case here. */

const IS_PREFIXED = /^is[^a-z]/;

function capitalized(name: string): string {
  return name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** The getter that a Kotlin property compiles to. */
export function getterNameOf(property: string): string {
  return IS_PREFIXED.test(property) ? property : `get${capitalized(property)}`;
}

export function setterNameOfGetter(getter: string): string {
  return getter.replace(/^(get|is)/, "set");
}

/** The Java getters that Kotlin would read as this property: `urlPath` is `getUrlPath` or `getURLPath`. */
export function possibleGetterNames(property: string): string[] {
  if (/^[A-Z]/.test(property)) return [];
  const withAcronym = property.replace(/^[a-z]+/, (word) => word.toUpperCase());
  return [...new Set([`get${capitalized(property)}`, `get${withAcronym}`, getterNameOf(property)])];
}

/** The Kotlin properties that could compile to an accessor of this name. */
export function propertiesCompilingTo(accessor: string): string[] {
  if (IS_PREFIXED.test(accessor)) return [accessor];
  const [, prefix, rest] = /^(get|set)([^a-z].*)$/.exec(accessor) ?? [];
  if (rest === undefined) return [];
  const decapitalized = rest.replace(/^[A-Z]/, (letter) => letter.toLowerCase());
  return [...new Set([decapitalized, rest, ...(prefix === "set" ? [`is${rest}`] : [])])];
}
