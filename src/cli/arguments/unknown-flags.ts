import { OPTION_SYNONYMS, unknownName } from "../../format/option-errors.js";
import type { Synonyms } from "../../format/near-misses.js";
import { FLAGS, NEGATED_FLAGS } from "./flags.js";

/** What other formatters call each flag. */
const FLAG_SYNONYMS: Synonyms = {
  ...OPTION_SYNONYMS,
  check: "dry-run n l list list-different check-only verify Werror",
  write: "in-place fix apply replace",
  diff: "patch",
  output: "out output-file",
  "output-format": "format reporter json",
  staged: "cached",
  since: "changed commit base",
  lines: "range line-range line-ranges",
  "stdin-filepath": "assume-filename stdin-filename stdin-file-path filename",
  exclude: "ignore ignore-pattern extend-exclude skip",
  config: "config-path config-file",
  "no-config": "isolated",
  "print-config": "dump-config show-config",
  "color=never": "no-color no-colour",
  "layout=canonical": "canonical",
  "language=p4-14": "p4-14",
  "language=p4-16": "p4-16",
  lsp: "server stdio",
  help: "? usage",
  quiet: "silent",
  verbose: "debug",
  version: "V",
};

const WITH_VALUES = Object.keys(FLAG_SYNONYMS).filter((name) => name.includes("="));

/** Other formatters have subcommands. */
const SUBCOMMANDS = ["check", "diff", "write", "init", "help", "version"];

/** What a user may have meant by a path that leads nowhere, to add to the message. */
export function hintForMissingPath(given: string): string {
  if (given.startsWith("!")) return "; to leave files out, use --exclude";
  if (/^[\u2010-\u2015\u2212]/.test(given)) return "; a flag starts with plain hyphens (--)";
  if (given === "format" || given === "fmt") return "; p4fmt has no subcommands";
  return SUBCOMMANDS.includes(given) ? `; did you mean '--${given}'?` : "";
}

/** What p4fmt does in some other way than by a flag. */
const INSTEAD: [spelling: RegExp, advice: string][] = [
  [/^(?:-r|--recursive)$/, "a folder is always searched to its full depth"],
  [/^--ext(?:ensions?)?$/, "set extensions in .p4fmt.json"],
  [/^--ignore-(?:path|file)$/, "list such files in .p4fmtignore, or use --exclude"],
  [
    /^--?(?:fallback-)?style$/,
    "the style is set in .p4fmt.json, or in the file that --config names",
  ],
  [/^--(?:stdout|emit)$/, "without --write, the formatted text goes to standard output"],
  [/^--stdin$/, "give - as the path to read standard input"],
];

export function describeUnknownFlag(given: string): string {
  const instead = INSTEAD.find(([spelling]) => spelling.test(given));
  if (instead) return `unknown flag '${given}'; ${instead[1]}`;
  const names = [...FLAGS.map(({ name }) => name), ...NEGATED_FLAGS, ...WITH_VALUES];
  // `--no-strict` is two slips from `--strict`, and means the opposite.
  const isOpposite = (name: string): boolean => given === `--no-${name}`;
  const spellings = names.filter((name) => !isOpposite(name)).map((name) => `--${name}`);
  return unknownName("flag", given, spellings, FLAG_SYNONYMS);
}
