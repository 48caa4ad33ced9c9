import { appendFileSync } from "node:fs";
import { counted, withoutControls } from "../../runner/output/escaping.js";
import { initHint } from "../../runner/output/init-hint.js";
import { causeOf } from "../../workspace/files/file-error.js";
import { shortId } from "../commits/source.js";
import type { FileReport, Status } from "../file-reports.js";
import { type Log, placeOf } from "../log.js";
import type { Selection } from "../selection/target.js";
import { CUT_SHORT, firstLines } from "./diffs.js";
import { type FixCommand, isForContributor } from "./fix-command.js";
import { code, escaped, fenced } from "./markdown.js";
import { patchOf } from "./outputs.js";

// GitHub drops a summary of more than 1 MiB whole, so each part has a share of that. There can be two
// diffs, and a character of one can take three bytes.
const NOTE_BYTES = 20_000;
const TABLE_BYTES = 150_000;
const PROBLEM_BYTES = 100_000;
const DIFF_CHARACTERS = 120_000;
const MAX_UNFOLDED_LINES = 40;

const RESULTS: Record<Status, string> = {
  formatted: "Formatted",
  unformatted: "Not formatted",
  fixed: "Fixed",
  failed: "Error",
  skipped: "Skipped",
};

export interface Results {
  readonly selection: Selection;
  readonly reports: readonly FileReport[];
  readonly command: FixCommand | undefined;
}

export function writeSummary(log: Log, verdict: string, results?: Results): void {
  const notes = log.notes.map((note) => `- ${escaped(note)}\n`);
  const { advice = [], details = [] } = results ? sectionsOf(results) : {};
  const parts = [
    "## p4fmt",
    `**${verdict}**`,
    ...advice,
    within(NOTE_BYTES, notes, "note"),
    ...details,
  ];
  try {
    const { GITHUB_STEP_SUMMARY: path } = process.env;
    if (!path) throw new Error("GITHUB_STEP_SUMMARY is not set");
    appendFileSync(path, `${parts.filter(Boolean).join("\n\n")}\n`);
  } catch (error) {
    log.info(`The job summary was not written: ${causeOf(error)}`);
  }
}

function sectionsOf({ selection, reports, command }: Results): {
  advice: string[];
  details: string[];
} {
  const toFix = reports.filter((report) => isForContributor(report, selection));
  const others = reports.filter((report) => !isForContributor(report, selection));
  const [diff, otherDiff] = [toFix, others].map(diffOf);
  const against = selection.head ? ` against commit ${shortId(selection.head)}` : "";
  const votesForInit = reports.reduce((sum, { voteForInit = 0 }) => sum + voteForInit, 0);
  return {
    advice: [
      votesForInit > 0 ? initHint("`p4fmt --init`") : "",
      ...(command ? howToFix(command, diff.isPatch) : []),
    ],
    details: [
      problemList(reports),
      fileTable(reports),
      diff.markdown && `### Diff${against}\n\n${diff.markdown}`,
      otherDiff.markdown && `### Diff of the files in the workspace\n\n${otherDiff.markdown}`,
    ],
  };
}

function howToFix({ text, installingUrl }: FixCommand, isPatch: boolean): string[] {
  const needs = installingUrl ? "Node.js, and works in bash, zsh and PowerShell" : "p4fmt";
  const otherWay = isPatch
    ? "Or save the diff below as `p4fmt.patch`, and run `git apply p4fmt.patch`. That needs only git."
    : installingUrl &&
      `Without Node.js, give the same arguments, from \`--write\` on, to the [p4fmt executable](${installingUrl}).`;
  return [
    `Run this in the root of your clone, then commit and push the result. It needs ${needs}.`,
    fenced("sh", text),
    otherWay ?? "",
  ];
}

function within(budget: number, pieces: string[], noun: string): string {
  let left = budget;
  const kept = pieces.filter((piece) => (left -= Buffer.byteLength(piece)) >= 0);
  const dropped = pieces.length - kept.length;
  const note = `\nToo long to show: ${counted(dropped, `more ${noun}`)}.`;
  return (kept.join("") + (dropped > 0 ? note : "")).trimEnd();
}

function problemList(reports: readonly FileReport[]): string {
  const lines = reports
    .flatMap(({ findings }) => findings.filter(({ kind }) => kind !== "difference"))
    .map((problem) => `- ${code(placeOf(problem))}: ${escaped(problem.message)}\n`);
  const list = within(PROBLEM_BYTES, lines, "problem");
  return list && `### Errors and warnings\n\n${list}`;
}

function fileTable(reports: readonly FileReport[]): string {
  const rows = reports
    .filter(({ status, findings }) => status !== "formatted" || findings.length > 0)
    .map(({ name, status, findings }) => {
      const count = (wanted: string): number | "" =>
        findings.filter(({ kind }) => kind === wanted).length || "";
      return `| ${code(name)} | ${RESULTS[status]} | ${count("difference")} | ${count("warning")} |\n`;
    });
  const header = "| File | Result | Differences | Warnings |\n| --- | --- | --: | --: |";
  return rows.length > 0 ? `### Files\n\n${header}\n${within(TABLE_BYTES, rows, "file")}` : "";
}

/** `isPatch` says whether git can apply what is shown: a page does not hold every byte as it is. */
function diffOf(reports: readonly FileReport[]): { markdown: string; isPatch: boolean } {
  const whole = reports.map(({ patch }) => patch?.text ?? "").join("");
  if (whole === "") return { markdown: "", isPatch: false };
  const visible = whole
    .slice(0, DIFF_CHARACTERS + 1)
    .split(/\r?\n/)
    .map(withoutControls)
    .join("\n");
  const { lines, isCut } = firstLines(visible, DIFF_CHARACTERS);
  const shown = lines.map((line) => `${line}\n`).join("");
  const isPatch = !shown.includes("\ufeff") && Buffer.from(shown).equals(patchOf(reports));
  // Git refuses a patch without its final newline, which copying a block can drop.
  const block =
    fenced("diff", `${shown}\n`) +
    (isCut || whole.length > DIFF_CHARACTERS ? `\n\n${CUT_SHORT}` : "");
  const folded = `<details><summary>Show the diff</summary>\n\n${block}\n\n</details>`;
  return { markdown: lines.length > MAX_UNFOLDED_LINES ? folded : block, isPatch };
}
