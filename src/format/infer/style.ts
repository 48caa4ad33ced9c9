// Chooses the options other than the indentation, by trying them on a sample of the code.

import { DEFAULT_OPTIONS, type OptionName, type Options } from "../options.js";
import type { Trials } from "./trials.js";

/**
 * The values tried, in order. Line ends and language are detected per file, and `layout` and
 * `formatMacros` are a team's policy, which its code does not show.
 */
const CANDIDATES: { readonly [Name in OptionName]?: readonly Options[Name][] } = {
  braceStyle: ["same-line", "next-line"],
  spaceBeforeColon: ["never", "keys", "always"],
  align: [true, "keep", false],
  spacesBeforeComment: [1, 2, 3, 4],
  continuationIndent: [1, 2],
  spaceAfterCast: [false, true],
  maxBlankLines: [1, 2, 3],
  lineWidth: [100, 80, 120, 140, 160, 200],
};

export const STYLE_OPTIONS = Object.keys(CANDIDATES) as OptionName[];

/** Wider lines always spare a few, so they must spare this share of all that are not blank. */
const GAIN_FOR_WIDER_LINES = 0.01;

export class StyleChooser {
  constructor(
    private readonly fixed: Partial<Options>,
    private readonly onProgress: (step: string) => void,
  ) {}

  /**
   * Changes one option at a time where that helps. The options hardly interact, so this needs about
   * twenty trials where all combinations would need thousands.
   */
  chooseEach(sample: readonly Trials[], start: Options): Options {
    return STYLE_OPTIONS.reduce((best, name) => this.choose(sample, best, [name]), start);
  }

  /** Tries every combination of some options. A tie keeps the earlier one. */
  choose(sample: readonly Trials[], start: Options, names: readonly OptionName[]): Options {
    const free = names.filter((name) => !(name in this.fixed));
    let best = start;
    for (const candidate of free.length > 0 ? combinations(start, free) : []) {
      this.onProgress(
        `trying ${free.map((name) => `${name} ${String(candidate[name])}`).join(", ")}`,
      );
      const gain = cost(sample, best, free) - cost(sample, candidate, free);
      const isWider = candidate.lineWidth > Math.max(best.lineWidth, DEFAULT_OPTIONS.lineWidth);
      if (gain > 0 && (!isWider || isWorthWidening(gain, sample))) {
        best = candidate;
      }
    }
    return best;
  }

  /** Long lines come in clusters, so a sample can overrate them. `whole` is all of the code. */
  confirmWidth(whole: readonly Trials[], wider: Options): Options {
    this.onProgress(`trying lineWidth ${wider.lineWidth} on all the code`);
    const usual = { ...wider, lineWidth: DEFAULT_OPTIONS.lineWidth };
    const long = whole.filter(({ hasLongLine }) => hasLongLine);
    const gain = cost(long, usual, ["lineWidth"]) - cost(long, wider, ["lineWidth"]);
    return isWorthWidening(gain, whole) ? wider : usual;
  }
}

function combinations(start: Options, names: readonly OptionName[]): Options[] {
  return names.reduce(
    (all, name) =>
      all.flatMap((options) =>
        (CANDIDATES[name] ?? []).map((value) => ({ ...options, [name]: value })),
      ),
    [start],
  );
}

/** The changed lines that count in choosing the named options. */
function cost(sample: readonly Trials[], options: Options, names: readonly OptionName[]): number {
  const changed = sample.flatMap((trials) => trials.changedWith(options));
  // A brace's place also sets the depth of the parameters, whose many lines must not outvote it.
  return (names.includes("braceStyle") ? changed.filter((line) => line.includes("{")) : changed)
    .length;
}

function isWorthWidening(gain: number, sample: readonly Trials[]): boolean {
  const lines = sample.flatMap(({ excerpt }) => excerpt.lines);
  return gain >= lines.filter((line) => line.trim()).length * GAIN_FOR_WIDER_LINES;
}
