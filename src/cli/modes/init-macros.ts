// The formatter sees one file at a time, so `--init` tells it of the macros that other files define.

import { basename, dirname } from "node:path";
import { MACRO_NAME } from "../../format/options.js";
import { findStringifiers } from "../../preprocessor/stringification/find-macros.js";
import { decode } from "../../workspace/files/encoding.js";
import { FileError } from "../../workspace/files/file-error.js";
import {
  isP4File,
  isRepositoryRoot,
  realPath,
  repositoryRoot,
} from "../../workspace/files/paths.js";
import { readBytes, statusAt } from "../../workspace/files/read.js";
import { SUBMODULE_REASON } from "../../workspace/search/search.js";
import { searchFolder } from "../../workspace/search/search-folder.js";
import type { Terminal } from "../output/terminal.js";

const C_HEADER = /\.(?:h|hh|hpp)$/i;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\r\n\0]+)/gm;

/**
 * The macros that make a string of an argument, and that the repository's P4 code or its includes
 * mention. The many that only C code uses are left out.
 *
 * @param named P4 files to count in, whatever they are called.
 */
export async function findVerbatimMacros(
  cwd: string,
  named: readonly string[],
  terminal: Terminal,
): Promise<string[]> {
  const warn = ({ path, message }: FileError): void =>
    terminal.complain("warning", terminal.nameOf(path), `not searched for macros: ${message}`);
  const read = (path: string): string => {
    terminal.progress("looking for macros that make strings");
    try {
      return decode(readBytes(path), path).text;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      warn(error);
      return "";
    }
  };

  const { own, borrowed } = await listFiles(repositoryRoot(cwd) ?? cwd, cwd, warn);
  const p4Code = withIncludes([...named, ...own.filter(isP4File)], [...own, ...borrowed], read);
  // A build can also bring a header in by a flag, or under a name that a macro gives.
  const headers = own.filter((path) => C_HEADER.test(path) && !p4Code.has(path)).map(read);
  const names = findStringifiers([...p4Code.values(), ...headers]);
  if (names.length === 0) return names;
  const words = new Set([...p4Code.values()].flatMap((text) => text.match(/\w+/g) ?? []));
  return names.filter((name) => words.has(name) && MACRO_NAME.test(name));
}

interface Listing {
  readonly own: readonly string[];
  /** Symbolic links and the files of submodules, which count only if they are included. */
  readonly borrowed: readonly string[];
}

async function listFiles(
  root: string,
  cwd: string,
  onError: (error: FileError) => void,
): Promise<Listing> {
  let borrowed: string[] = [];
  const submodules: string[] = [];
  const entries = await searchFolder(root, cwd, {
    wants: () => true,
    onError,
    onLink: (path) => borrowed.push(path),
    onSkip: (path, reason) => reason === SUBMODULE_REASON && submodules.push(path),
  });
  for (const submodule of submodules.filter(isRepositoryRoot)) {
    const inner = await listFiles(submodule, cwd, onError);
    borrowed = borrowed.concat(inner.own, inner.borrowed);
  }
  return { own: entries.map(({ path }) => path), borrowed };
}

/**
 * The texts by path. The include path is not known, so every file of an included name counts,
 * besides the one next to the including file, which git may ignore.
 */
function withIncludes(
  roots: readonly string[],
  paths: readonly string[],
  read: (path: string) => string,
): Map<string, string> {
  const byName = new Map<string, string[]>();
  for (const path of paths) {
    if (!byName.get(basename(path))?.push(path)) byName.set(basename(path), [path]);
  }
  const texts = new Map<string, string>();
  const reached = new Set(roots);
  const reach = (folder: string, name: string): void => {
    const file = plainFileAt(folder, name);
    if (file) reached.add(file);
  };
  for (const path of reached) {
    const text = read(path);
    texts.set(path, text);
    for (const [, written] of text.matchAll(INCLUDE)) {
      const name = written.replaceAll("\\", "/");
      reach(dirname(path), name);
      for (const namesake of byName.get(basename(name)) ?? []) reach(dirname(path), namesake);
      byName.delete(basename(name));
    }
  }
  return texts;
}

/** The real path, unless the name leads nowhere, or to a pipe or device that might never end. */
function plainFileAt(folder: string, name: string): string | undefined {
  try {
    const path = realPath(folder, name);
    return statusAt(path)?.isFile() ? path : undefined;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return undefined;
  }
}
