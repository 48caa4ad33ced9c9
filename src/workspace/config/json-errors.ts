// Says what is wrong with JSON in the terms of someone who typed or pasted it.

import { type ParseError, printParseErrorCode } from "jsonc-parser";
import { describeForeignCharacter } from "../../lexer/characters.js";

const BRACES = "braces { } around them";

/** Each is tried on the text from the error on. */
const CAUSES: [start: RegExp, cause: string][] = [
  [/^```/, "found a Markdown code fence; delete the lines that start with ```"],
  [/^---/, "found YAML; this file must be JSON"],
  [/^`/, 'found backticks; JSON needs double quotes (")'],
  [/^'/, 'found single quotes; JSON needs double quotes (")'],
  [/^[\u2018-\u201f\u0091-\u0094\xab\xbb]/, 'found smart quotes; JSON needs straight quotes (")'],
  [/^"[^"\n]*[\u201c-\u201f\u0093\u0094]/, 'found a smart quote; JSON needs straight quotes (")'],
  [/^[\w./\\-]+\.json$/, "found only a path: this is a symbolic link that was checked out as text"],
  [/^#/, "a comment starts with //, not #"],
  [/^=/, "found '='; JSON has ':' after a key"],
  [/^;/, "found ';'; JSON has ',' between entries"],
  [/^(?:True|False|TRUE|FALSE)\b/, "write true and false in lower case"],
];

export function describeJsonError(text: string, { error, offset }: ParseError): string {
  const rest = text.slice(offset, offset + 200);
  const known = CAUSES.find(([start]) => start.test(rest));
  if (known) return known[1];
  if (rest.startsWith("\x1a")) return "found a Ctrl-Z (U+001A), which old DOS tools add; delete it";
  if (text.includes("\0")) return "found a NUL byte; save the file as UTF-8";

  const before = text.slice(0, offset);
  if (/^\s*"[^"]*"\s*$/.test(before) && rest.startsWith(":")) return `the keys need ${BRACES}`;
  if (/^\s*\[$/.test(before) && /^[\w.*]+\]/.test(rest)) {
    return "found a section, as in TOML or an INI file; this file must be JSON";
  }
  if (/[\s:]0$/.test(before) && /^\d/.test(rest)) return "a number cannot start with 0";

  const [, word, separator] = /^([A-Za-z_$][\w$./*-]*)\s*([:=])?/.exec(rest) ?? [];
  if (word && separator) {
    const braces = before.includes("{") ? "" : `, and the keys need ${BRACES}`;
    return `a key needs double quotes: "${word}"${braces}`;
  }
  if (word && !/^(?:true|false|null)$/.test(word)) return `a word needs double quotes: "${word}"`;

  const foreign = /^[\w.+-]*([^\t-\r -~])/u.exec(rest)?.[1].codePointAt(0);
  if (foreign !== undefined) {
    return describeForeignCharacter(foreign).replace(/ in code|; P4.*/g, "");
  }
  const name = printParseErrorCode(error);
  if (name === "InvalidEscapeCharacter") return "found a lone backslash; write paths with /";
  return name.replace(/\B[A-Z]/g, " $&").toLowerCase();
}
