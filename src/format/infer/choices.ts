// The decisions that make up a config, and the rule for which of them earn their place.

import type { Options } from "../options.js";
import type { Group } from "./exceptions.js";
import type { Trials } from "./trials.js";

/** One decision: an option for all the code, or the indentation of a group of files. */
export interface Choice {
  readonly options: Partial<Options>;
  readonly group?: Group;
}

/** As in a config, what is chosen for a group wins. */
export function optionsAt(path: string, given: Options, choices: readonly Choice[]): Options {
  return [
    ...choices.filter(({ group }) => !group),
    ...choices.filter(({ group }) => group?.paths.has(path)),
  ].reduce((all, { options }) => ({ ...all, ...options }), given);
}

/** The share of the lines that a choice must spare. Those that make code consistent may cost some. */
function leastGainOf({ options }: Choice, before: Options): number {
  if (options.spaceBeforeColon) return -Infinity;
  if (options.tightColumns) return -0.005;
  // Wider lines always spare a few, so every 20 further columns must earn their place.
  return 0.003 * Math.max(1, ((options.lineWidth ?? 0) - before.lineWidth) / 20);
}

/** Compares sets of choices by the lines that they would change in some files. */
export class Vote {
  constructor(
    readonly files: readonly Trials[],
    private readonly given: Options,
  ) {}

  /** Whether `choice` earns the step from one set to the other. */
  favours(choice: Choice, from: readonly Choice[], to: readonly Choice[]): boolean {
    // A brace's place also sets the depth of the parameters, whose many lines must not outvote it.
    if (choice.options.braceStyle && this.gain(from, to, "{") <= 0) return false;
    const lines = this.files.reduce((sum, { lineCount }) => sum + lineCount, 0);
    const least = leastGainOf(choice, optionsAt("", this.given, from));
    return this.gain(from, to) / Math.max(lines, 1) >= least;
  }

  /** How many fewer lines change, of those that hold `mark`. */
  gain(from: readonly Choice[], to: readonly Choice[], mark = ""): number {
    const changed = (file: Trials, choices: readonly Choice[]): number =>
      file
        .changedWith(optionsAt(file.path, this.given, choices))
        .filter((line) => line.includes(mark)).length;
    return this.files.reduce((sum, file) => sum + changed(file, from) - changed(file, to), 0);
  }
}
