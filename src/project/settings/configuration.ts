/** Finds and reads `kt-explain.json`. */
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import schema from "../../../kt-explain.schema.json" with { type: "json" };
import type { Severity } from "../../report/data.ts";
import { isWithin, relativePath, upwardsFrom } from "../files/paths.ts";
import { repositoryOf } from "../layout/root.ts";
import type { RunRequest } from "../request.ts";
import { conforming, readJson } from "./json-file.ts";

const FILE_NAME = "kt-explain.json";

export type Severities = Readonly<Record<string, Severity | "off">>;

export interface Configuration {
  /** What the paths and patterns are relative to. */
  readonly folder: string;
  readonly classpath?: readonly string[];
  readonly exclude?: readonly string[];
  readonly severity?: Severities;
  readonly baseline?: string;
}

export async function configurationOf({ config, targets }: RunRequest, cwd: string): Promise<Configuration> {
  if (config === false) return { folder: cwd };
  const path = config === undefined ? (nearestTo(cwd) ?? nearestTo(resolve(cwd, targets[0]?.path ?? "."))) : resolve(cwd, config);
  if (path === undefined) return { folder: cwd };
  const name = config ?? relativePath(cwd, path);
  return { ...(await conforming<Omit<Configuration, "folder">>(readJson(path, name), schema, name)), folder: dirname(path) };
}

/** The search stops at the top of the repository. */
function nearestTo(start: string): string | undefined {
  const repository = repositoryOf(start);
  return upwardsFrom(start)
    .filter((folder) => repository === undefined || isWithin(repository, folder))
    .map((folder) => join(folder, FILE_NAME))
    .find((path) => existsSync(path));
}
