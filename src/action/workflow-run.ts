import { type CommitEvent, type WorkflowRunEvent, pullRequestEvent } from "./event.js";
import { describeRefusal } from "./github.js";
import type { Run } from "./run.js";

/**
 * Finds the open pull request that a workflow ran for. Only the payload is trusted: a fork decides
 * what is in that run's artifacts. Returns nothing if no such pull request is open.
 */
export async function findPullRequest(
  { github, inputs, log }: Run,
  { head, branch, repository, base: named, defaultBranch }: WorkflowRunEvent,
): Promise<CommitEvent | undefined> {
  let open;
  try {
    const { api, repo } = github();
    const from = branch && repository && { head: `${repository.split("/")[0]}:${branch}` };
    open = await api.paginate(api.rest.pulls.list, {
      ...repo,
      ...from,
      state: "open",
      per_page: 100,
    });
  } catch (error) {
    const why = `the pull request could not be looked up (${describeRefusal(error)})`;
    if (inputs.suggest) log.note(`Suggestions were not posted, because ${why}.`, "warning");
    const base = named ?? { kind: "unknown", why };
    return { kind: "commits", head, base, headRepository: repository, runsOnBase: true };
  }

  // Anyone can open a pull request for the same commit, so the repository must match too.
  const ours = open.filter((pull) => {
    // The repository of a deleted fork is null, whatever the types say.
    const source = pull.head.repo as { full_name: string } | null;
    const isFromBranch = branch ? pull.head.ref === branch : pull.head.sha === head;
    return isFromBranch && source?.full_name === repository;
  });
  // One branch can have pull requests into several others.
  const pull = ours.find(({ base }) => base.ref === defaultBranch) ?? ours.at(0);
  return pull && pullRequestEvent(pull, head, true);
}
