import { Breaking, Indent } from "../layout/lines/document.js";
import { Kind } from "../lexer/token-kinds.js";
import {
  type Child,
  type NodeOf,
  type Token,
  firstToken,
  isMistake,
  isNode,
  isToken,
  lastToken,
  withoutAnnotations,
} from "../parser/cst.js";
import { writeBraced } from "./blocks.js";
import { writeExpression } from "./expressions.js";
import { Join, writtenIf } from "./joins.js";
import { linesAt } from "./operators.js";
import type { Writer } from "./writer.js";

const isBraced = (body: Child): boolean => isNode(withoutAnnotations(body), "block");

/** The body of the `if`, `else` or `for` at `keyword`. */
function writeBody(writer: Writer, keyword: Child, body: Child): void {
  if (isNode(body, "block") || isNode(body, "members")) {
    return writeBraced(writer, body, { first: firstToken(keyword) });
  }
  if (isMistake(body)) return writeBrokenBody(writer, body);
  if (isBraced(body)) return writer.joined(Join.LevelSpace, body);
  const isOneLiner = writer.author.keepsOnOneLine(firstToken(body) - 1, lastToken(body));
  writer.open(isOneLiner ? Breaking.Together : Breaking.Never, Indent.Block);
  writer.item = firstToken(body);
  writer.joined(isOneLiner ? Join.Line : Join.NewLine, body);
  writer.close();
}

function writeBrokenBody(writer: Writer, body: Child): void {
  const isBelow = writer.view.hasBreakBefore(firstToken(body));
  writer.open(Breaking.Never, isBelow ? Indent.Block : Indent.Same);
  writer.joined(isBelow ? Join.NewLine : Join.Space, body);
  writer.close();
}

/** `} else` share a line, but one-liners that stood below each other stay so. */
function writeElse(writer: Writer, elseKeyword: Token, bodyAbove: Child): void {
  if (!isBraced(bodyAbove)) return writer.joined(Join.NewLine, elseKeyword);
  const { author } = writer;
  const first = firstToken(bodyAbove);
  if (author.breaksBefore(elseKeyword) && author.keepsOnOneLine(first, elseKeyword - 1)) {
    writer.gapAfterConstruct(Join.ElseBelowOneLiner, first, elseKeyword);
  } else {
    writer.gap(Join.LevelSpace);
  }
  writer.write(elseKeyword);
}

export function writeIf(writer: Writer, statement: NodeOf<"if">): void {
  const { elseIfs, otherwise } = statement;
  writer.write(statement.keyword);
  writer.joined(Join.Space, statement.condition);
  writeBody(writer, statement.keyword, statement.body);
  let bodyAbove = statement.body;
  for (const { elseKeyword, keyword, condition, body } of elseIfs) {
    writeElse(writer, elseKeyword, bodyAbove);
    writer.item = elseKeyword;
    writer.joined(Join.LevelSpace, keyword);
    writer.joined(Join.Space, condition);
    writeBody(writer, keyword, body);
    bodyAbove = body;
  }
  if (!otherwise) return;
  writeElse(writer, otherwise.elseKeyword, bodyAbove);
  const { elseKeyword, body } = otherwise;
  // `else IF_VALID(ipv6) {` ends a chain.
  const isClause = isNode(body, "macroUse") && body.body !== undefined;
  if (isClause && !writer.author.breaksBefore(body.first)) writer.joined(Join.LevelSpace, body);
  else writeBody(writer, elseKeyword, body);
}

export function writeFor(writer: Writer, { keyword, head, body }: NodeOf<"for">): void {
  writer.write(keyword);
  writer.joined(Join.Space, head);
  writeBody(writer, keyword, body);
}

export function writeForHead(writer: Writer, { open, clauses, close }: NodeOf<"forHead">): void {
  writer.write(open);
  writer.open(Breaking.Together, Indent.Aligned).sharesInnerBreaks = true;
  const children = isNode(clauses, "words") ? clauses.children : [];
  const starts = children
    .map(firstToken)
    .filter((at) => writer.view.kinds[at - 1] === Kind.Semicolon);
  writer.anchor({ lines: linesAt(writer, starts), from: open, first: open + 1 });
  for (const child of children) {
    writer.write(child);
    if (!isToken(child) || child + 1 === close) continue;
    const kind: Kind = writer.view.kinds[child];
    if (kind === Kind.Semicolon) {
      writer.gap(writtenIf(writer.author.breaksBefore(child + 1), Join.Line));
    }
    if (kind === Kind.Comma) writer.gap(Join.Space);
  }
  writer.close();
  writer.closer(close);
}

export function writeReturn(writer: Writer, { keyword, value, semicolon }: NodeOf<"return">): void {
  writer.write(keyword);
  if (value !== undefined) {
    writer.gap(Join.Space);
    writeExpression(writer, value, Indent.Aligned);
  }
  writer.write(semicolon);
}

/** A call or an assignment. */
export function writeStatement(writer: Writer, statement: NodeOf<"statement">): void {
  writer.write(statement.target);
  writer.joined(Join.Space, statement.initializer);
  writer.write(statement.semicolon);
}

export function writeMacroUse(writer: Writer, use: NodeOf<"macroUse">): void {
  writer.write(use.call);
  writer.joined(Join.Space, use.operator);
  if (use.body !== undefined) writeBody(writer, use.first, use.body);
  writer.write(use.semicolon);
}
