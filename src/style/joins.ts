import { Gap } from "../layout/lines/document.js";

/** Flags beside `Gap`'s that say where comments and blank lines in a gap go. */
export const enum Role {
  /** If a comment breaks the line here, the next one is no continuation and is not indented. */
  Level = 1 << 20,
  KeepsBlankLines = 1 << 21,
  AfterOpener = 1 << 22,
  BeforeCloser = 1 << 23,
  /** A comment that shares its line with the next element labels it, and moves with it. */
  TakesLabel = 1 << 24,
}

/** The ways two tokens are joined: sets of `Gap` and `Role` flags. */
export const enum Join {
  Tight = Gap.Tight,
  Space = Gap.Space,
  /** Before a comma. */
  LevelTight = Role.Level,
  /** Before `{` and `else`. */
  LevelSpace = Gap.Space | Role.Level,
  /** A space or a line break. */
  Line = Gap.Space | Gap.Breakable | Gap.Stop | Role.Level,
  /** A line that breaks only if its group says so, and that is measured through otherwise. */
  Tail = Line & ~Gap.Stop,
  ContinuedTail = Tail | Gap.Continuation,
  BraceBelowHead = Line | Gap.BelowLongHead,
  ElseBelowOneLiner = Line | Gap.BelowOneLiner,
  NewLine = Gap.Space | Gap.Forced | Role.Level,
  NewLineOrBlank = NewLine | Role.KeepsBlankLines,
  Item = NewLineOrBlank | Gap.Boundary,
  FirstItem = NewLine | Gap.Boundary | Role.AfterOpener,
  Closer = Gap.Outer | Role.Level | Role.BeforeCloser,
  EmptyCloser = Closer | Role.AfterOpener,
  EmptyBlockCloser = EmptyCloser | Gap.Boundary,
  BlockCloser = NewLine | Gap.Boundary | Closer,
  /** The joins of a block that stays on one line if it fits. */
  OneLinerFirst = Line | Gap.Boundary | Role.AfterOpener,
  OneLinerItem = Line | Gap.Boundary,
  OneLinerCloser = Line | Gap.Boundary | Closer,
  ListOpener = Gap.Breakable | Gap.Stop | Role.Level | Role.AfterOpener | Role.TakesLabel,
  ListSeparator = Line | Gap.Separator | Gap.Mends | Role.KeepsBlankLines | Role.TakesLabel,
  LeadingComma = ListSeparator & ~(Gap.Space | Role.KeepsBlankLines | Role.TakesLabel),
  BelowParenthesis = Gap.Breakable | Gap.Stop | Gap.Continuation,
  OperatorLine = Line | Gap.Mends,
  ListCloser = Gap.Breakable | Gap.Stop | Closer,
}

/** The join, to be broken only when nothing else on the line can be. */
export const asLastResort = (join: Join): Join =>
  join & ~(Gap.Stop | Gap.Mends | Role.KeepsBlankLines);

/** The join, with a space where it does not break. */
export const spaced = (join: Join): Join => join | Gap.Space;

export const unspaced = (join: Join): Join => join & ~Gap.Space;

/** The join, marked as one of the author's line breaks if it is one. */
export const writtenIf = (isWritten: boolean, join: Join): Join =>
  isWritten ? join | Gap.Written : join;

/** The join before an operator or a comma, given its width with the space after it. */
export const leading = (join: Join, width: number): Join => join | (width * Gap.LeadUnit);

export const forced = (join: Join): Join => join | Gap.Forced;

/** The join, with a new line indented like the code around its group. */
export const dedented = (join: Join): Join => join | Gap.Outer;
