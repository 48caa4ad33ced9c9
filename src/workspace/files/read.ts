import { type Stats, closeSync, lstatSync, openSync, readSync, statSync } from "node:fs";
import { MAX_SIZE, TOO_LARGE } from "../../format/format.js";
import { retryWhileBusy } from "./retry-while-busy.js";
import { decode } from "./encoding.js";
import { FileError, errorCode, onFile } from "./file-error.js";
import { systemPath } from "./name-bytes.js";

export const LINK_TO_NOTHING = "a symbolic link to nothing";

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
    const descriptor = openSync(systemPath(path), "r");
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
  if (!kindAt(path, lstatSync)) return undefined;
  const status = statusAt(path);
  // To go on without the settings would format files wrongly.
  if (!status) throw new FileError(path, LINK_TO_NOTHING);
  return status.isDirectory() ? undefined : decode(readBytes(path), path).text;
};

/** Whether an error says only that there is nothing at a path. */
export const isAbsence = (error: unknown): boolean =>
  errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";

/**
 * Nothing if the path leads nowhere.
 *
 * @throws {FileError} if there is no telling, as behind a folder that may not be entered.
 */
export function statusAt(path: string, stat: typeof statSync = statSync): Stats | undefined {
  return onFile(path, "read", () => {
    try {
      return stat(systemPath(path), { throwIfNoEntry: false });
    } catch (error) {
      if (isAbsence(error)) return undefined;
      throw error;
    }
  });
}

/** What a path leads to, if that can be told. Pipes and devices count as files. */
export function kindAt(path: string, stat = statSync): "file" | "folder" | undefined {
  try {
    const stats = statusAt(path, stat);
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    return undefined;
  }
}
