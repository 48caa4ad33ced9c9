// The files on the runner's disk, for when there is no commit to judge or an earlier step wrote some.

import type { Runner } from "../../runner/runner.js";
import { UserError } from "../../workspace/files/file-error.js";
import { type ReadSettings, kindAt, readBytes } from "../../workspace/files/read.js";
import type { Search } from "../../workspace/search/search.js";
import { searchFolder } from "../../workspace/search/search-folder.js";
import { ADD_CHECKOUT } from "../checkout.js";
import { asBlob } from "../commits/blob-id.js";
import { Commit } from "../commits/commit.js";
import { unlessUnavailable } from "../commits/history.js";
import type { Run } from "../run.js";
import type { FilePatterns } from "./file-patterns.js";
import { type Selection, type Target, isSettingsFile, newRunner, wantsCrlf } from "./target.js";

export async function selectWorkspace(run: Run, patterns: FilePatterns): Promise<Selection> {
  const { checkout } = run;
  if (checkout.isEmpty) throw missingFolder(run);
  const checkedOut = await openIfPossible(run, checkout.clone?.head);
  const hidden = checkout.clone?.isSparse()
    ? [...(checkedOut?.files.keys() ?? [])].filter((p) => isSettingsFile(run, p) && !kindAt(p))
    : [];
  await checkedOut?.loadSettings(hidden);
  const runner = newRunner(run, (path) =>
    hidden.includes(path) ? checkedOut?.snapshot.readSettings(path) : checkout.readSettings(path),
  );

  const targets = (await searchWorkspace(run, patterns, runner)).map((path) => {
    const id = checkedOut?.files.get(path)?.id;
    // Git may have made CRLF of LF while it checked the file out.
    const stored = (bytes: Buffer): Buffer =>
      (id && !wantsCrlf(runner, path) && asBlob(bytes, id)) || bytes;
    return onDisk(run, runner, path, () => stored(readBytes(path)));
  });
  return { targets, covers: (path) => patterns.covers(path, runner) };
}

/**
 * The files that an earlier step made or rewrote: neither the head nor the checked-out commit has
 * them so.
 */
export async function generatedFiles(
  run: Run,
  patterns: FilePatterns,
  head: Commit,
  readHeadSettings: ReadSettings,
): Promise<Target[]> {
  const { checkout } = run;
  if (checkout.isEmpty) return [];
  const checkedOut = await openIfPossible(run, checkout.clone?.head ?? process.env.GITHUB_SHA);
  const idsAt = (path: string): string[] =>
    [head, checkedOut].flatMap((commit) => commit?.files.get(path)?.id ?? []);
  const runner = newRunner(run, (path) =>
    idsAt(path).length > 0 ? readHeadSettings(path) : checkout.readSettings(path),
  );
  const isCommitted = (path: string): boolean => {
    const bytes = checkout.bytesAt(path);
    return bytes !== undefined && idsAt(path).some((id) => asBlob(bytes, id));
  };
  const paths = await searchWorkspace(run, patterns, runner);
  return paths.filter((path) => !isCommitted(path)).map((path) => onDisk(run, runner, path));
}

/** The files that `files` admits, ignored ones included. */
export async function searchWorkspace(
  { checkout }: Run,
  patterns: FilePatterns,
  runner: Runner,
): Promise<string[]> {
  const search: Search = {
    wants: (path) => patterns.covers(path, runner),
    onError: (error) => {
      throw error;
    },
  };
  const found = new Set<string>();
  for (const folder of patterns.folders().filter((path) => !checkout.isLinked(path))) {
    for (const { path } of await searchFolder(folder, checkout.cwd, search)) found.add(path);
  }
  return [...found].filter((path) => !checkout.isLinked(path));
}

export function missingFolder({ checkout, inputs }: Run): UserError {
  const what = kindAt(checkout.cwd)
    ? "the workspace is empty"
    : `the working directory '${inputs.workingDirectory}' does not exist`;
  return new UserError(checkout.clone ? what : `${what}; ${ADD_CHECKOUT}`);
}

function onDisk({ checkout }: Run, runner: Runner, path: string, content?: () => Buffer): Target {
  return { runner, job: { path, name: checkout.nameOf(path), content }, isHead: false };
}

async function openIfPossible(run: Run, id: string | undefined): Promise<Commit | undefined> {
  return id ? unlessUnavailable(() => Commit.open(id, run.checkout.root, run.history)) : undefined;
}
