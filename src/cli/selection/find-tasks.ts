// Turns the command's paths into the files to format, in a stable order.

import { join } from "node:path";
import { type Job, namedJob, pathsOf } from "../../runner/job.js";
import { IGNORED_REASON, Runner } from "../../runner/runner.js";
import { LINK_REASON } from "../../runner/not-p4/placeholder-files.js";
import { FileError, onFile } from "../../workspace/files/file-error.js";
import { compareNames, relativePosix } from "../../workspace/files/paths.js";
import { kindAt, readAll } from "../../workspace/files/read.js";
import { searchFolder } from "../../workspace/search/search-folder.js";
import { UsageError } from "../arguments/arguments.js";
import type { Command } from "../arguments/command.js";
import { type Exclusion, exclusionOf } from "./exclusion.js";
import { ANY_P4_FILE, type Searched, type Target, readTargets } from "./targets.js";
import type { Listener, Task } from "./task.js";

const STDIN_NAME = "<stdin>";
const EXCLUDED = "--exclude names it";

export async function findTasks(command: Command, listener: Listener): Promise<Task[]> {
  const { args, lines } = command;
  const targets: Target[] = [];
  for (const given of command.paths) {
    try {
      targets.push(...(await readTargets(given, command.settings.cwd)));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      listener.onError(error);
    }
  }
  const excludes = exclusionOf(command);
  const usesGit = args.has("since") || args.has("staged");
  const find = usesGit ? changedFiles : filesOnDisk;
  const found = await find(command, targets, listener, excludes);

  const distinct = [...new Map(found.map((task) => [task.job.path, task])).values()];
  const forOneFile = ["lines", "output", "reference-file"].find((name) => args.has(name));
  if (forOneFile && distinct.length > 1) {
    throw new UsageError(`--${forOneFile} takes one file, found ${distinct.length}`);
  }
  return distinct
    .sort((a, b) => compareNames(a.job.name, b.job.name))
    .map((task) => {
      const { runner, job } = task;
      const skipReason = pathsOf(job).some((path) => excludes(path)) ? EXCLUDED : undefined;
      if (!skipReason && !lines) return task;
      return { runner, job: { ...job, skipReason, ranges: lines && (() => lines) } };
    });
}

async function changedFiles(
  command: Command,
  targets: Target[],
  listener: Listener,
): Promise<Task[]> {
  const git = await import(/* webpackMode: "eager" */ "./changed-files.js");
  return git.findChangedFiles(command, targets, listener);
}

async function filesOnDisk(
  command: Command,
  targets: Target[],
  listener: Listener,
  excludes: Exclusion,
): Promise<Task[]> {
  const runner = new Runner(command.settings);
  const found: Job[][] = [];
  // A glob with braces is several targets, and one match among them is enough.
  const unmatched = new Set(targets.flatMap((target) => ("glob" in target ? target.given : [])));
  for (const target of targets) {
    if (target.kind === "stdin") found.push([stdinJob(command)]);
    else if (target.kind === "file") found.push([target.job]);
    else {
      const { jobs, hasMatch } = await search(target, runner, listener, excludes);
      if (hasMatch) unmatched.delete(target.given);
      found.push(jobs);
    }
  }
  for (const given of unmatched) listener.onError(new FileError(given, "no file matches"));
  return found.flat().map((job) => ({ runner, job }));
}

function stdinJob({ args, settings }: Command): Job {
  const name = args.last("stdin-filepath");
  const job = namedJob(settings.cwd, name ?? STDIN_NAME);
  let bytes: Buffer | undefined;
  const content = (): Buffer => (bytes ??= onFile(job.path, "read", () => readAll(0, job.path)));
  return { ...job, content, isP4: name === undefined };
}

async function search(
  target: Searched,
  runner: Runner,
  listener: Listener,
  excludes: Exclusion,
): Promise<{ jobs: Job[]; hasMatch: boolean }> {
  const { folder, glob } = target;
  let hasMatch = false;
  const isLeftOut = (path: string, isFolder: boolean): boolean => {
    const reason = excludes(path, isFolder) ? EXCLUDED : ignoredReason(runner, path, isFolder);
    if (reason) listener.onSkip?.(path, reason);
    return reason !== undefined;
  };
  const wants = (path: string): boolean => {
    if (!target.takes(path, runner)) return false;
    hasMatch = true;
    return !isLeftOut(path, false);
  };
  const onError = (error: FileError): void => {
    if (!isLeftOut(error.path, true)) listener.onError(error);
    hasMatch = true;
  };
  // A glob must see into ignored folders: if all its matches are there, it is still no mistake.
  const skipsFolder = (path: string): boolean => (hasMatch || !glob) && isLeftOut(path, true);
  const { cwd } = runner.settings;
  // The shell would have given a link that the glob matches, so its user would miss it.
  const tell = glob ? listener.onLoss : listener.onSkip;
  const onLink = (path: string): void => {
    const meant = kindAt(path) === "folder" ? join(path, ANY_P4_FILE) : path;
    if (target.takes(meant, runner)) tell?.(path, LINK_REASON);
  };
  const wanted = { ...listener, wants, skipsFolder, onError, onLink: tell && onLink };
  const entries = await searchFolder(folder, cwd, wanted, glob);
  if (glob && entries.length === 0) {
    // Says why, if what it would match is ignored by git or is in a submodule.
    const onSkip = (path: string, reason: string): void => {
      if (wants(path) || wants(join(path, ANY_P4_FILE))) listener.onLoss(path, reason);
    };
    await searchFolder(folder, cwd, { ...wanted, onSkip, onGitFailure: undefined }, glob);
  }

  const jobs = entries.map(({ path, kind, gitPath }) => {
    const linkedPath =
      target.linkedFolder && join(target.linkedFolder, relativePosix(folder, path));
    return {
      path,
      kind,
      linkedPath: linkedPath ?? gitPath,
      name: listener.nameOf(linkedPath ?? path),
    };
  });
  return { jobs, hasMatch };
}

/** An ignore file that cannot be read is left for the runner to report. */
function ignoredReason({ ignored }: Runner, path: string, isFolder: boolean): string | undefined {
  try {
    const isIgnored = isFolder ? ignored.ignoresFolder(path) : ignored.ignoresFile(path);
    return isIgnored ? IGNORED_REASON : undefined;
  } catch {
    return undefined;
  }
}
