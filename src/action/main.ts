import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@actions/core";
import { errorFinding } from "../runner/findings.js";
import { counted } from "../runner/text.js";
import { FileError, UserError, causeOf } from "../workspace/file-error.js";
import { annotate } from "./annotations.js";
import { type Changes, listChanges } from "./changes.js";
import { type FileReport, checkFiles, takeTurns } from "./file-reports.js";
import { Log } from "./log.js";
import { updateReview } from "./review.js";
import { type Run, startRun } from "./run.js";
import { type Selection, select } from "./selection.js";
import { summaryOf } from "./summary.js";

export async function runAction(): Promise<number> {
  const log = new Log(core.getInput("token"));
  let run: Run | undefined;
  try {
    run = startRun(log);
    return (await check(run)) ? 0 : 1;
  } catch (error) {
    if (run && error instanceof FileError) {
      const name = run.checkout.nameOf(error.path);
      log.annotate("error", { ...errorFinding(error, name), message: `${name}: ${error.message}` });
    } else {
      log.tell("error", (error instanceof UserError ? "" : "internal error: ") + causeOf(error));
    }
    return 1;
  }
}

/** Returns whether the step passes. */
async function check(run: Run): Promise<boolean> {
  const { inputs, log } = run;
  const needsChanges = inputs.scope !== "all" || run.pullRequest !== undefined;
  const changes = needsChanges ? await listChanges(run.trigger, run.github, log) : { files: [] };
  const selection = await select(run, changes);
  const reports = await checkFiles(run, selection);
  setOutputs(reports);
  for (const { name, status } of reports) {
    if (status === "unformatted") log.info(`Not formatted: ${name}`);
    if (status === "fixed") log.info(`Fixed: ${name}`);
  }

  const suggested = await suggest(run, changes, selection, reports);
  const has = (wanted: FileReport["status"]): boolean =>
    reports.some(({ status }) => status === wanted);
  const fails = has("failed") || (inputs.failOnDiff && has("unformatted"));
  const leftOut = annotate(run, reports, fails);
  const more =
    leftOut > 0 &&
    `${leftOut} more ${leftOut === 1 ? "finding is" : "findings are"} not annotated; see the job summary.`;
  const verdict = [describe(reports), suggested].filter(Boolean).join(" ");
  await writeSummary(run, summaryOf(run, reports, verdict));

  const line = [verdict, more].filter(Boolean).join(" ");
  if (fails) log.tell("error", line);
  else if (more) log.tell("notice", line);
  else log.info(line);
  return !fails;
}

function describe(reports: readonly FileReport[]): string {
  if (reports.length === 0) return "No P4 file to check: none changed, or all are ignored.";
  const part = (wanted: FileReport["status"], label: string): string[] => {
    const count = reports.filter(({ status }) => status === wanted).length;
    return count > 0 ? [`${count} ${label}`] : [];
  };
  const parts = [
    ...part("unformatted", "not formatted"),
    ...part("fixed", "fixed"),
    ...part("failed", "with an error"),
  ];
  return `Checked ${counted(reports.length, "file")}: ${parts.join(", ") || "all formatted"}.`;
}

/** After an error, or without the file's diff, there is no telling which comments are stale. */
const isUnjudged = ({ status, suggestions }: FileReport): boolean =>
  status === "failed" || suggestions?.hasDiff === false;

/** Returns a sentence on the suggestions, if there is something to say. */
async function suggest(
  run: Run,
  changes: Changes,
  { covers }: Selection,
  reports: readonly FileReport[],
): Promise<string | undefined> {
  const { inputs, pullRequest, log } = run;
  if (!pullRequest || !inputs.suggest) return undefined;
  const wanted = takeTurns(reports.map(({ suggestions }) => suggestions?.possible ?? []));
  const impossible = reports.reduce(
    (sum, { suggestions }) => sum + (suggestions?.impossible ?? 0),
    0,
  );
  let standing = 0;
  if (changes.headHasMoved) {
    log.tell(
      "notice",
      "The pull request's head has moved on, so suggestions are left to the newer run.",
    );
  } else if (changes.files.length > 0 || !changes.incomplete) {
    const unknown = new Set(reports.filter(isUnjudged).map(({ name }) => name));
    const isJudged = (name: string): boolean => covers(name) && !unknown.has(name);
    standing = await updateReview(run, pullRequest, { wanted, impossible, covers: isJudged });
  }
  const others = wanted.length + impossible - standing;
  if (standing + others === 0) return undefined;
  const rest =
    others > 0
      ? `; ${others} could not be suggested, and ${others === 1 ? "is" : "are"} in the job summary and the patch file`
      : "";
  return `${counted(standing, "change")} suggested${rest}.`;
}

function setOutputs(reports: readonly FileReport[]): void {
  const patches = reports.flatMap(({ patch }) => patch?.bytes ?? []);
  const names = reports.filter(({ patch }) => patch).map(({ name }) => name);
  let patchFile = "";
  if (patches.length > 0) {
    patchFile = join(
      mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "p4fmt-")),
      "p4fmt.patch",
    );
    writeFileSync(patchFile, Buffer.concat(patches));
  }
  core.setOutput("unformatted-count", names.length);
  core.setOutput("unformatted-files", JSON.stringify(names));
  core.setOutput("patch-file", patchFile);
}

async function writeSummary({ log }: Run, markdown: string): Promise<void> {
  try {
    await core.summary.addRaw(markdown).write();
  } catch (error) {
    log.info(`The job summary was not written: ${causeOf(error)}`);
  }
}
