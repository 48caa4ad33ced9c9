import { lex } from "../lexer/lexer.js";
import { FatalProblem } from "../lexer/problem.js";
import { Kind, isComment } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { isSameDirective } from "../preprocessor/macros/define-text.js";

/** The formatter was about to change more than white space. */
export class VerificationFailure extends FatalProblem {
  constructor(offset: number) {
    super(offset, "internal error: formatting would change the code here; please report this");
  }
}

/** Lexes the output afresh, and returns its tokens if they are the input's. */
export function verify(input: Tokens, text: string): Tokens {
  const output = lexOutput(text);
  const { kinds, starts } = input;
  for (let token = 0; token < input.count; token++) {
    const kind: Kind = kinds[token];
    const isSame = kind === output.kinds[token] && hasSameText(input, output, token);
    const splitsShift =
      kind === Kind.Greater &&
      kinds[token - 1] === Kind.Greater &&
      input.touchesPrevious(token) &&
      !output.touchesPrevious(token);
    if (!isSame || splitsShift) throw new VerificationFailure(starts[token]);
  }
  return output;
}

function lexOutput(text: string): Tokens {
  try {
    return lex(text);
  } catch (error) {
    throw error instanceof FatalProblem ? new VerificationFailure(0) : error;
  }
}

function hasSameText(input: Tokens, output: Tokens, token: number): boolean {
  if (input.multiline[token] && isComment(input.kinds[token])) {
    const [before, after] = [input.textOf(token), output.textOf(token)];
    return before === after || unindented(before) === unindented(after);
  }
  if (input.multiline[token] && input.kinds[token] === Kind.Directive) {
    return isSameDirective(input.textOf(token), output.textOf(token));
  }
  const start = input.starts[token];
  const otherStart = output.starts[token];
  const length = input.ends[token] - start;
  if (length !== output.ends[token] - otherStart) return false;
  // The kind of a keyword or operator says all about it.
  const kind: Kind = input.kinds[token];
  if (kind >= Kind.LeftParen && kind !== Kind.Name && !input.multiline[token]) return true;
  if (kind !== Kind.Name && kind !== Kind.Number) {
    return input.textOf(token) === output.textOf(token);
  }
  for (let i = 0; i < length; i++) {
    if (input.codes[start + i] !== output.codes[otherStart + i]) return false;
  }
  return true;
}

const unindented = (comment: string): string => comment.replace(/\n[ \t]+/g, "\n");
