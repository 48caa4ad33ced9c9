import { createHash } from "node:crypto";
import { lstatSync, readdirSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { FileError, UserError } from "../workspace/file-error.js";
import { isInside, relativePosix, repositoryRoot } from "../workspace/paths.js";
import { kindAt, readBytes, readSettings } from "../workspace/read.js";

const NO_CHECKOUT = "add a step that uses actions/checkout before this one";

/** The files on the runner. A pull request decides what they are, so no link leads out of them. */
export class Checkout {
  private readonly workspace: string;
  /** The working directory, and the root of the repository that it is in. */
  readonly cwd: string;
  readonly root: string;

  /** @throws {UserError} if there is nothing checked out. */
  constructor(workspace: string, workingDirectory: string) {
    const given = resolve(workspace, workingDirectory);
    if (kindAt(given) !== "folder") {
      throw new UserError(
        `the working directory '${workingDirectory}' does not exist; ${NO_CHECKOUT}`,
      );
    }
    this.workspace = realpathSync(workspace);
    this.cwd = realpathSync(given);
    if (!isInside(this.workspace, this.cwd)) {
      throw new UserError(`the working directory '${workingDirectory}' is outside the workspace`);
    }
    const root = repositoryRoot(this.cwd);
    // Without git, actions/checkout unpacks an archive, which has no `.git`.
    this.root = root !== undefined && isInside(this.workspace, root) ? root : this.workspace;
    if (this.root === root) return;
    const entries = readdirSync(this.cwd, { withFileTypes: true });
    if (entries.length === 0) throw new UserError(`the workspace is empty; ${NO_CHECKOUT}`);
    const nested = entries.find(({ name }) => kindAt(resolve(this.cwd, name, ".git")));
    if (nested) {
      throw new UserError(
        `the checkout is in '${nested.name}'; set 'working-directory' to that folder`,
      );
    }
  }

  pathOf(name: string): string {
    return resolve(this.root, name);
  }

  nameOf(path: string): string {
    return relativePosix(this.root, path);
  }

  /** Whether the path is a link, or is reached through one. */
  isLinked(path: string): boolean {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
    return kindAt(path) !== undefined && realpathSync(path) !== path;
  }

  /** Nothing if the file is missing, linked or unreadable. */
  bytesAt(path: string): Buffer | undefined {
    try {
      return this.isLinked(path) ? undefined : readBytes(path);
    } catch {
      return undefined;
    }
  }

  /** Reads a config or ignore file of the workspace. */
  readSettings(path: string): string | undefined {
    if (!isInside(this.workspace, path) || !kindAt(path)) return undefined;
    if (isInside(this.workspace, realpathSync(path))) return readSettings(path);
    throw new FileError(path, "is a link out of the workspace, which p4fmt does not follow");
  }

  isInWorkspace(path: string): boolean {
    return isInside(this.workspace, path);
  }
}

/** Whether git would store these bytes as that blob, perhaps after undoing CRLF conversion. */
export function isBlob(bytes: Buffer, sha: string): boolean {
  const idOf = (content: Buffer): string =>
    createHash(sha.length === 64 ? "sha256" : "sha1")
      .update(`blob ${content.length}\0`)
      .update(content)
      .digest("hex");
  const withLf = (): Buffer =>
    Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return idOf(bytes) === sha || idOf(withLf()) === sha;
}
