import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { MAX_SIZE } from "../../format/format.js";
import { storedFile } from "../../workspace/git/stores.js";
import type { StoredFile } from "../../workspace/git/stored-snapshot.js";
import { type GitHub, describeRefusal } from "../github.js";
import { filesInArchive } from "./archive.js";
import { asBlob, blobsBehind } from "./blob-id.js";
import type { Blob, Revision, Source } from "./source.js";

/** So few blobs, over the whole run, are not worth the download of an archive. */
const FEW_BLOBS = 3;
const BLOBS_PER_QUERY = 250;
/** For what neither an archive nor a query delivers. More would eat up the token's hour. */
const MAX_SINGLE_BLOBS = 100;
const DOWNLOAD_TIMEOUT_MS = 300_000;

type QueriedBlob = { text?: string | null } | null;

/** GitHub's API. It is asked by commit id only, so a later push changes no answer. */
export class ApiSource implements Source {
  readonly name = "GitHub's API";
  /** By commit: where its archive was saved. */
  private readonly archives = new Map<string, Promise<string>>();
  private singleBlobs = 0;

  constructor(
    private readonly github: () => GitHub,
    private readonly scratchFolder: string,
  ) {}

  async listFiles(commit: string): Promise<StoredFile[]> {
    const { api, repo } = this.github();
    const { data } = await api.rest.git.getTree({ ...repo, tree_sha: commit, recursive: "true" });
    if (data.truncated) throw new Error("the list of files is truncated");
    return data.tree.flatMap(({ path, mode, sha }) => storedFile(path, mode, sha));
  }

  async mergeBase(base: Revision, head: string): Promise<string> {
    const { api, repo } = this.github();
    const basehead = `${"id" in base ? base.id : base.branch}...${head}`;
    const reply = await api.rest.repos.compareCommitsWithBasehead({
      ...repo,
      basehead,
      per_page: 1,
    });
    const id = (reply.data as Partial<typeof reply.data>).merge_base_commit?.sha;
    if (id === undefined) throw new Error("the comparison names no merge base");
    return id;
  }

  async *readBlobs(files: readonly StoredFile[], commit: string): AsyncIterable<Blob> {
    const missing = new Set(files.map(({ id }) => id));
    const inBulk = [() => this.archivedBlobs(commit), () => this.queriedBlobs([...missing])];
    let why: string | undefined;
    for (const blobs of inBulk) {
      if (this.singleBlobs + missing.size <= FEW_BLOBS) break;
      try {
        for await (const blob of blobs()) {
          if (missing.delete(blob[0])) yield blob;
          if (missing.size === 0) return;
        }
      } catch (error) {
        why ??= describeRefusal(error);
      }
    }
    if (this.singleBlobs + missing.size > MAX_SINGLE_BLOBS) {
      const cause = why ?? "they did not come in bulk";
      throw new Error(`${cause}, and ${missing.size} files are too many to ask for one by one`);
    }
    for (const id of missing) yield [id, await this.singleBlob(id)];
  }

  private async *archivedBlobs(commit: string): AsyncIterable<Blob> {
    for await (const bytes of filesInArchive(await this.archiveOf(commit), MAX_SIZE)) {
      yield* blobsBehind(bytes, commit);
    }
  }

  /** Has the `export-ignore` files that an archive lacks, but only short ones in UTF-8. */
  private async *queriedBlobs(ids: readonly string[]): AsyncIterable<Blob> {
    const { api, repo } = this.github();
    for (let start = 0; start < ids.length; start += BLOBS_PER_QUERY) {
      const fields = ids
        .slice(start, start + BLOBS_PER_QUERY)
        .map((id, i) => `b${i}: object(oid: ${JSON.stringify(id)}) { ... on Blob { text } }`);
      const { repository } = await api.graphql<{ repository: Record<string, QueriedBlob> }>(
        `query ($owner: String!, $repo: String!) {
          repository(owner: $owner, name: $repo) { ${fields.join(" ")} }
        }`,
        { ...repo },
      );
      for (const blob of Object.values(repository)) {
        yield* blobsBehind(Buffer.from(blob?.text ?? ""), ids[0]);
      }
    }
  }

  private async singleBlob(id: string): Promise<Buffer> {
    const { api, repo } = this.github();
    this.singleBlobs++;
    const { data } = await api.rest.git.getBlob({ ...repo, file_sha: id });
    const bytes = asBlob(Buffer.from(data.content, "base64"), id);
    if (!bytes) throw new Error("a file arrived damaged");
    return bytes;
  }

  private archiveOf(commit: string): Promise<string> {
    const archive = this.archives.get(commit) ?? this.download(commit);
    this.archives.set(commit, archive);
    return archive;
  }

  private async download(commit: string): Promise<string> {
    const { api, repo } = this.github();
    const request = { parseSuccessResponseBody: false, timeoutMs: DOWNLOAD_TIMEOUT_MS };
    const { data } = await api.rest.repos.downloadTarballArchive({ ...repo, ref: commit, request });
    const path = join(this.scratchFolder, `${commit}.tar.gz`);
    await pipeline(data as AsyncIterable<Uint8Array>, createWriteStream(path));
    return path;
  }
}
