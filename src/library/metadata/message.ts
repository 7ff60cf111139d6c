/** A protobuf message whose fields are asked for by number. Nested messages stay bytes until they are asked for. */
import { PbfReader } from "pbf";
import { UnreadableError } from "../limits.ts";

const VARINT = 0;
const LENGTH_DELIMITED = 2;

type FieldValue = number | Uint8Array;

const NO_VALUES: readonly FieldValue[] = [];
const utf8 = new TextDecoder();

export class Message {
  private readonly fields = new Map<number, FieldValue[]>();

  constructor(bytes: Uint8Array) {
    decode(bytes, (reader) => {
      for (let field = reader.nextField(); field !== 0; field = reader.nextField()) {
        if (reader.type === VARINT) this.add(field, reader.readVarint(true));
        else if (reader.type === LENGTH_DELIMITED) this.add(field, reader.readBytes());
      }
      if (reader.pos !== bytes.length) throw damaged();
    });
  }

  /** A message that follows its own length, and the bytes after it. */
  static delimited(bytes: Uint8Array): [message: Message, rest: Uint8Array] {
    return decode(bytes, (reader) => [new Message(reader.readBytes()), bytes.subarray(reader.pos)]);
  }

  int(field: number): number | undefined {
    const value = this.values(field).at(-1);
    return typeof value === "number" ? value : undefined;
  }

  /** A repeated number, packed or not. */
  ints(field: number): number[] {
    return this.values(field).flatMap((value) => (typeof value === "number" ? value : unpack(value)));
  }

  string(field: number): string | undefined {
    return this.strings(field).at(-1);
  }

  strings(field: number): string[] {
    return this.chunks(field).map((chunk) => utf8.decode(chunk));
  }

  message(field: number): Message | undefined {
    const value = this.values(field).at(-1);
    return typeof value === "object" ? new Message(value) : undefined;
  }

  messages(field: number): Message[] {
    return this.chunks(field).map((chunk) => new Message(chunk));
  }

  private add(field: number, value: FieldValue): void {
    const values = this.fields.get(field);
    if (values) values.push(value);
    else this.fields.set(field, [value]);
  }

  private values(field: number): readonly FieldValue[] {
    return this.fields.get(field) ?? NO_VALUES;
  }

  private chunks(field: number): Uint8Array[] {
    return this.values(field).filter((value) => typeof value === "object");
  }
}

function unpack(bytes: Uint8Array): number[] {
  return decode(bytes, (reader) => {
    const numbers: number[] = [];
    while (reader.pos < bytes.length) numbers.push(reader.readVarint(true));
    return numbers;
  });
}

/** pbf's own complaints would mean nothing in a warning about a jar. */
function decode<T>(bytes: Uint8Array, read: (reader: PbfReader) => T): T {
  try {
    return read(new PbfReader(bytes));
  } catch {
    throw damaged();
  }
}

function damaged(): UnreadableError {
  return new UnreadableError("its Kotlin metadata is damaged");
}

/** A part that the format demands. */
export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new UnreadableError(`its Kotlin metadata lacks ${what}`);
  return value;
}

/** The message after the version that opens a `.kotlin_module` or `.kotlin_builtins` file, as a count and then numbers. */
export function afterVersion(bytes: Uint8Array): { readonly version: number[]; readonly rest: Uint8Array } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const end = bytes.length < 4 ? Number.POSITIVE_INFINITY : 4 * (view.getUint32(0) + 1);
  if (end > bytes.length) throw new UnreadableError("its version is cut short");
  const version: number[] = [];
  for (let offset = 4; offset < end; offset += 4) version.push(view.getInt32(offset));
  return { version, rest: bytes.subarray(end) };
}
