/** Finds where braces close without making tokens of what they hold, which for most bodies nobody asks for. */
import { OPENER_OF } from "./token.ts";

const QUOTED = /`[^`\n]+`|'(?:\\u[\da-fA-F]{4}|\\.|[^'\\\n])'/.source;

// A stray quote or a `$` in code matches nothing, and neither does a quoted name in a template.
const IN_CODE = skipping("()[\\]{}\"'`/$", `//[^\\n]*\\n|/(?![/*])|${QUOTED}`, /[()[\]{}"]|\/\*/);
const IN_STRING = skipping('"$\\\\\\n', "\\\\.|\\$(?![{`])", /"|\$\{/);
const IN_RAW_STRING = skipping('"$', '"(?!"")|\\$(?![{`])', /"{3,}|\$\{/);
const COMMENT_DELIMITER = /\/\*|\*\//g;

/** The offset after the brace that closes the one at `start`. Nothing where what they hold is unbalanced or unusual. */
export function endOfBraces(text: string, start: number): number | undefined {
  const open = ["{"];
  let at: number | undefined = start + 1;
  for (let inside: string | undefined = "{"; inside !== undefined; inside = open[open.length - 1]) {
    const pattern = inside === '"' ? IN_STRING : inside === '"""' ? IN_RAW_STRING : IN_CODE;
    pattern.lastIndex = at;
    if (!pattern.test(text)) return undefined;
    at = pattern.lastIndex;
    const last = text.charAt(at - 1);
    if (last === "(" || last === "{" || last === "[") open.push(last);
    else if (last === "*") at = endOfComment(text, at - 2);
    else if (last !== '"') at = open.pop() === OPENER_OF[last] ? at : undefined;
    else if (pattern !== IN_CODE) open.pop();
    else if (text.startsWith('""', at)) {
      open.push('"""');
      at += 2;
    } else open.push('"');
    if (at === undefined) return undefined;
  }
  return at;
}

/** The offset after a comment that opens at `start`. Comments nest. */
export function endOfComment(text: string, start: number): number | undefined {
  let depth = 0;
  COMMENT_DELIMITER.lastIndex = start;
  while (COMMENT_DELIMITER.test(text)) {
    depth += text[COMMENT_DELIMITER.lastIndex - 1] === "*" ? 1 : -1;
    if (depth === 0) return COMMENT_DELIMITER.lastIndex;
  }
  return undefined;
}

/** Passes over all but the special characters, and over harmless uses of them. The bound spares the engine's stack. */
function skipping(special: string, harmless: string, goal: RegExp): RegExp {
  return new RegExp(`(?:[^${special}]+(?![^${special}])|${harmless}){0,5000}(?:${goal.source})`, "y");
}
