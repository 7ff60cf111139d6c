/** One workspace with an analyser over it, which is replaced now and then so that memory stays bounded. */

import { Analyser } from "../../analysis/analyser.ts";
import type { AnalysisOptions } from "../../analysis/outcome.ts";
import { type FileReport, toFileReport } from "../../report/data.ts";
import { remember } from "../../symbols/memo.ts";
import type { SymbolProvider } from "../../symbols/model.ts";
import type { SourceIndex } from "../../symbols/source-index.ts";
import { SourceFile } from "../../syntax/source.ts";
import { type StoredFile, textOf } from "../files/stored-file.ts";
import { asOfVersion, type BuildVersion, kotlinVersionOf } from "../layout/kotlin-version.ts";
import { memoryIndex } from "../memory-index.ts";
import type { Workspace } from "../plan/plan.ts";
import { ProjectIndex } from "../project-index.ts";
import { allUnconfirmed } from "./reports.ts";

/** An analyser keeps every tree, symbol and implicit type that it has met. At about this many bytes, a new one starts. */
const BYTES_PER_ANALYSER = 120_000_000;
const BYTES_PER_CHARACTER = 25;
const BYTES_PER_KEPT_CALL = 8000;

const versions = new WeakMap<Workspace, BuildVersion | undefined>();

interface Sources {
  readonly index: SourceIndex;
  sourceOf(file: StoredFile, text: string): SourceFile;
  forget(): void;
}

export class OpenWorkspace {
  private readonly sources: Sources;
  private analyser: Analyser | undefined;
  private charactersAnalysed = 0;

  constructor(
    readonly workspace: Workspace,
    private readonly library: SymbolProvider,
  ) {
    const { root, files } = workspace;
    this.sources = root === undefined ? standaloneSources(files) : projectSources(new ProjectIndex(root, workspace, library));
  }

  analyse(file: StoredFile, text: string, options: AnalysisOptions): FileReport {
    const bytes = this.charactersAnalysed * BYTES_PER_CHARACTER + (this.analyser?.keptCallCount ?? 0) * BYTES_PER_KEPT_CALL;
    if (bytes > BYTES_PER_ANALYSER) this.startAfresh();
    this.charactersAnalysed += text.length;
    this.analyser ??= new Analyser(this.sources.index, this.library);
    const source = this.sources.sourceOf(file, text);
    const report = toFileReport(this.analyser.analyse(source, options));
    const { index } = this.sources;
    const reason = report.diagnostics.length > 0 && index instanceof ProjectIndex ? index.whyLeftOut(source) : undefined;
    if (reason) return allUnconfirmed(report, reason);
    return asOfVersion(report, () => remember(versions, this.workspace, () => kotlinVersionOf(this.workspace)));
  }

  startAfresh(): void {
    this.analyser = undefined;
    this.charactersAnalysed = 0;
    this.sources.forget();
  }
}

function projectSources(index: ProjectIndex): Sources {
  return { index, sourceOf: (file, text) => index.sourceOf(file, text), forget: () => index.forgetSources() };
}

function standaloneSources(files: readonly StoredFile[]): Sources {
  const byName = new Map(files.map((file) => [file.name, new SourceFile(file.name, textOf(file))]));
  return {
    index: memoryIndex([...byName.values()]),
    sourceOf: ({ name }, text) => byName.get(name) ?? new SourceFile(name, text),
    forget: () => {},
  };
}
