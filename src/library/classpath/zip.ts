/**
 * Random access to the entries of a zip archive. Only its directory and the entries asked for are read, since a class path
 * can hold hundreds of megabytes of which a run needs a few classes.
 */
import { type ByteSource, inflate } from "../bytes.ts";
import { MAX_JAR_DIRECTORY_BYTES, UnreadableError } from "../limits.ts";

const END = { signature: "PK\x05\x06", size: 22, directorySize: 12, directoryOffset: 16 } as const;
const END64 = { signature: "PK\x06\x06", size: 56, locatorSize: 20, directorySize: 40, directoryOffset: 48 } as const;
const ENTRY = { signature: 0x02014b50, size: 46, method: 10, packed: 20, unpacked: 24, lengths: 28, offset: 42 } as const;
const LOCAL = { signature: 0x04034b50, size: 30, lengths: 26 } as const;
const METHOD = { stored: 0, deflated: 8 } as const;
const MAX_COMMENT_BYTES = 0xffff;

export class ZipArchive {
  private readonly directory: Buffer;
  /** The length of what precedes the archive proper: a jmod's magic number, or an executable jar's script. */
  private readonly prefix: number;
  /** Where each entry's record starts in `directory`. */
  private readonly records = new Map<string, number>();

  constructor(private readonly source: ByteSource) {
    const { end, size, offset } = locateDirectory(source);
    if (size > MAX_JAR_DIRECTORY_BYTES) {
      throw new UnreadableError(`its table of contents is larger than ${MAX_JAR_DIRECTORY_BYTES} bytes`);
    }
    this.prefix = end - size - offset;
    if (this.prefix < 0) throw damaged();
    this.directory = source.read(end - size, size);
    for (let at = 0; at < size; ) at = this.addRecord(at);
  }

  names(): Iterable<string> {
    return this.records.keys();
  }

  /** Never unpacks more than `limit` bytes, whatever the entry claims. */
  read(name: string, limit: number): Buffer | undefined {
    const at = this.records.get(name);
    if (at === undefined) return undefined;
    const packedSize = this.directory.readUInt32LE(at + ENTRY.packed);
    const size = this.directory.readUInt32LE(at + ENTRY.unpacked);
    if (Math.max(size, packedSize) > limit) throw new UnreadableError(`it is larger than ${limit} bytes`);
    const packed = this.source.read(this.dataPosition(at), packedSize);
    const bytes = unpack(packed, this.directory.readUInt16LE(at + ENTRY.method), size);
    if (bytes.length !== size) throw damaged();
    return bytes;
  }

  private addRecord(at: number): number {
    const { directory } = this;
    const nameStart = at + ENTRY.size;
    if (nameStart > directory.length || directory.readUInt32LE(at) !== ENTRY.signature) throw damaged();
    const lengths = at + ENTRY.lengths;
    const nameEnd = nameStart + directory.readUInt16LE(lengths);
    this.records.set(directory.toString("utf8", nameStart, nameEnd), at);
    return nameEnd + directory.readUInt16LE(lengths + 2) + directory.readUInt16LE(lengths + 4);
  }

  private dataPosition(at: number): number {
    const start = this.prefix + this.directory.readUInt32LE(at + ENTRY.offset);
    const header = this.source.read(start, LOCAL.size);
    if (header.length < LOCAL.size || header.readUInt32LE(0) !== LOCAL.signature) throw damaged();
    return start + LOCAL.size + header.readUInt16LE(LOCAL.lengths) + header.readUInt16LE(LOCAL.lengths + 2);
  }
}

/** The directory ends where the record that describes it starts. Archives of over 65,535 entries have a Zip64 record first. */
function locateDirectory(source: ByteSource): { end: number; size: number; offset: number } {
  const tailStart = Math.max(0, source.size - (END64.size + END64.locatorSize + END.size + MAX_COMMENT_BYTES));
  const tail = source.read(tailStart, source.size - tailStart);
  const at = tail.length < END.size ? -1 : tail.lastIndexOf(END.signature, tail.length - END.size);
  if (at < 0) throw new UnreadableError("it is not a zip archive, or is cut short");
  const at64 = at - END64.locatorSize - END64.size;
  if (at64 >= 0 && tail.indexOf(END64.signature, at64) === at64) {
    const field = (offset: number): number => Number(tail.readBigUInt64LE(at64 + offset));
    return { end: tailStart + at64, size: field(END64.directorySize), offset: field(END64.directoryOffset) };
  }
  const field = (offset: number): number => tail.readUInt32LE(at + offset);
  return { end: tailStart + at, size: field(END.directorySize), offset: field(END.directoryOffset) };
}

function unpack(packed: Buffer, method: number, size: number): Buffer {
  if (method === METHOD.stored) return packed;
  if (method !== METHOD.deflated) throw new UnreadableError("it is packed by a method that jars do not use");
  try {
    return inflate(packed, { maxOutputLength: Math.max(size, 1) });
  } catch {
    throw damaged();
  }
}

function damaged(): UnreadableError {
  return new UnreadableError("the archive is damaged");
}
