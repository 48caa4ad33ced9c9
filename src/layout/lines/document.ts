// A document is a flat run of tokens. The gap before each belongs to a group, and the group decides
// whether it breaks and how deep the next line is indented.

/** Flags that describe a gap. Without any, it is empty. */
export const enum Gap {
  Tight = 0,
  /** One space, unless it breaks. */
  Space = 1,
  Breakable = 1 << 1,
  Forced = 1 << 2,
  /** Text before it is measured up to here. A breakable gap without this breaks last of all. */
  Stop = 1 << 3,
  /** The gap between two elements of a list or fill. */
  Separator = 1 << 4,
  /** A new line here is indented like the group's parent. */
  Outer = 1 << 5,
  /** A new line here is indented as a continuation line of the group. */
  Continuation = 1 << 6,
  /** A new line here is not indented. */
  Margin = 1 << 7,
  /** Between two items. */
  Boundary = 1 << 8,
  /** The token after it was not understood. */
  Tentative = 1 << 9,
  /** Before a comment that is, or may come to be, next to a line break. Goes with `Stop`. */
  BeforeComment = 1 << 10,
  /** Forced by a rule and not by the style, so the text around it counts as too long. */
  Imposed = 1 << 11,
  /** The author broke the line here. */
  Written = 1 << 12,
  /** Breaks if the construct before it takes several lines, or if the token after it does not fit. */
  BelowLongHead = 1 << 13,
  /** Breaks if the construct before it takes one line. */
  BelowOneLiner = 1 << 14,
  /** At a comma or an operator, where a kept line that is too long may be broken again. */
  Mends = 1 << 15,
  /** Holds the width of the operator or comma after it, with its space, in units of `LeadUnit`. */
  Lead = 7 << 16,
  LeadUnit = 1 << 16,
  /** A new line here follows the group's anchor, as one does that the author started. */
  Anchored = 1 << 19,
}

export const enum Breaking {
  /** Only its forced gaps break. */
  Never,
  /** All its gaps break, unless it fits on the line. */
  Together,
  /** Each gap breaks if the text up to the next does not fit. */
  Fill,
  /** Like `Fill`, but of what has lines of its own only the first is measured. */
  Annotations,
  /** Its gap breaks only if the text up to the first gap of an inner group does not fit. */
  Fluid,
  /** Like `Fluid`, but also when that puts all of it on one line. */
  FluidWhole,
  /** Its one gap breaks if that lets the text before it stay on one line. */
  BeforeTail,
  /** Stays on one line, however long, unless a break before its tail makes it fit. */
  Row,
  /** On one line, hugged, aligned or hanging. */
  List,
}

/** Where a group's new lines start. A group that can break indents only if it does. */
export const enum Indent {
  Same,
  /** One level deeper. */
  Block,
  /** `continuationIndent` levels deeper. */
  Continuation,
  /** Under its first token. */
  Aligned,
  /** `Aligned` behind a bracket that does not hang, and else `Continuation`. */
  Operands,
  /** `Same` if its parent has broken, and else `Operands`. */
  WithParent,
}

export const enum Form {
  Undecided,
  /** Nothing in it breaks. */
  Flat,
  /** Its own gaps do not break, but inner ones may. */
  Unbroken,
  Broken,
  /** A list whose separators break, but not the gaps inside its brackets. */
  Aligned,
}

/** Flags for the breaks anywhere in a group. */
export const enum Holds {
  NoBreak = 0,
  ForcedBreak = 1,
  WrittenBreak = 1 << 1,
  /** A forced break where no author could choose one, as after a comment amid `a.b`. */
  StrayBreak = 1 << 2,
}

/** What the later lines of a group are placed by. */
export const enum Base {
  /** The column where the group itself starts. */
  Start,
  /** The column of a token. */
  Token,
  /** The indentation of the line that a token is on. */
  Line,
  /** The indentation of an outer group. */
  Group,
}

export type Origin =
  | { readonly base: Base.Start }
  | { readonly base: Base.Token | Base.Line; readonly token: number }
  | { readonly base: Base.Group; readonly group: Group };

/** Why a group's later lines stand where they do. They move with its origin. */
export interface Anchor {
  readonly origin: Origin;
  /** How much deeper than the origin they hang. With 0, they line up under it. */
  readonly levels: number;
  /** If operands line up behind leading operators: the width of the first of those, with its space. */
  readonly lead: number;
  /** Whether that operator stands out to the left, so that the operands are what is anchored. */
  readonly standsOut: boolean;
  /** How many tabs the lines start with, if the options ask for tabs. */
  readonly tabs?: number;
  /** Whether it holds only from the first of those lines on, and not for what comes before. */
  readonly waits?: boolean;
  /** The column of the lines in the source, for inner groups to hang from. */
  readonly written?: number;
  /** Whether it is a guess, which holds only if it leads to that very column. */
  readonly isGuess?: boolean;
}

/** For lines that hang from the code around their group, wherever they were written. */
export function hangingIn(group: Group, levels: number): Anchor {
  const origin: Origin = { base: Base.Group, group: group.parent ?? group };
  return { origin, levels, lead: 0, standsOut: false };
}

export class Group {
  /** The index after its last token. */
  end = 0x3fffffff;
  holds = Holds.NoBreak;

  // What the author wrote.
  /** The form that the breaks in its own gaps amount to. */
  writtenForm = Form.Unbroken;
  anchor: Anchor | undefined = undefined;
  /** Whether a break in an inner group counts as its own. */
  sharesInnerBreaks = false;

  // Where the tail of `Breaking.BeforeTail` or `Breaking.Row` lies, and what else could break.
  tail = 0;
  tailEnd = 0;
  tailMayBreak = false;
  mayBreakUnasked = false;

  // What a list allows.
  mustHang = false;
  mayBeFlat = true;
  mayAlign = false;
  mayHang = true;
  fills = false;
  /** The list in last place that may hang in its stead. */
  hugged: Group | undefined = undefined;
  alwaysHugs = false;

  // What the fitter decides.
  form = Form.Undecided;
  /** Where it starts: the column, and the levels of that line. */
  column = 0;
  lineLevels = 0;
  /** Where its later lines start, and the `lead` of its anchor if there is room for that. */
  levels = 0;
  spaces = 0;
  lead = 0;

  constructor(
    readonly parent: Group | undefined,
    readonly breaking: Breaking,
    readonly indent: Indent,
    readonly start: number,
  ) {}

  noteWrittenBreak(): void {
    if (this.writtenForm !== Form.Unbroken) return;
    this.writtenForm = this.breaking === Breaking.List ? Form.Aligned : Form.Broken;
  }
}

export const SINGLE_LINE = -1;

export class Document {
  count = 0;
  readonly tokens: number[] = [];
  /** Of the token's first line. */
  readonly widths: number[] = [];
  /** The column after a token of several lines, or `SINGLE_LINE`. */
  readonly endColumns: number[] = [];
  readonly gaps: Gap[] = [];
  /** How many blank lines the gap holds if it breaks. */
  readonly blankLines: number[] = [];
  readonly gapGroups: Group[] = [];
  readonly tokenGroups: Group[] = [];
  /** For a token whose gap depends on the construct before it, that construct's first token. */
  readonly constructStarts = new Map<number, number>();
  group = new Group(undefined, Breaking.Never, Indent.Same, 0);

  open(breaking: Breaking, indent: Indent): Group {
    return (this.group = new Group(this.group, breaking, indent, this.count));
  }

  close(): void {
    this.group.end = this.count;
    this.group = this.group.parent ?? this.group;
  }

  add(token: number, width: number, gap: Gap, gapGroup: Group, blankLines: number): void {
    const index = this.count++;
    this.tokens[index] = token;
    this.widths[index] = width;
    this.endColumns[index] = SINGLE_LINE;
    this.gaps[index] = gap;
    this.blankLines[index] = blankLines;
    this.gapGroups[index] = gapGroup;
    this.tokenGroups[index] = this.group;
    if (gap & (Gap.Forced | Gap.Written)) noteBreak(gap, gapGroup);
  }

  clear(): void {
    this.count = this.tokens.length = 0;
  }

  /** Marks the latest token as one of several lines. */
  markMultiline(firstLineWidth: number, endColumn: number): void {
    this.widths[this.count - 1] = firstLineWidth;
    this.endColumns[this.count - 1] = endColumn;
  }

  /** Marks the latest token as a comment: it is no part of the groups that open after its gap. */
  markComment(endsLine: boolean): void {
    this.tokenGroups[this.count - 1] = this.gapGroups[this.count - 1];
    if (endsLine) this.widths[this.count - 1] = 0;
  }
}

function noteBreak(gap: Gap, innermost: Group): void {
  const breaks =
    (gap & Gap.Forced ? Holds.ForcedBreak : 0) |
    (gap & Gap.Written ? Holds.WrittenBreak : Holds.StrayBreak);
  if (gap & Gap.Written) innermost.noteWrittenBreak();
  let group: Group | undefined = innermost;
  for (; group && (group.holds & breaks) !== breaks; group = group.parent) group.holds |= breaks;
}
