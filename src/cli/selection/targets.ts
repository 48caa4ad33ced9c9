// What each path on the command line stands for.

import { lstatSync } from "node:fs";
import { posix } from "node:path";
import picomatch from "picomatch";
import { type Job, namedJob } from "../../runner/job.js";
import type { Runner } from "../../runner/runner.js";
import { FileError } from "../../workspace/files/file-error.js";
import { fileMatcher, folderMatcher } from "../../workspace/config/globs.js";
import { absolutePath, relativePosix } from "../../workspace/files/paths.js";
import { LINK_TO_NOTHING, kindAt, statusAt } from "../../workspace/files/read.js";
import { hintForMissingPath } from "../arguments/unknown-flags.js";

/** Stands for a P4 file of a folder, and matches no pattern that picks files by name. */
export const ANY_P4_FILE = "*.p4";

/** A folder, or a glob and the folder before its first wildcard. */
export interface Searched {
  readonly kind: "search";
  readonly given: string;
  readonly folder: string;
  /** The folder as it was spelled, if that goes through a link. */
  readonly linkedFolder: string | undefined;
  readonly glob?: string;
  /** Whether a file inside the folder is meant. */
  readonly takes: (path: string, runner: Runner) => boolean;
}

export type Target =
  { readonly kind: "stdin" } | { readonly kind: "file"; readonly job: Job } | Searched;

interface SplitGlob {
  readonly base: string;
  readonly glob: string;
}

const SCAN = { unescape: true, nonegate: true };

/** @throws {FileError} if the path leads nowhere. Its `path` is as the user gave it. */
export async function readTargets(given: string, cwd: string): Promise<Target[]> {
  if (given === "-") return [{ kind: "stdin" }];
  const pattern = withSlashes(given);
  const isGlob = picomatch.scan(pattern, SCAN).glob !== "" && !kindAt(absolutePath(cwd, given));
  if (!isGlob) return [literalTarget(given, cwd)];
  const split = splitGlob(pattern, cwd);
  if (!/^[^/]*\{.*\//s.test(split.glob)) return [globTarget(given, cwd, split)];

  // Each choice in `{src,../include}/*.p4` has a folder of its own.
  const { default: fastGlob } = await import(/* webpackMode: "eager" */ "fast-glob");
  const choices = fastGlob.generateTasks(pattern).flatMap(({ positive }) => positive);
  const found = choices
    .map((choice) => splitGlob(choice, cwd))
    .filter(({ base }) => kindAt(absolutePath(cwd, base)) === "folder");
  return (found.length > 0 ? found : [split]).map((choice) => globTarget(given, cwd, choice));
}

function literalTarget(given: string, cwd: string): Target {
  const path = absolutePath(cwd, given);
  const status = given === "" ? undefined : statusOf(path, given);
  if (!status) {
    const isLink = given !== "" && statusAt(path, lstatSync) !== undefined;
    const hint = hintForMissingPath(given);
    throw new FileError(given, isLink ? LINK_TO_NOTHING : `no such file or folder${hint}`);
  }
  if (status.isDirectory()) {
    return { ...searchOf(given, cwd, given), takes: (file, runner) => runner.isCalledP4(file) };
  }
  // A pipe has no name to go by, as in `p4fmt <(git show HEAD:a.p4)`.
  return { kind: "file", job: { ...namedJob(cwd, given), isP4: !status.isFile() } };
}

/** The folder before the first wildcard, and the rest. A folder that exists is no wildcard. */
function splitGlob(pattern: string, cwd: string): SplitGlob {
  let { base, glob } = picomatch.scan(pattern, SCAN);
  if (glob === "") return { base: posix.dirname(base), glob: posix.basename(pattern) };
  for (let end; (end = glob.indexOf("/")) > 0 && end < glob.length - 1;) {
    const deeper = (base && base.replace(/\/?$/, "/")) + glob.slice(0, end);
    if (kindAt(absolutePath(cwd, deeper)) !== "folder") break;
    [base, glob] = [deeper, glob.slice(end + 1)];
  }
  return { base, glob };
}

function statusOf(path: string, given: string): ReturnType<typeof statusAt> {
  try {
    return statusAt(path);
  } catch (error) {
    throw error instanceof FileError ? new FileError(given, error.message) : error;
  }
}

export const withSlashes = (pattern: string): string =>
  process.platform === "win32" ? pattern.replaceAll("\\", "/") : pattern;

function searchOf(given: string, cwd: string, folder: string): Omit<Searched, "takes"> {
  const { path, linkedPath } = namedJob(cwd, folder);
  return { kind: "search", given, folder: path, linkedFolder: linkedPath };
}

function globTarget(given: string, cwd: string, { base, glob }: SplitGlob): Searched {
  const search = searchOf(given, cwd, base || ".");
  const [isFile, isInFolder] = [fileMatcher(glob), folderMatcher(glob)];
  // `src/*` names no extension, and must not sweep up C files.
  const namesExtension = !glob.endsWith("*");
  const takes = (path: string, runner: Runner): boolean => {
    const inside = relativePosix(search.folder, path);
    if (isFile(inside)) return namesExtension || runner.isCalledP4(path);
    return isInFolder(inside) && runner.isCalledP4(path);
  };
  return { ...search, glob: glob.replace(/\/+$/, ""), takes };
}
