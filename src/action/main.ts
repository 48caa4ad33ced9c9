import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@actions/core";
import { errorFinding } from "../runner/output/findings.js";
import { counted } from "../runner/output/escaping.js";
import { FileError, UserError, causeOf } from "../workspace/files/file-error.js";
import { type CommitEvent, type EventWithoutCommits, readEvent } from "./event.js";
import { type FileReport, type Status, checkFiles, withStatus } from "./file-reports.js";
import { Log } from "./log.js";
import { annotate } from "./reports/annotations.js";
import { logDiffs } from "./reports/diffs.js";
import { howToFix } from "./reports/how-to-fix.js";
import { setOutputs } from "./reports/outputs.js";
import { writeSummary } from "./reports/summary.js";
import { updateReview } from "./review/review.js";
import { type Run, startRun } from "./run.js";
import { select } from "./selection/selection.js";
import { findPullRequest } from "./workflow-run.js";

const newFolder = (): string => mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "p4fmt-"));

export async function runAction(): Promise<number> {
  // Windows would otherwise prefer a `git.exe` that the pull request put in the checkout.
  process.env.NoDefaultCurrentDirectoryInExePath = "1";
  const log = new Log(core.getInput("token"));
  let scratchFolder: string | undefined;
  let run: Run | undefined;
  try {
    scratchFolder = newFolder();
    run = startRun(log, scratchFolder);
    const named = readEvent();
    const event = named.kind === "workflow run" ? await findPullRequest(run, named) : named;
    if (event) return (await check(run, event)) ? 0 : 1;
    setOutputs([], newFolder);
    const verdict = "Nothing to check: no open pull request has the branch of that workflow run.";
    writeSummary(log, verdict);
    log.info(verdict);
    return 0;
  } catch (error) {
    if (run && error instanceof FileError) {
      const name = run.checkout.nameOf(error.path);
      const message = `${name}: ${error.message}`;
      log.annotate("error", { ...errorFinding(error, name), message });
      log.notes.push(message);
    } else {
      log.note((error instanceof UserError ? "" : "internal error: ") + causeOf(error), "error");
    }
    writeSummary(log, "No file was checked.");
    return 1;
  } finally {
    if (scratchFolder) rmSync(scratchFolder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Returns whether the step passes. */
async function check(run: Run, event: CommitEvent | EventWithoutCommits): Promise<boolean> {
  const { inputs, log } = run;
  const selection = await select(run, event);
  const reports = checkFiles(run, selection);
  const unformatted = withStatus(reports, "unformatted");
  setOutputs(reports, newFolder);
  logDiffs(log, reports);
  if (inputs.fix && selection.whyNoFix && unformatted.length > 0) {
    log.note(`No file was fixed, because ${selection.whyNoFix}.`, "warning");
  }

  const pull = event.kind === "commits" && inputs.suggest ? event.pullRequest : undefined;
  const suggested = pull && (await updateReview(run, pull, selection, reports));
  const fails =
    withStatus(reports, "failed").length > 0 || (inputs.failOnDiff && unformatted.length > 0);
  const leftOut = annotate(run, reports, fails);
  const more =
    leftOut > 0 &&
    `${leftOut} more ${leftOut === 1 ? "finding is" : "findings are"} not annotated; see the job summary.`;
  const verdict = [describe(reports), suggested].filter(Boolean).join(" ");
  writeSummary(log, verdict, reports, howToFix(run, selection, unformatted));

  const line = [verdict, more].filter(Boolean).join(" ");
  if (fails) log.tell("error", line);
  else if (more) log.tell("notice", line);
  else log.info(line);
  return !fails;
}

function describe(reports: readonly FileReport[]): string {
  if (reports.length === 0) return "No P4 file to check: none changed, or all are ignored.";
  const part = (status: Status, label: string): string[] => {
    const { length } = withStatus(reports, status);
    return length > 0 ? [`${length} ${label}`] : [];
  };
  const parts = [
    ...part("unformatted", "not formatted"),
    ...part("fixed", "fixed"),
    ...part("failed", "with an error"),
  ];
  const skipped = withStatus(reports, "skipped").length;
  const checked = reports.length - skipped;
  const result =
    checked > 0
      ? `Checked ${counted(checked, "file")}: ${parts.join(", ") || "all formatted"}.`
      : "No file was checked.";
  return skipped > 0 ? `${result} Skipped ${counted(skipped, "file")}.` : result;
}
