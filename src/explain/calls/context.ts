/** What an explanation can draw on beyond its finding. */
import type { Inference } from "../../infer/inference.ts";
import type { BodyRecord } from "../../infer/record.ts";
import type { FileScope } from "../../symbols/file-scope.ts";

export interface Context {
  readonly inference: Inference;
  readonly file: FileScope;
  readonly record: BodyRecord;
}
