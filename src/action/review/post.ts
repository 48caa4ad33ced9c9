import { setTimeout as sleep } from "node:timers/promises";
import { counted } from "../../runner/output/escaping.js";
import type { PullRequest } from "../event.js";
import { statusOf } from "../github.js";
import type { Run } from "../run.js";
import { listPosted, notAmong } from "./comments.js";
import { stepOf, writeMarker } from "./marker.js";
import type { Suggestion } from "./suggestions.js";

const PAUSE_AFTER_SERVER_ERROR_MS = 2000;

/**
 * Posts one review. `others` counts the differences that it leaves out. A server error may come after
 * the review was made, so the comments are listed before it is sent again.
 */
export async function postReview(
  run: Run,
  pull: PullRequest,
  fresh: readonly Suggestion[],
  others: number,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await post(run, pull, fresh, others);
    } catch (error) {
      if (statusOf(error) < 500) throw error;
      await sleep(PAUSE_AFTER_SERVER_ERROR_MS);
      const posted = await listPosted(run.github(), pull.number);
      if (notAmong(posted, fresh).length < fresh.length) {
        return run.log.info(`GitHub answered ${statusOf(error)}, but the review was created.`);
      }
      if (attempt === 2) throw error;
    }
  }
}

async function post(
  run: Run,
  pull: PullRequest,
  fresh: readonly Suggestion[],
  others: number,
): Promise<void> {
  const { api, repo } = run.github();
  const step = stepOf(run.inputs);
  const rest = others > 0 ? ` The job summary has ${counted(others, "more difference")}.` : "";
  await api.rest.pulls.createReview({
    ...repo,
    pull_number: pull.number,
    commit_id: pull.head,
    event: "COMMENT",
    body: `p4fmt suggests ${counted(fresh.length, "change")} of white space. Each is safe to apply alone.${rest}`,
    // Bottom first, so that applying a batch does not move the lines of those still to come.
    comments: fresh.toReversed().map(({ path, first, last, text, fingerprint }) => ({
      path,
      body: `${text}\n${writeMarker(fingerprint, step)}`,
      line: last,
      side: "RIGHT",
      ...(first < last && { start_line: first, start_side: "RIGHT" }),
    })),
    request: { retries: 0 },
  });
}
