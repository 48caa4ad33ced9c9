// The slow work, which runs in a worker so that the page stays responsive.

import { type Diagnostic, FormatError } from "../../../src/format/diagnostics.js";
import { INFERRED_OPTIONS, inferOptions } from "../../../src/format/infer/infer-options.js";
import { diffOf, linesOf } from "../../../src/format/infer/line-counts.js";
import { type FormatResult, format } from "../../../src/format/format.js";
import { OPTION_NAMES, type Options } from "../../../src/format/options.js";
import { type Diff, type Listing, listingsOf } from "./listings.js";

export interface Formatted extends Pick<FormatResult, "warnings" | "language"> {
  readonly plain: Listing;
  readonly diff: Diff;
  readonly isUnchanged: boolean;
  readonly lineCount: number;
  readonly changedLines: number;
}

interface Results {
  format: Formatted;
  fit: Options;
}

export type TaskName = keyof Results;

export interface Request<Name extends TaskName = TaskName> {
  readonly task: Name;
  readonly source: string;
  readonly options: Options;
}

export type Reply<Name extends TaskName = TaskName> =
  | { readonly result: Results[Name] }
  | { readonly mistake: Diagnostic }
  | { readonly crash: string };

function formatSource(source: string, options: Options): Formatted {
  // The editors hold only line feeds, and the offsets must be theirs.
  const result = format(source, { ...options, lineEnding: "lf" });
  return {
    ...listingsOf(source, result),
    warnings: result.warnings,
    language: result.language,
    isUnchanged: result.text === source,
    lineCount: linesOf(source).length,
    changedLines: diffOf(source, result.text).removed.length,
  };
}

/** The options that `--init` does not choose stay as the user set them. */
function fitSource(source: string, options: Options): Options {
  const kept = OPTION_NAMES.filter((name) => !INFERRED_OPTIONS.includes(name));
  const fixed = Object.fromEntries(kept.map((name) => [name, options[name]]));
  // Throws for a source with an error, which would suit all options alike.
  format(source, options);
  return inferOptions([{ text: source }], fixed).options;
}

export function perform({ task, source, options }: Request): Reply {
  try {
    return { result: task === "fit" ? fitSource(source, options) : formatSource(source, options) };
  } catch (error) {
    if (!(error instanceof FormatError)) return { crash: String(error) };
    // An error loses its own fields on the way out of a worker, and a plain object does not.
    return { mistake: { ...error, message: error.message } };
  }
}
