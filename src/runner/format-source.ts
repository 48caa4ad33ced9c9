// Formats one file's text, or refuses it with the true cause.

import { type Diagnostic, FormatError } from "../format/diagnostics.js";
import { type FormatResult, type Request, formatWith } from "../format/format.js";
import type { Options } from "../format/options.js";
import type { Decoded } from "../workspace/files/encoding.js";
import { FileError } from "../workspace/files/file-error.js";
import {
  commentContinuedByByte,
  continuedComment,
  findDoubledReturnSplice,
  hiddenCause,
} from "./invisible-causes.js";
import { otherLanguage } from "./not-p4/other-languages.js";
import { findTemplateTag } from "./not-p4/templates.js";

/** Who says that a file is P4: the user with `--language`, its name, or nobody. */
export type Claim = "user" | "name" | "none";

export interface Source extends Decoded {
  readonly path: string;
  readonly claim: Claim;
}

const HOW_TO_INSIST = "if it is P4, give --language";

/** @throws {FileError} */
export function formatSource(source: Source, options: Options, request: Request): FormatResult {
  const { path, text, claim } = source;
  const other = claim === "none" ? otherLanguage(path, text) : undefined;
  if (other) throw new FileError(path, `left alone, because ${other}; ${HOW_TO_INSIST}`);
  const obstacle = findTemplateTag(text, claim === "user") ?? findDoubledReturnSplice(text);
  if (obstacle) throw errorAt(path, obstacle);
  if (claim === "none") requireP4(source, options);

  const result = formatOrExplain(source, options, request);
  const { warnings } = result;
  const cause =
    (warnings.length > 0 ? continuedComment(source, options, warnings.length) : undefined) ??
    (request.ranges ? undefined : commentContinuedByByte(source));
  if (cause && request.strict) throw errorAt(path, cause);
  if (!cause) return result;
  const { edits, language } = result;
  return { text: result.text, edits, warnings: [cause, ...warnings], language };
}

function formatOrExplain(source: Source, options: Options, request: Request): FormatResult {
  try {
    return formatWith(source.text, options, request);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const place = error.isInternal ? error : hiddenCause(source, options, placeOf(error));
    throw errorAt(source.path, place);
  }
}

function requireP4({ path, text }: Source, options: Options): void {
  try {
    formatWith(text, options, { strict: true });
  } catch (error) {
    if (!(error instanceof FormatError) || error.isInternal) throw error;
    const because = `it is not called P4 and does not parse as P4 (${error.message})`;
    const message = `left alone, because ${because}; ${HOW_TO_INSIST}`;
    throw errorAt(path, { ...placeOf(error), message });
  }
}

function placeOf(error: FormatError): Diagnostic {
  const { message, line, column, length, excerpt, excerptOffset } = error;
  return { message, line, column, length, excerpt, excerptOffset };
}

const errorAt = (path: string, place: Diagnostic): FileError =>
  new FileError(path, place.message, place);
