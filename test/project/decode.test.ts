import { expect, test } from "vitest";
import { MAX_FILE_BYTES, readingOf } from "../../src/project/files/stored-file.ts";

const TEXT = 'val café = "€"\nval two = 2\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE with no mark", utf16(TEXT)],
  ["UTF-16BE with no mark", utf16(TEXT).swap16()],
])("%s gives the clean text", (_, bytes) => {
  expect(readingOf(bytes)).toEqual({ kind: "text", text: TEXT, isLegacy: false });
});

test("a line that is not UTF-8 is read as Windows-1252, and the others stay as they are", () => {
  const bytes = Buffer.concat([Buffer.from('val caf\xe9 = "\x80"\n', "latin1"), Buffer.from("// 日本\n")]);
  expect(readingOf(bytes)).toEqual({ kind: "text", text: 'val café = "€"\n// 日本\n', isLegacy: true });
});

test("binary data and a huge file are told from source", () => {
  expect(readingOf(Uint8Array.from({ length: 512 }, (_, at) => (at * 37) % 256)).kind).toBe("unreadable");
  expect(readingOf(Buffer.alloc(MAX_FILE_BYTES + 1, " ")).kind).toBe("too-large");
});
