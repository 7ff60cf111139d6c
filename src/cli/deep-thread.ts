/** The entry point of the thread that `deep-run.ts` starts. */
import { parentPort, workerData } from "node:worker_threads";
import { runProject } from "../project/run.ts";
import type { PlainRequest, ThreadMessage } from "./deep-run.ts";

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

void runProject({
  ...(workerData as PlainRequest),
  onProgress: (filesDone, fileCount) => post({ kind: "progress", filesDone, fileCount }),
  onWarning: (text) => post({ kind: "warning", text }),
}).then((result) => post({ kind: "result", result }));
