/** Of the files that declare a name, those that one file means by it. */
import type { SourceSet } from "./source-sets.ts";
import { type Visibility, visibility } from "./visibility.ts";

export interface Placed {
  readonly set: SourceSet;
}

export interface Choice<File> {
  /** The nearest first. */
  readonly files: readonly File[];
  readonly isAmbiguous: boolean;
  /** Nothing shows that the asking file is compiled with these, or against them. */
  readonly isGuess: boolean;
}

/** Farther declarers are kept after the nearest, since a function's overloads may be spread over all of them. */
export function chooseDeclarers<File extends Placed>(declarers: readonly File[], from: File, name: string): Choice<File> {
  const isOwn = declarers.includes(from);
  if (isOwn && isApart(from.set)) return { files: [from], isAmbiguous: false, isGuess: false };
  if (declarers.length === 1 && declarers[0]?.set === from.set && !isApart(from.set))
    return { files: declarers, isAmbiguous: false, isGuess: false };
  const sets = setsInSight([...new Set(declarers.map(({ set }) => set))], from.set);
  const others = declarers.filter((file) => file !== from);
  const files = [...(isOwn ? [from] : []), ...sets.flatMap((set) => others.filter((file) => file.set === set))];
  const [nearest] = sets;
  if (isOwn || !nearest) return { files, isAmbiguous: false, isGuess: false };
  const isDoubled = files[1]?.set === nearest && (isApart(nearest) || (!nearest.isCompiled && isClassName(name)));
  return {
    files,
    isAmbiguous: isDoubled || sets.some((set) => areRivals(nearest, set, from.set)),
    isGuess: isApart(nearest) || visibility(from.set, nearest) === "unlikely",
  };
}

/** Each file of such a set may be a program of its own. */
export function isApart({ role }: SourceSet): boolean {
  return role === "loose" || role === "data";
}

function isClassName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** The nearest first. */
function setsInSight(sets: readonly SourceSet[], from: SourceSet): SourceSet[] {
  const seen = (how: Visibility): SourceSet[] => sets.filter((set) => visibility(from, set) === how);
  const [certain, possible] = [seen("certain"), seen("possible")];
  // Where an `expect` is certainly in sight and the `actual`s of several platforms may be, it is the `expect` that counts.
  const isOneOfMany = (set: SourceSet): boolean =>
    certain.some(({ module }) => module === set.module) && possible.some((other) => excludeEachOther(set, other));
  const likely = [...certain, ...possible.filter((set) => !isOneOfMany(set))];
  return (likely.length > 0 ? likely : seen("unlikely")).sort((first, second) => distance(from, first) - distance(from, second));
}

function excludeEachOther(first: SourceSet, second: SourceSet): boolean {
  return first.module === second.module && (first.targets.mask & second.targets.mask) === 0;
}

function distance(from: SourceSet, to: SourceSet): number {
  if (from === to) return 0;
  return from.module === to.module ? 1 : 2;
}

/** Whether nothing tells which of the two is meant. */
function areRivals(nearest: SourceSet, other: SourceSet, from: SourceSet): boolean {
  if (nearest === other || distance(from, nearest) < distance(from, other)) return false;
  if (nearest.module !== other.module) return true;
  return visibility(from, nearest) !== "certain" && !isBuiltOn(nearest, other) && !isBuiltOn(other, nearest);
}

function isBuiltOn(set: SourceSet, base: SourceSet): boolean {
  return visibility(set, base) === "certain";
}
