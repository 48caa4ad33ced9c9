// Chooses the fewest folders and files to name, so that every file gets an indentation it accepts.

import type { Indentation, IndentedFile } from "./indentation.js";

interface Exception {
  /** That of a folder ends in a slash. */
  readonly path: string;
  readonly indentation: Indentation;
  /** What it would have had from the folders above. */
  readonly inherited: Indentation;
  /** The files that it takes, less those that later exceptions take. */
  readonly files: readonly IndentedFile[];
}

class Folder {
  private readonly ownFiles: IndentedFile[] = [];
  private readonly allFiles: IndentedFile[] = [];
  private readonly folders = new Map<string, Folder>();
  private readonly solved = new Map<Indentation, Exception[]>();

  constructor(private readonly path: string) {}

  add(file: IndentedFile): void {
    this.allFiles.push(file);
    const slash = file.path.indexOf("/", this.path.length);
    if (slash < 0) return void this.ownFiles.push(file);
    const path = file.path.slice(0, slash + 1);
    const folder = this.folders.get(path) ?? new Folder(path);
    this.folders.set(path, folder);
    folder.add(file);
  }

  /** What must be named inside the folder. A folder comes before what is in it. */
  exceptionsTo(inherited: Indentation): Exception[] {
    const exceptions = this.solved.get(inherited) ?? [
      ...[...this.folders.values()].flatMap((folder) => folder.wholeOrInParts(inherited)),
      ...this.ownFiles.flatMap((file) => {
        const { path, best, accepts } = file;
        return best && !accepts(inherited)
          ? { path, indentation: best, inherited, files: [file] }
          : [];
      }),
    ];
    this.solved.set(inherited, exceptions);
    return exceptions;
  }

  private wholeOrInParts(inherited: Indentation): Exception[] {
    let fewest = this.exceptionsTo(inherited);
    const indentations = new Set(this.allFiles.flatMap(({ best }) => best ?? []));
    for (const indentation of fewest.length > 0 ? indentations : []) {
      const inner = this.exceptionsTo(indentation);
      const saved = fewest.length - (1 + inner.length);
      // Where it costs no more, a folder of one mind is named, which also serves its future files.
      if (saved > 0 || (saved === 0 && indentations.size === 1)) {
        fewest = [{ path: this.path, indentation, inherited, files: this.allFiles }, ...inner];
      }
    }
    return fewest;
  }
}

/** A pattern that matches this file, or all in this folder, and nothing else. */
function patternFor(path: string): string {
  const literal = path.replace(/[\\*?[\]{}()!+@|"$^]/g, "\\$&");
  if (path.endsWith("/")) return `${literal}**`;
  // Without a slash, it would apply in every folder.
  return path.includes("/") ? literal : `/${literal}`;
}

/** The files of an override. */
export interface Group {
  readonly patterns: readonly string[];
  readonly paths: ReadonlySet<string>;
}

/** One group for each indentation but the usual. No file is in two, so none undoes another. */
export function groupsOf(
  files: readonly IndentedFile[],
  usual: Indentation,
): [Indentation, Group][] {
  const root = new Folder("");
  for (const file of files) if (file.path !== "") root.add(file);
  const exceptions = root.exceptionsTo(usual);
  const unusual = new Set(exceptions.map(({ indentation }) => indentation));
  unusual.delete(usual);

  return [...unusual].map((own) => {
    const group = { patterns: [] as string[], paths: new Set<string>() };
    for (const { path, indentation, inherited, files } of exceptions) {
      if (indentation !== own && inherited !== own) continue;
      group.patterns.push((indentation === own ? "" : "!") + patternFor(path));
      for (const file of files) group.paths[indentation === own ? "add" : "delete"](file.path);
    }
    return [own, group];
  });
}
