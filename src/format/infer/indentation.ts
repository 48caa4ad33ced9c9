// Finds how each file is indented, and which indentation is the usual one.

import { DEFAULT_OPTIONS, type Options } from "../options.js";
import type { Trials } from "./trials.js";

/** A tab, or a number of spaces. */
export type Indentation = "tab" | number;

const WIDEST_STEP = 8;
const TAB_STOP = 8;
/** An indentation is worth trying on a file if this share of its blocks have it. */
const LEAST_SHARE = 0.2;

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
export function commonSteps(text: string): Indentation[] {
  const counts = countSteps(text);
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .filter(([, count], rank) => rank === 0 || count >= total * LEAST_SHARE)
    .map(([step]) => step);
}

export const indentationOf = ({ useTabs, indentWidth }: Options): Indentation =>
  useTabs ? "tab" : indentWidth;

export const optionsOf = (indentation: Indentation): Partial<Options> =>
  indentation === "tab" ? { useTabs: true } : { indentWidth: indentation, useTabs: false };

export interface IndentedFile {
  readonly path: string;
  readonly indentedLines: number;
  /** The indentation that changes the fewest lines. A file without indented blocks has none. */
  readonly best: Indentation | undefined;
  /** Whether an indentation is as good for the file as its own, or nearly. */
  readonly accepts: (indentation: Indentation) => boolean;
}

/** The formatter runs only where there is doubt. */
export function indentedFile(file: Trials, fixed: Partial<Options>): IndentedFile {
  const { path, lineCount, text } = file;
  const using = (step: Indentation): Options => ({
    ...DEFAULT_OPTIONS,
    ...optionsOf(step),
    ...fixed,
  });
  const cost = (step: Indentation): number => file.changedWith(using(step)).length;
  const best = commonSteps(text)
    .map((step) => indentationOf(using(step)))
    .sort((a, b) => cost(a) - cost(b))
    .at(0);
  const tolerated = Math.min(TOLERATED_LINES, lineCount * TOLERATED_SHARE);
  const accepts = (step: Indentation): boolean =>
    best === undefined || step === best || cost(step) - cost(best) <= tolerated;
  return { path, indentedLines: text.match(/^[ \t]+\S/gm)?.length ?? 0, best, accepts };
}

/** The indentation of most of the code. A tie goes to `fallback`. */
export function usualIndentation(
  files: readonly IndentedFile[],
  fallback: Indentation,
): Indentation {
  const lineCounts = new Map([[fallback, 0]]);
  for (const { best, indentedLines } of files) {
    if (best) lineCounts.set(best, (lineCounts.get(best) ?? 0) + indentedLines);
  }
  return [...lineCounts].reduce((most, other) => (other[1] > most[1] ? other : most))[0];
}
