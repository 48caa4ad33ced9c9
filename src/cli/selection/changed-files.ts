// The files of `--since` and `--staged`: the difference between two snapshots.

import { dirname } from "node:path";
import type { Change } from "../../runner/job.js";
import { Runner } from "../../runner/runner.js";
import { LINK_REASON } from "../../runner/not-p4/placeholder-files.js";
import { FileError, UserError } from "../../workspace/files/file-error.js";
import { isInside, relativePosix } from "../../workspace/files/paths.js";
import { type ReadSettings, kindAt, readSettings } from "../../workspace/files/read.js";
import { Repository } from "../../workspace/git/repository.js";
import type {
  ChangedFile,
  Comparison,
  EntryKind,
  Snapshot,
} from "../../workspace/files/snapshot.js";
import type { Command } from "../arguments/command.js";
import { Scope, placeOf } from "./scope.js";
import type { Target } from "./targets.js";
import type { Listener, Task } from "./task.js";

/** A named submodule is a repository of its own, so the paths may be in several. */
export function findChangedFiles(command: Command, targets: Target[], listener: Listener): Task[] {
  const { cwd } = command.settings;
  const options = { form: "checked out", readOutside: readSettings } as const;
  const repositories = new Map<string, Repository>();
  const byFolder = new Map<string, Repository | undefined>();
  const scope = new Scope(targets);
  for (const target of targets) {
    if (target.kind === "stdin") continue;
    const place = placeOf(target);
    const folder = target.kind === "file" ? dirname(place) : place;
    const repository = byFolder.get(folder) ?? Repository.holding(folder, cwd, options);
    byFolder.set(folder, repository);
    if (repository) repositories.set(repository.root, repository);
    else listener.onError(new FileError(place, "not a git repository, nor inside one"));
  }
  return [...repositories.values()].flatMap((repository) => {
    try {
      return changedIn(repository, command, scope, listener);
    } catch (error) {
      if (repositories.size === 1 || !(error instanceof UserError)) throw error;
      listener.onError(new FileError(repository.root, error.message));
      return [];
    }
  });
}

function changedIn(
  repository: Repository,
  command: Command,
  scope: Scope,
  listener: Listener,
): Task[] {
  const { args, mode, settings } = command;
  const onError = (error: FileError): void => {
    if (scope.mayHold(error.path)) listener.onError(error);
  };
  const since = args.last("since");
  const comparison =
    since === undefined
      ? repository.compareStaged()
      : repository.compareWorkingTree(repository.mergeBase(since), onError);
  // A write has to start from the working file, or it would lose what is not staged.
  const readsIndex = since === undefined && mode !== "write";
  const runner = new Runner(
    readsIndex
      ? {
          ...settings,
          snapshot: comparison.head,
          read: stagedSettings(repository, comparison, command),
        }
      : settings,
  );

  const mergedSides = repository
    .compareMergedSides(since === undefined ? "index" : "working tree")
    .map(byPath);
  // A file that is just as a merge brought it is no work of the user's.
  const isOwn = ({ path, isUntracked }: ChangedFile): boolean =>
    isUntracked === true || mergedSides.every(({ files }) => files.has(path));
  const candidates = comparison.files.filter(
    (file) => (file.kind ?? file.isUnmerged) && scope.mayHold(file.path) && isOwn(file),
  );
  runner.preload(candidates.map(({ path }) => path));
  const files = candidates
    .filter(({ path, isUntracked }) => scope.takes(path, runner, isUntracked))
    .filter((file) => isThere(file, runner, listener));

  const paths = files.map(({ path }) => path);
  const staged = since === undefined && !readsIndex ? comparison.head : undefined;
  const changeOf = args.has("changed-lines")
    ? changeReader([byPath(comparison), ...mergedSides], staged, paths)
    : undefined;
  return files.map(({ path, kind }) => {
    const name = listener.nameOf(scope.spell(path));
    return { runner, job: { path, kind, name, change: changeOf && (() => changeOf(path)) } };
  });
}

/** An earlier snapshot, and the files that differ from it. */
interface Parent {
  readonly base: Snapshot;
  readonly files: ReadonlyMap<string, ChangedFile>;
}

function byPath({ base, files }: Omit<Comparison, "head">): Parent {
  return { base, files: new Map(files.map((file) => [file.path, file])) };
}

/** With `staged`, the change is the one in the index, wherever the working file now has it. */
function changeReader(
  parents: readonly Parent[],
  staged: Snapshot | undefined,
  paths: readonly string[],
): (path: string) => Change {
  staged?.preload(paths);
  for (const { base, files } of parents) {
    base.preload(paths.flatMap((path) => files.get(path)?.basePath ?? []));
  }
  return (path) => ({
    parents: parents.flatMap(({ base, files }) => {
      const basePath = files.get(path)?.basePath;
      return basePath === undefined ? [] : [base.read(basePath)];
    }),
    after: staged?.read(path),
  });
}

/** Whether there is something at the path to read. If there is no telling, reading will say why. */
function isThere(file: ChangedFile, { snapshot }: Runner, listener: Listener): boolean {
  const { path, kind, isUnmerged } = file;
  if (isUnmerged) {
    listener.onError(
      new FileError(
        path,
        "has a merge conflict; resolve it with p4fmt --resolve, or by hand and stage the file",
      ),
    );
    return false;
  }
  let found: EntryKind | undefined;
  try {
    found = kind === "submodule" ? kind : snapshot.kindOf(path);
  } catch {
    return true;
  }
  if (found === "link") listener.onSkip?.(path, LINK_REASON);
  if (found === undefined) listener.onLoss(path, "it is not in the working tree");
  return found === "file";
}

/** Settings come from the index, but for a named config and those that git is told to ignore. */
function stagedSettings(
  { root, git }: Repository,
  { head }: Comparison,
  { settings }: Command,
): ReadSettings {
  return (path) => {
    const staged = head.readSettings(path);
    if (staged !== undefined || !isInside(root, path) || kindAt(path) !== "file") return staged;
    const isLocal = path === settings.config || git.excludes(relativePosix(root, path));
    return isLocal ? readSettings(path) : undefined;
  };
}
