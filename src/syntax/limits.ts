/** What the parser refuses to read. Real code stays far below these limits. */

/** In UTF-16 units. */
export const MAX_FILE_LENGTH = 8_000_000;

/** Of brackets, branches and types within each other. A chain of calls or operators is flat, whatever its length. */
export const MAX_NESTING = 250;

/** For one statement, less its lists and braces. Only a syntax error among thousands of tokens takes tree-sitter so long. */
export const MAX_PHRASE_MILLISECONDS = 2000;

/** The reason of a `limit` where the thread's stack ran out. On seeing it, the command runs again with a far larger stack. */
export const OUT_OF_STACK = "the code is nested too deeply";
