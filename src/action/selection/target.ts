// What a selection is, and what selecting from a commit and from the workspace have in common.

import { basename, dirname } from "node:path";
import type { Job } from "../../runner/job.js";
import { Runner } from "../../runner/runner.js";
import { CONFIG_FILE } from "../../workspace/config/configs.js";
import { FileError } from "../../workspace/files/file-error.js";
import { IGNORE_FILE } from "../../workspace/search/ignore-rules.js";
import { isInside } from "../../workspace/files/paths.js";
import { type ReadSettings, readSettings } from "../../workspace/files/read.js";
import type { Snapshot } from "../../workspace/files/snapshot.js";
import type { Run } from "../run.js";

/** A file to check, and the runner that has its configs and ignore files. */
export interface Target {
  readonly runner: Runner;
  readonly job: Job;
  /** Whether the content is the head commit's, as opposed to the workspace's. */
  readonly isHead: boolean;
}

export interface Selection {
  /** A path can come twice: as the head has it, and then as an earlier step rewrote it. */
  readonly targets: readonly Target[];
  /** Whether the inputs include a file, changed or not. */
  readonly covers: (path: string) => boolean;
  /** The commit that is judged. Nothing if it is the workspace. */
  readonly head?: string;
  /** The commit that the changes count from. */
  readonly base?: string;
  /** The base, if only the files that changed since then are checked. */
  readonly since?: string;
  /** Why `fix` must not write: the targets may reach beyond the scope that was asked for. */
  readonly whyNoFix?: string;
}

/** Whether it is a config or an ignore file that can bear on the working directory. */
export function isSettingsFile({ configPath, checkout: { cwd } }: Run, path: string): boolean {
  if (path === configPath) return true;
  const reaches = isInside(cwd, path) || isInside(dirname(path), cwd);
  return reaches && [CONFIG_FILE, IGNORE_FILE].includes(basename(path));
}

export function newRunner(run: Run, read: ReadSettings, snapshot?: Snapshot): Runner {
  const { checkout, inputs, configPath } = run;
  return new Runner({
    cwd: checkout.cwd,
    strict: inputs.strict,
    config: configPath,
    snapshot,
    // Only the workflow itself can name a config outside the workspace.
    read: (path) =>
      path === configPath && !checkout.isInWorkspace(path) ? readSettings(path) : read(path),
  });
}

/** Asks about a file's settings. A mistake in them is left for the check of that file to report. */
export function falseIfSettingsBroken(ask: () => boolean): boolean {
  try {
    return ask();
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

export const wantsCrlf = (runner: Runner, path: string): boolean =>
  falseIfSettingsBroken(() => runner.configs.optionsFor(path).lineEnding === "crlf");
