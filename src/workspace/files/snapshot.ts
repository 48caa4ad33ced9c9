// A run judges one snapshot: the working tree, the index or a commit. Its files, configs and ignore
// files all come from there.

import type { ReadSettings } from "./read.js";

/** What git's file mode says. */
export type EntryKind = "file" | "link" | "submodule";

export interface Entry {
  /** Absolute: where the file is, or would be if it were checked out. */
  readonly path: string;
  readonly kind: EntryKind;
}

export interface Snapshot {
  /** Nothing for a folder, or for a path that the snapshot lacks. */
  kindOf(path: string): EntryKind | undefined;
  /** @throws {FileError} */
  read(path: string): Buffer;
  readonly readSettings: ReadSettings;
  /** Says that these paths will be read, so that they can be fetched together. They may not exist. */
  preload(paths: readonly string[]): void;
}

export interface ChangedFile {
  readonly path: string;
  /** What it is in the head; nothing if it was removed. */
  readonly kind: EntryKind | undefined;
  /** Where the base has it, which differs after a rename. Nothing if the base has no such file. */
  readonly basePath: string | undefined;
  /** The index holds the sides of a conflict, and no text of the file itself. */
  readonly isUnmerged?: boolean;
  readonly isUntracked?: boolean;
}

/** The difference between two snapshots. */
export interface Comparison<Head extends Snapshot = Snapshot> {
  readonly base: Snapshot;
  readonly head: Head;
  readonly files: readonly ChangedFile[];
}

export function kindOfMode(mode: string): EntryKind | undefined {
  if (mode.startsWith("100")) return "file";
  return mode === "120000" ? "link" : mode === "160000" ? "submodule" : undefined;
}
