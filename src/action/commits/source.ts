import type { StoredFile } from "../../workspace/git/stored-snapshot.js";

/** A commit by its id, or the tip of a branch. */
export type Revision = { readonly id: string } | { readonly branch: string };

/** A place that git's objects can be had from. A method throws if the place has no answer. */
export interface Source {
  /** For messages, as in "GitHub's API: …". */
  readonly name: string;
  listFiles(commit: string): Promise<readonly StoredFile[]> | readonly StoredFile[];
  mergeBase(base: Revision, head: string): Promise<string> | string;
  /** Yields the blobs that it has for these files of the commit, which may be none. */
  readBlobs(files: readonly StoredFile[], commit: string): AsyncIterable<Blob> | Iterable<Blob>;
}

export type Blob = readonly [id: string, bytes: Buffer];

/** Ids go on git's command line, so nothing else may pass for one. */
export const isCommitId = (text: string): boolean => /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);

export const shortId = (id: string): string => id.slice(0, 7);
