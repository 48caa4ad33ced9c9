import { Gap } from "../layout/document.js";

/** Flags beside `Gap`'s that say where comments and blank lines in a gap go. */
export const enum Seam {
  /** If a comment breaks the line here, the next one is no continuation and is not indented. */
  Level = 1 << 12,
  KeepsBlankLines = 1 << 13,
  AfterOpener = 1 << 14,
  BeforeCloser = 1 << 15,
  /** A comment that shares its line with the next element labels it, and moves with it. */
  TakesLabel = 1 << 16,
}

/** The ways two tokens are joined: sets of `Gap` and `Seam` flags. */
export const enum Join {
  Tight = Gap.Tight,
  Space = Gap.Space,
  /** Before `{` and `else`. */
  LevelSpace = Gap.Space | Seam.Level,
  /** A space or a line break. */
  Line = Gap.Space | Gap.Breakable | Gap.Stop | Seam.Level,
  NewLine = Gap.Space | Gap.Forced | Seam.Level,
  Item = NewLine | Gap.Boundary | Seam.KeepsBlankLines,
  FirstItem = NewLine | Gap.Boundary | Seam.AfterOpener,
  Closer = Gap.Outer | Seam.Level | Seam.BeforeCloser,
  BlockCloser = NewLine | Gap.Boundary | Closer,
  ListOpener = Gap.Breakable | Gap.Stop | Seam.Level | Seam.AfterOpener | Seam.TakesLabel,
  ListSeparator = Line | Gap.Separator | Seam.KeepsBlankLines | Seam.TakesLabel,
  ListCloser = Gap.Breakable | Gap.Stop | Closer,
}
