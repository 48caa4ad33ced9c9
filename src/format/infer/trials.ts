// Tries options on excerpts, and spares the formatter the trials whose result is known.

import { DEFAULT_OPTIONS, type OptionName, type Options } from "../options.js";
import { type Excerpt, tryOptions } from "./excerpts.js";

/** An option does nothing to text in which its pattern is not found. */
const SIGNS: readonly (readonly [OptionName, RegExp])[] = [
  ["maxBlankLines", /\n\s*\n\s*\n/],
  ["spaceAfterCast", /\)\s*[^\s;,){]/],
  ["spaceBeforeColon", /:/],
  ["spacesBeforeComment", /\S[ \t]*\/[/*]/],
];

/** One excerpt, with the options that give its file's indentation. */
export class Trials {
  readonly hasLongLine: boolean;
  private readonly idleOptions: readonly OptionName[];
  private readonly tried = new Map<string, string[]>();

  constructor(
    readonly excerpt: Excerpt,
    private readonly indentation: Pick<Options, "indentWidth" | "useTabs">,
  ) {
    const tab = " ".repeat(indentation.indentWidth);
    // A character outside ASCII may take two cells.
    const cellsOf = (line: string): number =>
      line.replaceAll("\t", tab).replace(/[^\0-~]/g, "  ").length;
    this.hasLongLine = excerpt.lines.some((line) => cellsOf(line) > DEFAULT_OPTIONS.lineWidth);
    this.idleOptions = SIGNS.filter(([, sign]) => !sign.test(excerpt.text)).map(([name]) => name);
  }

  changedWith(style: Options): string[] {
    const { indentWidth, useTabs } = this.indentation;
    const options = { ...style, indentWidth, useTabs };
    // Where the author's breaks are kept, more room helps only the lines that need it.
    if (options.layout === "keep" && !this.hasLongLine) {
      options.lineWidth = Math.min(options.lineWidth, DEFAULT_OPTIONS.lineWidth);
    }
    const key = Object.entries(options)
      .map(([name, value]) => (this.idleOptions.includes(name as OptionName) ? "" : value))
      .join();
    const changed = this.tried.get(key) ?? tryOptions([this.excerpt], options);
    this.tried.set(key, changed);
    return changed;
  }
}
