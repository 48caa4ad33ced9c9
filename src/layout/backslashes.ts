// The backslashes of a macro line up or follow one space, as its author had them.

import { advance } from "./width.js";

interface Page {
  readonly lineWidth: number;
  readonly tabWidth: number;
}

/** The column that most of the backslashes share, if padding put them there. */
function handMadeColumn(written: string, tabWidth: number): number | undefined {
  const places = written
    .split("\n")
    .slice(0, -1)
    .map((line) => line.trimEnd().slice(0, -1))
    .filter((line) => line.trim() !== "")
    .map((line) => ({ column: advance(0, line, tabWidth), isPadded: /(?: {2}|\t ?)$/.test(line) }));
  const counts = new Map(
    places.filter(({ isPadded }) => isPadded).map(({ column }) => [column, 0]),
  );
  let [best, most] = [0, 0];
  for (const { column } of places) {
    const count = counts.get(column);
    if (count === undefined) continue;
    counts.set(column, count + 1);
    if (count >= most) [best, most] = [column, count + 1];
  }
  // A line that is too long for the column is no vote against it.
  const voters = places.filter(({ column, isPadded }) => isPadded || column <= best);
  return most > 1 && most * 2 >= voters.length ? best : undefined;
}

/**
 * Joins the lines of a macro with backslashes, placed like those of the `written` text. A line may
 * hold breaks that are kept as written, with their own backslashes.
 */
export function joinWithBackslashes(lines: readonly string[], written: string, page: Page): string {
  const { lineWidth, tabWidth } = page;
  const continued = lines.slice(0, -1);
  const widths = continued.map((line) =>
    advance(0, line.slice(line.lastIndexOf("\n") + 1), tabWidth),
  );
  const wanted = [tabWidth, 4].map((width) => handMadeColumn(written, width)).find(Boolean) ?? 0;
  const fitting = widths.filter((width) => width > 0 && width < Math.max(lineWidth - 1, wanted));
  const least = fitting.reduce((most, width) => Math.max(most, width + 1), wanted);
  const column =
    wanted > 0 && fitting.length > 1 && fitting.some((width) => width + 1 < least) ? least : 0;
  const ended = continued.map((line, i) => {
    if (line === "" && column === 0) return `${/^[ \t]*/.exec(lines[i + 1])?.[0]}\\\n`;
    const padding = Math.max(column - widths[i], 1);
    return `${line}${" ".repeat(padding)}\\\n`;
  });
  return ended.join("") + lines[lines.length - 1];
}
