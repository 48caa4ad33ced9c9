// The files of the index and of commits, read through git.

import { join } from "node:path";
import { hasStrayBytes } from "../files/name-bytes.js";
import type { Git } from "./git.js";
import { readBytes } from "../files/read.js";
import { kindOfMode } from "../files/snapshot.js";
import type { Store, StoredFile } from "./stored-snapshot.js";

/** As git stores them, or as a checkout would write them: with its line ends and encoding. */
export type Form = "stored" | "checked out";

function indexStore(git: Git, form: Form): Required<Store> {
  const list = (names: readonly string[]): StoredFile[] =>
    git.fields("ls-files", "-z", "--stage", "--", ...names).flatMap((record) => {
      const [[mode, id, stage], name] = splitRecord(record);
      return stage === "0" ? storedFile(name, mode, id) : [];
    });
  return storeOf(git, form, list);
}

/**
 * The index, for a snapshot that already knows the `changed` names. The others are looked up in
 * `HEAD`, which saves git from loading the index again: that is slow in a large repository.
 */
export function stagedStore(git: Git, form: Form, changed: ReadonlySet<string>): Store {
  const [index, head] = [indexStore(git, form), commitStore(git, "HEAD", form)];
  const find: Store["find"] = (names) => {
    try {
      return head.find(names).filter(({ name }) => !changed.has(name));
    } catch {
      // There is no commit yet.
      return index.find(names);
    }
  };
  return { ...index, find };
}

export function commitStore(git: Git, commit: string, form: Form): Required<Store> {
  const list = (names: readonly string[]): StoredFile[] =>
    git.fields("ls-tree", "-z", "-r", "--full-tree", commit, "--", ...names).flatMap((record) => {
      const [[mode, , id], name] = splitRecord(record);
      return storedFile(name, mode, id);
    });
  return storeOf(git, form, list);
}

/** The words before a record's tab, and the name after it. */
export function splitRecord(record: string): [string[], string] {
  const tab = record.indexOf("\t");
  return [record.slice(0, tab).split(" "), record.slice(tab + 1)];
}

export function storedFile(name: string, mode: string, id: string): StoredFile[] {
  const kind = kindOfMode(mode);
  return kind ? [{ name, kind, id }] : [];
}

function storeOf(
  git: Git,
  form: Form,
  list: (names: readonly string[]) => StoredFile[],
): Required<Store> {
  return {
    list: () => list([]),
    find: (names) => list(names.some(hasStrayBytes) ? [] : names),
    read: (files) => (form === "stored" ? readBlobs(git, files, form) : readCheckedOut(git, files)),
  };
}

/** Git would write CRLF, but a working file may have LF, and a fix or a patch has to suit that. */
export function readCheckedOut(git: Git, files: readonly StoredFile[]): (Buffer | Error)[] {
  const contents = readBlobs(git, files, "checked out");
  const withLineFeeds = files.filter(({ name }, i) => {
    const content = contents[i];
    return (
      content instanceof Buffer && content.includes("\r") && lacksReturns(join(git.folder, name))
    );
  });
  if (withLineFeeds.length === 0) return contents;
  const stored = readBlobs(git, withLineFeeds, "stored");
  const byFile = new Map(withLineFeeds.map((file, i) => [file, stored[i]]));
  return files.map((file, i) => byFile.get(file) ?? contents[i]);
}

function lacksReturns(path: string): boolean {
  try {
    return !readBytes(path).includes("\r");
  } catch {
    return false;
  }
}

function readBlobs(git: Git, files: readonly StoredFile[], form: Form): (Buffer | Error)[] {
  // With `--filters` git prints the size from before the conversion, so a marker parts the blobs.
  const marker = `p4fmt-${Math.random()}-${Math.random()}`;
  const converts = form === "checked out";
  // The name only selects attributes, and git would misread a line break or a leading blank in it.
  const request = ({ id, name }: StoredFile): string =>
    converts ? `${id} ${name.replace(/^\s|[\r\n]/g, "?")}` : id;
  const input = files.map((file) => `${request(file)}\n${marker}\n`).join("");
  const args = ["cat-file", "--batch", "--buffer", ...(converts ? ["--filters"] : [])];
  // Git would load the whole index, only to look for `.gitattributes` that are not checked out.
  const { stdout } = git.withEnvironment({ GIT_INDEX_FILE: "" }).run(args, input);

  const separator = `\n${marker} missing\n`;
  let start = 0;
  return files.map(({ id }) => {
    const end = stdout.indexOf(separator, start);
    const headerEnd = stdout.indexOf("\n", start);
    start = end + separator.length;
    return headerEnd < end
      ? stdout.subarray(headerEnd + 1, end)
      : new Error(`git lacks the object ${id}`);
  });
}
