// Trying many options on much code is slow, so they are tried on excerpts from all over it.

import type { Options } from "../options.js";
import { type Excerpt, linesOf } from "./excerpts.js";

export interface Source {
  readonly text: string;
  /** As `format` detected it. */
  readonly language: Options["language"];
}

/** An excerpt ends at a blank line after this many characters, so that columns stay whole. */
const SHORTEST_EXCERPT = 1500;
/** Past this many, it ends after any item. */
const LONGEST_EXCERPT = 6000;

/** Comments, strings, directives and brackets, and the `;` that ends an item. */
const LANDMARKS =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\]*(?:\\[^][^"\\]*)*"?|#(?:.*\\\r?\n)*.*|[(){};]/g;
const REST_OF_LINE = /[ \t]*(?:\/\/.*)?\r?\n(?![ \t\r\n]*else\b)([ \t]*\r?\n)?/y;

/** The brackets that are open at some place, innermost first. */
interface Nesting {
  /** From the start of the item to its bracket, such as `table t {`. */
  readonly head: string;
  readonly outer: Nesting | undefined;
}

/** A place between two items. */
interface Cut {
  readonly offset: number;
  readonly nesting: Nesting | undefined;
  /** For each open `#if`, the brackets that were open before it. */
  readonly conditionals: readonly (Nesting | undefined)[];
}

const withoutDirectives = (head: string): string =>
  head.replace(LANDMARKS, (mark) => (mark.startsWith("#") ? "" : mark));

/** What opens and what closes the blocks and conditionals around a cut. */
function frameOf({ nesting, conditionals }: Cut): { opening: string; closing: string } {
  let [opening, closing] = ["", ""];
  for (let open = nesting; ; open = open.outer) {
    const count = conditionals.filter((around) => around === open).length;
    opening = "#if CONDITION\n".repeat(count) + opening;
    closing += "#endif\n".repeat(count);
    if (!open) return { opening, closing };
    opening = `${withoutDirectives(open.head)}\n${opening}`;
    closing += "}\n";
  }
}

/** Cuts a file between items, at any depth, into parts that can be formatted alone. */
export function cutIntoExcerpts(
  { text, language }: Source,
  isWanted = (): boolean => true,
): Excerpt[] {
  const excerpts: Excerpt[] = [];
  const atConditionals: (Nesting | undefined)[] = [];
  let nesting: Nesting | undefined;
  let itemStart = 0;
  let last: Cut = { offset: 0, nesting, conditionals: [] };

  const cutAt = (offset: number): void => {
    const cut = { offset, nesting, conditionals: [...atConditionals] };
    if (isWanted()) {
      const part = text.slice(last.offset, offset);
      const framed = frameOf(last).opening + part + frameOf(cut).closing;
      excerpts.push({ text: framed, lines: linesOf(part), language });
    }
    last = cut;
  };

  for (const { 0: mark, index } of text.matchAll(LANDMARKS)) {
    const end = index + mark.length;
    if (mark.startsWith("#")) {
      // Each branch may open the same block in its own way.
      if (/^#\s*if/.test(mark)) atConditionals.push(nesting);
      else if (/^#\s*el/.test(mark)) nesting = atConditionals.at(-1);
      else if (/^#\s*endif/.test(mark)) atConditionals.pop();
    } else if (mark === "{" || mark === "(") {
      nesting = { head: mark === "{" ? text.slice(itemStart, end) : mark, outer: nesting };
    } else if (mark === "}" || mark === ")") {
      nesting = nesting?.outer;
    }
    if (!["{", "}", ";"].includes(mark) || isInParentheses(nesting)) continue;
    itemStart = end;
    if (mark === "{" || end - last.offset < SHORTEST_EXCERPT) continue;
    REST_OF_LINE.lastIndex = end;
    const [rest, blankLine] = REST_OF_LINE.exec(text) ?? [];
    if (blankLine || (rest && end - last.offset >= LONGEST_EXCERPT)) {
      cutAt(end + (rest?.length ?? 0));
    }
  }
  if (last.offset < text.length) cutAt(text.length);
  return excerpts;
}

function isInParentheses(nesting: Nesting | undefined): boolean {
  return nesting !== undefined && (nesting.head === "(" || nesting.outer?.head === "(");
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * Whether to take the item at `index`, so that `share` of all are taken. They are spread evenly,
 * but with no fixed period, which generated code could fall in step with.
 */
const isTaken = (index: number, share: number): boolean => (index * GOLDEN_RATIO) % 1 < share;

export const sizeOf = (sources: readonly Source[]): number =>
  sources.reduce((sum, { text }) => sum + text.length, 0);

/** For each source, its part in a sample of about `size` characters. Small code is taken whole. */
export function takeSample(sources: readonly Source[], size: number): Excerpt[][] {
  const share = size / sizeOf(sources);
  if (share >= 1) {
    return sources.map(({ text, language }) => [{ text, language, lines: linesOf(text) }]);
  }
  let index = 0;
  return sources.map((source) => cutIntoExcerpts(source, () => isTaken(index++, share)));
}
