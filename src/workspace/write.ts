import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { FileError, errorCode, onFile } from "./file-error.js";
import { readBytes } from "./read.js";

/**
 * Replaces a file's content in one step, so that a failure leaves the old content whole. With
 * `expected`, refuses a file that no longer holds those bytes.
 */
export function writeSafely(path: string, bytes: Buffer, expected?: Buffer): void {
  onFile(path, "write", () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A device or pipe must be written to, not replaced.
    if (old && !old.isFile()) return fs.writeFileSync(path, bytes);
    const target = old ? fs.realpathSync(path) : danglingTarget(path);
    // Renaming would get round a read-only file's protection.
    if (old) fs.accessSync(target, fs.constants.W_OK);

    const name = `.p4fmt-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    const temporary = join(dirname(target), name);
    const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
    try {
      fill(descriptor, bytes, old);
      if (expected && !readBytes(path).equals(expected)) {
        throw new FileError(path, "changed while it was being formatted, so it was left alone");
      }
      fs.renameSync(temporary, target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
}

function danglingTarget(path: string): string {
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? danglingTarget(resolve(dirname(path), fs.readlinkSync(path))) : path;
}

function fill(descriptor: number, bytes: Buffer, old: fs.Stats | undefined): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    if (old) {
      keepOwner(descriptor, old);
      fs.fchmodSync(descriptor, old.mode & 0o7777);
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch (error) {
    // Only root may give a file away, and some file systems have no owners.
    if (!["EPERM", "EINVAL", "ENOTSUP", "ENOSYS"].includes(errorCode(error) ?? "")) throw error;
  }
}
