/** The entry point of a thread that helps with a large run. */
import { parentPort, workerData } from "node:worker_threads";
import { loadGrammars } from "../../syntax/grammars.ts";
import { Checker } from "./checker.ts";
import { TaskBoard } from "./task-board.ts";
import type { Assignment, Delivery } from "./threads.ts";

const { plan, memory, thread, threadCount }: Assignment = workerData;

void loadGrammars().then(() => {
  const checker = new Checker(plan);
  for (const index of new TaskBoard(memory).tasksOf(thread, threadCount)) {
    const task = plan.tasks[index];
    if (task) parentPort?.postMessage({ index, result: checker.check(task) } satisfies Delivery);
  }
});
