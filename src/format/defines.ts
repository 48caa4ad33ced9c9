// `formatMacros`: lays out the body of a `#define` as a small program of its own.

import { joinWithBackslashes } from "../layout/backslashes.js";
import { type Gaps, Rule } from "../layout/gaps.js";
import { render } from "../layout/render.js";
import type { Ruler } from "../layout/ruler.js";
import { MAX_COLUMN, lineBefore } from "../layout/source-layout.js";
import { lex } from "../lexer/lexer.js";
import { FatalProblem } from "../lexer/problem.js";
import { Kind } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { hasPlainHead, headOf } from "../preprocessor/macros/define-text.js";
import { type Macro, readMacro } from "../preprocessor/macros/macros.js";
import { hasSeamlessSplice, maskedBody, mayBePasted } from "../preprocessor/macros/masked-body.js";
import {
  type Stringifiers,
  stringArgumentsOfBody,
} from "../preprocessor/stringification/text-at-risk.js";
import { View } from "../preprocessor/conditionals/view.js";
import type { Options } from "./options.js";
import { chooseGaps } from "./passes.js";
import { settle } from "./settle.js";
import { verify } from "./verify.js";

/** Code to put around a body, so that it parses and is indented by one level. */
interface Frame {
  readonly before: string;
  readonly after: string;
  /** How many tokens `before` has. */
  readonly tokenCount: number;
}

const frame = (before: string, after: string): Frame => ({
  before: `${before}\n`,
  after,
  tokenCount: lex(before).count - 1,
});

/** Right of any body, so that no depth is measured from such a line of the frame. */
const ASIDE = " ".repeat(MAX_COLUMN);

const EXPRESSION = frame(`${ASIDE}x =`, "\n;");
const ARGUMENTS = frame("x = f(", "\n);");
const PARAMETERS = frame("void f(", "\n);");
const ITEMS = frame("m() {", `\n${ASIDE}}`);
const ITEMS_BUT_SEMICOLON = frame("m() {", `;\n${ASIDE}}`);

/** A break that is kept as written has its backslash already. */
const FREE_BREAK = /(?<!\\[ \t\f\v]*)\n/;

interface Define {
  readonly macro: Macro;
  readonly text: string;
  readonly head: string;
  readonly body: Tokens;
}

/** @param seen The macros that may become strings, and so stay as they are. */
export function formatDefines(
  ruler: Ruler,
  options: Options,
  stringifiers: Stringifiers,
  seen: ReadonlySet<string>,
): void {
  const { tokens, gaps, tabWidth } = ruler;
  for (const directive of tokens.directives) {
    if (!tokens.multiline[directive] || gaps.keepsSource(directive)) continue;
    const define = readDefine(tokens.textOf(directive));
    if (!define || seen.has(define.macro.name)) continue;
    const indentation = ruler.indent(gaps.levels[directive], gaps.spaces[directive]);
    const lineWidth = Math.max(1, options.lineWidth - ruler.columnOf(directive) - " \\".length);
    const laidOut = layOutBody(define, { ...options, lineWidth }, stringifiers);
    if (laidOut === undefined) continue;
    const lines = [
      ...define.head
        .split(/[ \t]*\\[ \t]*\n/)
        .map((line, i) => (i === 0 ? indentation + line : line)),
      ...laidOut.split(FREE_BREAK).map((line) => (/^[ \t]/.test(line) ? indentation + line : line)),
    ];
    const written = lineBefore(tokens, tokens.starts[directive]) + define.text;
    const text = joinWithBackslashes(lines, written, { lineWidth: options.lineWidth, tabWidth });
    ruler.moved.set(directive, text.slice(indentation.length));
  }
}

function readDefine(text: string): Define | undefined {
  const [head, macro] = [headOf(text), readMacro(text)];
  if (head === undefined || !macro || !hasPlainHead(text, head)) return undefined;
  const body = maskedBody(text, head.length);
  // A last backslash before an empty line does not make a macro one of several lines.
  const hasLines = body?.newlines.subarray(0, body.count - 1).some((count) => count > 0);
  return body && hasLines ? { macro, text, head, body } : undefined;
}

function framesFor(body: Tokens): Frame[] {
  const view = new View(body, new Map());
  const outermost = new Set<Kind>();
  for (let at = 0; at < view.end; at = view.after(at)) outermost.add(view.kinds[at]);
  if (outermost.has(Kind.Semicolon)) return [ITEMS, ITEMS_BUT_SEMICOLON];
  const lists = [ARGUMENTS, PARAMETERS, ITEMS, ITEMS_BUT_SEMICOLON];
  return outermost.has(Kind.Comma) ? lists : [EXPRESSION, ...lists];
}

/** The lines of the body, with backslashes only in the gaps that are kept as written. */
function layOutBody(
  define: Define,
  options: Options,
  stringifiers: Stringifiers,
): string | undefined {
  const { text, body } = define;
  for (const candidate of framesFor(body)) {
    const framed = layOutInFrame(candidate, define, options, stringifiers);
    if (!framed || framed.output.newlines[candidate.tokenCount] === 0) continue;
    const pieces: string[] = [];
    for (let token = 0; token < body.count - 1; token++) {
      const inFrame = candidate.tokenCount + token;
      const isKept = token > 0 && keepsLines(framed.gaps, inFrame);
      if (!isKept) pieces.push(framed.output.gapBefore(inFrame));
      pieces.push(text.slice(isKept ? body.gapStart(token) : body.starts[token], body.ends[token]));
    }
    return pieces.join("").replace(/^\n+/, "") + "\n".repeat(body.newlines[body.count - 1]);
  }
  return undefined;
}

const keepsLines = (gaps: Gaps, token: number): boolean =>
  gaps.keepsSource(token) || gaps.rules[token] === Rule.KeepLines;

function layOutInFrame(
  { before, after }: Frame,
  { macro, text, body }: Define,
  options: Options,
  stringifiers: Stringifiers,
): { output: Tokens; gaps: Gaps } | undefined {
  const tokens = lex(before + body.text.trimEnd() + after);
  const isOpen = (name: string): boolean =>
    mayBePasted(name) || macro.parameters?.includes(name) === true;
  const strings = stringArgumentsOfBody(tokens, stringifiers, isOpen);
  if (strings.possible.length > 0 && hasSeamlessSplice(text)) return undefined;
  try {
    const { context, problems } = chooseGaps(tokens, options, { definitions: [], strings }, false);
    if (problems.length > 0) return undefined;
    return { output: verify(tokens, render(settle(tokens, context, options))), gaps: context.gaps };
  } catch (error) {
    // The frame adds a level of nesting.
    if (error instanceof FatalProblem) return undefined;
    throw error;
  }
}
