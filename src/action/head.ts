import { MAX_SIZE, TOO_LARGE } from "../format/format.js";
import { FileError } from "../workspace/file-error.js";
import type { Change } from "./changes.js";
import { type Checkout, isBlob } from "./checkout.js";
import { type GitHub, describeRefusal } from "./github.js";
import type { Log } from "./log.js";

/** Where a changed file's content comes from. */
export type Content =
  | { readonly from: "checkout"; readonly isHead: boolean }
  | { readonly from: "blob"; readonly bytes: Buffer }
  | { readonly from: "nowhere"; readonly error: FileError }
  | { readonly from: "link" };

/** The blob of a symbolic link holds only the path that it points to. */
const LINK_TARGET = /^[\w./-]*[./][\w./-]*$/;

/** Gets files as the head commit has them. The checkout is a merge, or even the base branch. */
export class Head {
  private hasWarned = false;

  constructor(
    private readonly checkout: Checkout,
    private readonly github: () => GitHub,
    private readonly log: Log,
    /** Whether the checkout lacks the changes, and so cannot stand in for the head. */
    private readonly runsOnBase: boolean,
  ) {}

  async contentOf({ name, sha }: Change): Promise<Content> {
    const path = this.checkout.pathOf(name);
    if (!this.runsOnBase && this.checkout.isLinked(path)) return { from: "link" };
    const local = this.checkout.bytesAt(path);
    if (!sha) {
      return this.checkout.isLinked(path) ? { from: "link" } : { from: "checkout", isHead: true };
    }
    if (local && isBlob(local, sha)) return { from: "checkout", isHead: true };
    try {
      const { api, repo } = this.github();
      const { data } = await api.rest.git.getBlob({ ...repo, file_sha: sha });
      const bytes = Buffer.from(data.content, "base64");
      if (bytes.length > MAX_SIZE) {
        return { from: "nowhere", error: new FileError(path, TOO_LARGE) };
      }
      return LINK_TARGET.test(bytes.toString("latin1"))
        ? { from: "link" }
        : { from: "blob", bytes };
    } catch (error) {
      return this.withoutBlob(path, local, describeRefusal(error));
    }
  }

  private withoutBlob(path: string, local: Buffer | undefined, cause: string): Content {
    if (this.runsOnBase || !local) {
      const error = new FileError(path, `cannot read the head's version: ${cause}`);
      return { from: "nowhere", error };
    }
    if (!this.hasWarned) {
      const line = `The head's files could not be read (${cause}), so the checkout's are used.`;
      this.log.tell("warning", `${line} Line numbers may be off.`);
    }
    this.hasWarned = true;
    return { from: "checkout", isHead: false };
  }
}
