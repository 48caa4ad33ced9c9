import { type Finding, differences, errorFinding, warnings } from "../runner/output/findings.js";
import { voteForInit } from "../runner/output/init-hint.js";
import { patchBytes, patchText } from "../runner/output/patch.js";
import { type Formatted, type Outcome, failed } from "../runner/runner.js";
import type { FileError } from "../workspace/files/file-error.js";
import { compareNames } from "../workspace/files/paths.js";
import { fixInWorkspace } from "./fix.js";
import type { Run } from "./run.js";
import type { Selection, Target } from "./selection/target.js";

export type Status = "formatted" | "unformatted" | "fixed" | "failed" | "skipped";

export interface FileReport {
  readonly name: string;
  readonly target: Target;
  readonly status: Status;
  readonly findings: readonly Finding[];
  readonly patch?: { readonly bytes: Buffer; readonly text: string };
  /** Kept only for a file that is not formatted, to make its suggestions from. */
  readonly outcome?: Formatted;
  readonly voteForInit?: number;
}

/** One report for each file that no ignore file names, sorted by name. */
export function checkFiles(run: Run, selection: Selection): FileReport[] {
  const reports = new Map<string, FileReport>();
  const told = new WeakSet<FileError>();
  for (const target of selection.targets) {
    const { name } = target.job;
    // What is wrong in the head is not excused by an earlier step's version of the file.
    const earlier = reports.get(name)?.status;
    if (earlier && earlier !== "formatted" && earlier !== "skipped") continue;

    const [outcome, isFixed] = checkFile(run, selection, target);
    if (outcome.status === "failed") {
      // A mistake in a config fails all the files under it, but is told once.
      const { error } = outcome;
      const findings = told.has(error)
        ? []
        : [errorFinding(error, run.checkout.nameOf(error.path))];
      told.add(error);
      reports.set(name, { name, target, status: "failed", findings });
    } else if (outcome.status !== "ignored") {
      reports.set(name, toReport(target, outcome, isFixed));
    } else if (outcome.isStandIn) {
      reports.set(name, skipped(run, target, outcome.reason));
    }
  }
  return [...reports.values()].sort((a, b) => compareNames(a.name, b.name));
}

function checkFile(run: Run, selection: Selection, target: Target): [Outcome, isFixed: boolean] {
  const outcome = target.runner.check(target.job);
  if (outcome.status !== "changed" || !run.inputs.fix || selection.whyNoFix) {
    return [outcome, false];
  }
  try {
    const obstacle = fixInWorkspace(run, selection, target, outcome);
    if (obstacle) run.log.note(`${target.job.name} was not fixed, because ${obstacle}.`);
    return [outcome, obstacle === undefined];
  } catch (error) {
    return [failed(target.job, error), false];
  }
}

/** A link or a submodule is ordinary. A pointer to content that goes unchecked is worth a warning. */
function skipped({ log }: Run, target: Target, reason: string): FileReport {
  const { name, path } = target.job;
  const report = { name, target, status: "skipped", findings: [] } as const;
  if (target.runner.snapshot.kindOf(path) !== "file") {
    log.info(`Skipped ${name}, because ${reason}.`);
    return report;
  }
  const message = `Skipped, because ${reason}.`;
  return {
    ...report,
    findings: [{ kind: "warning", file: name, title: "p4fmt: skipped", message }],
  };
}

function toReport(target: Target, outcome: Formatted, isFixed: boolean): FileReport {
  const { name } = outcome.job;
  const report = {
    name,
    target,
    findings: warnings(outcome, name),
    voteForInit: voteForInit(target.runner, outcome),
  };
  if (outcome.status === "unchanged") return { ...report, status: "formatted" };
  const patch = { bytes: patchBytes(outcome, name), text: patchText(outcome, name) };
  if (isFixed) return { ...report, status: "fixed", patch };
  const findings = [...differences(outcome, name), ...report.findings];
  return { ...report, status: "unformatted", findings, patch, outcome };
}

export const withStatus = (reports: readonly FileReport[], wanted: Status): FileReport[] =>
  reports.filter(({ status }) => status === wanted);

/** The first of each list, then the second of each, and so on, so that no file is left out. */
export function takeTurns<T>(lists: readonly (readonly T[])[]): T[] {
  const numbered = lists.flatMap((list) => list.map((item, turn) => ({ item, turn })));
  return numbered.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}
