/** Spreads a plan's tasks over threads. The results do not depend on how. */
import { existsSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { statOf } from "../files/paths.ts";
import type { Plan } from "../plan/plan.ts";
import type { RunRequest } from "../request.ts";
import { Checker, type TaskResult } from "./checker.ts";
import { TaskBoard } from "./task-board.ts";

/**
 * A thread must start, warm up and parse again what its files refer to, and each saves less than the one before. So n threads
 * want n² times this much source: a second pays from about 1,500 lines.
 */
const BYTES_FOR_ONE_THREAD = 14_000;
const MEMORY_PER_THREAD = 1024 ** 3;
const MAX_DEFAULT_THREADS = 8;
/** A stack that holds the most deeply nested code. */
export const THREAD_LIMITS = { stackSizeMb: 64 };

export interface Assignment {
  readonly plan: Plan;
  readonly memory: SharedArrayBuffer;
  readonly thread: number;
  readonly threadCount: number;
}

export interface Delivery {
  readonly index: number;
  readonly result: TaskResult;
}

/** In the order of the tasks. The calling thread works too. */
export async function checkAll(plan: Plan, { jobs, onProgress }: Pick<RunRequest, "jobs" | "onProgress">): Promise<TaskResult[]> {
  const { tasks } = plan;
  const threadCount = Math.max(1, Math.min(jobs ?? defaultThreadCount(plan), tasks.length));
  const board = TaskBoard.of(tasks.length);
  const results = new Map<number, TaskResult>();
  const helpers = Array.from({ length: threadCount - 1 }, (_, at) =>
    runWorker({ plan, memory: board.memory, thread: at + 1, threadCount }, ({ index, result }) => results.set(index, result)),
  );
  const checker = new Checker(plan);
  for (const index of board.tasksOf(0, threadCount)) {
    const task = tasks[index];
    if (task) results.set(index, checker.check(task));
    onProgress?.(board.takenCount, tasks.length);
  }
  await Promise.all(helpers);
  // A thread that died leaves its task undone.
  return tasks.map((task, index) => results.get(index) ?? checker.check(task));
}

function defaultThreadCount({ tasks }: Plan): number {
  const bytes = tasks.reduce((sum, { file }) => sum + (statOf(file.path)?.size ?? 0), 0);
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const worthwhile = Math.sqrt(bytes / BYTES_FOR_ONE_THREAD);
  return Math.floor(Math.min(worthwhile, memory / MEMORY_PER_THREAD, availableParallelism(), MAX_DEFAULT_THREADS));
}

/** Settles when the thread has ended, however it did. Run from source there is no bundle for it, and it never starts. */
async function runWorker(assignment: Assignment, onDelivery: (delivery: Delivery) => void): Promise<void> {
  const bundle = fileURLToPath(new URL("launch-worker.cjs", import.meta.url));
  if (!existsSync(bundle)) return;
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const worker = new Worker(bundle, { workerData: assignment, resourceLimits: THREAD_LIMITS }).on("message", onDelivery);
  await new Promise((resolve) => worker.on("error", resolve).on("exit", resolve));
}
