// A diff for people to read: in colour, and with the white space shown that would be invisible.

import { piecesOf } from "../../runner/output/patch.js";
import { withoutControls } from "../../runner/output/escaping.js";
import type { OutputStream } from "./output-stream.js";

const HEADER_LINES = 2;
const CHANGE_WITHOUT_CRLF = /\n[-+][^\n]*(?=\n)(?<![^\r]\r)/;
const MARKS: Record<string, string> = { " ": "·", "\t": "→" };

export function* displayDiff(diff: string, channel: OutputStream): Generator<string> {
  const header = diff.split("\n", HEADER_LINES);
  yield header
    .map((line) => `${channel.paint("bold", withoutControls(line.trimEnd()))}\n`)
    .join("");

  const hunks = diff.slice(header.join("\n").length);
  // In a file that keeps its CRLF, a mark on every line would be noise.
  const showsReturns = CHANGE_WITHOUT_CRLF.test(hunks);
  const shown = (line: string): string => {
    if (line.startsWith("@")) return channel.paint("cyan", line);
    if (!/^[-+]/.test(line)) return withoutControls(line.replace(/\r+$/, ""));
    return channel.paint(line.startsWith("-") ? "red" : "green", marked(line, showsReturns));
  };
  for (const piece of piecesOf(hunks.slice(1))) yield piece.split("\n").map(shown).join("\n");
}

function marked(line: string, showsReturns: boolean): string {
  let end = line.length;
  while (" \t\r".includes(line[end - 1])) end--;
  const trailing = [...line.slice(end)].map((blank) => MARKS[blank] ?? (showsReturns ? "^M" : ""));
  return withoutControls(line.slice(0, end).replaceAll("\r", "^M")) + trailing.join("");
}
