import { Position, Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Edit, applyEdits } from "../format/edits.js";

/** The smallest edits that do the same, so that an editor's cursors and marks stay in place. */
export function textEdits(document: TextDocument, edits: readonly Edit[]): TextEdit[] {
  const source = document.getText();
  const afterLastLine = Position.create(document.lineCount, 0);
  if (edits.length > 0 && hasStrayCarriageReturn(source)) {
    const whole = Range.create(Position.create(0, 0), afterLastLine);
    return [TextEdit.replace(whole, applyEdits(source, edits))];
  }
  const lacksFinalNewline = /[^\r\n]/.test(source.slice(-1));
  return joinTouching(edits.map((edit) => withoutCommonEnds(source, edit))).map(
    ({ start, end, text }) => {
      // Neovim ends the last line by itself, and drops our line end only if the edit reaches past it.
      const endsLastLine = lacksFinalNewline && end === source.length && text.endsWith("\n");
      const last = endsLastLine ? afterLastLine : document.positionAt(end);
      return TextEdit.replace(Range.create(document.positionAt(start), last), text);
    },
  );
}

/**
 * The protocol ends a line at a lone carriage return, and Vim and Emacs do not. They would apply
 * each later edit to the wrong line, and delete code.
 */
const hasStrayCarriageReturn = (text: string): boolean =>
  /\r(?!\n)/.test(text) && text.includes("\n");

/** Never splits a CRLF, since the protocol has no position inside one. */
function withoutCommonEnds(source: string, { start, end, text }: Edit): Edit {
  const splitsLineEnd = (whole: string, at: number): boolean =>
    whole[at - 1] === "\r" && whole[at] === "\n";
  const most = Math.min(end - start, text.length);

  let head = 0;
  while (head < most && source[start + head] === text[head]) head++;
  if (splitsLineEnd(source, start + head) || splitsLineEnd(text, head)) head--;

  let tail = 0;
  while (head + tail < most && source[end - tail - 1] === text[text.length - tail - 1]) tail++;
  if (splitsLineEnd(source, end - tail) || splitsLineEnd(text, text.length - tail)) tail--;

  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Editors disagree about the order of edits at one position. */
function joinTouching(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end === edit.start) {
      joined[joined.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    } else {
      joined.push(edit);
    }
  }
  return joined;
}
