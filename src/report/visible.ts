/** Keeps users' text as text: nothing in a source file or its name may steer a terminal or reorder what is shown. */

/** Control characters, line and paragraph separators, and the controls of bidirectional text. */
const STEERING = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
const FIRST_CONTROL_PICTURE = 0x2400;

/** One line in which every steering character is shown by a stand-in, such as `␛` or `<U+202E>`. */
export function visible(text: string): string {
  return text.replace(STEERING, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(FIRST_CONTROL_PICTURE + code) : `<U+${hexadecimal(character).toUpperCase()}>`;
  });
}

/** As `visible`, but line breaks stay and a tab becomes a space. */
export function visibleLines(text: string): string {
  return text.replaceAll("\t", " ").split("\n").map(visible).join("\n");
}

/** Prose on a single line. */
export function oneLine(text: string): string {
  return visibleLines(text).replace(/\n */g, " ");
}

/** JSON that holds the exact text, with steering characters as escapes. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value, undefined, 2);
  return `${json.replace(STEERING, (character) => (character === "\n" ? character : `\\u${hexadecimal(character)}`))}\n`;
}

function hexadecimal(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, "0");
}

const ENTITIES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;", "'": "&apos;" };

/** For the text and attributes of XML and HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[<>&"']/g, (character) => ENTITIES[character] ?? character);
}
