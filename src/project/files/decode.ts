/** Bytes as editors and shells save them, to the text that every position refers to. */

/** How much of a file is looked at to tell UTF-16 and binary data. */
const SAMPLE_LENGTH = 8000;
/** Text has next to no control characters; random bytes have one in nine. */
const MAX_CONTROL_SHARE = 0.03;

export interface Decoded {
  /** Has no byte-order mark, and its lines end in `\n`. */
  readonly text: string;
  /** The bytes were not Unicode, and were read as Windows-1252. */
  readonly isLegacy: boolean;
}

export function decode(content: string | Uint8Array): Decoded {
  if (typeof content === "string") return { text: normalise(content), isLegacy: false };
  const wide = wideEncodingOf(content);
  if (wide) return { text: normalise(new TextDecoder(wide).decode(content)), isLegacy: false };
  try {
    return { text: normalise(new TextDecoder("utf-8", { fatal: true }).decode(content)), isLegacy: false };
  } catch {
    return { text: normalise(decodeMixed(content)), isLegacy: true };
  }
}

export function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\t\n\f -\uffff]/g)?.length ?? 0;
  return controls > 1 && controls > sample.length * MAX_CONTROL_SHARE;
}

function normalise(text: string): string {
  const unmarked = text.startsWith("\ufeff") ? text.replace(/^\ufeff+/, "") : text;
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function wideEncodingOf(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  let even = 0;
  let odd = 0;
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  if (Math.max(even, odd) * 4 <= sample.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Line by line, since a file that went through two editors is often UTF-8 but for one comment. */
function decodeMixed(bytes: Uint8Array): string {
  const unicode = new TextDecoder("utf-8");
  const legacy = new TextDecoder("windows-1252");
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; ) {
    const line = bytes.subarray(start, bytes.indexOf(0x0a, start) + 1 || bytes.length);
    const text = unicode.decode(line);
    // Without `stream`, some versions of Node read this code page as Latin-1.
    lines.push(text.includes("\ufffd") ? legacy.decode(line, { stream: true }) : text);
    start += line.length;
  }
  return lines.join("");
}
