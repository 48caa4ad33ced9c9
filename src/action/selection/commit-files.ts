// The files of the event's head commit, and how they differ from its base.

import type { Change } from "../../runner/job.js";
import { Runner } from "../../runner/runner.js";
import { isInside } from "../../workspace/files/paths.js";
import { type ReadSettings, kindAt } from "../../workspace/files/read.js";
import { Commit } from "../commits/commit.js";
import { Unavailable } from "../commits/history.js";
import { loadOrigins } from "../commits/renames.js";
import type { CommitEvent } from "../event.js";
import type { Run } from "../run.js";
import { baseOf } from "./base.js";
import type { FilePatterns } from "./file-patterns.js";
import {
  type Selection,
  type Target,
  isSettingsFile,
  newRunner,
  falseIfSettingsBroken,
  wantsCrlf,
} from "./target.js";
import { storedWithLf } from "./git-attributes.js";
import { generatedFiles, missingFolder, searchWorkspace } from "./workspace-files.js";

/** The paths that are to be checked, and what they are compared with. */
interface Changes {
  /** Nothing for all of them. */
  readonly changed?: ReadonlySet<string>;
  readonly base?: Commit;
  readonly whyNoFix?: string;
}

/** @throws {Unavailable} if the head, or under `changed-lines` the base, cannot be read. */
export async function selectCommit(
  run: Run,
  patterns: FilePatterns,
  event: CommitEvent,
): Promise<Selection> {
  const { checkout, inputs } = run;
  const head = await Commit.open(event.head, checkout.root, run.history);
  const paths = [...head.files.keys()].filter((path) => isInside(checkout.cwd, path));
  if (paths.length === 0 && !kindAt(checkout.cwd)) throw missingFolder(run);
  const settings = await head.loadSettings(
    [...head.files.keys()].filter((path) => isSettingsFile(run, path)),
  );
  const read = settingsReader(run, head, event);
  const runner = newRunner(run, read, head.snapshot);
  const covers = (path: string): boolean => patterns.covers(path, runner);

  const { changed, base, whyNoFix } = await changesToCheck(run, event, head, settings);
  const chosen = paths.filter((path) => (changed?.has(path) ?? true) && covers(path));
  const generated = inputs.scope === "all" ? await generatedFiles(run, patterns, head, read) : [];
  if (chosen.length + generated.length === 0 && (!patterns.isDefault || inputs.scope === "all")) {
    // The patterns are no typo if they match in the base, or in a file that the base has gained
    // since.
    const isMatched =
      [...paths, ...(base?.files.keys() ?? [])].some(covers) ||
      (await searchWorkspace(run, patterns, runner)).length > 0;
    if (!isMatched) throw patterns.noMatch();
  }

  const wanted = chosen.filter(
    (path) => !falseIfSettingsBroken(() => runner.ignored.ignoresFile(path)),
  );
  const linesFrom = inputs.scope === "changed-lines" ? base : undefined;
  const targets = [...(await loadTargets(run, runner, head, wanted, linesFrom)), ...generated];
  return { targets, covers, head: head.id, since: changed && base?.id, base: base?.id, whyNoFix };
}

/**
 * Configs and ignore files come from the head. Those that it cannot have come from the disk: one above
 * the repository or in a submodule, and a `config` input that is not committed.
 */
function settingsReader(run: Run, head: Commit, { runsOnBase }: CommitEvent): ReadSettings {
  const { checkout, configPath } = run;
  const fromDisk: ReadSettings = (path) => checkout.readSettings(path);
  // With a token that can write, a fork must not get a folder of the disk read by calling it a
  // submodule.
  const fromHead = runsOnBase ? head.snapshot.readSettings : head.settingsWithSubmodules(fromDisk);
  const isOnDisk = (path: string): boolean =>
    !isInside(checkout.root, path) || (path === configPath && !head.files.has(path));
  return (path) => (isOnDisk(path) ? fromDisk(path) : fromHead(path));
}

async function changesToCheck(
  run: Run,
  event: CommitEvent,
  head: Commit,
  settings: ReadonlySet<string>,
): Promise<Changes> {
  const { checkout, inputs, log } = run;
  if (inputs.scope === "all") return {};
  if (event.base.kind === "target" && event.base.note) log.note(event.base.note);
  let base: Commit;
  try {
    base = await Commit.open(await baseOf(run, event), checkout.root, run.history);
  } catch (error) {
    if (!(error instanceof Unavailable) || inputs.scope === "changed-lines") throw error;
    log.note(`Checking all files, because ${error.message}.`);
    return { whyNoFix: "the changed files are not known" };
  }

  const changed = head.differencesFrom(base);
  if (inputs.scope === "changed-lines") return { changed, base };
  if (event.isTag && changed.size === 0) {
    // A release would otherwise pass with nothing looked at.
    log.note("Checking all files, because a tag changes none.");
    return { base, whyNoFix: "no file changed" };
  }
  const setting = [...changed].find((path) => settings.has(path) || isSettingsFile(run, path));
  if (setting === undefined) return { changed, base };
  log.note(`Checking all files, because ${checkout.nameOf(setting)} changed.`);
  return { base };
}

/** With a `base`, each job is held to the lines that changed since. */
async function loadTargets(
  { checkout }: Run,
  runner: Runner,
  head: Commit,
  paths: readonly string[],
  base: Commit | undefined,
): Promise<Target[]> {
  const files = new Set(paths.filter((path) => head.files.get(path)?.kind === "file"));
  await head.load([...files]);
  const origins = base ? await loadOrigins(base, head, [...files]) : new Map<string, string>();
  // Git would undo the CRLF that such a file's config asks for, so it is judged as it is stored.
  const crlfPaths = [...files].filter((path) => wantsCrlf(runner, path));
  const converted = new Set(await storedWithLf(head, crlfPaths));
  const asStored = new Runner({ ...runner.settings, flags: { lineEnding: "auto" } });

  return paths.map((path) => {
    const origin = origins.get(path);
    const job = {
      path,
      name: checkout.nameOf(path),
      content: files.has(path) ? (): Buffer => head.snapshot.read(path) : undefined,
      change:
        base && origin ? (): Change => ({ parents: [base.snapshot.read(origin)] }) : undefined,
    };
    return { runner: converted.has(path) ? asStored : runner, job, isHead: true };
  });
}
