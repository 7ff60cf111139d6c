/** Whether a failing call may be right against another JDK, or against the library of another platform. */
import { type CallableSymbol, classOf, type DeclarationSymbol } from "../../symbols/model.ts";
import type { Platform } from "../../symbols/source-index.ts";
import { ARRAY } from "../../types/builtins.ts";
import { isClass, lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import type { Candidate } from "./candidate.ts";
import { fitsByClass, isForAnotherReceiver } from "./near-misses.ts";
import type { Rejection } from "./rejection.ts";
import type { Resolution } from "./resolution.ts";

/**
 * Common code sees none of the overloads that a platform adds. Kotlin's own functions are alike on every platform, but for those
 * of `Array`, which in JavaScript also take an `Array<out T>`.
 */
export function mayFitOnPlatform(platform: Platform, tried: readonly Candidate[], isNearMiss: boolean): boolean {
  if (platform === "jvm") return false;
  const ofLibrary = tried.map(({ symbol }) => symbol).filter(({ written, isGenerated }) => !written && !isGenerated);
  if (ofLibrary.some(({ language }) => language === "java")) return true;
  const mayDiffer = ({ receiverType }: CallableSymbol): boolean =>
    !isNearMiss || (!!receiverType && isClass(receiverType, ARRAY));
  return platform === "other" && (ofLibrary.some(mayDiffer) || tried.every(isForAnotherReceiver));
}

/** An earlier JDK lacks some overloads, and a later one has more, and more classes that can be closed. */
export function mayFitAnotherJdk(resolution: Resolution): boolean {
  if (resolution.kind !== "ambiguous") return mayFitNewerJdk(resolution.tried);
  return resolution.best.length === 2 && resolution.best.every(({ symbol }) => isOfJdk(symbol));
}

function mayFitNewerJdk(tried: readonly Candidate[]): boolean {
  const ofJdk = tried.filter(({ symbol }) => isOfJdk(symbol));
  if (ofJdk.length > 0 && !ofJdk.some(({ rejections }) => rejections.every(fitsByClass))) return true;
  return tried.some(({ rejections }) =>
    rejections.some((each) => (each.kind === "unfitReference" ? mayFitNewerJdk(each.meanings) : wantsClosableJdkClass(each))),
  );
}

function wantsClosableJdkClass(rejection: Rejection): boolean {
  const conflict = rejection.kind === "wrongReceiver" || rejection.kind === "mismatch" ? rejection.conflict : undefined;
  return conflict !== undefined && isClass(lowerBound(conflict.sup), "java/lang/AutoCloseable") && isJdkClass(conflict.sub);
}

function isJdkClass(type: Type): boolean {
  const rigid = lowerBound(type);
  return rigid.kind === "class" && isOfJdk(classOf(rigid));
}

function isOfJdk({ written, language, packageName }: DeclarationSymbol): boolean {
  return !written && language === "java" && /^javax?\./.test(packageName);
}
