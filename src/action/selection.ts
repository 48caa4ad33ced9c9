// Decides which files the Action looks at, and where their content comes from.

import { basename } from "node:path";
import { type Job, Runner } from "../runner/runner.js";
import { CONFIG_FILE } from "../workspace/config-file.js";
import { decode } from "../workspace/encoding.js";
import { UserError } from "../workspace/file-error.js";
import { globMatcher } from "../workspace/globs.js";
import { IGNORE_FILE } from "../workspace/ignore-rules.js";
import { compareNames, isInside, isP4File, relativePosix } from "../workspace/paths.js";
import { type ReadSettings, readSettings } from "../workspace/read.js";
import { walk } from "../workspace/walk.js";
import { type Change, type Changes, listTree } from "./changes.js";
import { describeRefusal } from "./github.js";
import { type Content, Head } from "./head.js";
import { PullRequestDiff } from "./pull-request-diff.js";
import type { Run } from "./run.js";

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
  /** Whether a file is this step's business, changed or not. */
  readonly covers: (name: string) => boolean;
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

function isSettingsFile({ checkout, configPath }: Run, name: string): boolean {
  return (
    [CONFIG_FILE, IGNORE_FILE].includes(basename(name)) || checkout.pathOf(name) === configPath
  );
}

/** Reads config and ignore files from the checkout, but the `changed` ones from the head. */
async function settingsReader(run: Run, head: Head, changed: Change[]): Promise<ReadSettings> {
  const { checkout, configPath } = run;
  const fromHead = new Map<string, string | undefined>();
  for (const change of changed) {
    const path = checkout.pathOf(change.name);
    const content = change.isRemoved ? undefined : await head.contentOf(change);
    if (content?.from === "nowhere") throw content.error;
    if (content?.from === "blob") fromHead.set(path, decode(content.bytes, path).text);
    if (!content) fromHead.set(path, undefined);
  }
  return (path) => {
    if (fromHead.has(path)) return fromHead.get(path);
    // Only the workflow itself can name a config outside the workspace.
    const isOutside = path === configPath && !checkout.isInWorkspace(path);
    return isOutside ? readSettings(path) : checkout.readSettings(path);
  };
}

function coverage({ inputs, checkout }: Run): (name: string) => boolean {
  const matches = globMatcher(inputs.files);
  // A glob that ends in a wildcard names no extension, and must not sweep up other languages.
  const namesExtension = globMatcher(inputs.files.map((glob) => (glob.endsWith("*") ? "." : glob)));
  return (name) => {
    const path = checkout.pathOf(name);
    if (!isInside(checkout.cwd, path)) return false;
    const inside = relativePosix(checkout.cwd, path);
    if (!isP4File(inside)) {
      return matches(inside) && namesExtension(inside) && !isAllNegative(inputs.files);
    }
    return matches(inside) || (inside.endsWith("P4") && matches(inside.replace(/P4$/, "p4")));
  };
}

const isAllNegative = (globs: string[]): boolean => globs.every((glob) => glob.startsWith("!"));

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

async function allFiles(
  { checkout }: Run,
  { read, ignored }: Pick<Runner, "read"> & Partial<Runner>,
  covers: (name: string) => boolean,
): Promise<string[]> {
  const onError = (error: Error): never => {
    throw error;
  };
  const isWanted = (path: string): boolean => covers(checkout.nameOf(path));
  const paths = await walk(checkout.cwd, "**", isWanted, {
    cwd: checkout.cwd,
    read,
    ignored,
    onError,
  });
  return paths.map((path) => checkout.nameOf(path));
}

async function requireSomeFile(
  run: Run,
  { read }: Runner,
  covers: Selection["covers"],
): Promise<void> {
  if ((await allFiles(run, { read }, covers)).length > 0) return;
  throw new UserError(`no file in the checkout matches ${run.inputs.files.join(", ")}`);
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
