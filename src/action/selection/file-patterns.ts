// Which files the inputs `files` and `working-directory` stand for.

import { dirname, resolve } from "node:path";
import picomatch from "picomatch";
import type { Runner } from "../../runner/runner.js";
import { UserError } from "../../workspace/files/file-error.js";
import { type Matcher, fileMatcher, folderMatcher } from "../../workspace/config/globs.js";
import { isInside, relativePosix } from "../../workspace/files/paths.js";
import { kindAt } from "../../workspace/files/read.js";
import { DEFAULT_FILES, hasDefaultFiles } from "../inputs.js";

interface Pattern {
  readonly glob: string;
  readonly excludes: boolean;
  readonly matchesFile: Matcher;
  /** The file itself, or a folder that it is in. */
  readonly matches: Matcher;
}

function readPattern(line: string): Pattern {
  const glob = line.replace(/^!?(?:\.?\/)?/, "");
  const [isFile, isInFolder] = [fileMatcher(glob), folderMatcher(glob)];
  const matchesFile: Matcher = (name) =>
    !glob.endsWith("/") && (isFile(name) || isFile(name.replace(/\.P4$/, ".p4")));
  const matches: Matcher = (name) => matchesFile(name) || isInFolder(name);
  return { glob, excludes: line.startsWith("!"), matchesFile, matches };
}

/** Says whether the inputs include a file, changed or not. */
export class FilePatterns {
  readonly isDefault: boolean;
  /** The exclusions before the first pattern that admits anything. */
  private readonly leading: readonly Pattern[];
  private readonly patterns: readonly Pattern[];

  constructor(
    private readonly lines: readonly string[],
    private readonly cwd: string,
  ) {
    this.isDefault = hasDefaultFiles({ files: lines });
    // The default is read as the whole folder, so that a config's `extensions` count.
    const patterns = lines.map((line) => readPattern(line === DEFAULT_FILES ? "." : line));
    if (patterns.every(({ excludes }) => excludes)) patterns.push(readPattern("."));
    const first = patterns.findIndex(({ excludes }) => !excludes);
    this.leading = patterns.slice(0, first);
    this.patterns = patterns.slice(first);
  }

  covers(path: string, runner: Runner): boolean {
    if (!isInside(this.cwd, path)) return false;
    const name = relativePosix(this.cwd, path);
    // `src` and `src/*` name no extension, and must not sweep up other languages.
    const admits = ({ glob, matchesFile }: Pattern): boolean =>
      (matchesFile(name) && !glob.endsWith("*")) || runner.isCalledP4(path);
    const last = this.patterns.findLast(
      (pattern) => pattern.matches(name) && (pattern.excludes || admits(pattern)),
    );
    if (!last || last.excludes) return false;
    // An exclusion that comes first yields only to a pattern that points into what it excludes.
    return !this.leading.some(({ matches }) => matches(name) && !matches(last.glob));
  }

  /** Where to search the disk. A pattern can name a folder that git ignores, or a submodule. */
  folders(): string[] {
    const named = this.patterns
      .filter(({ excludes }) => !excludes)
      .map(({ glob }) => resolve(this.cwd, picomatch.scan(glob, { unescape: true }).base))
      .map((path) => (kindAt(path) === "folder" ? path : dirname(path)))
      .filter((folder) => isInside(this.cwd, folder));
    return [...new Set([this.cwd, ...named])].filter((folder) => kindAt(folder) === "folder");
  }

  noMatch(): UserError {
    const what = `no file in the checkout matches ${this.lines.join(", ")}`;
    const hint = "the input 'files' takes globs and folders, and patterns go one to a line";
    return new UserError(this.isDefault ? what : `${what}; ${hint}`);
  }
}
