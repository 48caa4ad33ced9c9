// Decides what a run judges: the event's head commit where it can be read, or else the workspace.

import { UserError } from "../../workspace/files/file-error.js";
import { isAtOrChildOf } from "../commits/clone.js";
import { Unavailable } from "../commits/history.js";
import { otherRepository } from "../commits/remotes.js";
import type { CommitEvent, EventWithoutCommits } from "../event.js";
import type { Run } from "../run.js";
import { selectCommit } from "./commit-files.js";
import { FilePatterns } from "./file-patterns.js";
import type { Selection } from "./target.js";
import { selectWorkspace } from "./workspace-files.js";

/** @throws {UserError} if there is nothing sound to judge. */
export async function select(
  run: Run,
  event: CommitEvent | EventWithoutCommits,
): Promise<Selection> {
  const { checkout, inputs } = run;
  const patterns = new FilePatterns(inputs.files, checkout.cwd);
  if (event.kind === "no commits") return wholeWorkspace(run, patterns, event.why);

  const { clone } = checkout;
  const unrelated = whyUnrelatedCheckout(run, event);
  if (unrelated) return workspaceInPlaceOfHead(run, patterns, unrelated);
  const isBase = event.runsOnBase && clone?.head !== event.head;
  try {
    const selection = await selectCommit(run, patterns, event);
    const whyNoFix = "the checkout is not the pull request's head";
    return isBase ? { ...selection, whyNoFix } : selection;
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    // The workspace cannot stand in for the head if it is known to lack its changes.
    if ((isBase || checkout.isEmpty) && inputs.scope !== "changed-lines") {
      throw new UserError(`cannot check the changes, because ${error.message}`);
    }
    const isOtherCommit = clone !== undefined && !isAtOrChildOf(clone, event.head);
    return workspaceInPlaceOfHead(run, patterns, error.message, isOtherCommit);
  }
}

/** Says so if the step is aimed at a checkout that the event's commits have nothing to do with. */
function whyUnrelatedCheckout({ checkout, inputs }: Run, event: CommitEvent): string | undefined {
  const { clone, isNested } = checkout;
  if (!clone || isAtOrChildOf(clone, event.head)) return undefined;
  if (isNested && clone.isSubmodule) return "the working directory is in a submodule";
  const other = otherRepository(clone);
  if (!other || other === event.headRepository?.toLowerCase()) return undefined;
  // Unless the inputs point at that checkout, it is there for some other step.
  const isMeant = isNested || (inputs.scope === "all" && !event.runsOnBase);
  return isMeant ? `the checkout is of another repository, ${other}` : undefined;
}

async function wholeWorkspace(run: Run, patterns: FilePatterns, why: string): Promise<Selection> {
  const { scope } = run.inputs;
  const selection = await selectWorkspace(run, patterns);
  if (selection.targets.length === 0) throw patterns.noMatch();
  if (scope !== "all") run.log.note(`Checking all files, because ${why}.`);
  const whyNoFix = "no line is known to have changed; set 'scope: all' to fix whole files";
  return scope === "changed-lines" ? { ...selection, whyNoFix } : selection;
}

async function workspaceInPlaceOfHead(
  run: Run,
  patterns: FilePatterns,
  why: string,
  isOtherCommit = false,
): Promise<Selection> {
  const { scope } = run.inputs;
  if (scope === "changed-lines") {
    throw new UserError(`cannot tell which lines changed, because ${why}`);
  }
  const start = `Checking all files, because ${why}. They are read from the workspace`;
  if (isOtherCommit) run.log.note(`${start}, which holds another commit.`, "warning");
  else run.log.note(`${start}.`);
  const selection = await selectWorkspace(run, patterns);
  const expectsFiles = scope === "all" || !patterns.isDefault;
  if (selection.targets.length === 0 && expectsFiles) throw patterns.noMatch();
  return scope === "all"
    ? selection
    : { ...selection, whyNoFix: "the changed files are not known" };
}
