/** Reads a `.kotlin_module` file, which tells the classes that hold each package's top-level declarations. */
import { topLevelId } from "../ids.ts";
import { afterVersion, Message } from "./message.ts";

const MODULE = { packageParts: 1, jvmPackageName: 3 } as const;
const PACKAGE_PARTS = { packageName: 1, className: 2, movedClassName: 5, movedPackageIndex: 6 } as const;

/** From Kotlin 1.4 on, these follow the version. */
const FLAGS_BYTES = 4;

export interface PackagePart {
  readonly packageName: string;
  /** Its package differs from `packageName` under `@JvmPackageName`. */
  readonly binaryName: string;
}

export function readModuleFile(bytes: Uint8Array): PackagePart[] {
  const { version, rest } = afterVersion(bytes);
  const [major = 0, minor = 0] = version;
  const module = new Message(major > 1 || minor >= 4 ? rest.subarray(FLAGS_BYTES) : rest);
  const jvmPackages = module.strings(MODULE.jvmPackageName);
  return module.messages(MODULE.packageParts).flatMap((parts) => readParts(parts, jvmPackages));
}

function readParts(parts: Message, jvmPackages: readonly string[]): PackagePart[] {
  const packageName = parts.string(PACKAGE_PARTS.packageName) ?? "";
  const indices = parts.ints(PACKAGE_PARTS.movedPackageIndex);
  // The last index stands for all that would repeat it.
  const jvmPackageOf = (i: number): string => jvmPackages[indices[i] ?? indices.at(-1) ?? -1] ?? packageName;
  return [
    ...parts.strings(PACKAGE_PARTS.className).map((name) => topLevelId(packageName, name)),
    ...parts.strings(PACKAGE_PARTS.movedClassName).map((name, i) => topLevelId(jvmPackageOf(i), name)),
  ].map((binaryName) => ({ packageName, binaryName }));
}
