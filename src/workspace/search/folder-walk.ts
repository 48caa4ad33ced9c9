// Walks a folder that git cannot list.

import { type Dirent, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import fastGlob from "fast-glob";
import { reachMatcher } from "../config/globs.js";
import { FileError, causeOf } from "../files/file-error.js";
import { REPLACEMENT, nameFromBytes, systemPath } from "../files/name-bytes.js";
import { IgnoreRules } from "./ignore-rules.js";
import {
  isInside,
  isRepositoryRoot,
  relativePosix,
  repositoryRoot,
  withSeparator,
} from "../files/paths.js";
import { isAbsence, readSettings } from "../files/read.js";
import type { Search } from "./search.js";

const NEVER_ENTERED = new Set([".git", "node_modules"]);

export interface Walked {
  readonly files: string[];
  /** The repositories below the folder, which are not entered. */
  readonly repositories: string[];
}

/** Finds the wanted files that no `.gitignore` names. It follows no links. */
export function walkFolder(root: string, cwd: string, search: Search, glob = "**"): Walked {
  const top = repositoryRoot(root) ?? (isInside(cwd, root) ? cwd : root);
  const gitIgnored = new IgnoreRules({
    fileName: ".gitignore",
    read: (path) => (dirname(path) === top ? withExcludeFile(top, path) : readSettings(path)),
    isTop: (folder) => folder === top,
    wanted: root,
  });
  const walked: Walked = { files: [], repositories: [] };
  const reaches = reachMatcher(glob);

  const takes = (entry: Dirent, path: string): boolean => {
    const isFolder = entry.isDirectory();
    const isOfInterest = isFolder
      ? !NEVER_ENTERED.has(entry.name) && !search.skipsFolder?.(path)
      : search.wants(path);
    if (!isOfInterest && !(search.onLink && entry.isSymbolicLink())) return false;
    if (isFolder ? gitIgnored.ignoresFolder(path) : gitIgnored.ignoresFile(path)) {
      if (isOfInterest) search.onSkip?.(path, "git would ignore it");
      return false;
    }
    if (entry.isSymbolicLink()) search.onLink?.(path);
    return isFolder || entry.isFile();
  };

  /** Notes a folder's files, and returns the folders to go on into. */
  const visit = (given: string): Dirent[] => {
    const folder = resolve(given);
    const entries = attempt(() => entriesOf(folder));
    if (
      folder !== root &&
      entries.some(({ name }) => name === ".git") &&
      isRepositoryRoot(folder)
    ) {
      walked.repositories.push(folder);
      return [];
    }
    return entries.flatMap((entry) =>
      attempt(() => {
        const path = withSeparator(folder) + entry.name;
        if (!takes(entry, path)) return [];
        if (entry.isDirectory()) return reaches(relativePosix(root, path)) ? [entry] : [];
        walked.files.push(path);
        return [];
      }),
    );
  };

  function attempt(step: () => Dirent[]): Dirent[] {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      search.onError(error);
      return [];
    }
  }

  // fast-glob only walks. Its own matching would lose the names that hold a line break, and would
  // read `(1)` or `!a` otherwise than a search in a repository does.
  fastGlob.sync("**", {
    cwd: root,
    dot: true,
    followSymbolicLinks: false,
    suppressErrors: true,
    fs: { readdirSync: visit as unknown as fastGlob.FileSystemAdapter["readdirSync"] },
  });
  return walked;
}

/** A repository's own exclude file has the same reach as the `.gitignore` in its root. */
function withExcludeFile(root: string, ignoreFile: string): string | undefined {
  const [excluded, ignored] = [join(root, ".git/info/exclude"), ignoreFile].map(readSettings);
  return excluded ? `${excluded}\n${ignored?.replace(/^\ufeff/, "") ?? ""}` : ignored;
}

function entriesOf(folder: string): Dirent[] {
  try {
    const path = systemPath(folder);
    const entries = readdirSync(path, { withFileTypes: true });
    if (!entries.some(({ name }) => name.includes(REPLACEMENT))) return entries;
    return readdirSync(path, { withFileTypes: true, encoding: "buffer" }).map((entry) =>
      Object.assign(entry, { name: nameFromBytes(entry.name) }),
    );
  } catch (error) {
    if (isAbsence(error)) return [];
    throw new FileError(folder, `cannot read: ${causeOf(error)}`);
  }
}
