import { storedFile } from "../../workspace/git/stores.js";
import type { StoredFile } from "../../workspace/git/stored-snapshot.js";
import { type GitHub, describeRefusal } from "../github.js";
import { asBlob, possibleBlobs } from "./blob-id.js";
import type { Blob, Revision, Source } from "./source.js";

const BLOBS_PER_QUERY = 250;
/** For what a query does not deliver. More would use up the token's requests for the hour. */
const MAX_SINGLE_BLOBS = 100;

type QueriedBlob = { text?: string | null } | null;

/** GitHub's API. It is asked by commit id only, so a later push changes no answer. */
export class ApiSource implements Source {
  readonly name = "GitHub's API";
  private singleBlobs = 0;

  constructor(private readonly github: () => GitHub) {}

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

  async *readBlobs(files: readonly StoredFile[]): AsyncIterable<Blob> {
    const missing = new Set(files.map(({ id }) => id));
    let cause = "they did not come in bulk";
    try {
      for await (const blob of this.queriedBlobs([...missing])) {
        if (missing.delete(blob[0])) yield blob;
      }
    } catch (error) {
      cause = describeRefusal(error);
    }
    if (this.singleBlobs + missing.size > MAX_SINGLE_BLOBS) {
      throw new Error(`${cause}, and ${missing.size} files are too many to ask for one by one`);
    }
    for (const id of missing) yield [id, await this.singleBlob(id)];
  }

  /** GraphQL gives many files at once, but only the short ones in UTF-8 arrive whole. */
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
        yield* possibleBlobs(Buffer.from(blob?.text ?? ""), ids[0]);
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
}
