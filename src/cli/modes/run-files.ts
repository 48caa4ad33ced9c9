import type { ResultCache } from "../../runner/cache/result-cache.js";
import { voteForInit } from "../../runner/output/init-hint.js";
import { type Outcome, failed } from "../../runner/runner.js";
import { findBackups } from "../../workspace/files/backups.js";
import { FileError } from "../../workspace/files/file-error.js";
import { deliverHeldSignals } from "../../workspace/files/held-signals.js";
import type { Command } from "../arguments/command.js";
import { tuneEngineFor } from "../v8-flags.js";
import { findTasks } from "../selection/find-tasks.js";
import type { Listener, Task } from "../selection/task.js";
import type { Report } from "../output/reports.js";
import { Summary } from "../output/summary.js";
import type { Terminal } from "../output/terminal.js";

/** So many files show how a code base is indented. */
const MAX_VOTERS = 100;

/** Formats the command's files one by one, and hands each outcome to the report. */
export async function runFiles(
  command: Command,
  terminal: Terminal,
  report: Report,
): Promise<Summary> {
  const summary = new Summary(command);

  // A mistake in a config or ignore file fails all the files under it, but is told once.
  const told = new Set<string>();
  const onError = (error: FileError, name = terminal.nameOf(error.path)): void => {
    const key = `${error.path}\0${error.message}`;
    if (told.has(key)) return;
    told.add(key);
    summary.counts.failed++;
    report.error(error, name);
  };
  const tell = (outcome: Outcome): void => {
    if (outcome.status === "failed") {
      const { error, job } = outcome;
      return onError(error, error.path === job.path ? job.name : undefined);
    }
    if (outcome.status === "ignored" && (outcome.isStandIn || terminal.isVerbose)) {
      terminal.note(skipped(outcome.job.name, outcome.reason));
    }
    try {
      report.file(outcome);
      summary.add(outcome);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      tell(failed(outcome.job, error));
    }
  };

  const tasks = await findTasks(command, listenerOf(terminal, onError));
  const paths = tasks.map(({ job }) => job.path);
  const cache = tasks.length > 1 ? await openCache(command) : undefined;
  const restoreEngine = await tuneEngineFor(paths);
  const voterStep = Math.ceil(tasks.length / MAX_VOTERS);
  report.start?.(paths);
  warnOfBackups(paths, terminal);
  for (const [done, task] of tasks.entries()) {
    terminal.progress(`${done} of ${tasks.length} files`);
    const { runner, job } = task;
    const outcome = command.mode === "write" ? runner.fix(job, cache) : runner.check(job, cache);
    if (terminal.isVerbose && outcome.status !== "ignored") {
      terminal.note(configNote(task, terminal));
    }
    tell(outcome);
    if (command.mode !== "print" && done % voterStep === 0) {
      summary.votesForInit += voteForInit(runner, outcome);
    }
    if (command.mode === "write") await deliverHeldSignals();
  }
  restoreEngine();
  cache?.close();
  report.finish?.(summary);
  return summary;
}

/** Loading Node's hashes takes about as long as formatting one file. */
async function openCache({ installation, args }: Command): Promise<ResultCache | undefined> {
  const folder = !args.has("no-cache") && installation?.cacheFolder();
  if (!installation || !folder) return undefined;
  const loaded = await import(/* webpackMode: "eager" */ "../../runner/cache/result-cache.js");
  return new loaded.ResultCache(folder, installation.bundle);
}

function warnOfBackups(paths: readonly string[], terminal: Terminal): void {
  for (const { path, backup } of findBackups(paths)) {
    const what = `an interrupted write left the old text in ${terminal.nameOf(backup)}`;
    const advice = "copy that back if this file is damaged, and then delete it";
    terminal.complain("warning", terminal.nameOf(path), `${what}; ${advice}`);
  }
}

const skipped = (name: string, reason: string): string => `${name}: skipped, because ${reason}`;

function listenerOf(terminal: Terminal, onError: Listener["onError"]): Listener {
  const nameOf = (path: string): string => terminal.nameOf(path);
  const told = new Set<string>();
  const onLoss = (path: string, reason: string): void => {
    if (!told.has(path)) terminal.note(skipped(nameOf(path), reason));
    told.add(path);
  };
  return {
    nameOf,
    onError: (error) => onError(error),
    onLoss,
    onSkip: terminal.isVerbose ? onLoss : undefined,
    onGitFailure: (root, cause) =>
      terminal.note(
        `${nameOf(root)}: searched without git, so tracked files may be missed (${cause})`,
      ),
  };
}

export function configNote({ runner, job }: Task, terminal: Terminal): string {
  const config = runner.configs.sourceFor(job.path, job.linkedPath);
  return `${job.name}: ${config ? `using ${terminal.nameOf(config)}` : "using no config file"}`;
}
