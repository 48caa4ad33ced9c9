// Finds how each file is indented, and which indentation is the usual one.

import type { Options } from "../options.js";
import { type Excerpt, linesOf, tryOptions } from "./excerpts.js";
import { type Source, takeSample } from "./sample.js";

/** A tab, or a number of spaces. */
export type Indentation = "tab" | number;

const WIDEST_STEP = 8;
const TAB_STOP = 8;
/** An indentation is worth trying on a file if this share of its blocks have it. */
const LEAST_SHARE = 0.2;
/** How many characters of a file are enough to compare two indentations. */
const SAMPLE_SIZE = 16_000;

/** A file needs no setting of its own to save only this many lines, and this share of its lines. */
const TOLERATED_LINES = 10;
const TOLERATED_SHARE = 0.05;

const OPENS_BLOCK = /\{\s*(?:\/\/.*|\/\*.*\*\/\s*)?$/;

function widthOf(indent: string): number {
  let width = 0;
  for (const blank of indent) width += blank === "\t" ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

/** How often each indentation is the step into a block or out of it. */
function countSteps(text: string): Map<Indentation, number> {
  const counts = new Map<Indentation, number>();
  let above: { indent: string; opensBlock: boolean } | undefined;
  for (const line of text.split("\n")) {
    const code = line.trim();
    if (code === "" || /^(?:#|\/[/*]|\*)/.test(code) || code.endsWith("\\")) continue;
    const indent = line.slice(0, line.indexOf(code));
    // A head of several lines hides the step into a block, so the step out of it counts too.
    if (above && (above.opensBlock || code.startsWith("}"))) {
      const [outer, inner] = above.opensBlock ? [above.indent, indent] : [indent, above.indent];
      const step = inner === `${outer}\t` ? "tab" : widthOf(inner) - widthOf(outer);
      if (step === "tab" || (step > 0 && step <= WIDEST_STEP)) {
        counts.set(step, (counts.get(step) ?? 0) + 1);
      }
    }
    above = { indent, opensBlock: OPENS_BLOCK.test(code) };
  }
  return counts;
}

/** The steps that are worth trying, commonest first. */
function commonSteps(counts: ReadonlyMap<Indentation, number>): Indentation[] {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .filter(([, count], rank) => rank === 0 || count >= total * LEAST_SHARE)
    .map(([step]) => step);
}

export const indentationOf = ({ useTabs, indentWidth }: Options): Indentation =>
  useTabs ? "tab" : indentWidth;

export const withIndentation = (options: Options, indentation: Indentation): Options =>
  indentation === "tab"
    ? { ...options, useTabs: true }
    : { ...options, useTabs: false, indentWidth: indentation };

/** What one file makes of each indentation. The formatter runs only where there is doubt. */
export class IndentationProfile {
  /** The indentation that changes the fewest lines. A file without indented blocks has none. */
  readonly best: Indentation | undefined;
  readonly lineCount: number;
  private readonly steps: ReadonlyMap<Indentation, number>;
  private readonly changedLines = new Map<Indentation, number>();
  private sample: Excerpt[] | undefined;

  constructor(
    private readonly source: Source,
    private readonly options: Options,
    fixed: Partial<Options>,
  ) {
    const allowed = (step: Indentation): Indentation =>
      indentationOf({ ...withIndentation(options, step), ...fixed });
    this.lineCount = linesOf(source.text).length;
    this.steps = countSteps(source.text);
    const likely = [...new Set(commonSteps(this.steps).map(allowed))];
    if (likely.length > 1) likely.sort((a, b) => this.changedWith(a) - this.changedWith(b));
    this.best = likely.at(0);
  }

  /** Whether the indentation is as good for the file as its own, or nearly. */
  accepts(indentation: Indentation): boolean {
    if (this.best === undefined || indentation === this.best) return true;
    const tolerated = Math.min(TOLERATED_LINES, this.lineCount * TOLERATED_SHARE);
    // A block has two steps and at least one line, which settles most cases without a trial.
    const blocksLost = ((this.steps.get(this.best) ?? 0) - (this.steps.get(indentation) ?? 0)) / 2;
    if (blocksLost > tolerated) return false;
    return this.changedWith(indentation) - this.changedWith(this.best) <= tolerated;
  }

  private changedWith(indentation: Indentation): number {
    const changed =
      this.changedLines.get(indentation) ??
      tryOptions(this.excerpts(), withIndentation(this.options, indentation)).length;
    this.changedLines.set(indentation, changed);
    return changed;
  }

  private excerpts(): Excerpt[] {
    return (this.sample ??= takeSample([this.source], SAMPLE_SIZE)[0]);
  }
}

/** The indentation of most of the code. A tie goes to `fallback`. */
export function usualIndentation(
  profiles: readonly IndentationProfile[],
  fallback: Indentation,
): Indentation {
  const lineCounts = new Map([[fallback, 0]]);
  for (const { best, lineCount } of profiles) {
    if (best) lineCounts.set(best, (lineCounts.get(best) ?? 0) + lineCount);
  }
  return [...lineCounts].reduce((most, other) => (other[1] > most[1] ? other : most))[0];
}
