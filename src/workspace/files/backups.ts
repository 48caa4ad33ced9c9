// Where a file's old text is kept during a write, and how it is found again after a crash.

import { accessSync, constants, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { nameFromBytes, systemPath } from "./name-bytes.js";

const SUFFIX = ".p4fmt-backup";
const BACKUP = /^(.+)\.[a-z\d]+\.p4fmt-backup$/s;
/** Leaves room for the suffix within the usual limit of 255 bytes. */
const MAX_STEM = 48;

const stemOf = (path: string): string => [...basename(path)].slice(0, MAX_STEM).join("");

/** Not `os.tmpdir()`, because loading that module would slow every start. */
const temporaryFolder = (): string => process.env.TMPDIR || process.env.TEMP || "/tmp";

/** Beside the file, where it would be found after a crash, and for a read-only folder elsewhere. */
export function backupPaths(path: string): [beside: string, elsewhere: string] {
  const name = `${stemOf(path)}.${Math.random().toString(36).slice(2, 10)}${SUFFIX}`;
  return [join(dirname(path), name), join(temporaryFolder(), name)];
}

/** The backups that interrupted writes have left of these files. */
export function findBackups(paths: readonly string[]): { path: string; backup: string }[] {
  const byFolder = new Map<string, string[]>();
  return paths.flatMap((path) => {
    const folder = dirname(path);
    const backups = byFolder.get(folder) ?? placesFor(folder).flatMap(backupsIn);
    byFolder.set(folder, backups);
    return backups
      .filter((backup) => BACKUP.exec(basename(backup))?.[1] === stemOf(path))
      .map((backup) => ({ path, backup }));
  });
}

function placesFor(folder: string): string[] {
  try {
    accessSync(systemPath(folder), constants.W_OK);
    return [folder];
  } catch {
    return [folder, temporaryFolder()];
  }
}

function backupsIn(folder: string): string[] {
  try {
    return readdirSync(systemPath(folder), "latin1")
      .filter((name) => name.endsWith(SUFFIX))
      .map((name) => join(folder, nameFromBytes(Buffer.from(name, "latin1"))));
  } catch {
    return [];
  }
}
