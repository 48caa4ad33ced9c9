// A statement's tree is in memory all at once, and a row or a mistake stays there for the whole file.
// Node cannot recover from a full heap, so these limits are set for one of 1 GiB.

import { FatalProblem } from "./problem.js";
import { Kind } from "./token-kinds.js";
import type { Tokens } from "./tokens.js";

const MAX_TOKENS = 8_000_000;
const MAX_STATEMENTS = 500_000;
const MAX_STATEMENT_TOKENS = 2_000_000;

export function checkTokenLimits({ kinds, starts, count }: Tokens): void {
  if (count <= MAX_STATEMENTS) return;
  const tooLarge = (token: number, limit: string): FatalProblem =>
    new FatalProblem(starts[token], `too large: the limit is ${limit}`);
  let [first, statements] = [0, 0];
  for (let token = 0; token < count - 1; token++) {
    if (token === MAX_TOKENS) throw tooLarge(token, "8 million tokens");
    if (token - first === MAX_STATEMENT_TOKENS) {
      throw tooLarge(first, "2 million tokens from one ';' to the next");
    }
    if (kinds[token] !== Kind.Semicolon) continue;
    if (++statements > MAX_STATEMENTS) throw tooLarge(token, "500,000 statements");
    first = token + 1;
  }
}
