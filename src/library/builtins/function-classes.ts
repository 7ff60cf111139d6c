/** `FunctionN`, `SuspendFunctionN`, `KFunctionN` and `KSuspendFunctionN`, which the compiler makes up for any `N`. */
import { FUNCTION_FAMILIES } from "../../types/builtins.ts";
import { simpleNameOf } from "../ids.ts";
import { MAX_FUNCTION_ARITY } from "../limits.ts";
import type { KotlinClass, KotlinFunction, KotlinType, KotlinTypeParameter } from "../metadata/model.ts";

const FAMILIES: ReadonlySet<string> = new Set(Object.values(FUNCTION_FAMILIES));

/** A reflective function class inherits `invoke` from the plain one of its arity. */
const PLAIN_FAMILY: ReadonlyMap<string, string> = new Map([
  [FUNCTION_FAMILIES.reflect, FUNCTION_FAMILIES.function],
  [FUNCTION_FAMILIES.reflectSuspend, FUNCTION_FAMILIES.suspend],
]);

export function functionClass(id: string): KotlinClass | undefined {
  const [, family = "", digits] = /^(\D+)(0|[1-9]\d*)$/.exec(id) ?? [];
  const arity = Number(digits);
  if (!FAMILIES.has(family) || arity > MAX_FUNCTION_ARITY) return undefined;
  const inputs = Array.from({ length: arity }, (_, i): KotlinTypeParameter => ({ id: i, name: `P${i + 1}`, variance: "in" }));
  const typeParameters: KotlinTypeParameter[] = [...inputs, { id: arity, name: "R", variance: "out" }];
  const result: KotlinType = { of: arity };
  const header = { id, name: simpleNameOf(id), classKind: "interface", modality: "abstract", typeParameters } as const;
  const plain = PLAIN_FAMILY.get(family);
  if (plain) {
    const invocable = { of: `${plain}${arity}`, args: typeParameters.map((parameter) => ({ of: parameter.id })) };
    return { ...header, supertypes: [{ of: FUNCTION_FAMILIES.reflect, args: [result] }, invocable] };
  }
  const invoke: KotlinFunction = {
    kind: "function",
    name: "invoke",
    modality: "abstract",
    modifiers: family === FUNCTION_FAMILIES.suspend ? ["operator", "suspend"] : ["operator"],
    parameters: inputs.map((input) => ({ name: input.name.toLowerCase(), type: { of: input.id } })),
    returns: result,
  };
  return { ...header, supertypes: [{ of: FUNCTION_FAMILIES.function, args: [result] }], members: [invoke] };
}
