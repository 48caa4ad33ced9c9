// Finds and removes the suggestions that no longer apply.

import { counted } from "../../runner/output/escaping.js";
import type { FileReport } from "../file-reports.js";
import { statusOf } from "../github.js";
import type { Run } from "../run.js";
import type { Selection } from "../selection/target.js";
import { type Posted, keyOf } from "./comments.js";
import { stepOf } from "./marker.js";
import type { PullRequestDiff } from "./pull-request-diff.js";
import { type Suggestion, suggestionsFor } from "./suggestions.js";

/** GitHub wants a second between writes. The next run removes the rest. */
const MAX_DELETIONS = 50;

export interface Judgement {
  readonly selection: Selection;
  readonly reports: readonly FileReport[];
  readonly diffs: ReadonlyMap<string, PullRequestDiff>;
  readonly wanted: readonly Suggestion[];
}

export function findStale(run: Run, posted: readonly Posted[], judgement: Judgement): Posted[] {
  const { selection, reports, diffs, wanted } = judgement;
  const step = stepOf(run.inputs);
  const byName = new Map(reports.map((report) => [report.name, report]));
  const keys = new Set(wanted.map(({ fingerprint, last }) => keyOf(fingerprint, last)));
  // Each key is used up by its first comment, so that a duplicate counts as unwanted.
  const unwanted = posted.filter(({ fingerprint, line }) => !keys.delete(keyOf(fingerprint, line)));

  return unwanted.filter((comment) => {
    const report = byName.get(comment.path);
    const diff = diffs.get(comment.path);
    const isUnjudged = report?.status === "failed" || (report?.status === "unformatted" && !diff);
    // A fix in the workspace has not reached the pull request yet.
    const isPending = report?.status === "fixed" && comment.line !== undefined;
    if (!comment.mayDelete || isUnjudged || isPending) return false;
    if (comment.step !== undefined) return comment.step === step;
    // A comment that names no step may be from a step that checks whole files, so it is judged that
    // way.
    if (!selection.covers(run.checkout.pathOf(comment.path))) return false;
    return !(report && diff && appliesToWholeFile(comment, report, diff));
  });
}

function appliesToWholeFile(comment: Posted, report: FileReport, diff: PullRequestDiff): boolean {
  const { runner, job } = report.target;
  if (!job.change) return false;
  const outcome = runner.check({ ...job, change: undefined });
  if (outcome.status !== "changed") return false;
  return suggestionsFor(outcome, diff).possible.some(
    ({ fingerprint, last }) => fingerprint === comment.fingerprint && last === comment.line,
  );
}

export async function removeComments(run: Run, stale: readonly Posted[]): Promise<void> {
  const { api, repo } = run.github();
  const batch = stale.slice(0, MAX_DELETIONS);
  for (const { id } of batch) {
    await api.rest.pulls
      .deleteReviewComment({ ...repo, comment_id: id })
      .catch((error: unknown) => {
        // Another run may have been quicker.
        if (statusOf(error) !== 404) throw error;
      });
  }
  if (batch.length > 0) run.log.info(`Removed ${counted(batch.length, "stale suggestion")}.`);
}
