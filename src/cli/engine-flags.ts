/** V8's defaults suit a server that runs for days. A run of seconds never earns back most of what is spent on optimising. */
import { setFlagsFromString } from "node:v8";

const FOR_EVERY_VERSION = [
  // Optimising the grammar takes half a second, which a process waits for at its exit.
  "--liftoff-only",
  // Left alone, the heap grows to four times what is in use before it is next collected.
  "--heap-growing-percent=80",
];

/** Node 20 has no quick optimising tier, so its thorough one is kept to the hottest functions, each by itself. */
const FOR_NODE_20 = [
  "--interrupt-budget=300000",
  "--no-turbo-inline-array-builtins",
  // Each change of mind about where objects go throws optimised code away.
  "--no-allocation-site-pretenuring",
  "--max-inlined-bytecode-size=0",
];

/** To be called once all is loaded, since Node's own modules load more slowly once any flag has changed. */
export function tuneEngine(): void {
  const isNode20 = process.versions.node.startsWith("20.");
  for (const flag of [...FOR_EVERY_VERSION, ...(isNode20 ? FOR_NODE_20 : [])]) setFlagsFromString(flag);
}
