// Lists the files under a folder that git tracks or would add.

import { lstatSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../files/file-error.js";
import { splitRecord } from "../git/stores.js";
import { UnreadablePaths } from "../git/unreadable-paths.js";
import { type Git, type GitOutput, fieldsOf } from "../git/git.js";
import { isInside, relativePosix } from "../files/paths.js";
import { statusAt } from "../files/read.js";
import { spelledFrom } from "../files/spellings.js";
import { Repository } from "../git/repository.js";
import { type EntryKind, kindOfMode } from "../files/snapshot.js";
import { type Found, SUBMODULE_REASON, type Search, isInstalled } from "./search.js";

const LIST_FILES = ["ls-files", "-z", "-t", "--stage", "--others", "--exclude-standard"];
const UNTRACKED = "? ";

const NOT_CHECKED_OUT = "it is a submodule that is not checked out";

/** Nothing if git cannot tell, or if the user has asked for a folder that git ignores whole. */
export function askGit(folder: string, cwd: string, search: Search): Found[] | undefined {
  const repository = Repository.holding(folder, cwd);
  if (!repository) return undefined;
  const { root, git } = repository;
  const name = relativePosix(root, folder);
  let output: GitOutput;
  try {
    output = listFiles(git, name);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    search.onGitFailure?.(root, error.message);
    return undefined;
  }
  const listed = fieldsOf(output.stdout).flatMap((record) => {
    const { gitPath, kind, isTracked } = readRecord(record, root);
    const path = spelledFrom(folder, gitPath);
    return path === undefined ? [] : [{ path, gitPath, kind, isTracked }];
  });
  if (listed.length === 0 && name !== "" && git.excludes(`${name}/`)) return undefined;

  const unreadable = new UnreadablePaths(output.stderr, root);
  for (const error of unreadable.errors) {
    const isAbove = isInside(dirname(error.path), folder);
    if (isInside(folder, error.path) || (isAbove && unreadable.putInDoubt(folder))) {
      search.onError(error);
    }
  }
  const isLeftOut = (path: string): boolean =>
    isInstalled(folder, path) || unreadable.putInDoubt(path);

  const isBehindLink = linkedFolderTest(folder);
  const entries = new Map<string, Found>();
  for (const { path, gitPath, kind, isTracked } of listed) {
    if (!kind || (!isTracked && isLeftOut(path))) continue;
    if (kind === "submodule") {
      search.onSkip?.(path, path === folder ? NOT_CHECKED_OUT : SUBMODULE_REASON);
    } else if (search.wants(path)) {
      if (isBehindLink(path) || !isPlainFile(path, search)) continue;
      entries.set(path, { path, kind, gitPath: gitPath === path ? undefined : gitPath });
    } else if (search.onLink && (kind === "link" || !isTracked) && isLink(path)) {
      search.onLink(path);
    }
  }
  if (search.onSkip) tellExcluded(git, root, folder, search);
  return [...entries.values()];
}

/** With every spelling of the folder. Git can leave out the rest only for a name in ASCII. */
function listFiles(git: Git, folder: string): GitOutput {
  const pathspec = /^[ -~]+$/.test(folder) ? [`:(literal,icase)${folder}`] : [];
  return git
    .withEnvironment({ GIT_LITERAL_PATHSPECS: undefined })
    .run([...LIST_FILES, "--", ...pathspec]);
}

interface Listed {
  readonly gitPath: string;
  readonly kind: EntryKind | undefined;
  readonly isTracked: boolean;
}

function readRecord(record: string, root: string): Listed {
  if (record.startsWith(UNTRACKED)) {
    const gitPath = resolve(root, record.slice(UNTRACKED.length));
    return { gitPath, kind: record.endsWith("/") ? "submodule" : "file", isTracked: false };
  }
  const [[, mode], name] = splitRecord(record);
  return { gitPath: join(root, name), kind: kindOfMode(mode), isTracked: true };
}

function isLink(path: string): boolean {
  try {
    return statusAt(path, lstatSync)?.isSymbolicLink() ?? false;
  } catch {
    return false;
  }
}

/** Where a link has taken a folder's place, git counts the tracked files in it as deleted. */
function linkedFolderTest(top: string): (path: string) => boolean {
  const known = new Map([[top, false]]);
  return function isBehindLink(path: string): boolean {
    const folder = dirname(path);
    let isLinked = known.get(folder);
    if (isLinked === undefined) {
      isLinked = isBehindLink(folder) || isLink(folder);
      known.set(folder, isLinked);
    }
    return isLinked;
  };
}

/** A tracked file may have been deleted, or be left out of a sparse checkout. */
function isPlainFile(path: string, search: Search): boolean {
  try {
    const stats = statusAt(path, lstatSync);
    if (stats?.isSymbolicLink()) search.onLink?.(path);
    return stats?.isFile() ?? false;
  } catch {
    // Reading it will tell the cause.
    return true;
  }
}

function tellExcluded(git: Git, root: string, folder: string, search: Search): void {
  const excluded = ["--others", "--ignored", "--exclude-standard", "--directory"];
  for (const name of git.fields("ls-files", "-z", ...excluded)) {
    const path = spelledFrom(folder, resolve(root, name));
    if (path && (name.endsWith("/") || search.wants(path))) search.onSkip?.(path, "git ignores it");
  }
}
