/** Reads a JSON file of the user's, and says in plain words how it departs from its schema. */
import { readFileSync } from "node:fs";
import type { OutputUnit, Schema } from "@cfworker/json-schema";
import { decode } from "../files/decode.ts";
import { reasonOf } from "../files/paths.ts";
import { InputError } from "../request.ts";

/** `name` is the file as the user knows it. */
export function readJson(path: string, name: string): unknown {
  const text = readText(path, name);
  try {
    return JSON.parse(text, refuseBrokenKey);
  } catch (error) {
    const hint = /^<{7} /m.test(text) ? "it holds an unresolved merge conflict" : reasonOf(error).replace(/\s+/g, " ");
    throw new InputError(`${name} is not valid JSON: ${hint}`);
  }
}

/** The validator cannot spell the path of a key that holds half of a surrogate pair. */
function refuseBrokenKey(key: string, value: unknown): unknown {
  if (/\p{Surrogate}/u.test(key)) throw new SyntaxError(`the key ${JSON.stringify(key)} is not Unicode text`);
  return value;
}

export function readText(path: string, name: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new InputError(`cannot read ${name}: ${reasonOf(error)}`);
  }
}

/** `Shape` is the type that the schema describes. */
export async function conforming<Shape>(value: unknown, schema: object, name: string): Promise<Shape> {
  const { validate } = await import("@cfworker/json-schema");
  const errors = validate(value, schema as Schema, "7").errors.filter(({ keyword }) => keyword !== "false");
  // Each error is followed by its cause.
  const cause = errors.find((error, at) => !errors[at + 1]?.keywordLocation.startsWith(error.keywordLocation));
  if (cause) throw new InputError(`${name}: ${await complaintAbout(cause, schema)}`);
  return value as Shape;
}

async function complaintAbout(
  { keyword, keywordLocation, instanceLocation, error }: OutputUnit,
  schema: object,
): Promise<string> {
  const keys = pathOf(instanceLocation);
  const subject = keys.length > 0 ? `"${keys.join(".")}"` : "the file";
  const rule = pathOf(keywordLocation)
    .slice(0, -1)
    .reduce((outer: Schema, key) => outer[key], schema);
  switch (keyword) {
    case "additionalProperties":
      return unknownKey(/"(.*)"/s.exec(error)?.[1] ?? "", Object.keys(rule.properties ?? {}));
    case "type":
      return `${subject} must be ${/^[aeiou]/.test(String(rule.type)) ? "an" : "a"} ${rule.type}`;
    case "enum":
      return `${subject} must be one of ${rule.enum?.map((choice) => JSON.stringify(choice)).join(", ")}`;
    case "pattern":
      return `${subject} is not ${rule.title}`;
    default:
      return `${subject} is wrong: ${error}`;
  }
}

async function unknownKey(key: string, known: readonly string[]): Promise<string> {
  const { closest } = await import("fastest-levenshtein");
  return `unknown key "${key}"; the nearest known one is "${closest(key, known)}"`;
}

function pathOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => decodeURI(key).replaceAll("~1", "/").replaceAll("~0", "~"));
}
