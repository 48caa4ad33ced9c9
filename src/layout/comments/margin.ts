// Keeps comments that were put at the margin, and directives that were taken off it.

import { continuesConditional, directiveName, opensConditional } from "../../lexer/directives.js";
import { Kind, isComment } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";
import type { Ruler } from "../ruler.js";
import { sourceIndentation } from "../source-layout.js";

/** What an editor's "comment out" leaves of an indented line, or of a directive. */
const COMMENTED_OUT = /^\/\/(?: ?\t| {2}| ?#[a-z])/;

/** A line of code: the indentation that its author gave it, and the token that starts it now. */
interface CodeLine {
  readonly written: string;
  readonly first: number;
}

/** Finds the lines of code below and above each of an ascending series of tokens. */
function codeAround(ruler: Ruler): (token: number) => CodeLine[] {
  const { tokens } = ruler;
  let below = -1;
  let lines: CodeLine[] = [];
  return (token) => {
    if (token < below) return lines;
    below = tokens.codeFrom(token);
    let above = tokens.codeFrom(token, -1);
    while (above > 0 && tokens.newlines[above] === 0) above--;
    lines = [below, above]
      .filter((code) => code >= 0 && tokens.kinds[code] !== Kind.End)
      .map((code) => ({
        written: sourceIndentation(tokens, code),
        first: ruler.firstOnLine(code),
      }));
    return lines;
  };
}

const isAtMargin = (tokens: Tokens, token: number): boolean =>
  tokens.newlines[token] > 0 && tokens.text[tokens.starts[token] - 1] === "\n";

const isMarginComment = (tokens: Tokens, token: number): boolean =>
  isComment(tokens.kinds[token]) && isAtMargin(tokens, token) && tokens.newlines[token + 1] > 0;

export function keepMarginComments(ruler: Ruler): void {
  const { tokens, gaps } = ruler;
  const around = codeAround(ruler);
  const isIndented = ({ written, first }: CodeLine): boolean =>
    written !== "" && ruler.columnOf(first) > 0;
  let last = -1;
  for (const first of tokens.comments) {
    if (first <= last || !isMarginComment(tokens, first)) continue;
    last = first;
    while (tokens.newlines[last + 1] === 1 && isMarginComment(tokens, last + 1)) last++;
    if (gaps.levels[first] + gaps.spaces[first] === 0) continue;
    if (!looksDeliberate(tokens, first, last) || !around(first).some(isIndented)) continue;
    gaps.levels.fill(0, first, last + 1);
    gaps.spaces.fill(0, first, last + 1);
  }
}

function looksDeliberate(tokens: Tokens, first: number, last: number): boolean {
  if (last > first || tokens.multiline[first]) return true;
  const isAboveDirective =
    tokens.kinds[last + 1] === Kind.Directive && tokens.newlines[last + 1] === 1;
  return isAboveDirective || COMMENTED_OUT.test(tokens.textOf(first));
}

/** A directive that was level with code, or with its `#if`, moves with that. Others stay. */
export function keepIndentedDirectives(ruler: Ruler): void {
  const { tokens, gaps } = ruler;
  const indentations = tokens.directives.map((directive) => sourceIndentation(tokens, directive));
  if (indentations.every((written) => written === "")) return;
  const around = codeAround(ruler);
  const openIfs: CodeLine[] = [];
  tokens.directives.forEach((directive, i) => {
    const written = indentations[i];
    const name = directiveName(tokens.textOf(directive));
    const opener =
      name === "endif" ? openIfs.pop() : continuesConditional(name) ? openIfs.at(-1) : undefined;
    if (opensConditional(name)) openIfs.push({ written, first: directive });
    if (written === "") return;
    // One that its code is indented under has its place already.
    if (gaps.levels[directive] > 0) return keepCommentsLevel(ruler, directive, written);
    // The later lines of a long directive cannot move, so neither does its first.
    const models = tokens.multiline[directive]
      ? []
      : [...(opener ? [opener] : []), ...around(directive)];
    const model = models.find((line) => line.written === written)?.first;
    const follows = model !== undefined && !gaps.keepsSource(model) && ruler.startsLine(model);
    const tabs = /^\t*/.exec(written)?.[0].length ?? 0;
    gaps.levels[directive] = follows ? gaps.levels[model] : tabs;
    gaps.spaces[directive] = follows ? gaps.spaces[model] : written.length - tabs;
    keepCommentsLevel(ruler, directive, written);
  });
}

/** The comments above a directive that were level with it stay so. */
function keepCommentsLevel({ tokens, gaps }: Ruler, directive: number, written: string): void {
  for (let comment = directive - 1; isComment(tokens.kinds[comment]); comment--) {
    if (tokens.newlines[comment] === 0 || tokens.newlines[comment + 1] !== 1) return;
    if (sourceIndentation(tokens, comment) !== written) return;
    gaps.levels[comment] = gaps.levels[directive];
    gaps.spaces[comment] = gaps.spaces[directive];
  }
}
