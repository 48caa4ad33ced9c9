// A statement's tree is in memory all at once, and a row or a mistake stays there for the whole file.
// Node cannot recover from a full heap, so these limits keep a file within one of 1 GiB.

import { FatalProblem } from "./problem.js";
import { Kind } from "./token-kinds.js";
import type { Tokens } from "./tokens.js";

const MAX_STATEMENTS = 1_000_000;
const MAX_STATEMENT_TOKENS = 2_000_000;

export function checkTokenLimits({ kinds, starts, count }: Tokens): void {
  if (count <= MAX_STATEMENTS) return;
  let [first, statements] = [0, 0];
  for (let token = 0; token < count - 1; token++) {
    if (token - first === MAX_STATEMENT_TOKENS) {
      const message = "too long: the limit is 2 million tokens from one ';' to the next";
      throw new FatalProblem(starts[first], message);
    }
    if (kinds[token] !== Kind.Semicolon) continue;
    if (++statements > MAX_STATEMENTS) {
      throw new FatalProblem(starts[token], "too many statements: the limit is 1 million");
    }
    first = token + 1;
  }
}
