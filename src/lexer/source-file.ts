import { lex } from "./lexer.js";
import { FatalProblem } from "./problem.js";
import { checkTokenLimits } from "./token-limits.js";
import type { Tokens } from "./tokens.js";

/** Git's attribute `conflict-marker-size` makes longer ones. */
const CONFLICT_MARKERS = /^(?:<{7,}|={7,}|>{7,})(?= |$)/gm;

/** Lexes a file, and refuses one that is binary, in the middle of a merge, or too much for the heap. */
export function lexFile(text: string): Tokens {
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    throw new FatalProblem(
      nul,
      "found a NUL byte: this is a binary file, or UTF-16 without a byte-order mark",
    );
  }
  const mayConflict = ["<<<<<<<", "=======", ">>>>>>>"].some((marker) => text.includes(marker));
  const markers = mayConflict ? [...text.matchAll(CONFLICT_MARKERS)] : [];

  // A whole conflict counts even inside a comment or `#if 0`. A lone marker counts only in code,
  // and so does a long one, which may be part of a banner.
  const usual = markers.filter(([marker]) => marker.length === 7);
  const whole = /<=+>/.exec(usual.map(([marker]) => marker[0]).join(""));
  if (whole) throw conflictAt(usual[whole.index].index);
  const tokens = lex(text);
  checkTokenLimits(tokens);
  if (markers.length === 0) return tokens;
  const offsets = new Set(markers.map((marker) => marker.index));
  const inCode = tokens.starts.subarray(0, tokens.count).find((start) => offsets.has(start));
  if (inCode !== undefined) throw conflictAt(inCode);
  return tokens;
}

function conflictAt(offset: number): FatalProblem {
  return new FatalProblem(
    offset,
    "found a merge conflict marker; resolve the conflict first, with p4fmt --resolve or by hand",
  );
}
