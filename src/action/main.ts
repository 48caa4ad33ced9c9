// One run: read the event, select and check the files, then report and review.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@actions/core";
import { errorFinding } from "../runner/output/findings.js";
import { counted } from "../runner/output/escaping.js";
import { FileError, UserError, causeOf } from "../workspace/files/file-error.js";
import { unlessUnavailable } from "./commits/history.js";
import { type CommitEvent, type EventWithoutCommits, readEvent } from "./event.js";
import { checkFiles, withStatus } from "./file-reports.js";
import { Log, withPlace } from "./log.js";
import { annotate } from "./reports/annotations.js";
import { logDiffs } from "./reports/diffs.js";
import { fixCommand } from "./reports/fix-command.js";
import { setOutputs } from "./reports/outputs.js";
import { type Results, writeSummary } from "./reports/summary.js";
import { verdictOn } from "./reports/verdict.js";
import { NOTHING_SUGGESTED, updateReview } from "./review/review.js";
import { type Run, startRun } from "./run.js";
import { baseOf } from "./selection/base.js";
import { type IsNew, NOTHING_NEW, newLines } from "./selection/new-lines.js";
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
      const finding = errorFinding(error, name);
      log.annotate("error", finding);
      log.notes.push(withPlace(finding));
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

  const results = { selection, reports, command: fixCommand(run, selection, reports) };
  const isNew = event.kind === "commits" ? await newInEvent(run, event, results) : NOTHING_NEW;
  const pull = event.kind === "commits" && inputs.suggest ? event.pullRequest : undefined;
  const suggested = pull ? await updateReview(run, pull, results, isNew) : NOTHING_SUGGESTED;
  const fails =
    withStatus(reports, "failed").length > 0 || (inputs.failOnDiff && unformatted.length > 0);
  const leftOut = annotate(run, reports, { isNew, suggested: suggested.shown, fails });
  if (leftOut > 0) log.info(`GitHub has no room for ${counted(leftOut, "more annotation")}.`);
  writeSummary(log, verdictOn(reports), results);

  const way = suggested.isComplete ? "suggestions" : results.command ? "command" : "none";
  const verdict = verdictOn(reports, way);
  if (fails) log.tell("error", verdict);
  else if (leftOut > 0) log.tell("notice", verdict);
  else log.info(verdict);
  return !fails;
}

/** The lines that the event's change wrote. They get the first annotations and suggestions. */
async function newInEvent(
  run: Run,
  event: CommitEvent,
  { selection: { head, base }, reports }: Results,
): Promise<IsNew> {
  const faulty = reports.filter(({ target, findings }) => target.isHead && findings.length > 0);
  if (!head || faulty.flatMap(({ findings }) => findings).length < 2) return NOTHING_NEW;
  // This scope has not needed the base so far.
  const since =
    run.inputs.scope === "all" ? await unlessUnavailable(() => baseOf(run, event)) : base;
  const names = faulty
    .filter(({ status }) => status !== "failed" && status !== "skipped")
    .map(({ name }) => name);
  return since ? newLines(run, { since, head }, names) : NOTHING_NEW;
}
