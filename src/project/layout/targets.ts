/** What a multiplatform source set is compiled for, as far as its name tells. */
import type { Platform } from "../../symbols/source-index.ts";

export interface Targets {
  /** One bit for each family of compilation targets. */
  readonly mask: number;
  /** False where the set may be for only some of them. */
  readonly isExact: boolean;
}

export const JVM = 1 << 0;
export const ANDROID = 1 << 1;
const JS = 1 << 2;
const WASM_JS = 1 << 3;
const WASM_WASI = 1 << 4;
const IOS = 1 << 5;
const MACOS = 1 << 6;
const TVOS = 1 << 7;
const WATCHOS = 1 << 8;
const LINUX = 1 << 9;
const MINGW = 1 << 10;
const ANDROID_NATIVE = 1 << 11;
export const EVERY_TARGET = (1 << 12) - 1;

const APPLE = IOS | MACOS | TVOS | WATCHOS;
const UNIX = APPLE | LINUX | ANDROID_NATIVE;

const MASK_OF_WORD = new Map(
  Object.entries({
    jvm: JVM,
    android: ANDROID,
    js: JS,
    wasmjs: WASM_JS,
    wasmwasi: WASM_WASI,
    wasm: WASM_JS | WASM_WASI,
    web: JS | WASM_JS,
    ios: IOS,
    macos: MACOS,
    tvos: TVOS,
    watchos: WATCHOS,
    apple: APPLE,
    darwin: APPLE,
    linux: LINUX,
    mingw: MINGW,
    windows: MINGW,
    androidnative: ANDROID_NATIVE,
    unix: UNIX,
    nix: UNIX,
    posix: UNIX | MINGW,
    native: UNIX | MINGW,
  }),
);

const FILLERS = new Set(["main", "test", "unit", "host", "device", "instrumented", "common", "shared", "and", "or"]);
const NEGATIONS = new Set(["non", "not", "no"]);
const ARCHITECTURE = /^(x64|x86|arm32|arm64|simulator)$/;

export const UNKNOWN_TARGETS: Targets = { mask: EVERY_TARGET, isExact: false };

/** `nonJvmMain` is `non`, `jvm`, `main`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase();
  return spaced
    .replace(/\b(wasm(?= js| wasi)|android(?= native)) /g, "$1")
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}

/** Reads names such as `commonMain`, `jsAndWasmShared`, `nativeDarwin` and `appleNonMacosX64Main`. */
export function targetsOf(name: string): Targets {
  const all = wordsOf(name);
  const words = all.filter((word) => !FILLERS.has(word));
  if (words.length === 0) return { mask: EVERY_TARGET, isExact: all.includes("common") };
  const negation = words.findIndex((word) => NEGATIONS.has(word));
  const included = negation < 0 ? words : words.slice(0, negation);
  const excluded = negation < 0 ? [] : words.slice(negation + 1);
  const isExact = [...included, ...excluded].every((word) => MASK_OF_WORD.has(word));
  return { mask: includedMask(included, all.includes("and")) & ~excludedMask(excluded), isExact };
}

/** A word narrows those before it if it can (`nativeDarwin`), and otherwise adds to them (`jvmAndroid`). */
function includedMask(words: readonly string[], isList: boolean): number {
  let mask = 0;
  for (const word of words) {
    const named = MASK_OF_WORD.get(word);
    if (named !== undefined) mask = (mask & named) === named ? named : mask | named;
    // An unknown word may be another platform, unless it plainly qualifies one that is not the JVM (`nativeOther`).
    else if (!ARCHITECTURE.test(word) && (isList || mask === 0 || mask & (JVM | ANDROID))) return EVERY_TARGET;
  }
  return mask || EVERY_TARGET;
}

function excludedMask(words: readonly string[]): number {
  const masks = words.map((word) => MASK_OF_WORD.get(word));
  // `nonMacosX64` leaves out only a part of macOS.
  if (masks.includes(undefined)) return 0;
  const mask = masks.reduce<number>((union, named) => union | (named ?? 0), 0);
  return mask & JVM ? mask | ANDROID : mask;
}

export function platformOfTargets({ mask }: Targets): Platform {
  if ((mask & ~(JVM | ANDROID)) === 0) return "jvm";
  return mask & (JVM | ANDROID) ? "common" : "other";
}
