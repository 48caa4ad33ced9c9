// `--resolve`: removes the merge conflicts that only formatting causes, and says what comes next.

import { dirname } from "node:path";
import { counted, pathWord } from "../../runner/output/escaping.js";
import { type Resolution, Resolver } from "../../runner/resolve/resolver.js";
import { Runner } from "../../runner/runner.js";
import { FileError, UserError } from "../../workspace/files/file-error.js";
import { deliverHeldSignals } from "../../workspace/files/held-signals.js";
import { Repository } from "../../workspace/git/repository.js";
import { stoppedCommand, unmergedFiles } from "../../workspace/git/stopped-merge.js";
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
      if (!errors.has(error))
        terminal.complain("error", terminal.nameOf(path), error.message, place);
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
  if (unmerged.length > 0) terminal.note(nextStep(left, others, stoppedCommand(repository.git)));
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

function nextStep(left: number, others: number, stopped: string | undefined): string {
  const goOn = stopped ? `run: git ${stopped} --continue` : "see: git status";
  if (left > 0)
    return `Resolve the rest by hand, format with --write, stage with git add, and ${goOn}`;
  return others > 0 ? `Resolve the rest, stage with git add, and ${goOn}` : `Next, ${goOn}`;
}
