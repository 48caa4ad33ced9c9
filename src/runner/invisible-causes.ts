// Names the causes that cannot be seen in an editor, where the formatter can name only their effect.

import { type Diagnostic, FormatError, locate } from "../format/diagnostics.js";
import { formatWith } from "../format/format.js";
import { withLineFeeds } from "../format/line-ends.js";
import type { Options } from "../format/options.js";
import type { Decoded } from "../workspace/files/encoding.js";

const FINAL_CTRL_Z = "found a Ctrl-Z (U+001A) at the end, which old DOS tools add; delete it";
const CONTINUED = "the preprocessor joins the next line to this comment";
const BACKSLASH = `this comment ends in a backslash, so ${CONTINUED}; delete the backslash`;
const BACKSLASH_BYTE =
  "this comment's last character ends in a backslash byte, as some do in Shift-JIS, GBK and " +
  `Big5, so ${CONTINUED}; add a full stop, or save the file as UTF-8`;
const DOUBLED_RETURN =
  "this backslash is followed by two carriage returns, so the preprocessor does not join the " +
  "next line; convert the file's line ends";

/** The backslash that ends a `//` comment, above a line that is neither blank nor a comment. */
const SWALLOWING_BACKSLASH = /\\(?=[ \t]*\n[ \t]*(?!\/\/)\S)(?<=\/\/.*\\)/g;
const MAX_SUSPECTS = 8;

/** Either way of mending such a line end could change what the author meant. */
export function findDoubledReturnSplice(source: string): Diagnostic | undefined {
  const offset = source.includes("\r\r\n") ? source.search(/\\[ \t]*\r\r+\n/) : -1;
  if (offset < 0) return undefined;
  const place = { offset: withLineFeeds(source.slice(0, offset)).length, message: DOUBLED_RETURN };
  return locate(withLineFeeds(source), [place])[0];
}

/** What is really behind an error, if that is hard to see. */
export function hiddenCause(source: Decoded, options: Options, error: Diagnostic): Diagnostic {
  const isCtrlZ = error.excerpt[error.excerptOffset] === "\x1a";
  const rest = source.text.slice(source.text.indexOf("\x1a")).replaceAll("\x1a", "");
  if (isCtrlZ && rest.trim() === "") return { ...error, message: FINAL_CTRL_Z };
  return continuedComment(source, options, Infinity) ?? error;
}

/** A comment whose author cannot have seen that it hides the next line, even if the rest parses. */
export function commentContinuedByByte({
  text: source,
  encoding,
}: Decoded): Diagnostic | undefined {
  if (encoding !== "latin1") return undefined;
  const text = withLineFeeds(source);
  const offset = suspectsIn(text).find((at) => isSecondByte(text, at));
  return offset === undefined ? undefined : locate(text, [{ offset, message: BACKSLASH_BYTE }])[0];
}

const suspectsIn = (text: string): number[] =>
  [...text.matchAll(SWALLOWING_BACKSLASH)].map(({ index }) => index);

const isSecondByte = (text: string, offset: number): boolean => text.charCodeAt(offset - 1) > 0x80;

/** A comment that hides a line, without which the text would have fewer than `problems`. */
export function continuedComment(
  { text: source, encoding }: Decoded,
  options: Options,
  problems: number,
): Diagnostic | undefined {
  if (!source.includes("\\")) return undefined;
  const text = withLineFeeds(source);
  const suspects = suspectsIn(text);
  const helps = (mended: string): boolean => countProblems(mended, options) < problems;
  const offset =
    suspects
      .slice(0, MAX_SUSPECTS)
      .find((at) => helps(`${text.slice(0, at)} ${text.slice(at + 1)}`)) ??
    (suspects.length > 1 && helps(text.replace(SWALLOWING_BACKSLASH, " "))
      ? suspects[0]
      : undefined);
  if (offset === undefined) return undefined;
  const isByte = encoding === "latin1" && isSecondByte(text, offset);
  return locate(text, [{ offset, message: isByte ? BACKSLASH_BYTE : BACKSLASH }])[0];
}

function countProblems(text: string, options: Options): number {
  try {
    return formatWith(text, options, {}).warnings.length;
  } catch (error) {
    if (error instanceof FormatError) return Infinity;
    throw error;
  }
}
