// Finds the options that a maintainer would choose for existing code, and what each of them spares.

import { DEFAULT_OPTIONS, type OptionName, type Options } from "../options.js";
import { type Choice, Vote, optionsAt } from "./choices.js";
import { usualColons } from "./colons.js";
import { groupsOf } from "./exceptions.js";
import { indentationOf, indentedFile, optionsOf, usualIndentation } from "./indentation.js";
import { type SourceFile, Trials, sampleOf } from "./trials.js";
import { withoutDefaults } from "./without-defaults.js";

export { linesOf } from "./line-counts.js";
export { withoutDefaults };

/**
 * The values tried in place of the defaults. Line ends and language are detected per file, and
 * `layout`, `formatMacros` and `maxBlankLines` are a team's policy, which its code does not show.
 */
const CANDIDATES: { readonly [Name in OptionName]?: readonly Options[Name][] } = {
  braceStyle: ["next-line"],
  align: ["keep"],
  spacesBeforeComment: [2, 3, 4],
  continuationIndent: [2],
  spaceAfterCast: [true],
  lineWidth: [80, 120, 140, 160, 200],
  tightColumns: [true],
};

const TRIED_OPTIONS = Object.keys(CANDIDATES) as OptionName[];
export const INFERRED_OPTIONS: readonly OptionName[] = [
  "indentWidth",
  "useTabs",
  "spaceBeforeColon",
  ...TRIED_OPTIONS,
];

export interface Inference {
  /** Those of the files that are in no group. */
  readonly options: Options;
  readonly optionsFor: (path: string) => Options;
  /** `spared` is how many more lines would change without the choice. It may be negative. */
  readonly choices: readonly (Choice & { readonly spared: number })[];
}

/** Leaves the options in `fixed` as they are. */
export function inferOptions(
  sources: readonly SourceFile[],
  fixed: Partial<Options>,
  onProgress: (step: string) => void = () => {},
): Inference {
  const files = sources.map((source) => new Trials(source));
  const given = { ...DEFAULT_OPTIONS, ...fixed };
  onProgress("finding the indentation");
  const whole = new Vote(files, given);
  const sample = new Vote(sampleOf(files), given);

  let choices = chooseIndentation(files, fixed);
  const spaceBeforeColon = !fixed.spaceBeforeColon && usualColons(sample.files, given);
  if (spaceBeforeColon) choices.push({ options: { spaceBeforeColon } });

  // The options hardly interact, so each is tried alone.
  for (const name of TRIED_OPTIONS.filter((name) => !(name in fixed))) {
    const others = choices;
    for (const value of CANDIDATES[name] ?? []) {
      onProgress(`trying ${name} ${String(value)}`);
      const choice = { options: { [name]: value } };
      if (sample.favours(choice, choices, [...others, choice])) choices = [...others, choice];
    }
  }
  for (const old of fixed.continuationIndent ? [] : choices.filter(({ group }) => group)) {
    const choice = { ...old, options: { ...old.options, continuationIndent: 2 } };
    const changed = choices.map((other) => (other === old ? choice : other));
    if (whole.favours(choice, choices, changed)) choices = changed;
  }

  onProgress("counting what each option spares");
  const without = (choice: Choice): Choice[] => choices.filter((other) => other !== choice);
  // A sample may overrate a choice, and a later choice may do an earlier one's work.
  for (let weak; (weak = choices.findLast((one) => !whole.favours(one, without(one), choices)));) {
    choices = without(weak);
  }
  const options = optionsAt("", given, choices);
  choices = choices.map(({ group, options: own }) => ({
    group,
    options: withoutDefaults(own, group && options),
  }));
  return {
    options,
    optionsFor: (path) => optionsAt(path, given, choices),
    choices: choices.map((one) => ({ ...one, spared: whole.gain(without(one), choices) })),
  };
}

function chooseIndentation(trials: readonly Trials[], fixed: Partial<Options>): Choice[] {
  const given = { ...DEFAULT_OPTIONS, ...fixed };
  const files = trials.map((file) => indentedFile(file, fixed));
  const usual = usualIndentation(files, indentationOf(given));
  // Code with a step of two often continues a line by two steps, and code with a step of four by one.
  const { continuationIndent } = given;
  const overrides = groupsOf(files, usual).map(([indentation, group]) => ({
    options: { ...optionsOf(indentation), continuationIndent },
    group,
  }));
  return [{ options: optionsOf(usual) }, ...overrides];
}
