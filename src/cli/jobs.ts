// Turns the command's paths into the files to format, in a stable order.

import { lstatSync } from "node:fs";
import { resolve } from "node:path";
import picomatch from "picomatch";
import type { Job, Runner } from "../runner/runner.js";
import { FileError, onFile } from "../workspace/file-error.js";
import type { ChangedFile, Repository } from "../workspace/git.js";
import { compareNames, isInside, isP4File, relativePosix } from "../workspace/paths.js";
import { kindAt, readAll } from "../workspace/read.js";
import { EVERY_FILE, walk } from "../workspace/walk.js";
import { UsageError } from "./arguments.js";
import type { Command } from "./command.js";

export interface Search {
  readonly command: Command;
  readonly runner: Runner;
  readonly nameOf: (path: string) => string;
  readonly onError: (error: FileError) => void;
}

const STDIN_NAME = "<stdin>";

export async function findJobs(search: Search): Promise<Job[]> {
  const { args, paths, lines } = search.command;
  const found: Job[][] = [];
  if (args.has("since") || args.has("staged")) found.push(await changedFiles(search));
  else for (const path of paths) found.push(await expand(path, search));

  const jobs = [...new Map(found.flat().map((job) => [job.path, job])).values()];
  const forOneFile = ["lines", "output", "reference-file"].find((name) => args.has(name));
  if (forOneFile && jobs.length > 1) {
    throw new UsageError(`--${forOneFile} takes one file, found ${jobs.length}`);
  }
  jobs.sort((a, b) => compareNames(a.name, b.name));
  return lines ? jobs.map((job) => ({ ...job, ranges: () => lines })) : jobs;
}

function stdinJob({ args, settings }: Command): Job {
  const name = args.last("stdin-filepath") ?? STDIN_NAME;
  const path = resolve(settings.cwd, name);
  let bytes: Buffer | undefined;
  return { path, name, content: () => (bytes ??= onFile(path, "read", () => readAll(0, path))) };
}

async function expand(given: string, search: Search): Promise<Job[]> {
  const { command, runner, nameOf, onError } = search;
  if (given === "-") return [stdinJob(command)];
  const { cwd } = command.settings;
  const path = resolve(cwd, given);
  const kind = given === "" ? undefined : kindAt(path);
  if (kind === "file") return [{ path, name: given }];

  const rules = { cwd, read: runner.read, ignored: runner.ignored, onError };
  let paths: string[] = [];
  if (kind === "folder") {
    paths = await walk(path, EVERY_FILE, isP4File, rules);
  } else {
    const { base, glob, isWanted } = readGlob(given, cwd);
    if (glob) paths = await walk(base, glob, isWanted, rules);
    // A glob whose matches are all ignored is no mistake.
    const unfiltered = { ...rules, ignored: undefined };
    if (
      paths.length === 0 &&
      !(glob && (await walk(base, glob, isWanted, unfiltered)).length > 0)
    ) {
      onError(new FileError(path, glob ? "no file matches" : "no such file or folder"));
    }
  }
  return paths.map((file) => ({ path: file, name: nameOf(file) }));
}

interface Glob {
  /** The folder before the first wildcard, and the rest. The rest is empty in a plain path. */
  readonly base: string;
  readonly glob: string;
  readonly isWanted: (path: string) => boolean;
}

function readGlob(given: string, cwd: string): Glob {
  const pattern = process.platform === "win32" ? given.replaceAll("\\", "/") : given;
  const { base, glob } = picomatch.scan(pattern, { unescape: true, nonegate: true });
  // `src/*` names no extension, and must not sweep up C files.
  return { base: resolve(cwd, base), glob, isWanted: glob.endsWith("*") ? isP4File : () => true };
}

/** Whether a changed file is among those that a path on the command line stands for. */
function selector(given: string, { command, onError }: Search): (file: string) => boolean {
  const { cwd } = command.settings;
  const path = resolve(cwd, given);
  const kind = kindAt(path);
  if (kind === "file") return (file) => file === path;
  if (kind === "folder") return (file) => isInside(path, file) && isP4File(file);
  const { base, glob, isWanted } = readGlob(given, cwd);
  if (!glob) {
    onError(new FileError(path, "no such file or folder"));
    return () => false;
  }
  const matches = picomatch(glob, { dot: true });
  return (file) => isInside(base, file) && isWanted(file) && matches(relativePosix(base, file));
}

async function changedFiles(search: Search): Promise<Job[]> {
  const { args, paths, mode, settings } = search.command;
  const git = await import(/* webpackMode: "eager" */ "../workspace/git.js");
  const repository = new git.Repository(settings.cwd);
  const since = args.last("since");
  const base = since === undefined ? undefined : repository.mergeBase(since);
  const readsIndex = base === undefined && mode !== "write";
  const selectors = paths.map((path) => selector(path, search));
  return (base === undefined ? repository.staged() : repository.changedSince(base))
    .filter(({ path }) => selectors.some((selects) => selects(path)))
    .filter(({ path }) => readsIndex || lstatSync(path, { throwIfNoEntry: false })?.isFile())
    .map((file) => ({
      path: file.path,
      name: search.nameOf(file.path),
      content: readsIndex ? () => repository.stagedContent(file) : undefined,
      ranges: args.has("changed-lines")
        ? changedLines(repository, file, base, readsIndex)
        : undefined,
    }));
}

function changedLines(
  repository: Repository,
  file: ChangedFile,
  base: string | undefined,
  readsIndex: boolean,
): Job["ranges"] {
  if (base === undefined) {
    return () => repository.stagedLines(file, readsIndex ? "index" : "work tree");
  }
  return file.isNew ? undefined : () => repository.linesChangedSince(base, file);
}
