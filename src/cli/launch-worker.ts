/** What a thread that helps with a large run starts. */
import { load } from "./bytecode.ts";

load("worker");
