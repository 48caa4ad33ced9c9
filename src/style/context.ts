import type { Page } from "../layout/lines/cursor.js";
import type { Gaps } from "../layout/gaps.js";
import type { Row } from "../layout/columns/rows.js";
import type { Path } from "./path.js";

export interface Style extends Page {
  readonly maxBlankLines: number;
  readonly braceStyle: "same-line" | "next-line";
  readonly spaceBeforeColon: "keep" | "never" | "keys" | "always";
  readonly spaceAfterCast: boolean;
}

/** Where `p4fmt: skip` stands, by code tokens. */
export interface Skips {
  /** The tokens that follow a marker. */
  readonly before: ReadonlySet<number>;
  /** The tokens whose line a marker ends. If one ends no item, the marker is for what follows. */
  readonly after: ReadonlySet<number>;
}

/** A head, from `first` to `last`, whose block starts with a blank line. */
export interface SpacedHead {
  readonly first: number;
  readonly last: number;
  readonly brace: number;
}

/** What the passes over one file's `#if` branches share. */
export interface FileContext {
  readonly style: Style;
  readonly gaps: Gaps;
  readonly skips: Skips;
  readonly rows: Row[];
  /** The start of the paths to the rows' parts. */
  readonly paths: Path;
  readonly spacedHeads: SpacedHead[];
}
