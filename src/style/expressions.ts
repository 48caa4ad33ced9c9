import { Breaking, Gap, Indent } from "../layout/lines/document.js";
import { Kind, isBracket, isOpener, isWord, kindOf } from "../lexer/token-kinds.js";
import {
  type Child,
  type NodeOf,
  type Operation,
  type Token,
  firstToken,
  isEmpty,
  isNode,
  isToken,
  lastToken,
} from "../parser/cst.js";
import { type Line, type Shape, firstLineShape, leadWidth } from "./anchors.js";
import { Join, asLastResort, dedented, leading, unspaced, writtenIf } from "./joins.js";
import { Operators, linesAround, linesAt } from "./operators.js";
import type { Writer } from "./writer.js";

const RANGE = kindOf("..");

/** Writes an expression. If it is a chain of operators, `indent` places its later lines. */
export function writeExpression(writer: Writer, expression: Child, indent: Indent): void {
  if (!isNode(expression, "binary")) return writer.write(expression);
  writer.keepIfSkipped(expression);
  writeChain(writer, expression, indent);
}

const operatorLine = (writer: Writer): Join =>
  writer.isInIndex ? asLastResort(Join.OperatorLine) : Join.OperatorLine;

/** `1..9` and `@field(KIND/IPV4)` stay tight if they were. */
function staysTight({ view, author, isInAnnotation }: Writer, operator: Child): boolean {
  const first = firstToken(operator);
  if (!isInAnnotation && view.kinds[first] !== RANGE) return false;
  const next = lastToken(operator) + 1;
  return (
    author.joinsToPrevious(first) && (author.joinsToPrevious(next) || author.breaksBefore(next))
  );
}

export function joinBeforeOperator(writer: Writer, operator: Child, usual: Join): Join {
  return staysTight(writer, operator) ? unspaced(usual) : usual;
}

type Chain = NodeOf<"binary" | "range">;

interface OpenChain {
  readonly chain: Chain;
  readonly operators: Operators;
  /** How many of its operators are written. */
  done: number;
}

/** A loop, because ten precedences inside each of 200 brackets would overflow the stack. */
export function writeChain(writer: Writer, chain: Chain, indent: Indent = Indent.Operands): void {
  const open = [openChain(writer, chain, indent)];
  let operand: Child | undefined = chain.left;
  while (operand !== undefined) {
    if (isNode(operand, "binary")) {
      writer.keepIfSkipped(operand);
      open.push(openChain(writer, operand, Indent.Operands));
      operand = operand.left;
    } else {
      writer.write(operand);
      operand = writeUpToOperand(writer, open);
    }
  }
}

function openChain(writer: Writer, chain: Chain, indent: Indent): OpenChain {
  writer.open(Breaking.Together, indent);
  const lines = writer.author.breaksBetween(chain.first, chain.last)
    ? chain.operations.flatMap(({ operator, operand }) =>
        linesAround(writer, firstToken(operator), firstToken(operand)),
      )
    : [];
  const isKept = writer.anchor(expressionShape(writer, chain.first, lines));
  if (!isKept) writer.anchor(firstLineShape(lines, chain.first));
  return { chain, operators: new Operators(writer, isKept ? lines : undefined), done: 0 };
}

/** Lines may stand under the first operand, under `=` or under one of `others`. */
function expressionShape(writer: Writer, first: Token, lines: Line[], others: Token[] = []): Shape {
  const followsEquals =
    lines.length > 0 &&
    first > 1 &&
    writer.view.textAt(first - 1).endsWith("=") &&
    !writer.author.breaksBetween(first - 2, first);
  return { lines, from: first, first, under: followsEquals ? [first - 1, ...others] : others };
}

/** Closes the chains that are complete. Writes the next operator, if any, and returns its operand. */
function writeUpToOperand(writer: Writer, open: OpenChain[]): Child | undefined {
  for (let innermost = open.at(-1); innermost; innermost = open.at(-1)) {
    const operation = innermost.chain.operations.at(innermost.done++);
    if (operation) {
      writeOperator(writer, operation, innermost.operators);
      return operation.operand;
    }
    writer.close();
    open.pop();
  }
  return undefined;
}

function writeOperator(writer: Writer, operation: Operation, operators: Operators): void {
  const { author, view } = writer;
  const { operator, operand } = operation;
  const before = firstToken(operator);
  const after = firstToken(operand);
  const leads = operators.leads(before, after);
  const isWritten = author.breaksBefore(before) || author.breaksBefore(after);
  const line = writtenIf(isWritten, operatorLine(writer));
  const isTight = !(leads && isWritten) && staysTight(writer, operator);
  const [ahead, behind] = leads
    ? [leading(line, leadWidth(view, before, after)), Join.Space]
    : [Join.LevelSpace, line];
  writer.joined(isTight ? unspaced(ahead) : ahead, operator);
  writer.gap(isTight ? unspaced(behind) : behind);
}

/** A chain of conditionals reads as a table, with one case to a line. */
export function writeConditional(
  writer: Writer,
  conditional: NodeOf<"conditional">,
  indent: Indent = Indent.Operands,
): void {
  const { first, choices } = conditional;
  const isChain = choices.length > 1;
  writer.open(Breaking.Together, indent);
  const signs = choices.flatMap(({ question, colon }) => (isChain ? [colon] : [question, colon]));
  const isKept = anchorSigns(writer, first, signs, choices[0].question);
  let { condition } = conditional;
  for (const { question, consequent, colon, alternative } of choices) {
    let isCaseKept = isKept;
    if (isChain) {
      writer.open(Breaking.Together, Indent.Continuation);
      isCaseKept = anchorSigns(writer, firstToken(condition), [question], question);
    }
    writeExpression(
      writer,
      condition,
      firstToken(condition) === first ? Indent.WithParent : Indent.Aligned,
    );
    writeConditionalSign(writer, question, isCaseKept, true);
    writeExpression(writer, consequent, Indent.Aligned);
    if (isChain) writer.close();
    // A `:` alone on a new line reads badly, unless its author put it under the `?`.
    writeConditionalSign(writer, colon, isKept, isChain || writer.author.breaksBefore(question));
    condition = alternative;
  }
  writeExpression(writer, condition, Indent.Aligned);
  writer.close();
}

function anchorSigns(writer: Writer, first: Token, signs: Token[], question: Token): boolean {
  const lines = signs.flatMap((sign) => linesAround(writer, sign, sign + 1));
  // Once they have moved, such lines may line up with any of several tokens.
  writer.context.gaps.isUnsettled ||= lines.length > 0;
  const isAbove = (token: Token): boolean => lines.every(({ start }) => start > token);
  const under = [question, question + 1].filter(isAbove);
  // Unless it is anchored, an operand after a comment goes a step deeper than the other lines.
  const others = lines.filter(
    ({ start }) => !signs.includes(start - 1) || !writer.isPartedFromPrevious(start),
  );
  const shape = expressionShape(writer, first, lines, under);
  if (writer.anchor({ ...shape, waits: others.length === 0 })) return true;
  writer.anchor(firstLineShape(others, first));
  return false;
}

/** A line breaks before `?` and `:`, or on whichever side the author broke it. */
function writeConditionalSign(writer: Writer, sign: Token, isKept: boolean, mends: boolean): void {
  const { author, view } = writer;
  const anchored = isKept ? Gap.Anchored : 0;
  const usual = (operatorLine(writer) & (mends ? ~0 : ~Gap.Mends)) | anchored;
  const line = writtenIf(author.breaksBefore(sign), usual);
  const isOperandBelow = author.breaksBefore(sign + 1);
  writer.joined(isOperandBelow ? line : leading(line, leadWidth(view, sign, sign + 1)), sign);
  const isWritten = isOperandBelow && !writer.isPartedFromPrevious(sign + 1);
  writer.gap(writtenIf(isWritten, Join.Space) | anchored);
}

/** What hangs below the bracket stays there, as a list's elements do. */
export function writeParenthesized(writer: Writer, node: NodeOf<"parenthesized">): void {
  const { open, inner, close } = node;
  writer.write(open);
  const { view, tokens } = writer;
  // A break that a comment or a directive forces says nothing of what its author wanted.
  const isChosen =
    !writer.isPartedFromPrevious(open + 1) || tokens.kinds[view.tokenAt[open] + 1] === Kind.Splice;
  const anchor = writer.anchorOf({
    lines: isChosen ? linesAt(writer, [open + 1]) : [],
    from: open,
  });
  if (anchor) {
    writer.open(Breaking.Together, Indent.Same).anchor = { ...anchor, waits: true };
    writer.gap(writtenIf(true, Join.BelowParenthesis));
  }
  if (isNode(inner, "conditional")) writeConditional(writer, inner, Indent.Aligned);
  else writeExpression(writer, inner, Indent.Aligned);
  if (anchor) writer.close();
  writer.closer(close, anchor !== undefined && writer.author.breaksBefore(close));
}

/** `[7:0]`, `[i +: 4]` and the `<8>` of `bit<8>`. */
export function writeIndex(writer: Writer, { open, value, slice, close }: NodeOf<"index">): void {
  const wasInIndex = writer.isInIndex;
  writer.isInIndex = true;
  writer.write(open);
  writer.write(value);
  if (slice) {
    const isColon = writer.view.kinds[firstToken(slice.operator)] === Kind.Colon;
    writer.joined(isColon ? Join.Tight : Join.Space, slice.operator);
    writer.joined(isColon ? Join.Tight : Join.Space, slice.operand);
  }
  writer.closer(close);
  writer.isInIndex = wasInIndex;
}

/** Unary operators and casts, and then their operand. */
export function writePrefixed(writer: Writer, { operators, operand }: NodeOf<"prefix">): void {
  const { kinds } = writer.view;
  for (const operator of operators) {
    writer.write(operator);
    if (isNode(operator, "cast") && writer.context.style.spaceAfterCast) writer.gap(Join.Space);
    if (!isToken(operator)) continue;
    const isDoubleMinus = kinds[operator] === Kind.Minus && kinds[operator + 1] === Kind.Minus;
    if (isDoubleMinus || isWord(kinds[operator])) writer.gap(Join.Space);
  }
  writer.write(operand);
}

/** Nothing tells whether `(x)-1` is a cast, so the gaps around the sign stay the author's. */
export function writeCastOrBinary(writer: Writer, node: NodeOf<"castOrBinary">): void {
  const { open, name, close, sign } = node;
  for (const token of [open, name, close]) writer.write(token);
  writer.joined(asWritten(writer, sign), sign);
  writer.gap(asWritten(writer, sign + 1));
}

function asWritten({ view }: Writer, token: Token): Join {
  return view.touchesPrevious(token) ? Join.Tight : Join.Space;
}

/** An assignment operator and its right-hand side. */
export function writeInitializer(writer: Writer, { operator, value }: NodeOf<"initializer">): void {
  const { author } = writer;
  const isOperatorBelow = author.breaksBefore(operator) && !writer.isPartedFromPrevious(operator);
  const isValueBelow = author.breaksBefore(operator + 1);
  const line = writtenIf(isOperatorBelow || isValueBelow, Join.Line);
  const anchor = writer.anchorOf({
    lines: linesAt(writer, isValueBelow ? [operator + 1] : isOperatorBelow ? [operator] : []),
    from: operator - 1,
  });
  const leads = anchor !== undefined && !isValueBelow;
  if (!leads) writer.write(operator);
  const breaking = breaksWithin(value) ? Breaking.Fluid : Breaking.Together;
  writer.open(breaking, Indent.Continuation).anchor = anchor;
  if (leads) writer.joined(line, operator);
  writer.gap(leads ? Join.Space : joinBeforeOperator(writer, operator, line));
  writeExpression(writer, value, Indent.WithParent);
  writer.close();
}

/** Whether the value has a list or conditional of its own to break, and so can start in place. */
function breaksWithin(value: Child): boolean {
  if (isToken(value)) return false;
  switch (value.kind) {
    case "arguments":
    case "braces":
      return !isEmpty(value);
    case "conditional":
      return true;
    case "postfix":
      return value.children.some(breaksWithin);
    case "prefix":
      return breaksWithin(value.operand);
    default:
      return false;
  }
}

/** Tokens of unknown meaning keep their gaps and line breaks, in normal size and indentation. */
export function writeRaw(writer: Writer, { first, last }: NodeOf<"raw">): void {
  const { view } = writer;
  for (let token = first; token <= last; token++) {
    const kind: Kind = view.kinds[token];
    const closes = isBracket(kind) && !isOpener(kind);
    if (token > first) {
      const isTight = kind === Kind.Comma || kind === Kind.Semicolon || view.touchesPrevious(token);
      const inline = isTight ? Join.LevelTight : Join.LevelSpace;
      const join = view.hasBreakBefore(token) ? Join.NewLine : inline;
      writer.gap(closes ? dedented(join) : join);
    }
    writer.write(token);
    if (closes) writer.close();
    else if (isOpener(kind)) writer.open(Breaking.Never, Indent.Block);
  }
}
