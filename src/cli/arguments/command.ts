import { basename, dirname, join } from "node:path";
import { checkValue } from "../../format/option-errors.js";
import type { LineRange } from "../../format/ranges.js";
import type { RunSettings } from "../../runner/runner.js";
import { realPath } from "../../workspace/files/paths.js";
import { type Arguments, UsageError } from "./arguments.js";
import { COLOR_CHOICES } from "./flags.js";
import type { Manner } from "../output/terminal.js";

const OUTPUT_FORMATS = ["text", "json", "github"] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
export type Mode =
  "print" | "check" | "diff" | "write" | "reference" | "init" | "print-config" | "resolve";

/** What the launcher knows, and the bundle cannot. */
export interface Installation {
  /** Makes the user's own, if they can have one. */
  readonly cacheFolder: () => string | undefined;
  /** The code that is running, or anything that changes whenever it does. */
  readonly bundle: string;
}

/** A command line that makes sense as a whole. */
export interface Command {
  readonly mode: Mode;
  /** `-` is standard input. Empty only when there is nothing to go by. */
  readonly paths: readonly string[];
  readonly settings: RunSettings;
  readonly outputFormat: OutputFormat;
  readonly lines: LineRange[] | undefined;
  readonly args: Arguments;
  /** Nothing if another program has called the command. */
  readonly installation: Installation | undefined;
}

const ALONE = ["write", "output", "reference-file", "init", "print-config", "resolve"];
const GIT_FLAGS = ["since", "staged"];

/** Each flag on the left excludes those on the right. */
const CONFLICTS: [string[], string[]][] = [
  [ALONE, [...ALONE, "check", "diff"]],
  [["config"], ["no-config"]],
  [["since"], ["staged"]],
  [["quiet"], ["verbose"]],
  [GIT_FLAGS, ["lines", "stdin-filepath", ...ALONE.slice(1)]],
  [["resolve"], ["lines", "stdin-filepath"]],
  [["init"], ["lines", "stdin-filepath", "config"]],
];

/** The flag on the left needs one of those on the right. */
const NEEDS: [string, string[]][] = [
  ["changed-lines", GIT_FLAGS],
  ["overwrite", ["reference-file"]],
];

/** @throws {UsageError} */
export function readCommand(args: Arguments, cwd: string, installation?: Installation): Command {
  checkCombination(args);
  const outputFormat = readOutputFormat(args);
  const mode = readMode(args, outputFormat);
  const config = args.last("config");
  return {
    mode,
    outputFormat,
    args,
    installation,
    paths: readPaths(args, mode),
    lines: args.has("lines") ? args.all("lines").map(readRange) : undefined,
    settings: {
      cwd,
      strict: args.has("strict"),
      onlyCompares: mode === "check" && outputFormat === "text",
      config: args.has("no-config") ? false : config && configPath(cwd, config),
      flags: args.styleOptions(),
    },
  };
}

/** A config that is a link keeps its own folder, from which its overrides count. */
const configPath = (cwd: string, given: string): string =>
  join(realPath(cwd, dirname(given)), basename(given));

/** @throws {UsageError} */
export function readManner(args: Arguments): Manner {
  const color = args.last("color") === "" ? "always" : (args.last("color") ?? "auto");
  return {
    color: readChoice("--color", COLOR_CHOICES, color),
    verbosity: args.has("quiet") ? "quiet" : args.has("verbose") ? "verbose" : "normal",
  };
}

function readChoice<Word extends string>(
  flag: string,
  values: readonly Word[],
  given: string,
): Word {
  const mistake = checkValue(flag, { type: "choice", values, default: "", description: "" }, given);
  if (mistake) throw new UsageError(mistake);
  return given as Word;
}

function checkCombination(args: Arguments): void {
  if (args.has("lsp")) throw new UsageError("--lsp must be the first argument");
  for (const [left, right] of CONFLICTS) {
    const one = left.find((name) => args.has(name));
    const other = right.find((name) => name !== one && args.has(name));
    if (one && other) throw new UsageError(`--${one} cannot be used with --${other}`);
  }
  for (const [name, needed] of NEEDS) {
    if (args.has(name) && !needed.some((other) => args.has(other))) {
      throw new UsageError(`--${name} needs --${needed.join(" or --")}`);
    }
  }
}

function readOutputFormat(args: Arguments): OutputFormat {
  const given = readChoice("--output-format", OUTPUT_FORMATS, args.last("output-format") ?? "text");
  const other = ALONE.slice(1).find((name) => args.has(name));
  if (given !== "text" && other) {
    throw new UsageError(`--output-format ${given} cannot be used with --${other}`);
  }
  return given;
}

function readMode(args: Arguments, outputFormat: OutputFormat): Mode {
  if (args.has("reference-file")) return "reference";
  const named = (["init", "print-config", "resolve", "write", "diff", "check"] as const).find(
    (name) => args.has(name),
  );
  const asksForReport = outputFormat !== "text" || GIT_FLAGS.some((name) => args.has(name));
  return named ?? (asksForReport ? "check" : "print");
}

function readPaths(args: Arguments, mode: Mode): string[] {
  const paths = [...args.paths, ...args.all("file")];
  if (args.has("stdin-filepath") && paths.length === 0) paths.push("-");
  const readsStdin = paths.includes("-");
  if (args.has("stdin-filepath") && !paths.every((path) => path === "-")) {
    throw new UsageError("--stdin-filepath reads standard input, so it takes no other path");
  }
  const refuser = ["write", "init", "resolve", ...GIT_FLAGS].find((name) => args.has(name));
  if (readsStdin && refuser) throw new UsageError(`--${refuser} needs files, not standard input`);
  return paths.length > 0 || mode === "print" || mode === "reference" ? paths : ["."];
}

function readRange(text: string): LineRange {
  const [, first, last = first] = /^(\d+)(?::(\d+))?$/.exec(text) ?? [];
  const range = { first: Number(first), last: Number(last) };
  if (range.first >= 1 && range.last >= range.first) return range;
  throw new UsageError(`--lines must be A:B with 1 <= A <= B, found '${text}'`);
}
