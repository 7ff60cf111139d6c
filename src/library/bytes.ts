/** Reading parts of large files, and unpacking them. */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import type { ZlibOptions } from "node:zlib";

export interface ByteSource {
  readonly size: number;
  /** Fewer bytes where the source ends. */
  read(position: number, length: number): Buffer;
}

/** The file is opened for each read, so that a long class path holds no descriptors. */
export function fileSource(path: string): ByteSource {
  const read = (position: number, length: number): Buffer => {
    const descriptor = openSync(path, "r");
    try {
      return readAt(descriptor, position, length);
    } finally {
      closeSync(descriptor);
    }
  };
  return { size: statSync(path).size, read };
}

/** For a file that is read all through the run: it stays open until the process ends. */
export function heldFileSource(path: string): ByteSource {
  const descriptor = openSync(path, "r");
  return { size: statSync(path).size, read: (position: number, length: number): Buffer => readAt(descriptor, position, length) };
}

export function memorySource(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: (position: number, length: number): Buffer => bytes.subarray(position, position + length) };
}

/** Loading zlib takes as long as dozens of lookups, and most runs unpack nothing. */
export function inflate(packed: Buffer, options: ZlibOptions): Buffer {
  return process.getBuiltinModule("node:zlib").inflateRawSync(packed, options);
}

function readAt(descriptor: number, position: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, length, position));
}
