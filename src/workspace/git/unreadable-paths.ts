import { lstatSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { FileError } from "../files/file-error.js";
import { isInside } from "../files/paths.js";
import { kindAt } from "../files/read.js";

const UNREADABLE = /^warning: (?:could not open directory|unable to access) '([^]*?)': (.*)$/gm;

/** The folders and ignore files that a listing could not read. Git only warns of them. */
export class UnreadablePaths {
  readonly errors: FileError[];

  constructor(stderr: string, root: string) {
    const causes = new Map<string, string>();
    for (const [, name, cause] of stderr.matchAll(UNREADABLE)) {
      const path = resolve(root, name);
      // In a folder that may not be entered, git cannot reach even a file that does not exist.
      causes.set(kindAt(path, lstatSync) ? path : dirname(path), cause.toLowerCase());
    }
    this.errors = [...causes]
      .filter(([path]) => isInside(root, path) && !causes.has(dirname(path)))
      .map(([path, cause]) => new FileError(path, `cannot read: ${cause}`));
  }

  /** Without its ignore file, there is no telling whether git would add an untracked file. */
  putInDoubt(path: string): boolean {
    return this.errors.some((error) => {
      const isIgnoreFile = basename(error.path) === ".gitignore";
      return isInside(isIgnoreFile ? dirname(error.path) : error.path, path);
    });
  }
}
