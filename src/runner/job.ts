import { resolve } from "node:path";
import type { FormatResult } from "../format/format.js";
import type { LineRange } from "../format/ranges.js";
import type { Decoded } from "../workspace/files/encoding.js";
import type { FileError } from "../workspace/files/file-error.js";
import { realPath } from "../workspace/files/paths.js";
import type { EntryKind } from "../workspace/files/snapshot.js";

export interface Job {
  /** Absolute. It decides the config and ignore rules, even if the content comes from elsewhere. */
  readonly path: string;
  /** What reports call the file. */
  readonly name: string;
  /** The path as the user spelled it, if that goes through a link. Ignore rules apply to both. */
  readonly linkedPath?: string;
  /** What git records at the path, where the snapshot cannot tell. */
  readonly kind?: EntryKind;
  /** The user says that it is P4, whatever it is called. */
  readonly isP4?: boolean;
  /** The front end has ruled the file out, for this reason. */
  readonly skipReason?: string;
  /** Instead of what the snapshot has at `path`. */
  readonly content?: () => Buffer;
  /** Only the items on these lines are formatted. */
  readonly ranges?: () => readonly LineRange[];
  /** Only the items that this change touched are formatted, unless the file was formatted before. */
  readonly change?: () => Change;
}

export interface Change {
  /** The file before: none if it is new, and one for each side of a merge that has it. */
  readonly parents: readonly Buffer[];
  /** By default the job's content, which otherwise is a later version. */
  readonly after?: Buffer;
}

export interface Formatted {
  readonly status: "unchanged" | "changed";
  readonly job: Job;
  readonly bytes: Buffer;
  readonly source: Decoded;
  readonly result: FormatResult;
}

export interface Ignored {
  readonly status: "ignored";
  readonly job: Job;
  /** Ends the sentence "Skipped, because …". */
  readonly reason: string;
  /** It only stands in for P4 source. The user did not ask for this skip, and should be told. */
  readonly isStandIn: boolean;
}

export interface Failed {
  readonly status: "failed";
  readonly job: Job;
  readonly error: FileError;
}

export type Outcome = Formatted | Ignored | Failed;

export const pathsOf = ({ path, linkedPath }: Job): string[] =>
  linkedPath ? [path, linkedPath] : [path];

/** The job for a path that a user gave, which may go through links and `..`. */
export function namedJob(cwd: string, given: string): Job {
  const [path, spelled] = [realPath(cwd, given), resolve(cwd, given)];
  const isAnotherName = spelled !== path && realPath(cwd, spelled) === path;
  return { path, name: given, kind: "file", linkedPath: isAnotherName ? spelled : undefined };
}
