// The text of a `#define` as the preprocessor reads it: a head, and then tokens with gaps between.

const SPLICES = /\\[ \t\f\v]*\n/g;
const GAP = /[ \t\f\v]+|\\[ \t\f\v]*\n/y;
const HEAD = /^#[ \t]*define[ \t]+\w+(?:\([^)]*\))?/;
/** The preprocessor's tokens, but with P4's own operators whole. */
const TOKENS =
  /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\]|\\.)*"|'.*|\.?\d(?:[eEpP][+-](?=[\w.])|[\w.])*|\w+|\|[+-]\|=?|&&&|\.{2,3}|<<=?|>>=|([#+&|])\1|[-+*/%&|^<>=!]=|\+:|\S/g;

/** `#define NAME(a, b)`, or nothing if this is another directive. */
export const headOf = (directive: string): string | undefined => HEAD.exec(directive)?.[0];

/** Whether the parameters are names alone, and any backslash in the head follows `(` or a comma. */
export function hasPlainHead(directive: string, head: string): boolean {
  const goesOn =
    /^(?:\\[ \t\f\v]*\n)+[\w(]/.test(directive.slice(head.length)) && !head.endsWith(")");
  const joined = head.replace(/([,(])[ \t]*\\[ \t]*\n/g, "$1");
  return !goesOn && /^[#\w \t]+(?:\([\w \t,.]*\))?$/.test(joined);
}

/** Whether two directives are the same, or define one macro with the same tokens. */
export function isSameDirective(before: string, after: string): boolean {
  if (before === after) return true;
  const [a, b] = [before, after].map((text) => {
    const joined = text.replace(SPLICES, "");
    const head = headOf(joined);
    return (
      head &&
      [
        head.replace(/\s*([,()])\s*/g, "$1"),
        ...(joined.slice(head.length).match(TOKENS) ?? []).flatMap(splitNumber),
      ].join("\n")
    );
  });
  return a !== undefined && a === b;
}

/** `1..9` and `0xE+1` are single numbers to the preprocessor. With no name in one, it may be parted. */
function splitNumber(token: string): string[] {
  const mayPart = /^\.?\d/.test(token) && !/\b[A-Za-z_]/.test(token);
  return mayPart ? token.split(/(\.{1,3}|[+-])/).filter(Boolean) : [token];
}

export interface ChangedGap {
  readonly offset: number;
  readonly old: string;
  readonly text: string;
}

/** The differences between two directives that differ only in their gaps. */
export function changedGaps(before: string, after: string): ChangedGap[] {
  const changes: ChangedGap[] = [];
  if (before === after) return changes;
  for (let [offset, other] = [0, 0]; offset <= before.length;) {
    const [old, text] = [gapAt(before, offset), gapAt(after, other)];
    if (old !== text) changes.push({ offset, old, text });
    offset += old.length + 1;
    other += text.length + 1;
  }
  return changes;
}

function gapAt(text: string, start: number): string {
  let end = start;
  for (GAP.lastIndex = start; GAP.test(text);) end = GAP.lastIndex;
  return text.slice(start, end);
}
