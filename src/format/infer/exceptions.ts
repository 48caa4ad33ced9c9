// Chooses the fewest folders and files to name, so that every file gets an indentation it accepts.

import type { Indentation } from "./indentation.js";

export interface IndentedFile {
  /** With forward slashes. */
  readonly path: string;
  readonly best: Indentation | undefined;
  readonly accepts: (indentation: Indentation) => boolean;
}

export interface Exception {
  /** That of a folder ends in a slash. */
  readonly path: string;
  readonly indentation: Indentation;
  /** The exceptions to this one. */
  readonly inner: readonly Exception[];
}

const countAll = (exceptions: readonly Exception[]): number =>
  exceptions.reduce((sum, { inner }) => sum + 1 + countAll(inner), 0);

class Folder {
  private readonly files: IndentedFile[] = [];
  private readonly folders = new Map<string, Folder>();
  /** The best indentations of the files in it, at any depth. */
  private readonly indentations = new Set<Indentation>();
  private readonly solved = new Map<Indentation, Exception[]>();

  constructor(private readonly path: string) {}

  add(file: IndentedFile): void {
    if (file.best) this.indentations.add(file.best);
    const slash = file.path.indexOf("/", this.path.length);
    if (slash < 0) return void this.files.push(file);
    const path = file.path.slice(0, slash + 1);
    const folder = this.folders.get(path) ?? new Folder(path);
    this.folders.set(path, folder);
    folder.add(file);
  }

  /** What must be named inside the folder, if it has the given indentation. */
  exceptionsTo(indentation: Indentation): Exception[] {
    const exceptions = this.solved.get(indentation) ?? [
      ...[...this.folders.values()].flatMap((folder) => folder.wholeOrInParts(indentation)),
      ...this.files.flatMap(({ path, best, accepts }) =>
        best && !accepts(indentation) ? [{ path, indentation: best, inner: [] }] : [],
      ),
    ];
    this.solved.set(indentation, exceptions);
    return exceptions;
  }

  private wholeOrInParts(inherited: Indentation): Exception[] {
    let fewest = this.exceptionsTo(inherited);
    for (const indentation of fewest.length > 0 ? this.indentations : []) {
      const inner = this.exceptionsTo(indentation);
      const saved = countAll(fewest) - (1 + countAll(inner));
      // Where it costs no more, a folder of one mind is named, which also serves its future files.
      if (saved > 0 || (saved === 0 && this.indentations.size === 1)) {
        fewest = [{ path: this.path, indentation, inner }];
      }
    }
    return fewest;
  }
}

export function findExceptions(files: readonly IndentedFile[], usual: Indentation): Exception[] {
  const root = new Folder("");
  for (const file of files) root.add(file);
  return root.exceptionsTo(usual);
}
