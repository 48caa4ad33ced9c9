// Splits the command line into flags and paths. What they mean together is `command.ts`'s job.

import { type ParseArgsConfig, parseArgs } from "node:util";
import { checkValue } from "../../format/option-errors.js";
import { OPTIONS, OPTION_NAMES, type OptionSpec, type Options } from "../../format/options.js";
import { UserError } from "../../workspace/files/file-error.js";
import { kindAt } from "../../workspace/files/read.js";
import { FLAGS, NEGATED_FLAGS, SWITCH_OPTIONS, kebabCase } from "./flags.js";
import { describeUnknownFlag } from "./unknown-flags.js";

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
    const args = argv.map((word) => (isFileWithDash(word) ? `./${word}` : word));
    const tokens = tokensOf(args);
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (token.kind === "positional") this.paths.push(token.value);
      if (token.kind !== "option") continue;
      const flag = checked(token, args[token.index]);
      const next = tokens.at(at + 1);
      const takesNext = next?.kind === "positional" && isChoiceOf(flag, next.value);
      this.flags.push(takesNext ? { name: flag.name, value: next.value } : flag);
      if (takesNext) at++;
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

type Token = NonNullable<ReturnType<typeof parseArgs>["tokens"]>[number];

function tokensOf(args: string[]): Token[] {
  // Node takes 2 ms to load `parseArgs`, and most runs need none of it.
  const plain = args.map(plainToken);
  if (plain.every((token) => token !== undefined)) return plain;
  const options: NonNullable<ParseArgsConfig["options"]> = {};
  for (const { name, short, value } of FLAGS) {
    options[name] = { type: value ? "string" : "boolean", ...(short && { short: short[0] }) };
  }
  return parseArgs({ args, options, strict: false, tokens: true }).tokens;
}

/** A path, or a switch by its full name. */
function plainToken(word: string, index: number): Token | undefined {
  if (!word.startsWith("-")) return { kind: "positional", index, value: word };
  const name = FLAGS.find((flag) => !flag.value && word === `--${flag.name}`)?.name;
  if (name === undefined) return undefined;
  return { kind: "option", index, name, rawName: word, value: undefined, inlineValue: undefined };
}

/** pre-commit appends file names without a `--` before them. */
const isFileWithDash = (word: string): boolean =>
  /^-.*\.\w+$/s.test(word) && kindAt(word) === "file";

/** As in `--align keep`. A file of that name is still a file. */
function isChoiceOf({ name, value }: GivenFlag, word: string): boolean {
  const choices = FLAGS.find((flag) => flag.name === name)?.choices ?? [];
  const words = SWITCH_OPTIONS.includes(name) ? ["true", "false", ...choices] : choices;
  return value === undefined && words.includes(word) && (name === "color" || !kindAt(word));
}

interface OptionToken extends GivenFlag {
  readonly rawName: string;
  readonly inlineValue: boolean | undefined;
}

/** `word` is the whole argument, which may hold several one-letter flags. */
function checked({ name, rawName, value, inlineValue }: OptionToken, word: string): GivenFlag {
  const isLetter = !rawName.startsWith("--");
  const spelled = isLetter ? word.split("=", 1)[0] : rawName;
  const flag = FLAGS.find(
    (known) => known.name === name || (isLetter && known.short?.includes(name)),
  );
  const isNegated = NEGATED_FLAGS.includes(name);
  // clang-format's long flags have one dash, and `-check` must not be read as `-c -h …`.
  const lacksDash = isLetter && FLAGS.some((known) => `-${known.name}` === spelled);
  if (lacksDash || (!flag && !isNegated)) throw new UsageError(describeUnknownFlag(spelled));
  if (flag?.choices || SWITCH_OPTIONS.includes(name)) return { name, value };
  if (!flag?.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
  if (flag?.value && (!value || (!inlineValue && value.startsWith("--")))) {
    throw new UsageError(`${rawName} needs a value: ${flag.value}`);
  }
  return flag ? { name: flag.name, value } : { name: name.slice("no-".length), value: "false" };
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
