// Says what a change of white space asks for. What a reader could not see is named in words.

import { type LineChange, withoutReturns } from "../../format/line-changes.js";
import { splitLines } from "../../workspace/git/hunks.js";
import { counted } from "./escaping.js";

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The lines that are not blank, without the white space that ends them. */
const filledLines = (text: string): string[] =>
  splitLines(text)
    .map((line) => line.trimEnd())
    .filter(Boolean);

/** Each gives a sentence if the texts differ in its way. They have only `\n` line ends. */
const INVISIBLE: readonly ((before: string, after: string) => string | false)[] = [
  (before, after) => {
    const [had, has] = [before, after].map((text) => count(text, /[^\S\n]$/gm));
    const where = had - has === 1 ? "the end of the line" : "the ends of the lines";
    return had > has && `Remove the white space at ${where}.`;
  },
  (before, after) => {
    const [had, has] = [before, after].map(
      (text) => splitLines(text).length - filledLines(text).length,
    );
    const lines = counted(Math.abs(had - has), "blank line");
    return had !== has && `${had > has ? "Remove" : "Add"} ${lines}.`;
  },
  (before, after) =>
    !before.endsWith("\n") && after.endsWith("\n") && "End the file with a newline.",
];

export function changeMessage(change: LineChange): string {
  const [before, after] = [change.before, change.after].map((text) =>
    withoutReturns(text.replace(/^\ufeff/, "")),
  );
  const sentences = [
    lineEnds(change),
    ...INVISIBLE.map((describe) => describe(before, after)),
    withinLines(filledLines(before), filledLines(after)),
  ];
  return sentences.filter(Boolean).join(" ") || "Only white space differs here.";
}

function lineEnds({ before, after }: LineChange): string | false {
  const [had, has] = [before, after].map((text): string[] => text.match(/\r\n?|\n/g) ?? []);
  const differs = has.length > 0 && had.some((end) => !has.includes(end));
  return differs && `Use ${has[0] === "\r\n" ? "CRLF" : "LF"} line ends.`;
}

function withinLines(before: readonly string[], after: readonly string[]): string | false {
  const [had, wanted] = [before.join("\n"), after.join("\n")];
  if (had === wanted) return false;
  if (before.length === 1 && had.trimStart() === wanted.trimStart()) {
    return `Indent the line by ${indentOf(wanted)}, not ${indentOf(had)}.`;
  }
  const tabs = count(had, /\t/g) - count(wanted, /\t/g);
  const hasTabs = wanted.includes("\t");
  if (tabs > 0 && !hasTabs) return `Use spaces, not tabs. Expected:\n${wanted}`;
  return `${tabs < 0 ? "Indent with tabs. " : ""}Expected:\n${wanted}`;
}

function indentOf(line: string): string {
  const indent = line.slice(0, line.length - line.trimStart().length);
  const tabs = count(indent, /\t/g);
  const spaces = indent.length - tabs;
  const parts = [tabs > 0 && counted(tabs, "tab"), spaces > 0 && counted(spaces, "space")];
  return parts.filter(Boolean).join(" and ") || "0 spaces";
}
