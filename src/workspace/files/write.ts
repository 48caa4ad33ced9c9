import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileError, causeOf, errorCode, onFile } from "./file-error.js";
import { systemPath } from "./name-bytes.js";
import { realPath } from "./paths.js";
import { readAll, statusAt } from "./read.js";
import { holdSignals } from "./held-signals.js";

const PERMISSION_BITS = 0o7777;
/** Leaves room for a backup's suffix within the usual limit of 255 bytes. */
const MAX_BACKUP_STEM = 48;

/**
 * Changes a file's content and nothing else. It writes in place, so that owner, group, ACL and hard
 * links stay, and keeps a backup until that is done. With `expected`, it refuses a file that no
 * longer holds those bytes.
 */
export function writeSafely(path: string, bytes: Buffer, expected?: Buffer): void {
  onFile(path, "write", () => {
    const old = statusAt(path);
    if (old && !old.isFile()) return fs.writeFileSync(systemPath(path), bytes);
    if (!old && expected) throw changedMeanwhile(path);
    holdSignals();
    if (old) withFile(path, "r+", (descriptor) => rewrite(descriptor, path, bytes, expected));
    else create(path, "w", 0o666, bytes);
  });
}

const changedMeanwhile = (path: string): FileError =>
  new FileError(path, "changed while it was being formatted, so it was left alone");

function rewrite(descriptor: number, path: string, bytes: Buffer, expected?: Buffer): void {
  const old = readAll(descriptor, path);
  if (expected && !old.equals(expected)) throw changedMeanwhile(path);
  const { mode } = fs.fstatSync(descriptor);
  const backup = backUp(path, old);
  try {
    overwrite(descriptor, bytes);
  } catch (error) {
    try {
      overwrite(descriptor, old);
    } catch {
      throw new FileError(path, `cannot write: ${causeOf(error)}; the old text is in ${backup}`);
    }
    fs.rmSync(systemPath(backup), { force: true });
    throw error;
  }
  fs.rmSync(systemPath(backup), { force: true });
  restoreMode(descriptor, mode);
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

/** Beside the file, where it would be found after a crash, or else in the temporary folder. */
function backUp(path: string, bytes: Buffer): string {
  const stem = basename(path).slice(0, MAX_BACKUP_STEM);
  const name = `${stem}.${Math.random().toString(36).slice(2, 10)}.p4fmt-backup`;
  try {
    return create(join(dirname(path), name), "wx", 0o600, bytes);
  } catch (error) {
    try {
      // Not `os.tmpdir()`, because loading that module would slow every start.
      const { TMPDIR, TEMP } = process.env;
      return create(join(TMPDIR || TEMP || "/tmp", name), "wx", 0o600, bytes);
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
