import { appendFileSync } from "node:fs";
import { counted, withoutControls } from "../../runner/output/escaping.js";
import { causeOf } from "../../workspace/files/file-error.js";
import type { FileReport, Status } from "../file-reports.js";
import type { Log } from "../log.js";
import { placeOf } from "./annotations.js";
import { CUT_SHORT, shownLines } from "./diffs.js";
import { code, escaped, fenced } from "./markdown.js";

// GitHub drops a summary of more than 1 MiB whole, so each part has a share of that, in bytes. The
// commands of `howToFix` take what is left.
const NOTE_BYTES = 20_000;
const TABLE_BYTES = 150_000;
const PROBLEM_BYTES = 100_000;
const DIFF_BYTES = 500_000;

const RESULTS: Record<Status, string> = {
  formatted: "Formatted",
  unformatted: "Not formatted",
  fixed: "Fixed",
  failed: "Error",
  skipped: "Skipped",
};

/** `advice` is Markdown. */
export function writeSummary(
  log: Log,
  verdict: string,
  reports: readonly FileReport[] = [],
  advice = "",
): void {
  const notable = reports.filter(
    ({ status, findings }) => status !== "formatted" || findings.length > 0,
  );
  const problems = notable.flatMap(({ findings }) =>
    findings.filter(({ kind }) => kind !== "difference"),
  );
  const parts = [
    "## p4fmt",
    verdict,
    within(
      NOTE_BYTES,
      log.notes.map((note) => `- ${escaped(note)}\n`),
      "note",
    ),
    advice,
    notable.length > 0 &&
      "| File | Result | Differences | Warnings |\n| --- | --- | --: | --: |\n" +
        within(TABLE_BYTES, notable.map(tableRow), "file"),
    within(
      PROBLEM_BYTES,
      problems.map((problem) => `- ${code(placeOf(problem))}: ${escaped(problem.message)}\n`),
      "problem",
    ),
    within(DIFF_BYTES, notable.flatMap(foldedDiff), "diff"),
  ];
  try {
    const { GITHUB_STEP_SUMMARY: path } = process.env;
    if (!path) throw new Error("GITHUB_STEP_SUMMARY is not set");
    appendFileSync(path, `${parts.filter(Boolean).join("\n\n")}\n`);
  } catch (error) {
    log.info(`The job summary was not written: ${causeOf(error)}`);
  }
}

function within(budget: number, pieces: string[], noun: string): string {
  let left = budget;
  const kept = pieces.filter((piece) => (left -= Buffer.byteLength(piece)) >= 0);
  const dropped = pieces.length - kept.length;
  const note = `\nToo long to show: ${counted(dropped, `more ${noun}`)}. The patch file has every change.\n`;
  return kept.join("") + (dropped > 0 ? note : "");
}

function tableRow({ name, status, findings }: FileReport): string {
  const count = (wanted: string): number | "" =>
    findings.filter(({ kind }) => kind === wanted).length || "";
  return `| ${code(name)} | ${RESULTS[status]} | ${count("difference")} | ${count("warning")} |\n`;
}

function foldedDiff({ name, patch }: FileReport): string[] {
  if (!patch) return [];
  const { lines, isCut } = shownLines(patch.text);
  const diff = fenced("diff", lines.map((line) => `${withoutControls(line)}\n`).join(""));
  const note = isCut ? `\n\n${CUT_SHORT}` : "";
  return [`<details><summary>${code(name)}</summary>\n\n${diff}${note}\n\n</details>\n`];
}
