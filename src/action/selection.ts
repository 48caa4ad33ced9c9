// Decides which files the Action looks at, and where their content comes from.

import { type Job, Runner } from "../runner/runner.js";
import { UserError } from "../workspace/file-error.js";
import { compareNames } from "../workspace/paths.js";
import { type Change, type Changes, listTree } from "./changes.js";
import { type Covers, allFiles, coverage, requireSomeFile } from "./coverage.js";
import { describeRefusal } from "./github.js";
import { type Content, Head } from "./head.js";
import { PullRequestDiff } from "./pull-request-diff.js";
import type { Run } from "./run.js";
import { isSettingsFile, settingsReader } from "./settings-files.js";

export interface Target {
  readonly job: Job;
  readonly content: Content;
  /** Present if the content is the head's and GitHub shows a diff for it. */
  readonly diff?: PullRequestDiff;
}

export interface Selection {
  readonly runner: Runner;
  /** Fetched one at a time, as they are needed. */
  readonly targets: AsyncIterable<Target>;
  readonly covers: Covers;
}

export async function select(run: Run, listed: Changes): Promise<Selection> {
  const { inputs, checkout, log, pullRequest, configPath } = run;
  const runsOnBase = pullRequest?.runsOnBase ?? false;
  const head = new Head(checkout, run.github, log, runsOnBase);
  const usesTree = runsOnBase && listed.incomplete !== undefined;
  const changes = new Map<string, Change>();
  for (const change of usesTree ? await wholeHead(run, listed) : []) {
    changes.set(change.name, change);
  }
  for (const change of listed.files) {
    if (change.previousName && !changes.has(change.previousName)) {
      changes.set(change.previousName, { name: change.previousName, isRemoved: true });
    }
    changes.set(change.name, change);
  }

  const settings = [...changes.values()].filter(({ name }) => isSettingsFile(run, name));
  const read = await settingsReader(run, head, runsOnBase ? settings : []);
  const runner = new Runner({ cwd: checkout.cwd, strict: inputs.strict, config: configPath, read });
  const covers = coverage(run);

  const names = new Set([...changes.keys()].filter(covers));
  const why = reasonToCheckAll(run, listed, settings);
  if (why) log.info(`Checking all files, because ${why}.`);
  const checksAll = why !== undefined || inputs.scope === "all";
  if (checksAll && !usesTree) {
    for (const name of await allFiles(run, runner, covers)) names.add(name);
  }
  if (checksAll && names.size === 0) await requireSomeFile(run, runner, covers);

  async function* targets(): AsyncIterable<Target> {
    for (const name of [...names].sort(compareNames)) {
      const change = changes.get(name);
      if (change?.isRemoved || isIgnored(runner, checkout.pathOf(name))) continue;
      // After a newer push the listed blobs are not this run's, and the checkout is nearer the truth.
      const isCurrent = change && (runsOnBase || !listed.headHasMoved);
      const content = await head.contentOf(isCurrent ? change : { name, isRemoved: false });
      if (content.from === "link") log.info(`Skipping ${name}, which is a link.`);
      else yield toTarget(run, name, content, isCurrent ? change.patch : undefined);
    }
  }
  return { runner, targets: targets(), covers };
}

async function wholeHead({ pullRequest, github }: Run, { incomplete }: Changes): Promise<Change[]> {
  try {
    return await listTree(pullRequest?.headSha ?? "", github());
  } catch (error) {
    const cause = `${incomplete}, and neither could the head's files (${describeRefusal(error)})`;
    throw new UserError(`cannot check the pull request from the base's checkout: ${cause}`);
  }
}

function reasonToCheckAll(
  { inputs }: Run,
  listed: Changes,
  settings: Change[],
): string | undefined {
  if (inputs.scope === "all") return undefined;
  if (listed.incomplete) return listed.incomplete;
  return inputs.scope === "changed-files" && settings.length > 0
    ? `${settings[0].name} changed`
    : undefined;
}

/** An unreadable ignore file is left for the runner to report. */
function isIgnored(runner: Runner, path: string): boolean {
  try {
    return runner.ignored.ignoresFile(path);
  } catch {
    return false;
  }
}

function toTarget(
  { inputs, checkout }: Run,
  name: string,
  content: Content,
  patch?: string,
): Target {
  const isHead = content.from === "blob" || (content.from === "checkout" && content.isHead);
  const diff = isHead && patch !== undefined ? new PullRequestDiff(patch) : undefined;
  const job: Job = {
    path: checkout.pathOf(name),
    name,
    content: content.from === "blob" ? (): Buffer => content.bytes : undefined,
    ranges:
      diff && inputs.scope === "changed-lines"
        ? (): typeof diff.addedLines => diff.addedLines
        : undefined,
  };
  return { job, content, diff };
}
