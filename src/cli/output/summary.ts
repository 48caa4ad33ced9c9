import type { Job, Outcome } from "../../runner/runner.js";
import { counted } from "../../runner/output/escaping.js";
import { initHint } from "../../runner/output/init-hint.js";
import { fixCommand, furtherSteps, programName } from "./how-to-fix.js";
import type { Command } from "../arguments/command.js";

export const enum Exit {
  Clean,
  WouldChange,
  Error,
}

const NOT_STAGED = "The result is not staged; stage it with git add.";

export class Summary {
  readonly counts = { unchanged: 0, changed: 0, ignored: 0, failed: 0, warnings: 0 };
  votesForInit = 0;
  private readonly changed: Job[] = [];

  constructor(private readonly command: Command) {}

  add(outcome: Outcome): void {
    this.counts[outcome.status]++;
    if (outcome.status === "changed") this.changed.push(outcome.job);
    if ("result" in outcome) this.counts.warnings += outcome.result.warnings.length;
  }

  get exitCode(): Exit {
    if (this.counts.failed > 0) return Exit.Error;
    const isChecking = this.command.mode === "check" || this.command.mode === "diff";
    return isChecking && this.counts.changed > 0 ? Exit.WouldChange : Exit.Clean;
  }

  closingLines(): string[] {
    const { unchanged, changed, ignored, failed, warnings } = this.counts;
    if (unchanged + changed + ignored + failed === 0) return ["No P4 files to format."];
    const isWriting = this.command.mode === "write";
    const parts = [
      `${counted(changed, "file")} ${isWriting ? "reformatted" : "would be reformatted"}`,
      `${unchanged} already formatted`,
      ignored > 0 && `${ignored} ignored`,
      warnings > 0 && counted(warnings, "warning"),
      failed > 0 && counted(failed, "error"),
    ];
    const counts = `${parts.filter(Boolean).join(", ")}.`;
    if (changed === 0) return [counts];
    if (isWriting) return this.command.args.has("staged") ? [counts, NOT_STAGED] : [counts];
    const fix = fixCommand(this.command, this.changed);
    if (fix === undefined) return [counts];
    const hint = this.votesForInit > 0 ? [initHint(`'${programName()} --init'`)] : [];
    return [
      `${counts} To fix: ${fix}`,
      ...furtherSteps(this.command, this.changed, failed),
      ...hint,
    ];
  }
}
