import { lineChanges } from "../line-changes.js";

export function linesOf(text: string): string[] {
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** The lines that a diff between a text and its formatted form would remove and add. */
export function diffOf(source: string, formatted: string): { removed: string[]; added: string[] } {
  const changes = [...lineChanges(source, formatted)];
  return {
    removed: changes.flatMap(({ before, after }) => linesOnlyIn(before, after)),
    added: changes.flatMap(({ before, after }) => linesOnlyIn(after, before)),
  };
}

/** A run of blank lines changes as a whole, though some of them stay. */
function linesOnlyIn(text: string, other: string): string[] {
  let shared = 0;
  while (shared < text.length && text[shared] === other[shared]) shared++;
  return linesOf(text.slice(text.slice(0, shared).lastIndexOf("\n") + 1));
}
