import { lstatSync } from "node:fs";
import { type ReadSettings, readBytes, readSettings, statusAt } from "./read.js";
import type { EntryKind, Snapshot } from "./snapshot.js";

/** The files on the disk. */
export class WorkingTree implements Snapshot {
  readonly readSettings: ReadSettings = readSettings;

  kindOf(path: string): EntryKind | undefined {
    const stats = statusAt(path, lstatSync);
    if (!stats || stats.isDirectory()) return undefined;
    return stats.isSymbolicLink() ? "link" : "file";
  }

  read(path: string): Buffer {
    return readBytes(path);
  }

  preload(): void {}
}
