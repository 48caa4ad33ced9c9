import { OPTIONS, OPTION_NAMES, type OptionName, type OptionSpec } from "../../format/options.js";

export interface Flag {
  readonly name: string;
  /** Its one-letter spellings. */
  readonly short?: string;
  /** What help calls its value. A flag without one is a switch. */
  readonly value?: string;
  /** Words that may follow a switch. */
  readonly choices?: readonly string[];
  readonly help: string;
}

export const COLOR_CHOICES = ["auto", "always", "never"] as const;

export const kebabCase = (name: OptionName): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

function optionFlag(option: OptionName): Flag {
  const spec: OptionSpec = OPTIONS[option];
  const name = kebabCase(option);
  if (spec.type === "names") return { name, value: "A,B", help: spec.description };
  const help = `${spec.description} (${String(spec.default)})`;
  if (spec.type === "boolean") return { name, help, choices: spec.values };
  return { name, value: spec.type === "integer" ? "N" : spec.values.join("|"), help };
}

export const FLAG_GROUPS: Record<string, Flag[]> = {
  "What to do (by default, print the formatted text)": [
    { name: "write", short: "wi", help: "Rewrite the files" },
    { name: "check", short: "c", help: "Name the files that would change" },
    { name: "diff", short: "d", help: "Show what would change, as a patch" },
    { name: "output", short: "o", value: "FILE", help: "Write one formatted file to FILE" },
    { name: "resolve", help: "Resolve the git conflicts that formatting causes" },
    { name: "strict", help: "Fail on an item that cannot be parsed" },
    { name: "no-cache", help: "Do not remember which files are formatted" },
    { name: "lsp", help: "Run as a language server, for editors" },
  ],
  "What to format": [
    { name: "since", value: "REF", help: "Files changed since the merge base with REF" },
    { name: "staged", help: "Staged files" },
    { name: "changed-lines", help: "With either, only the items that changed" },
    { name: "lines", value: "A:B", help: "Only the items on these lines; repeatable" },
    { name: "exclude", value: "GLOB", help: "Leave out these files or folders; repeatable" },
    { name: "stdin-filepath", value: "FILE", help: "Read standard input as if it were FILE" },
  ],
  "What to say": [
    { name: "output-format", value: "text|json|github", help: "How to report (text)" },
    { name: "quiet", short: "q", help: "Print no file names, warnings or counts" },
    { name: "verbose", help: "Say which config applies, and why a file is skipped" },
    { name: "color", choices: COLOR_CHOICES, help: "When to use colour (auto)" },
  ],
  Config: [
    { name: "config", value: "FILE", help: "Use FILE instead of the nearest .p4fmt.json" },
    { name: "no-config", help: "Use no config file" },
    { name: "print-config", value: "PATH", help: "Print the options for a file or folder" },
    { name: "init", help: "Write a config that suits the code" },
  ],
  "Style (these win over the config; --no-NAME turns a switch off)": OPTION_NAMES.map(optionFlag),
  "Checking against a reference": [
    { name: "reference-file", value: "REF", help: "Compare the formatted file with REF" },
    { name: "file", value: "FILE", help: "Another way to name the file" },
    { name: "overwrite", help: "Update REF instead, as P4FMT_REPLACE=1 does" },
  ],
  About: [
    { name: "help", short: "h", help: "Print this help" },
    { name: "version", short: "v", help: "Print the version" },
  ],
};

export const FLAGS: Flag[] = Object.values(FLAG_GROUPS).flat();

/** The options that are on or off. Each also takes `=true` and `=false`. */
export const SWITCH_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].type === "boolean").map(
  kebabCase,
);

export const NEGATED_FLAGS = SWITCH_OPTIONS.map((name) => `no-${name}`);
