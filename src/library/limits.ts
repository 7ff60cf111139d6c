/** What the readers of binaries accept. Each limit is far above what compilers and build tools write. */

const MEBIBYTE = 1024 * 1024;

/** A jar is never read whole, so its size counts only through its table of contents: `android.jar` has one of 2 MB. */
export const MAX_JAR_DIRECTORY_BYTES = 64 * MEBIBYTE;

/** One class or module file, unpacked. The largest in the standard library has 0.7 MB. */
export const MAX_CLASS_BYTES = 16 * MEBIBYTE;

/** The `classes.jar` inside an `.aar`, which has to be unpacked into memory. */
export const MAX_NESTED_JAR_BYTES = 128 * MEBIBYTE;

/** How deep a type, a contract's condition or a nested class's name may go. */
export const MAX_NESTING = 100;

/** The types that the metadata of one class file may spell out. Its type table lets a few bytes stand for very many. */
export const MAX_TYPES_IN_METADATA = 1_000_000;

/** The largest `N` of `FunctionN`. The JVM itself stops at 255 parameters. */
export const MAX_FUNCTION_ARITY = 10_000;

/** Bytes that are not what their format says, or that pass a limit. The message completes "cannot be read: ...". */
export class UnreadableError extends Error {}
