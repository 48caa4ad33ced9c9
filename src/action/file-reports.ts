import { diffLines } from "diff";
import type { LineRange } from "../format/ranges.js";
import { type Finding, differences, errorFinding, warnings } from "../runner/findings.js";
import { patchBytes, patchText } from "../runner/patch.js";
import { type Formatted, type Outcome, type Runner, failed } from "../runner/runner.js";
import { decode } from "../workspace/encoding.js";
import type { FileError } from "../workspace/file-error.js";
import { type Hunk, followRanges } from "../workspace/hunks.js";
import type { Run } from "./run.js";
import type { Selection, Target } from "./selection.js";
import { type Suggestions, suggestionsFor } from "./suggestions.js";

/** All that is kept of a file once it has been checked. */
export interface FileReport {
  readonly name: string;
  readonly status: "formatted" | "unformatted" | "fixed" | "failed";
  readonly findings: readonly Finding[];
  readonly patch?: { readonly bytes: Buffer; readonly text: string };
  readonly suggestions?: Suggestions;
}

export async function checkFiles(run: Run, { runner, targets }: Selection): Promise<FileReport[]> {
  const reports: FileReport[] = [];
  const told = new WeakSet<FileError>();
  for await (const target of targets) {
    const [outcome, isFixed] = checkFile(run, runner, target);
    if (outcome.status === "failed" && !told.has(outcome.error)) {
      // A mistake in a config fails all the files under it, but is told once.
      told.add(outcome.error);
      const name = run.checkout.nameOf(outcome.error.path);
      reports.push({ name, status: "failed", findings: [errorFinding(outcome.error, name)] });
    } else if ("result" in outcome) {
      reports.push(toReport(outcome, target, isFixed));
    }
  }
  return reports;
}

function checkFile(
  run: Run,
  runner: Runner,
  { job, content }: Target,
): [Outcome, isFixed: boolean] {
  if (content.from === "nowhere") return [failed(job, content.error), false];
  if (content.from === "checkout" && run.inputs.fix) return [runner.fix(job), true];
  const outcome = runner.check(job);
  const local = run.inputs.fix && outcome.status === "changed" && run.checkout.bytesAt(job.path);
  if (!local || run.pullRequest?.runsOnBase) return [outcome, false];

  // The checkout has the head's changes among others, so its own text is formatted.
  const ranges = job.ranges?.();
  const moved = ranges && ((): LineRange[] => rangesIn(local, outcome, ranges));
  const fixed = runner.fix({ path: job.path, name: job.name, ranges: moved });
  return fixed.status === "failed" ? [fixed, false] : [outcome, true];
}

function rangesIn(local: Buffer, head: Formatted, ranges: readonly LineRange[]): LineRange[] {
  const hunks: Hunk[] = [];
  let [oldStart, newStart] = [1, 1];
  const { text } = decode(local, head.job.path);
  for (const { added, removed, count } of diffLines(head.source.text, text, {
    stripTrailingCr: true,
  })) {
    const [oldLines, newLines] = [added ? 0 : count, removed ? 0 : count];
    if (added || removed) hunks.push({ oldStart, oldLines, newStart, newLines });
    oldStart += oldLines;
    newStart += newLines;
  }
  return followRanges(ranges, hunks);
}

function toReport(outcome: Formatted, { diff }: Target, isFixed: boolean): FileReport {
  const { name } = outcome.job;
  const kept = warnings(outcome, name);
  if (outcome.status === "unchanged") return { name, status: "formatted", findings: kept };
  const patch = { bytes: patchBytes(outcome, name), text: patchText(outcome, name) };
  if (isFixed) return { name, status: "fixed", findings: kept, patch };
  const findings = [...differences(outcome, name), ...kept];
  return {
    name,
    status: "unformatted",
    findings,
    patch,
    suggestions: suggestionsFor(outcome, diff),
  };
}

/** The first of each list, then the second of each, and so on, so that no file is left out. */
export function takeTurns<T>(lists: readonly (readonly T[])[]): T[] {
  const numbered = lists.flatMap((list) => list.map((item, turn) => ({ item, turn })));
  return numbered.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}
