// `--resolve`: removes the merge conflicts that only formatting causes, and says what comes next.

import { dirname } from "node:path";
import { counted, pathWord } from "../../runner/output/escaping.js";
import { type Resolution, Resolver } from "../../runner/resolve/resolver.js";
import { Runner } from "../../runner/runner.js";
import { FileError, UserError } from "../../workspace/files/file-error.js";
import { deliverHeldSignals } from "../../workspace/files/held-signals.js";
import { Repository } from "../../workspace/git/repository.js";
import {
  type Operation,
  stoppedOperation,
  unmergedFiles,
} from "../../workspace/git/stopped-merge.js";
import type { Command } from "../arguments/command.js";
import { Exit } from "../output/summary.js";
import type { Terminal } from "../output/terminal.js";
import { exclusionOf } from "../selection/exclusion.js";
import { Scope, placeOf } from "../selection/scope.js";
import { readTargets } from "../selection/targets.js";

export async function resolveConflicts(command: Command, terminal: Terminal): Promise<Exit> {
  const { cwd } = command.settings;
  const repository = Repository.holding(cwd, cwd, { form: "checked out" });
  if (!repository) throw new UserError("--resolve needs a git repository, and this is not in one");
  const runner = new Runner(command.settings);
  const [scope, excludes] = [await scopeOf(command, repository), exclusionOf(command)];
  const unmerged = unmergedFiles(repository.git);
  const files = unmerged.filter(({ path }) => scope.takes(path, runner) && !excludes(path));

  const resolver = new Resolver(repository, runner, unmerged);
  let resolved = 0;
  // A mistake in a config fails all the files under it, but is told once.
  const errors = new Set<UserError>();
  for (const file of files) {
    try {
      const resolution = resolver.resolve(file);
      if (resolution.status === "resolved") resolved++;
      tell(resolution, terminal.nameOf(file.path), terminal);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const { path, place } = error instanceof FileError ? error : { ...file, place: undefined };
      if (!errors.has(error)) {
        terminal.complain("error", terminal.nameOf(path), error.message, place);
      }
      errors.add(error);
    }
    await deliverHeldSignals();
  }

  const [left, others] = [files.length - resolved, unmerged.length - files.length];
  const counts = [
    files.length === 0 ? "No P4 conflicts to resolve" : `${counted(resolved, "file")} resolved`,
    left > 0 && `${left} still unmerged`,
    others > 0 && `${counted(others, "other file")} unmerged`,
  ];
  terminal.note(`${counts.filter(Boolean).join(", ")}.`);
  if (unmerged.length > 0) {
    terminal.note(nextStep(left, others, stoppedOperation(repository.git, unmerged)));
  }
  return errors.size > 0 ? Exit.Error : left > 0 ? Exit.WouldChange : Exit.Clean;
}

/** Git goes on only when the whole repository is merged, so that is the default from any folder. */
async function scopeOf({ args, paths, settings }: Command, { root }: Repository): Promise<Scope> {
  const given = args.paths.length > 0 || args.has("file") ? paths : [root];
  const targets = (await Promise.all(given.map((path) => readTargets(path, settings.cwd)))).flat();
  for (const target of targets) {
    if (target.kind === "stdin") continue;
    const folder = target.kind === "file" ? dirname(placeOf(target)) : target.folder;
    if (Repository.holding(folder, settings.cwd)?.root !== root) {
      throw new FileError(placeOf(target), "is not in this repository; run --resolve in its own");
    }
  }
  return new Scope(targets);
}

function tell(resolution: Resolution, name: string, terminal: Terminal): void {
  switch (resolution.status) {
    case "resolved":
      for (const warning of resolution.warnings) {
        terminal.complain("warning", name, warning.message, warning);
      }
      return terminal.note(`${name}: merged and staged`);
    case "conflicted":
      return terminal.say(`${name}: ${counted(resolution.conflicts, "true conflict")} left`);
    case "left":
      return terminal.say(`${name}: left alone, because ${resolution.reason}`);
    case "edited":
      return terminal.say(
        `${name}: left alone, because it was edited after git stopped; to discard the edits: git checkout --merge ${pathWord(name)}`,
      );
  }
}

function nextStep(left: number, others: number, stopped: Operation | undefined): string {
  const goOn = howToGoOn(stopped);
  if (left + others === 0) return `Next, ${goOn}`;
  const formatting = left > 0 ? " format with --write," : "";
  return `Resolve the rest by hand,${formatting} stage with git add, and ${goOn}`;
}

function howToGoOn(stopped: Operation | undefined): string {
  if (stopped === "stash") return "if you no longer need the stash, run: git stash drop";
  return stopped ? `run: git ${stopped} --continue` : "see: git status";
}
