// Users' text must stay text: in a terminal, in a workflow's log and in a shell.

import { bytesOfName } from "../../workspace/files/name-bytes.js";

/** Lone surrogates count too: they hold the bytes of a file name that is not UTF-8. */
const CONTROL_CHARACTERS =
  // eslint-disable-next-line no-control-regex -- finding control characters is the point
  /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\udc80-\udcff]/gu;

function escaped(character: string): string {
  const hex = character.charCodeAt(0).toString(16).padStart(4, "0");
  return hex.startsWith("dc") ? `\\x${hex.slice(2)}` : `\\u${hex}`;
}

export const withoutControls = (text: string): string => text.replace(CONTROL_CHARACTERS, escaped);

/** Like `withoutControls`, but line ends stay. */
export const withoutControlsInLines = (text: string): string =>
  text.replace(CONTROL_CHARACTERS, (found, at: number) =>
    found === "\n" || text.startsWith("\r\n", at) ? found : escaped(found),
  );

/** One line that holds neither an escape sequence nor a workflow command. */
export function printable(text: string): string {
  return withoutControls(text)
    .replaceAll("##[", "##\\[")
    .replace(/^(\s*):(?=:)/, "$1\\:");
}

export function shellWord(given: string): string {
  const isWindows = process.platform === "win32";
  // Every shell there passes on a slash, while `"src\"` has no closing quote.
  const word = isWindows ? given.replaceAll("\\", "/") : given;
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (printable(`'${word}`) !== `'${word}`) return printfWord(word);
  const mayDoubleQuote = isWindows && !specialInDoubleQuotes().test(word);
  return mayDoubleQuote ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** For Git Bash, for cmd, which has no other quotes, and for PowerShell. */
function specialInDoubleQuotes(): RegExp {
  const { MSYSTEM, PROMPT } = process.env;
  return MSYSTEM ? /["$`!]/ : PROMPT ? /"/ : /["$`]/;
}

/** What a report may not show, the shell can still be made to produce. */
function printfWord(word: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const format = bytesOfName(word)
    .toString("latin1")
    .replace(/^-|[^ -~]|['\\%[]/g, octal);
  return `"$(printf '${format}')"`;
}

/** A path that no command could take for a flag. */
export const pathWord = (path: string): string =>
  shellWord(path.startsWith("-") ? `./${path}` : path);

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
