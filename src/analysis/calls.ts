/** The calls that are written with a name: their list, and how many of them were checked. */
import type { BodyRecord, CallRecord } from "../infer/record.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import { approximateUp, INTERNAL_TYPES } from "../types/approximation.ts";
import type { Type, UnknownType } from "../types/model.ts";
import { printType } from "../types/print.ts";
import type { FileOutcome, ListedCall } from "./outcome.ts";

function isNamed({ site: { node, form } }: CallRecord): boolean {
  return node?.kind === "call" && (form === "function" || form === "infix");
}

export function listCalls(record: BodyRecord): ListedCall[] {
  const print = (type: Type): string => printType(approximateUp(type, INTERNAL_TYPES));
  return record.calls
    .filter(isNamed)
    .map(({ site, type, typeArguments, unknown }) => ({
      span: site.nameSpan,
      name: site.name,
      typeArguments: unknown ? [] : typeArguments.map(print),
      type: type && !unknown ? print(type) : undefined,
    }))
    .sort((first, second) => first.span.start - second.span.start);
}

export function countCalls(record: BodyRecord): Pick<FileOutcome, "callCount" | "checkedCallCount" | "missingPackages"> {
  const calls = record.calls.filter(isNamed);
  const missingPackages = new Map<string, number>();
  for (const { unknown, site } of calls) {
    const name = unknown && missingPackageOf(unknown, site.scope.file);
    if (name) missingPackages.set(name, (missingPackages.get(name) ?? 0) + 1);
  }
  // A call that was found wrong has no type, but it was checked.
  const rejected = new Set(record.findings.flatMap((finding) => ("call" in finding && !finding.doubt ? [finding.call] : [])));
  const checked = calls.filter((call) => !call.unknown || (call.unknown.cause.kind === "error" && rejected.has(call)));
  return { callCount: calls.length, checkedCallCount: checked.length, missingPackages };
}

/** By convention, the package ends before the first name with a capital. */
function missingPackageOf({ cause }: UnknownType, { file, unresolvedStarImports: stars }: FileScope): string | undefined {
  if (cause.kind !== "unresolved") return undefined;
  const onlyStar = stars.length === 1 && cause.at?.file === file ? `${stars[0]}.${cause.name}` : undefined;
  const path = (cause.qualifiedName ?? onlyStar)?.split(".");
  const end = path?.findIndex((name) => /^\p{Lu}/u.test(name));
  return path?.slice(0, end).join(".");
}
