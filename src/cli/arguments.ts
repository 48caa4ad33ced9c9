// Splits the command line into flags and paths. What they mean together is `command.ts`'s job.

import { existsSync } from "node:fs";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { checkValue, unknownName } from "../format/option-errors.js";
import { OPTIONS, OPTION_NAMES, type OptionSpec, type Options } from "../format/options.js";
import { UserError } from "../workspace/file-error.js";
import { isP4File } from "../workspace/paths.js";
import { FLAGS, kebabCase } from "./flags.js";

export class UsageError extends UserError {}

export interface GivenFlag {
  readonly name: string;
  readonly value: string | undefined;
}

export class Arguments {
  readonly paths: string[] = [];
  readonly flags: GivenFlag[] = [];

  /** @throws {UsageError} */
  constructor(argv: readonly string[]) {
    const options: NonNullable<ParseArgsConfig["options"]> = {};
    for (const { name, short, value } of FLAGS) {
      options[name] = { type: value ? "string" : "boolean", ...(short && { short }) };
    }
    const args = argv.map((word) => (isFileWithDash(word) ? `./${word}` : word));
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.paths.push(token.value);
      if (token.kind === "option") this.flags.push(checked(token));
    }
  }

  has(name: string): boolean {
    return this.flags.some((flag) => flag.name === name);
  }

  all(name: string): string[] {
    return this.flags.filter((flag) => flag.name === name).map(({ value }) => value ?? "");
  }

  last(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** @throws {UsageError} */
  styleOptions(): Partial<Options> {
    const options: Record<string, unknown> = {};
    for (const option of OPTION_NAMES) {
      const name = kebabCase(option);
      if (!this.has(name)) continue;
      options[option] = valueOf(OPTIONS[option], this.all(name));
      const mistake = checkValue(`--${name}`, OPTIONS[option], options[option]);
      if (mistake) throw new UsageError(mistake);
    }
    return options;
  }
}

/** pre-commit appends file names without a `--` before them. */
const isFileWithDash = (word: string): boolean =>
  word.startsWith("-") && isP4File(word) && existsSync(word);

const SWITCH_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].type === "boolean").map(
  kebabCase,
);

interface OptionToken extends GivenFlag {
  readonly rawName: string;
  readonly inlineValue: boolean | undefined;
}

function checked({ name, rawName, value, inlineValue }: OptionToken): GivenFlag {
  if (SWITCH_OPTIONS.includes(name)) return { name, value };
  const isNegated = name.startsWith("no-") && SWITCH_OPTIONS.includes(name.slice(3));
  const flag = FLAGS.find((known) => known.name === name);
  if (!flag && !isNegated) {
    const spellings = [
      ...FLAGS.map((known) => known.name),
      ...SWITCH_OPTIONS.map((s) => `no-${s}`),
    ];
    throw new UsageError(
      unknownName(
        "flag",
        rawName,
        spellings.map((known) => `--${known}`),
      ),
    );
  }
  if (!flag?.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
  if (flag?.value && (!value || (!inlineValue && value.startsWith("--")))) {
    throw new UsageError(`${rawName} needs a value: ${flag.value}`);
  }
  return isNegated ? { name: name.slice(3), value: "false" } : { name, value };
}

/** Text that is not of the option's type stays text, for the check to complain about. */
function valueOf(spec: OptionSpec, given: string[]): unknown {
  const text = given[given.length - 1];
  switch (spec.type) {
    case "integer":
      return /^\d+$/.test(text) ? Number(text) : text;
    case "boolean":
      return text === "" || text === "true" ? true : text === "false" ? false : text;
    case "choice":
      return text;
    case "names":
      return given.flatMap((names) => names.split(",")).map((name) => name.trim());
  }
}
