import { Breaking, type Group, Indent } from "../layout/lines/document.js";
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
import { Join, asLastResort, dedented, unspaced, writtenIf } from "./joins.js";
import type { Writer } from "./writer.js";

const RANGE = kindOf("..");

/** Writes an expression. If it is a chain of operators, `indent` places its later lines. */
export function writeExpression(writer: Writer, expression: Child, indent: Indent): void {
  if (!isNode(expression, "binary")) return writer.write(expression);
  writer.keepIfSkipped(expression);
  writeChain(writer, expression, indent);
}

const operatorLine = (writer: Writer): Join =>
  writer.isInIndex ? asLastResort(Join.Line) : Join.Line;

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
  readonly group: Group;
  /** How many of its operators are written. */
  done: number;
  operatorsLead: boolean;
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
  return { chain, group: writer.open(Breaking.Together, indent), done: 0, operatorsLead: false };
}

/** Closes the chains that are complete. Writes the next operator, if any, and returns its operand. */
function writeUpToOperand(writer: Writer, open: OpenChain[]): Child | undefined {
  for (let innermost = open.at(-1); innermost; innermost = open.at(-1)) {
    const operation = innermost.chain.operations.at(innermost.done++);
    if (operation) {
      writeOperator(writer, operation, innermost);
      return operation.operand;
    }
    writer.close();
    open.pop();
  }
  return undefined;
}

/** Once a directive or comment has put an operator first on its line, the later ones follow suit. */
function writeOperator(writer: Writer, { operator, operand }: Operation, open: OpenChain): void {
  const { author } = writer;
  const { chain, group } = open;
  const before = firstToken(operator);
  const after = firstToken(operand);
  const leads =
    (open.operatorsLead || writer.isPartedFromPrevious(before)) &&
    !writer.isPartedFromPrevious(after);
  const isWritten = author.breaksBefore(before) || author.breaksBefore(after);
  if (isWritten && !group.hasWrittenBreak) {
    group.wasAligned =
      author.linesUp(before, chain.first) || (!leads && author.linesUp(after, chain.first));
  }
  const line = writtenIf(isWritten, operatorLine(writer));
  writer.joined(leads ? line : joinBeforeOperator(writer, operator, Join.LevelSpace), operator);
  writer.gap(leads ? Join.Space : joinBeforeOperator(writer, operator, line));
  open.operatorsLead = leads;
}

/** A chain of conditionals reads as a table, with one case to a line. */
export function writeConditional(
  writer: Writer,
  conditional: NodeOf<"conditional">,
  indent: Indent = Indent.Operands,
): void {
  const { author } = writer;
  const { first, choices } = conditional;
  const isChain = choices.length > 1;
  const group = writer.open(Breaking.Together, indent);
  const signs = choices.flatMap(({ question, colon }) => (isChain ? [colon] : [question, colon]));
  const lineStart = signs
    .flatMap((sign) => (writer.isPartedFromPrevious(sign + 1) ? [sign] : [sign, sign + 1]))
    .find((token) => author.breaksBefore(token));
  group.wasAligned = lineStart !== undefined && author.linesUp(lineStart, first);
  let { condition } = conditional;
  for (const { question, consequent, colon, alternative } of choices) {
    if (isChain) writer.open(Breaking.Together, Indent.Continuation);
    writeExpression(
      writer,
      condition,
      firstToken(condition) === first ? Indent.WithParent : Indent.Aligned,
    );
    writeConditionalSign(writer, question);
    writeExpression(writer, consequent, Indent.Aligned);
    if (isChain) writer.close();
    writeConditionalSign(writer, colon);
    condition = alternative;
  }
  writeExpression(writer, condition, Indent.Aligned);
  writer.close();
}

/** A line breaks before `?` and `:`, or on whichever side the author broke it. */
function writeConditionalSign(writer: Writer, sign: Token): void {
  const { author } = writer;
  writer.joined(writtenIf(author.breaksBefore(sign), operatorLine(writer)), sign);
  const isWritten = author.breaksBefore(sign + 1) && !writer.isPartedFromPrevious(sign + 1);
  writer.gap(writtenIf(isWritten, Join.Space));
}

export function writeParenthesized(writer: Writer, node: NodeOf<"parenthesized">): void {
  const { open, inner, close } = node;
  writer.write(open);
  if (isNode(inner, "conditional")) writeConditional(writer, inner, Indent.Aligned);
  else writeExpression(writer, inner, Indent.Aligned);
  writer.closer(close);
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
  const movesOperator = author.breaksBefore(operator) && !writer.isPartedFromPrevious(operator);
  const line = writtenIf(movesOperator || author.breaksBefore(operator + 1), Join.Line);
  writer.write(operator);
  writer.open(breaksWithin(value) ? Breaking.Fluid : Breaking.Together, Indent.Continuation);
  writer.gap(joinBeforeOperator(writer, operator, line));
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
