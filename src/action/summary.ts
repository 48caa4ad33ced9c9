import { counted, pathWord, shellWord, withoutControls } from "../runner/text.js";
import { placeOf } from "./annotations.js";
import type { FileReport } from "./file-reports.js";
import { code, escaped, fenced } from "./markdown.js";
import type { Run } from "./run.js";

// GitHub drops a summary of more than 1 MiB whole, so each part has a share of that, in bytes.
const TABLE_BYTES = 150_000;
const PROBLEM_BYTES = 100_000;
const DIFF_BYTES = 600_000;
const ONE_DIFF_CHARACTERS = 60_000;
const MAX_FILES_IN_COMMAND = 200;

const RESULTS = {
  formatted: "Formatted",
  unformatted: "Not formatted",
  fixed: "Fixed",
  failed: "Error",
};

export function summaryOf(run: Run, reports: readonly FileReport[], verdict: string): string {
  const notable = reports.filter(
    ({ status, findings }) => status !== "formatted" || findings.length > 0,
  );
  const unformatted = reports.filter(({ status }) => status === "unformatted");
  const problems = notable.flatMap(({ findings }) =>
    findings.filter(({ kind }) => kind !== "difference"),
  );
  const parts = [
    "## p4fmt",
    verdict,
    unformatted.length > 0 &&
      `To fix this, run:\n\n${fenced("sh", `${fixCommand(run, unformatted)}\n`)}`,
    notable.length > 0 &&
      "| File | Result | Differences | Kept as written |\n| --- | --- | --: | --: |\n" +
        within(TABLE_BYTES, notable.map(tableRow), "file"),
    within(
      PROBLEM_BYTES,
      problems.map((problem) => `- ${code(placeOf(problem))}: ${escaped(problem.message)}\n`),
      "problem",
    ),
    within(DIFF_BYTES, notable.flatMap(foldedDiff), "diff"),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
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
  const isCut = patch.text.length > ONE_DIFF_CHARACTERS;
  const shown = patch.text.slice(0, patch.text.lastIndexOf("\n", ONE_DIFF_CHARACTERS) + 1);
  const diff = shown.split(/\r?\n/).map(withoutControls).join("\n");
  const note = isCut ? "\n\nThis diff is cut short. The patch file has all of it." : "";
  return [
    `<details><summary>${code(name)}</summary>\n\n${fenced("diff", diff)}${note}\n\n</details>\n`,
  ];
}

/** To be run in the repository's root. */
function fixCommand(run: Run, unformatted: readonly FileReport[]): string {
  const { inputs, checkout, configPath, pullRequest, trigger } = run;
  const words = ["p4fmt --write"];
  if (configPath) words.push("--config", pathWord(checkout.nameOf(configPath)));
  const base =
    trigger.kind === "commits"
      ? trigger.base
      : pullRequest?.baseRef && `origin/${pullRequest.baseRef}`;
  if (base && inputs.scope === "changed-lines") {
    words.push("--since", shellWord(base), "--changed-lines");
  }
  const names = unformatted.slice(0, MAX_FILES_IN_COMMAND).map(({ name }) => pathWord(name));
  const rest = unformatted.length - names.length;
  const comment = rest > 0 ? `\n# and ${counted(rest, "more file")}: see the table` : "";
  return withoutControls([...words, ...names].join(" ")) + comment;
}
