import type { Outcome } from "../runner/runner.js";
import { counted, pathWord, shellWord } from "../runner/text.js";
import type { Command } from "./command.js";

export const enum Exit {
  Clean,
  WouldChange,
  Error,
}

/** Flags about reporting, which the command that fixes the files leaves out. */
const REPORTING = new Set(["check", "diff", "output-format", "file", "stdin-filepath"]);
const MAX_PATHS_REPEATED = 4;

export class Tally {
  readonly counts = { unchanged: 0, changed: 0, ignored: 0, failed: 0, warnings: 0 };
  private readonly changedNames: string[] = [];

  constructor(private readonly command: Command) {}

  add(outcome: Outcome): void {
    this.counts[outcome.status]++;
    if (outcome.status === "changed") this.changedNames.push(outcome.job.name);
    if ("result" in outcome) this.counts.warnings += outcome.result.warnings.length;
  }

  get exitCode(): Exit {
    if (this.counts.failed > 0) return Exit.Error;
    const isChecking = this.command.mode === "check" || this.command.mode === "diff";
    return isChecking && this.counts.changed > 0 ? Exit.WouldChange : Exit.Clean;
  }

  closingLine(): string {
    const { unchanged, changed, ignored, failed, warnings } = this.counts;
    if (unchanged + changed + ignored + failed === 0) return "No P4 files to format.";
    const isWriting = this.command.mode === "write";
    const parts = [
      `${counted(changed, "file")} ${isWriting ? "reformatted" : "would be reformatted"}`,
      `${unchanged} already formatted`,
      ignored > 0 && `${ignored} ignored`,
      warnings > 0 && counted(warnings, "warning"),
      failed > 0 && counted(failed, "error"),
    ];
    const fix = changed > 0 && !isWriting ? this.fixCommand() : undefined;
    return `${parts.filter(Boolean).join(", ")}.${fix ? ` To fix: ${fix}` : ""}`;
  }

  private fixCommand(): string | undefined {
    const { args, paths } = this.command;
    if (paths.includes("-")) return undefined;
    const flags = args.flags
      .filter(({ name }) => !REPORTING.has(name))
      .map(({ name, value }) =>
        value === undefined ? `--${name}` : `--${name}=${shellWord(value)}`,
      );
    const repeatsPaths =
      paths.length <= MAX_PATHS_REPEATED || paths.length < this.changedNames.length;
    const targets = repeatsPaths ? paths : this.changedNames;
    return ["p4fmt --write", ...flags, ...targets.map(pathWord)].join(" ");
  }
}
