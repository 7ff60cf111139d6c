/** Declarations that exist for old binaries or future versions, and that source code cannot see. */
import { memoized } from "./memo.ts";
import { type DeclarationSymbol, findAnnotation } from "./model.ts";

const API_VERSION = "2.4";

export function isHidden(symbol: DeclarationSymbol): boolean {
  if (symbol.annotations.length === 0) return false;
  const since = findAnnotation(symbol, "kotlin/SinceKotlin")?.arguments.version;
  if (typeof since === "string" && isAfterApiVersion(since)) return true;
  const schedule = findAnnotation(symbol, "kotlin/DeprecatedSinceKotlin");
  if (!schedule) {
    return symbol.annotations.some(
      (use) => use.id === "kotlin/Deprecated" && use.arguments.level === "HIDDEN" && use.target !== "set",
    );
  }
  const { hiddenSince } = schedule.arguments;
  return typeof hiddenSince === "string" && hiddenSince !== "" && !isAfterApiVersion(hiddenSince);
}

const isAfterApiVersion = memoized((version: string): boolean => {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const [apiMajor = 0, apiMinor = 0] = API_VERSION.split(".").map(Number);
  return major === apiMajor ? minor > apiMinor : major > apiMajor;
});
