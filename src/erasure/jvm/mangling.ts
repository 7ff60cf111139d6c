/** The suffix that keeps methods apart whose value classes unwrap to the same types. */
import { createHash } from "node:crypto";
import { type ClassSymbol, classOf } from "../../symbols/model.ts";
import type { Type } from "../../types/model.ts";
import { canBeNull } from "../../types/nullability.ts";
import { erasedClassOf, underlyingTypeOf } from "./descriptors.ts";

const HASH_BYTES = 5;

export function valueClassOf(type: Type | undefined): ClassSymbol | undefined {
  const erased = type && erasedClassOf(type);
  return erased?.kind === "class" && underlyingTypeOf(classOf(erased)) ? classOf(erased) : undefined;
}

/** A `Result` alone changes no name. */
export function needsMangling(input: Type | undefined): boolean {
  const valueClass = valueClassOf(input);
  return valueClass !== undefined && valueClass.id !== "kotlin/Result";
}

/** `result` is given for members only: the name of a top-level function does not depend on what it returns. */
export function manglingHashOf(inputs: readonly (Type | undefined)[], result: Type | undefined): string | undefined {
  const resultPart = valueClassOf(result) ? `:${spell(result)}` : "";
  if (!resultPart && !inputs.some(needsMangling)) return undefined;
  const digest = createHash("md5")
    .update(inputs.map(spell).join("") + resultPart)
    .digest();
  return digest.subarray(0, HASH_BYTES).toString("base64url");
}

function spell(type: Type | undefined): string {
  const valueClass = valueClassOf(type);
  return type && valueClass ? `L${valueClass.id.replaceAll("/", ".")}${canBeNull(type) ? "?" : ""};` : "_";
}
