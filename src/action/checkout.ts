import { lstatSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { FileError, UserError } from "../workspace/files/file-error.js";
import { isInside, realPath, relativePosix, repositoryRoot } from "../workspace/files/paths.js";
import { kindAt, readBytes, readSettings, statusAt } from "../workspace/files/read.js";
import { type Clone, readClone } from "./commits/clone.js";

export const ADD_CHECKOUT = "add a step that uses actions/checkout before this one";

/**
 * The files on the runner. A pull request can plant links there, so none is followed to the
 * outside.
 */
export class Checkout {
  private readonly workspace: string;
  /** The working directory, and the root of the repository that it is in. Neither need exist. */
  readonly cwd: string;
  readonly root: string;
  /** Nothing if there is no checkout, or if actions/checkout found no git and unpacked an archive. */
  readonly clone: Clone | undefined;

  /** @throws {UserError} if the working directory is not in the checkout. */
  constructor(workspace: string, workingDirectory: string) {
    this.workspace = realPath(process.cwd(), workspace);
    this.cwd = realPath(this.workspace, workingDirectory);
    if (!isInside(this.workspace, this.cwd)) {
      throw new UserError(`the working directory '${workingDirectory}' is outside the workspace`);
    }
    const root = repositoryRoot(this.cwd);
    this.root = root !== undefined && isInside(this.workspace, root) ? root : this.workspace;
    this.clone = this.root === root ? readClone(root) : undefined;
    if (this.root === root) return;
    const nested = this.entries().find((name) => kindAt(join(this.cwd, name, ".git")));
    if (nested) {
      throw new UserError(`the checkout is in '${nested}'; set 'working-directory' to that folder`);
    }
  }

  get isEmpty(): boolean {
    return this.entries().length === 0;
  }

  /** Whether `working-directory` has picked a repository in a folder of the workspace. */
  get isNested(): boolean {
    return this.root !== this.workspace;
  }

  pathOf(name: string): string {
    return resolve(this.root, name);
  }

  nameOf(path: string): string {
    return relativePosix(this.root, path);
  }

  /** Whether the path is a link, or is reached through one. */
  isLinked(path: string): boolean {
    return !!statusAt(path, lstatSync)?.isSymbolicLink() || realPath(this.root, path) !== path;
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
    if (!this.isInWorkspace(path) || !kindAt(path)) return undefined;
    if (this.isInWorkspace(realPath(this.root, path))) return readSettings(path);
    throw new FileError(path, "is a link out of the workspace, which p4fmt does not follow");
  }

  isInWorkspace(path: string): boolean {
    return isInside(this.workspace, path);
  }

  private entries(): string[] {
    return kindAt(this.cwd) === "folder" ? readdirSync(this.cwd) : [];
  }
}
