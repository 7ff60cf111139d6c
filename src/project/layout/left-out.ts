/** Sources that a build passes over are never compiled, and may be long stale. What is found in them must fail no run. */
import { basename } from "node:path";
import type { BuildFiles } from "./build-files.ts";
import type { Layout, SourceSet } from "./source-sets.ts";
import { platformOfTargets } from "./targets.ts";

/** Below this share of named modules, a settings file is taken to compute its list. */
const MOSTLY = 0.8;

const JVM_TARGET = /^\s*jvm\s*[({]/m;
const OTHER_TARGET = /js|wasm|web|native|ios|macos|tvos|watchos|apple|linux|mingw|targets/i;

/** Android's plugin for multiplatform libraries has other names for its test source sets. */
const ANDROID_LIBRARY_PLUGIN = /android\W?kotlin\W?multiplatform\W?library|android(Host|Device)Test/i;
const FORMER_ANDROID_SET = /^android(Unit|Instrumented)Test$/;

/** Why the set may never be compiled. */
export function whyLeftOut(set: SourceSet, { buildFiles, sets }: Layout): string | undefined {
  if (isPassedOver(set, buildFiles)) return `the settings file does not include \`${set.module}\`, which may never be compiled`;
  if (isBesideSources(set, sets)) return "this file is beside the usual source folders, and may never be compiled";
  return hasNoTarget(set, withoutComments(buildFiles.textIn(set.module)))
    ? `the build file has no target for \`${set.setName}\`, which may never be compiled`
    : undefined;
}

function isPassedOver({ module, build }: SourceSet, buildFiles: BuildFiles): boolean {
  if (module === build || !buildFiles.isModule(module)) return false;
  const settings = withoutComments(buildFiles.settingsOf(build));
  const isNamed = (folder: string): boolean => settings.includes(basename(folder));
  if (isNamed(module)) return false;
  const modules = buildFiles.modulesOf(build);
  return modules.filter(isNamed).length > MOSTLY * modules.length;
}

/** A folder such as `src/main/old`, beside a `src/main/kotlin`, is compiled only if the build says so. */
function isBesideSources({ role, module, setName, isCompiled }: SourceSet, sets: readonly SourceSet[]): boolean {
  const isUsualTwin = (set: SourceSet): boolean => set.isCompiled && set.module === module && set.setName === setName;
  return role === "source" && !isCompiled && sets.some(isUsualTwin);
}

function hasNoTarget({ isMultiplatform, setName, targets }: SourceSet, buildText: string): boolean {
  if (!isMultiplatform || buildText.includes(setName)) return false;
  if (FORMER_ANDROID_SET.test(setName)) return ANDROID_LIBRARY_PLUGIN.test(buildText);
  return platformOfTargets(targets) === "other" && hasOnlyJvmTarget(buildText);
}

export function hasOnlyJvmTarget(buildText: string): boolean {
  const live = withoutComments(buildText);
  return JVM_TARGET.test(live) && !OTHER_TARGET.test(live);
}

function withoutComments(buildText: string): string {
  return buildText.replace(/^\s*\/\/.*$/gm, "");
}
