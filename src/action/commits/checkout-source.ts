import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { StoredFile } from "../../workspace/git/stored-snapshot.js";
import type { Checkout } from "../checkout.js";
import { asBlob } from "./blob-id.js";
import { ScratchRepository } from "./scratch-repository.js";
import type { Blob, Revision, Source } from "./source.js";

/**
 * Reads from the checkout. An earlier step may have changed its files, so they are matched by hash.
 */
export class CheckoutSource implements Source {
  readonly name = "the checkout";
  private borrowed: ScratchRepository | undefined;

  constructor(
    private readonly checkout: Checkout,
    private readonly scratchFolder: string,
  ) {}

  listFiles(commit: string): readonly StoredFile[] {
    const files = this.objects()?.listFiles(commit);
    if (!files) throw new Error("the commit is not there");
    return files;
  }

  /** A branch is not looked up here: on a runner that is reused, it may be out of date. */
  mergeBase(base: Revision, head: string): string {
    const found = "id" in base ? this.objects()?.mergeBase(base.id, head) : undefined;
    if (found === undefined) throw new Error("too little history");
    return found;
  }

  *readBlobs(files: readonly StoredFile[], commit: string): Iterable<Blob> {
    const objects = this.objects();
    if (objects) return yield* objects.readBlobs(files, commit);
    // Where git is not installed, actions/checkout unpacks an archive.
    for (const { name, id } of files) {
      const written = this.checkout.bytesAt(this.checkout.pathOf(name));
      const bytes = written && asBlob(written, id);
      if (bytes) yield [id, bytes];
    }
  }

  /**
   * The checkout's objects, seen through a repository of our own. Asked directly, a sparse checkout
   * would fetch each blob that it lacks, one at a time.
   */
  private objects(): ScratchRepository | undefined {
    const { clone } = this.checkout;
    if (!clone || this.borrowed) return this.borrowed;
    const scratch = new ScratchRepository(this.scratchFolder, clone.head);
    const alternates = join(scratch.folder, "objects", "info", "alternates");
    writeFileSync(alternates, `${join(clone.gitFolder, "objects")}\n`);
    const shallow = join(clone.gitFolder, "shallow");
    if (existsSync(shallow)) copyFileSync(shallow, join(scratch.folder, "shallow"));
    return (this.borrowed = scratch);
  }
}
