// Compares a text with its formatted form. Both have the same visible characters in the same order,
// so counting those pairs the lines, with no search and no tokens.

/** Whole lines, from `first` to `last`, and what becomes of them. Like an edit, it is safe alone. */
export interface LineChange {
  readonly first: number;
  readonly last: number;
  /** With their line ends. */
  readonly before: string;
  readonly after: string;
}

const SPACE = 0x20;
/** Formatting a macro's body may add or drop the backslashes that continue it. */
const BACKSLASH = 0x5c;

class LineReader {
  offset = 0;
  linesTaken = 0;
  /** With its line end, or empty at the end of the text. */
  private line = "";
  private previous = "";
  private visible = 0;

  constructor(private readonly text: string) {
    this.take();
  }

  get isAtEnd(): boolean {
    return this.line === "";
  }

  get isAtBlankLine(): boolean {
    return !this.isAtEnd && this.visible === 0;
  }

  get followsBackslash(): boolean {
    return this.previous.trimEnd().endsWith("\\");
  }

  /** Moves on to the next line, and returns the number of visible characters that it passed. */
  take(): number {
    const { text, line, visible } = this;
    this.offset += line.length;
    if (line !== "") this.linesTaken++;
    this.previous = line;
    this.line = text.slice(this.offset, text.indexOf("\n", this.offset) + 1 || undefined);
    this.visible = countVisible(this.line);
    return visible;
  }
}

function countVisible(line: string): number {
  let count = 0;
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code > SPACE && code !== BACKSLASH) count++;
  }
  return count;
}

/** The smallest changes, in order. Blank lines in a row count as one. */
export function* lineChanges(source: string, formatted: string): Generator<LineChange> {
  const [old, now] = [new LineReader(source), new LineReader(formatted)];
  while (!old.isAtEnd || !now.isAtEnd) {
    const [first, oldStart, newStart] = [old.linesTaken + 1, old.offset, now.offset];
    takeCounterparts(old, now);
    const before = source.slice(oldStart, old.offset);
    const after = formatted.slice(newStart, now.offset);
    if (before !== after) yield { first, last: old.linesTaken, before, after };
  }
}

/** Passes blank lines, or the fewest lines that hold the same characters. */
function takeCounterparts(old: LineReader, now: LineReader): void {
  if (old.isAtBlankLine) {
    while (old.isAtBlankLine) old.take();
    while (now.isAtBlankLine) now.take();
    return;
  }
  let lead = old.take() - now.take();
  while (lead !== 0 && !(lead > 0 ? now : old).isAtEnd) {
    lead += lead > 0 ? -now.take() : old.take();
  }
  // The empty line that ends a macro must not go without the backslash above it.
  while (old.followsBackslash && !now.followsBackslash && old.isAtBlankLine) old.take();
}

export function joinChanges(above: LineChange, below: LineChange): LineChange {
  const [before, after] = [above.before + below.before, above.after + below.after];
  return { first: above.first, last: below.last, before, after };
}

/** Joins the changes that follow each other directly, where `mayJoin` allows. */
export function joinAdjacent(
  changes: readonly LineChange[],
  mayJoin: (above: LineChange, below: LineChange) => boolean = () => true,
): LineChange[] {
  const joined: LineChange[] = [];
  for (const change of changes) {
    const above = joined.at(-1);
    if (above?.last === change.first - 1 && mayJoin(above, change)) {
      joined[joined.length - 1] = joinChanges(above, change);
    } else {
      joined.push(change);
    }
  }
  return joined;
}

export const withoutReturns = (text: string): string => text.replace(/\r\n?/g, "\n");

export const changesOnlyLineEnds = ({ before, after }: LineChange): boolean =>
  withoutReturns(before) === withoutReturns(after);
