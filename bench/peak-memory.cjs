/** Loaded before the measured command: at its exit, writes its peak resident kilobytes to descriptor 3. */
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
}
