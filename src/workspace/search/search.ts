import type { FileError } from "../files/file-error.js";
import { relativePosix } from "../files/paths.js";
import type { Entry } from "../files/snapshot.js";

export interface Found extends Entry {
  /** The path as git spells it, if that is another way. */
  readonly gitPath?: string;
}

/** What a search of the working tree is after, and where it reports. */
export interface Search {
  /** Whether a file of this name is of interest. */
  readonly wants: (path: string) => boolean;
  /** Lets the search save time; files in such a folder may still be found. */
  readonly skipsFolder?: (path: string) => boolean;
  /** Hears of each folder or ignore file that cannot be read. */
  readonly onError: (error: FileError) => void;
  /** Hears of what the search passes over, and why. */
  readonly onSkip?: (path: string, reason: string) => void;
  /** Hears of each symbolic link, to a file or a folder. A search never follows one. */
  readonly onLink?: (path: string) => void;
  /** Hears that git could not list a repository, so that only its ignore files count. */
  readonly onGitFailure?: (root: string, cause: string) => void;
}

export const SUBMODULE_REASON = "it is a repository of its own; name it to format it";

/** A search of `folder` passes over such a file, unless git tracks it. */
export const isInstalled = (folder: string, path: string): boolean =>
  /(?:^|\/)node_modules\//.test(relativePosix(folder, path));
