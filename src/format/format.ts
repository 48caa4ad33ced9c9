import { FatalProblem, type Problem } from "../lexer/problem.js";
import { lexFile } from "../lexer/source-file.js";
import type { Language } from "../parser/language.js";
import { type Diagnostic, FormatError, locate } from "./diagnostics.js";
import { type Edit, applyEdits, editsBetween } from "./edits.js";
import { LineEnds } from "./line-ends.js";
import { mistypedMarkers } from "./markers.js";
import { checkOption } from "./option-errors.js";
import { DEFAULT_OPTIONS, type Options } from "./options.js";
import { startPrinting } from "./print.js";
import { type LineRange, Selection } from "./ranges.js";
import { VerificationFailure, verify } from "./verify.js";
import { Difference } from "./difference.js";
import { WholeResult } from "./whole-result.js";

export const MAX_SIZE = 16 * 1024 * 1024;
export const TOO_LARGE = "too large: the limit is 16 MiB";

/** What to format, and what to make of trouble. */
interface Scope {
  /** Format only the items that these lines touch. */
  readonly ranges?: readonly LineRange[];
  /** Throw for an item that cannot be parsed, instead of keeping it with a warning. */
  readonly strict?: boolean;
}

export interface Request extends Scope {
  /** The caller asks only whether the text changes, so the result may be a `Difference`. */
  readonly onlyCompares?: boolean;
}

export type FormatOptions = Partial<Options> & Scope;

export interface FormatResult {
  readonly text: string;
  /** What turns the source into `text`, in order. Any subset keeps the program's tokens. */
  readonly edits: readonly Edit[];
  /** One for each item that was kept as written, and for each mistyped marker. */
  readonly warnings: readonly Diagnostic[];
  readonly language: Language;
}

/**
 * Formats P4 source text.
 *
 * @throws {FormatError} if the text cannot be formatted.
 * @throws {TypeError} if an option is unknown or has a bad value.
 */
export function format(source: string, options: FormatOptions = {}): FormatResult {
  if (typeof source !== "string") throw new TypeError("the source must be a string");
  const { ranges, strict, ...style } = options;
  const given = Object.entries<unknown>(style).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const mistake = checkOption(name, value);
    if (mistake) throw new TypeError(mistake);
  }
  if (
    ranges?.some(({ first, last }) => !(Number.isInteger(first) && first >= 1 && last >= first))
  ) {
    throw new TypeError("a range needs whole line numbers with 1 <= first <= last");
  }
  const complete = { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
  const result = formatWith(source, complete, { ranges, strict });
  // A plain object, which callers may spread or serialise.
  return {
    text: result.text,
    get edits(): readonly Edit[] {
      return result.edits;
    },
    warnings: result.warnings,
    language: result.language,
  };
}

/** `format` for options that are complete and known to be valid. */
export function formatWith(source: string, options: Options, request: Request): FormatResult {
  const lineEnds = new LineEnds(source, options.lineEnding);
  try {
    if (source.length > MAX_SIZE) throw new FatalProblem(0, TOO_LARGE);
    return formatText(source, lineEnds, options, request);
  } catch (error) {
    if (!(error instanceof FatalProblem)) throw error;
    throw new FormatError(locate(lineEnds.text, [error])[0], error instanceof VerificationFailure);
  }
}

function formatText(
  source: string,
  lineEnds: LineEnds,
  options: Options,
  { ranges, strict, onlyCompares }: Request,
): FormatResult {
  const tokens = lexFile(lineEnds.text);
  const { surelyChanges, finish, gaps, language, problems } = startPrinting(
    tokens,
    options,
    ranges,
  );

  if (ranges) {
    const output = finish();
    const selection = new Selection(ranges, tokens, gaps);
    const chosen = editsBetween(tokens, output).filter((edit) => selection.takes(edit));
    if (chosen.length > 0) verify(tokens, applyEdits(tokens.text, chosen));
    const edits = chosen.map((edit) => lineEnds.restoreEdit(edit));
    const warnings = warningsWhere(({ offset }) => selection.holds(offset));
    return { text: applyEdits(source, edits), edits, warnings, language };
  }

  const warnings = warningsWhere(() => true);
  const finished = (): WholeResult =>
    new WholeResult(lineEnds, [tokens, finish()], warnings, language);
  return onlyCompares && surelyChanges()
    ? new Difference(finished, warnings, language)
    : finished();

  function warningsWhere(isAskedFor: (problem: Problem) => boolean): Diagnostic[] {
    const fatal = strict ? problems.find(isAskedFor) : undefined;
    if (fatal) throw new FatalProblem(fatal.offset, fatal.message);
    const found = [...problems, ...mistypedMarkers(tokens)].filter(isAskedFor);
    return locate(
      tokens.text,
      found.sort((a, b) => a.offset - b.offset),
    );
  }
}
