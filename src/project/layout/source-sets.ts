/** Groups a project's files into modules and source sets. */

import { basename, dirname } from "node:path";
import { remember } from "../../symbols/memo.ts";
import type { Platform } from "../../symbols/source-index.ts";
import { relativePath } from "../files/paths.ts";
import { BuildFiles } from "./build-files.ts";
import { type Placement, placementOf } from "./conventions.ts";
import { JVM, platformOfTargets, type Targets, targetsOf, UNKNOWN_TARGETS, wordsOf } from "./targets.ts";

export interface SourceSet extends Placement {
  /** The folder of the nearest settings file. A repository may hold several builds. */
  readonly build: string;
  readonly isTest: boolean;
  /** Named for the platforms that it serves, where others are named for a purpose or an Android variant. */
  readonly isMultiplatform: boolean;
  readonly targets: Targets;
}

/** Signs in a build file that `src/main` is not, or not only, for the JVM. */
const OTHER_PLATFORM_PLUGIN =
  /kotlin\(\s*"(js|multiplatform)"|kotlin[.-](js|multiplatform)["']|kotlin2js|kotlin-platform-(js|common|native)|^\s*platforms:/m;

const MULTIPLATFORM_SET = /Main$|^commonTest$/;

/** `"com.example:shop-core:1.2"` */
const COORDINATES = /["'](\w+\.[\w.-]+):([\w.-]+):\d/g;
/** A source folder that a task fills, a plugin that is named for generating, or the compiler of protocol buffers. */
const GENERATION = /^(?!\s*(\/\/|\*)).*((srcDir|plugin|\bid\b|\bdef\b).*generat|\bprotoc\b)/im;

/** The published libraries that a build file asks for. `groups` is empty where it also depends on modules of the project. */
interface Releases {
  readonly artifacts: readonly string[];
  readonly groups: readonly string[];
}

export class Layout {
  readonly buildFiles: BuildFiles;
  private readonly setsByFolder = new Map<string, SourceSet>();
  private readonly releasesByModule = new Map<string, Releases>();
  private readonly platforms = new Map<SourceSet, Platform>();

  /** All paths are absolute. */
  constructor(
    private readonly root: string,
    sources: readonly string[],
    buildFiles: readonly string[],
  ) {
    this.buildFiles = new BuildFiles(root, buildFiles);
    this.group([...new Set(sources.map((path) => dirname(path)))]);
  }

  get sets(): SourceSet[] {
    return [...new Set(this.setsByFolder.values())];
  }

  /** The path is one of the sources. Files of one set get the same object. */
  sourceSetOf(path: string): SourceSet {
    const set = this.setsByFolder.get(dirname(path));
    if (!set) throw new Error(`${path} is not a file of the project`);
    return set;
  }

  /** `jvm` only where nothing speaks against it. */
  platformOf(set: SourceSet): Platform {
    const platform = this.platforms.get(set) ?? this.findPlatform(set);
    this.platforms.set(set, platform);
    return platform;
  }

  /** Whether a module asks for a published release of another, as samples do, and so not for the sources that are here. */
  usesReleaseOf({ module }: SourceSet, other: SourceSet, packageName: string): boolean {
    const { artifacts, groups } = remember(this.releasesByModule, module, () => releasesIn(this.buildFiles.textIn(module)));
    return artifacts.includes(basename(other.module)) || groups.some((group) => packageName.startsWith(`${group}.`));
  }

  lacksGeneratedSources({ module }: SourceSet): boolean {
    const isBuilt = this.sets.some((set) => set.role === "generated" && set.module === module);
    return !isBuilt && GENERATION.test(this.buildFiles.textIn(module));
  }

  private findPlatform(set: SourceSet): Platform {
    if (set.isMultiplatform || set.role !== "source") return platformOfTargets(set.targets);
    const isNamedForAnother = /(^|[-_/])(js|wasm|native|ios)$/.test(set.module);
    return isNamedForAnother || appliesOtherPlatform(this.buildFiles.textIn(set.module)) ? "other" : "jvm";
  }

  private group(folders: readonly string[]): void {
    const placed = folders.map((folder) => ({ folder, placement: this.place(folder) }));
    const multiplatform = new Set(
      placed.flatMap(({ placement: { module, setName } }) => (MULTIPLATFORM_SET.test(setName) ? [module] : [])),
    );
    const sets = new Map<string, SourceSet>();
    for (const { folder, placement } of placed) {
      const key = [placement.role, placement.module, placement.setName, placement.isCompiled].join("\0");
      const set = sets.get(key) ?? this.describe(placement, multiplatform.has(placement.module));
      sets.set(key, set);
      this.setsByFolder.set(folder, set);
    }
  }

  private place(folder: string): Placement {
    const parts = relativePath(this.root, folder).split("/").filter(Boolean);
    return placementOf(parts, (module) => this.buildFiles.isModule(module));
  }

  private describe(placement: Placement, isModuleMultiplatform: boolean): SourceSet {
    const { role, module, setName } = placement;
    const isUsual = setName === "main" || setName === "test" || setName === "";
    const isMultiplatform = isModuleMultiplatform && !isUsual;
    const named = role === "generated" ? UNKNOWN_TARGETS : targetsOf(setName);
    return {
      ...placement,
      build: this.buildFiles.buildOf(module),
      isTest: wordsOf(setName).some((word) => /^(tests?|it|jmh|benchmarks?)$/.test(word)),
      isMultiplatform,
      // A flavour or a build type is in only some of the module's compilations.
      targets: isMultiplatform ? named : { mask: JVM, isExact: isUsual },
    };
  }
}

function releasesIn(buildText: string): Releases {
  const found = [...buildText.matchAll(COORDINATES)];
  const groups = /\bprojects?[(.]/.test(buildText) ? [] : found.flatMap(([, group]) => group ?? []);
  return { artifacts: found.flatMap(([, , artifact]) => artifact ?? []), groups };
}

function appliesOtherPlatform(buildText: string): boolean {
  return OTHER_PLATFORM_PLUGIN.test(buildText.replace(/^.*\bapply\W*false.*$/gm, ""));
}
