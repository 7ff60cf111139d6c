import fc from "fast-check";
import { expect, test } from "vitest";
import { TaskBoard } from "../../src/project/check/task-board.ts";

test("however threads take turns, each task is taken once", () => {
  const property = fc.property(
    fc.nat(40),
    fc.integer({ min: 1, max: 5 }),
    fc.array(fc.nat()),
    (taskCount, threadCount, turns) => {
      const board = TaskBoard.of(taskCount);
      const threads = Array.from({ length: threadCount }, (_, at) => new TaskBoard(board.memory).tasksOf(at, threadCount));
      const taken = [...turns.flatMap((turn) => threads[turn % threadCount].next().value ?? []), ...threads[0]];
      expect(taken.sort((first, second) => first - second)).toEqual([...Array(taskCount).keys()]);
      expect(board.takenCount).toBe(taskCount);
    },
  );
  fc.assert(property, { seed: 1 });
});
