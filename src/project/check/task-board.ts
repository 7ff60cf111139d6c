/** Lets threads take tasks from one list, with no messages between them. */

export class TaskBoard {
  /** A flag for each task, then the number taken. */
  private readonly cells: Int32Array;
  private readonly taskCount: number;

  constructor(readonly memory: SharedArrayBuffer) {
    this.cells = new Int32Array(memory);
    this.taskCount = this.cells.length - 1;
  }

  static of(taskCount: number): TaskBoard {
    return new TaskBoard(new SharedArrayBuffer((taskCount + 1) * Int32Array.BYTES_PER_ELEMENT));
  }

  get takenCount(): number {
    return Atomics.load(this.cells, this.taskCount);
  }

  /**
   * Neighbouring files need the same declarations, so each thread has a stretch of its own. Done with that, it helps the
   * others from the far end of theirs.
   */
  *tasksOf(thread: number, threadCount: number): Generator<number> {
    const boundary = (at: number): number => Math.floor((this.taskCount * at) / threadCount);
    for (let task = boundary(thread); task < boundary(thread + 1); task++) if (this.take(task)) yield task;
    for (let task = this.taskCount - 1; task >= 0; task--) if (this.take(task)) yield task;
  }

  private take(task: number): boolean {
    if (Atomics.exchange(this.cells, task, 1) === 1) return false;
    Atomics.add(this.cells, this.taskCount, 1);
    return true;
  }
}
