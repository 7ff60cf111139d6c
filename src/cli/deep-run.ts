/**
 * A stack for deeply nested code. The main thread's is small and cannot grow, and starting another thread costs a short
 * run a quarter of its time, so only a run that has run out is repeated on one.
 */

import { THREAD_LIMITS } from "../project/check/threads.ts";
import { type RunRequest, type RunResult, runProject } from "../project/run.ts";
import { OUT_OF_STACK } from "../syntax/limits.ts";

export type PlainRequest = Omit<RunRequest, "onProgress" | "onWarning">;

export type ThreadMessage =
  | { readonly kind: "progress"; readonly filesDone: number; readonly fileCount: number }
  | { readonly kind: "warning"; readonly text: string }
  | { readonly kind: "result"; readonly result: RunResult };

export async function runWithEnoughStack(request: RunRequest): Promise<RunResult> {
  const result = await runProject(request);
  const ranOut = result.reports.some(({ skipped }) => skipped.some(({ reason }) => reason === OUT_OF_STACK));
  return ranOut ? runOnDeepThread(request) : result;
}

async function runOnDeepThread({ onProgress, onWarning, ...request }: RunRequest): Promise<RunResult> {
  const { Worker } = await import("node:worker_threads");
  const thread = new Worker(new URL("deep-thread.cjs", import.meta.url), {
    workerData: request satisfies PlainRequest,
    resourceLimits: THREAD_LIMITS,
  });
  return new Promise((resolve, reject) => {
    thread.on("error", reject).on("message", (message: ThreadMessage) => {
      if (message.kind === "progress") onProgress?.(message.filesDone, message.fileCount);
      else if (message.kind === "warning") onWarning?.(message.text);
      else resolve(message.result);
    });
  });
}
