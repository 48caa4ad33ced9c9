// Finds the commit that an event's changes count from.

import type { Clone } from "../commits/clone.js";
import { Unavailable } from "../commits/history.js";
import type { Revision } from "../commits/source.js";
import type { CommitEvent } from "../event.js";
import type { Run } from "../run.js";

/** @throws {Unavailable} */
export async function baseOf({ checkout, history }: Run, event: CommitEvent): Promise<string> {
  const { base, head } = event;
  if (base.kind === "unknown") throw new Unavailable(base.why);
  if (base.kind === "parent") return base.id;

  let failure: Unavailable | undefined;
  for (const revision of trialMergeBase(checkout.clone, event) ?? base.revisions) {
    try {
      const found = await history.mergeBase(revision, head);
      // A branch that has taken the head in no longer tells where the head left it.
      if (found !== head) return found;
      failure = undefined;
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      failure = error;
    }
  }
  if (failure) throw failure;
  return head;
}

/** The first parent of GitHub's trial merge is the very base that GitHub used. */
function trialMergeBase(clone: Clone | undefined, event: CommitEvent): Revision[] | undefined {
  if (!clone || !event.pullRequest || clone.head !== process.env.GITHUB_SHA) return undefined;
  return clone.parents[1] === event.head ? [{ id: clone.parents[0] }] : undefined;
}
