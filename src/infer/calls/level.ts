/** One level of the tower, and how far it is from the call. */
import type { ImportLevel } from "../../symbols/import-level.ts";
import type { ClassifierSymbol } from "../../symbols/model.ts";
import type { Callee } from "./candidate.ts";

export interface Level {
  readonly callees: readonly Callee[];
  readonly distance: Distance;
  /** A class of that name. Its constructors are among the callees; as a value, it is its object or companion. */
  readonly classifier?: ClassifierSymbol | undefined;
  /** Variables that need no written receiver, met while looking for an extension: `a.f()` can invoke an `f: A.() -> B`. */
  readonly bystanders?: readonly Callee[];
}

/** It compares the levels of two searches from one place, such as those for `f` and for its `invoke`. */
export type Distance = number;

const LOCALS = 100_000;
const IMPORTS = 200_000;
const IMPORT_KINDS: readonly ImportLevel["kind"][] = ["explicit", "package", "star", "default"];

/** The members of the receiver that is written. */
export const NO_DISTANCE: Distance = 0;

export function distanceToBlock(blockDepth: number): Distance {
  return LOCALS - blockDepth;
}

/** The members of the nth implicit receiver or class around the call, from 1. */
export function distanceToSurrounding(nth: number): Distance {
  return LOCALS + 2 * nth;
}

/** The extensions of an implicit receiver come after its members, and before the next receiver. */
export function distanceToExtensions(ofMembers: Distance): Distance {
  return ofMembers + 1;
}

export function distanceToImports({ kind }: ImportLevel): Distance {
  return IMPORTS + IMPORT_KINDS.indexOf(kind);
}
