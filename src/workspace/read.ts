import { closeSync, openSync, readSync, statSync } from "node:fs";
import { MAX_SIZE, TOO_LARGE } from "../format/format.js";
import { decode } from "./encoding.js";
import { FileError, errorCode, onFile } from "./file-error.js";
import { retryWhileBusy } from "./busy.js";

const chunk = Buffer.allocUnsafeSlow(64 * 1024);

/** Reads to the end, or refuses as soon as the limit is passed: a pipe or device has no size. */
export function readAll(descriptor: number, path: string): Buffer {
  const parts: Buffer[] = [];
  let size = 0;
  for (;;) {
    const count = retryWhileBusy(() => readChunk(descriptor));
    if (count === 0) return parts.length === 1 ? parts[0] : Buffer.concat(parts, size);
    if ((size += count) > MAX_SIZE) throw new FileError(path, TOO_LARGE);
    parts.push(Buffer.from(chunk.subarray(0, count)));
  }
}

function readChunk(descriptor: number): number {
  try {
    return readSync(descriptor, chunk, 0, chunk.length, null);
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return 0;
    throw error;
  }
}

export function readBytes(path: string): Buffer {
  return onFile(path, "read", () => {
    const descriptor = openSync(path, "r");
    try {
      return readAll(descriptor, path);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Gives the text of a config or ignore file, or nothing if there is no such file. */
export type ReadSettings = (path: string) => string | undefined;

export const readSettings: ReadSettings = (path) => {
  return kindAt(path) === "file" ? decode(readBytes(path), path).text : undefined;
};

/** What a path leads to. Pipes and devices count as files. */
export function kindAt(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    return undefined;
  }
}
