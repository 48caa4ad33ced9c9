import fs from "node:fs";
import { dirname } from "node:path";
import { backupPaths } from "./backups.js";
import { FileError, causeOf, errorCode, onFile } from "./file-error.js";
import { systemPath } from "./name-bytes.js";
import { realPath } from "./paths.js";
import { readAll, statusAt } from "./read.js";
import { holdSignals } from "./held-signals.js";

const PERMISSION_BITS = 0o7777;

/**
 * Changes a file's content and nothing else. It writes in place, so that owner, group, ACL and hard
 * links stay, and keeps a backup until that is done. It refuses a file that does not hold the
 * `expected` bytes, or without those, any file that exists.
 */
export function writeSafely(path: string, bytes: Buffer, expected?: Buffer): void {
  onFile(path, "write", () => {
    const old = statusAt(path);
    if (old && !old.isFile()) return fs.writeFileSync(systemPath(path), bytes);
    if (Boolean(old) !== Boolean(expected)) throw changedMeanwhile(path);
    holdSignals();
    if (expected) rewrite(path, bytes, expected);
    else create(path, "w", 0o666, bytes);
  });
}

const changedMeanwhile = (path: string): FileError =>
  new FileError(path, "changed while it was being formatted, so it was left alone");

function rewrite(path: string, bytes: Buffer, old: Buffer): void {
  // Flushing this takes long enough for an editor to save, so the file is opened only afterwards.
  const backup = backUp(path, old);
  let isIntact = true;
  try {
    withFile(path, "r+", (descriptor) => {
      const { mode } = fs.fstatSync(descriptor);
      if (!readAll(descriptor, path).equals(old)) throw changedMeanwhile(path);
      try {
        overwrite(descriptor, bytes);
      } catch (error) {
        isIntact = succeeds(() => overwrite(descriptor, old));
        if (isIntact) throw error;
        throw new FileError(path, `cannot write: ${causeOf(error)}; the old text is in ${backup}`);
      }
      restoreMode(descriptor, mode);
    });
  } finally {
    if (isIntact) fs.rmSync(systemPath(backup), { force: true });
  }
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

function overwrite(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) {
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, done);
  }
  fs.ftruncateSync(descriptor, bytes.length);
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    // The shared folders of some virtual machines cannot flush.
    if (!["EINVAL", "ENOTSUP", "ENOSYS"].includes(errorCode(error) ?? "")) throw error;
  }
}

function backUp(path: string, bytes: Buffer): string {
  const [beside, elsewhere] = backupPaths(path);
  try {
    return create(beside, "wx", 0o600, bytes);
  } catch (error) {
    try {
      return create(elsewhere, "wx", 0o600, bytes);
    } catch {
      throw error;
    }
  }
}

/** Leaves the whole file or none. */
function create(path: string, flags: "w" | "wx", mode: number, bytes: Buffer): string {
  const descriptor = fs.openSync(systemPath(path), flags, mode);
  try {
    overwrite(descriptor, bytes);
  } catch (error) {
    fs.rmSync(systemPath(realPath(dirname(path), path)), { force: true });
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
  return path;
}

function withFile(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(systemPath(path), flags);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The system clears the set-user-ID and set-group-ID bits on a write. */
function restoreMode(descriptor: number, mode: number): void {
  const now = fs.fstatSync(descriptor);
  if (now.mode !== mode && now.uid === process.getuid?.()) {
    fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
  }
}
