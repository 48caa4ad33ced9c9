import { UserError } from "../../workspace/files/file-error.js";
import type { StoredFile } from "../../workspace/git/stored-snapshot.js";
import { describeRefusal } from "../github.js";
import { type Revision, type Source, shortId } from "./source.js";

/** No source had something that the run needs. */
export class Unavailable extends UserError {}

export async function unlessUnavailable<T>(read: () => Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    throw error;
  }
}

/** The repository's commits and blobs, each from the first source that has it. */
export class History {
  private readonly lists = new Map<string, Promise<readonly StoredFile[]>>();
  private readonly blobs = new Map<string, Buffer>();

  constructor(private readonly sources: readonly Source[]) {}

  listFiles(commit: string): Promise<readonly StoredFile[]> {
    const list =
      this.lists.get(commit) ??
      this.firstAnswer(`the commit ${shortId(commit)}`, (source) => source.listFiles(commit));
    this.lists.set(commit, list);
    return list;
  }

  mergeBase(base: Revision, head: string): Promise<string> {
    const name = "id" in base ? shortId(base.id) : base.branch;
    return this.firstAnswer(`the merge base of ${name} and ${shortId(head)}`, (source) =>
      source.mergeBase(base, head),
    );
  }

  /** Gets these files of a commit in bulk, for `blob` to hand out. */
  async load(files: readonly StoredFile[], commit: string): Promise<void> {
    const missing = (): StoredFile[] =>
      files.filter(({ id, kind }) => kind !== "submodule" && !this.blobs.has(id));
    if (missing().length === 0) return;
    await this.firstAnswer(`the files of ${shortId(commit)}`, async (source) => {
      for await (const [id, bytes] of source.readBlobs(missing(), commit)) {
        this.blobs.set(id, bytes);
      }
      if (missing().length > 0) throw new Error(`${missing()[0].name} is not there`);
    });
  }

  blob(id: string): Buffer | undefined {
    return this.blobs.get(id);
  }

  /** @throws {Unavailable} with each source's cause. */
  private async firstAnswer<T>(what: string, ask: (source: Source) => Promise<T> | T): Promise<T> {
    const causes = new Set<string>();
    for (const source of this.sources) {
      try {
        return await ask(source);
      } catch (error) {
        causes.add(`${source.name}: ${describeRefusal(error)}`);
      }
    }
    throw new Unavailable(`${what} could not be read (${[...causes].join("; ")})`);
  }
}
