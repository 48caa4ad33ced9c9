// Brings the pull request's suggestions up to date. No fault here changes the step's result.

import { counted } from "../../runner/output/escaping.js";
import type { PullRequest } from "../event.js";
import { type FileReport, takeTurns, withStatus } from "../file-reports.js";
import { describeRefusal, missingAccess } from "../github.js";
import type { Results } from "../reports/summary.js";
import type { Run } from "../run.js";
import { type IsNew, newLines } from "../selection/new-lines.js";
import { reviewBody } from "./body.js";
import { type Posted, listPosted, notAmong } from "./comments.js";
import { postReview } from "./post.js";
import { listDiffs } from "./pull-request-diff.js";
import { findStale, removeComments } from "./stale.js";
import { OBSTACLES, type Obstacle, type Suggestion, suggestionsFor } from "./suggestions.js";

const NOT_POSTED = "Suggestions were not posted";
const CLOSED = "The pull request is closed, so no suggestions were posted.";
const MOVED = "The pull request's head has moved on, so suggestions are left to the newer run.";

export interface Suggested {
  /** Those that the pull request shows now, from this run or an earlier one. */
  readonly shown: readonly Suggestion[];
  /** Whether committing them leaves nothing to format. */
  readonly isComplete: boolean;
}

export const NOTHING_SUGGESTED: Suggested = { shown: [], isComplete: false };

export async function updateReview(
  run: Run,
  pull: PullRequest,
  { selection, reports, command }: Results,
  isNew: IsNew,
): Promise<Suggested> {
  const { inputs, log } = run;
  const unformatted = withStatus(reports, "unformatted");
  let suggested = NOTHING_SUGGESTED;
  const giveUp = (line: string, level: "notice" | "warning" = "notice"): Suggested => {
    if (unformatted.length > 0) log.note(line, level);
    else log.info(line);
    return suggested;
  };
  if (pull.isClosed) return giveUp(CLOSED);
  if (selection.head === undefined) {
    return giveUp(`${NOT_POSTED}, because the workspace was checked in place of the head.`);
  }

  let whatFailed = NOT_POSTED;
  try {
    const posted = await listPosted(run.github(), pull.number);
    if (unformatted.length + posted.length === 0) return suggested;
    const diffs = await listDiffs(run.github(), pull.number, needingDiffs(reports, posted));
    // Asked after the diffs, which are of the newest head, so that a push in between is noticed.
    const change = await changeSinceEvent(run, pull);
    if (change) return giveUp(change);

    const found = unformatted.flatMap(({ name, outcome }) =>
      outcome ? [suggestionsFor(outcome, diffs.get(name))] : [],
    );
    const wanted = takeTurns(found.map(({ possible }) => possible)).sort(
      (a, b) => Number(isNew(b)) - Number(isNew(a)),
    );
    const { open, fresh, left } = await choose(run, pull, wanted, posted);
    const obstacles = [...found.flatMap((each) => each.obstacles), ...left];
    const isComplete = obstacles.length === 0;
    suggested = { shown: open, isComplete: isComplete && fresh.length === 0 };
    if (open.length > 0) log.info(`${counted(open.length, "suggestion")} already posted.`);
    if (fresh.length > 0 && command) {
      const isOver = wanted.length > inputs.maxSuggestions;
      const reach = isOver ? "over the limit" : isComplete ? "all" : "some";
      await postReview(
        run,
        pull,
        fresh,
        reviewBody({ head: pull.head, unformatted, command, reach }),
      );
      suggested = { shown: [...open, ...fresh], isComplete };
      log.info(`Posted ${counted(fresh.length, "suggestion")}.`);
    }
    if (!isComplete) log.note(`Not suggested on the pull request: ${tally(obstacles)}.`);

    whatFailed = "Stale suggestions were not removed";
    await removeComments(run, findStale(run, posted, { selection, reports, diffs, wanted }));
    return suggested;
  } catch (error) {
    const hint = permissionHint(error, pull);
    const cause = describeRefusal(error).replace(/\.?$/, ".");
    return giveUp(`${whatFailed}: ${cause}${hint ? ` ${hint}` : ""}`, hint ? "notice" : "warning");
  }
}

/** A comment that names no step is judged by its file's diff, even if the file passes here. */
function needingDiffs(reports: readonly FileReport[], posted: readonly Posted[]): string[] {
  const commented = new Set(posted.flatMap(({ path, step }) => (step ? [] : [path])));
  return reports
    .filter(({ name, outcome, target }) => target.isHead && (outcome ?? commented.has(name)))
    .map(({ name }) => name);
}

/** Says why the pull request takes no review of the event's head any more. */
async function changeSinceEvent({ github }: Run, pull: PullRequest): Promise<string | undefined> {
  const { api, repo } = github();
  const { data } = await api.rest.pulls.get({ ...repo, pull_number: pull.number });
  if (data.state === "closed") return CLOSED;
  return data.head.sha === pull.head ? undefined : MOVED;
}

/**
 * Sorts the `wanted` into those that are `open` already, `fresh` ones to post, and the reasons for
 * those `left`. Above the limit, filling each place that comes free would answer every push with
 * another review. So while some are open, only lines written since the last review get new ones.
 */
async function choose(
  run: Run,
  { head }: PullRequest,
  wanted: readonly Suggestion[],
  posted: readonly Posted[],
): Promise<{ open: Suggestion[]; fresh: Suggestion[]; left: Obstacle[] }> {
  const missing = new Set(notAmong(posted, wanted));
  const open = wanted.filter((suggestion) => !missing.has(suggestion));
  const room = Math.max(0, run.inputs.maxSuggestions - open.length);
  let due = [...missing];
  if (open.length > 0 && room > 0 && due.length > room) {
    const { commit: since } = posted.reduce((a, b) => (a.id > b.id ? a : b));
    const names = due.map(({ path }) => path);
    due = since ? due.filter(await newLines(run, { since, head }, names)) : [];
  }
  const fresh = due.slice(0, room);
  return { open, fresh, left: Array<Obstacle>(missing.size - fresh.length).fill("overLimit") };
}

function tally(obstacles: readonly Obstacle[]): string {
  return [...new Set(obstacles)]
    .map((kind) => {
      const { length } = obstacles.filter((each) => each === kind);
      return `${counted(length, "difference")} ${OBSTACLES[kind]}`;
    })
    .join(", ");
}

function permissionHint(error: unknown, { hasReadOnlyToken }: PullRequest): string | undefined {
  const access = missingAccess(error);
  if (access === "read") return "The workflow's 'permissions' must include 'pull-requests'.";
  if (access === undefined) return undefined;
  return hasReadOnlyToken
    ? "A fork's pull request gets 'pull-requests: write' only in a workflow_run workflow."
    : "The workflow needs 'pull-requests: write' under 'permissions'.";
}
