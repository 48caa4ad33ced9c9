// Brings the pull request's suggestions up to date. No fault here changes the step's result.

import { counted } from "../../runner/output/escaping.js";
import type { PullRequest } from "../event.js";
import { type FileReport, takeTurns, withStatus } from "../file-reports.js";
import { describeRefusal, isRateLimit, statusOf } from "../github.js";
import type { Run } from "../run.js";
import type { Selection } from "../selection/target.js";
import { listPosted, notAmong } from "./comments.js";
import { postReview } from "./post.js";
import { listDiffs } from "./pull-request-diff.js";
import { findStale, removeComments } from "./stale.js";
import { OBSTACLES, type Obstacle, suggestionsFor } from "./suggestions.js";

const NOT_POSTED = "Suggestions were not posted";
const CLOSED = "The pull request is closed, so no suggestions were posted.";
const MOVED = "The pull request's head has moved on, so suggestions are left to the newer run.";

/** Returns a sentence for the verdict, if there is something to count. */
export async function updateReview(
  run: Run,
  pull: PullRequest,
  selection: Selection,
  reports: readonly FileReport[],
): Promise<string | undefined> {
  const { inputs, log } = run;
  const unformatted = withStatus(reports, "unformatted");
  const giveUp = (line: string, level: "notice" | "warning" = "notice"): undefined => {
    if (unformatted.length > 0) log.note(line, level);
    else log.info(line);
  };
  if (pull.isClosed) return giveUp(CLOSED);
  if (selection.head === undefined) {
    return giveUp(`${NOT_POSTED}, because the workspace was checked in place of the head.`);
  }

  let doing = NOT_POSTED;
  let sentence: string | undefined;
  try {
    const posted = await listPosted(run.github(), pull.number);
    if (unformatted.length + posted.length === 0) return undefined;
    const commented = new Set(posted.flatMap(({ path, step }) => (step ? [] : [path])));
    const names = reports
      .filter(({ name, outcome, target }) => target.isHead && (outcome ?? commented.has(name)))
      .map(({ name }) => name);
    const diffs = await listDiffs(run.github(), pull.number, names);
    // Asked after the diffs, which are of the newest head, so that a push in between is noticed.
    const change = await changeSinceEvent(run, pull);
    if (change) return giveUp(change);

    const found = unformatted.flatMap(({ name, outcome }) =>
      outcome ? [suggestionsFor(outcome, diffs.get(name))] : [],
    );
    const wanted = takeTurns(found.map(({ possible }) => possible));
    const missing = notAmong(posted, wanted);
    const already = wanted.length - missing.length;
    if (already > 0) log.info(`${counted(already, "suggestion")} already posted.`);
    const fresh = missing.slice(0, Math.max(0, inputs.maxSuggestions - already));
    const dropped = [
      ...found.flatMap(({ obstacles }) => obstacles),
      ...missing.slice(fresh.length).map((): Obstacle => "overLimit"),
    ];
    if (fresh.length > 0) {
      await postReview(run, pull, fresh, dropped.length);
      log.info(`Posted ${counted(fresh.length, "suggestion")}.`);
    }
    sentence = describe(already + fresh.length, dropped);

    doing = "Stale suggestions were not removed";
    await removeComments(run, findStale(run, posted, { selection, reports, diffs, wanted }));
  } catch (error) {
    const isDenied = [403, 404].includes(statusOf(error)) && !isRateLimit(error);
    const hint = `the token cannot write to the pull request (${statusOf(error)}). It needs 'pull-requests: write', which a fork's pull request gets only in a workflow_run workflow`;
    giveUp(
      `${doing}: ${isDenied ? hint : describeRefusal(error)}.`,
      isDenied ? "notice" : "warning",
    );
  }
  return sentence;
}

/** Says why the pull request takes no review of the event's head any more. */
async function changeSinceEvent({ github }: Run, pull: PullRequest): Promise<string | undefined> {
  const { api, repo } = github();
  const { data } = await api.rest.pulls.get({ ...repo, pull_number: pull.number });
  if (data.state === "closed") return CLOSED;
  return data.head.sha === pull.head ? undefined : MOVED;
}

function describe(suggested: number, dropped: readonly Obstacle[]): string | undefined {
  const start = `${counted(suggested, "change")} suggested`;
  if (dropped.length === 0) return suggested > 0 ? `${start}.` : undefined;
  const reasons = [...new Set(dropped)].map(
    (obstacle) => `${dropped.filter((each) => each === obstacle).length} ${OBSTACLES[obstacle]}`,
  );
  return `${start}; ${dropped.length} could not be suggested (${reasons.join(", ")}). The job summary and the patch file have every change.`;
}
