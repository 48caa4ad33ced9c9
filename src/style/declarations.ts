import { Breaking, Indent, hangingIn } from "../layout/lines/document.js";
import { Kind } from "../lexer/token-kinds.js";
import {
  type Child,
  type DefinitionKind,
  type List,
  type NodeOf,
  firstToken,
  isNode,
  lastToken,
} from "../parser/cst.js";
import { writeBraced } from "./blocks.js";
import { joinBeforeOperator } from "./expressions.js";
import { Join, unspaced, writtenIf } from "./joins.js";
import { mayHug, writeList } from "./lists.js";
import { linesAt } from "./operators.js";
import { writeTail } from "./tails.js";
import type { Writer } from "./writer.js";

const MAX_FLAT_PARAMETERS = 2;

/** `const bit<8> A = 1;`, and whatever has some of those parts. */
export function writeDefinition(writer: Writer, definition: NodeOf<DefinitionKind>): void {
  const { keyword, type, name, initializer, semicolon } = definition;
  writer.followedBy(keyword, Join.Space);
  writer.followedBy(type, Join.Space);
  writer.write(name);
  if (initializer) {
    writer.joined(joinBeforeOperator(writer, initializer.operator, Join.Space), initializer);
  }
  writer.write(semicolon);
}

/** An instance that is too long first breaks before its name, which stays level with any body. */
export function writeInstance(writer: Writer, instance: NodeOf<"instance">): void {
  const { type, constructorArguments, name, methods, semicolon } = instance;
  const group = writer.open(Breaking.BeforeTail, Indent.Same);
  writer.write(type);
  writer.write(constructorArguments);
  const breaksList =
    listsStages(writer, constructorArguments) || endsInNamedBraces(constructorArguments);
  if (breaksList && !writer.author.breaksBefore(firstToken(name))) {
    writer.joined(Join.Space, name);
  } else {
    writeTail(writer, group, name, methods ? Join.Tail : Join.ContinuedTail);
  }
  writer.close();
  if (methods) {
    writer.joined(Join.Space, methods.operator);
    writeBraced(writer, methods.body, { first: instance.first });
  }
  writer.write(semicolon);
}

/** The parsers and controls that a package is built from read best one to a line. */
function listsStages({ view }: Writer, list: Child): boolean {
  if (!isNode(list, "arguments") || list.elements.length <= MAX_FLAT_PARAMETERS) return false;
  return list.elements.every(({ value }) => view.kinds[lastToken(value ?? 0)] === Kind.RightParen);
}

/** Version 1.0.0 lets the name after `Top(sizes = { 1, 2 })` pass the width, so it must stay there. */
function endsInNamedBraces(list: Child): boolean {
  if (!isNode(list, "arguments") || !mayHug(list)) return false;
  return isNode(list.elements.at(-1)?.value, "argument");
}

export function writeParserOrControl(writer: Writer, node: NodeOf<"parserOrControl">): void {
  const { keyword, name, typeParameters, parameters, constructorParameters, body } = node;
  const hasBody = isNode(body, "block");
  writer.write(keyword);
  writer.joined(Join.Space, name);
  writer.write(typeParameters);
  writer.keepIfSkipped(parameters);
  const isShort = parameters.elements.length <= MAX_FLAT_PARAMETERS;
  writeList(writer, parameters, { mayBeFlat: isShort || !hasBody || writer.author.hasSay });
  if (constructorParameters) writeConstructorParameters(writer, constructorParameters, parameters);
  if (hasBody) writeBraced(writer, body, { first: keyword, isDeclaration: true });
  else writer.write(body);
}

/** They may stand under the other parameters. Their bracket may start a line there, or two levels in. */
function writeConstructorParameters(writer: Writer, list: List, parameters: List): void {
  const { author, view } = writer;
  const { open } = parameters;
  const under = author.breaksBefore(open + 1) ? [open] : [open, open + 1];
  if (!author.breaksBefore(list.open) || view.hasTriviaBefore(list.open)) {
    writer.keepIfSkipped(list);
    return writeList(writer, list, { under });
  }
  const group = writer.open(Breaking.Together, Indent.Continuation);
  writer.anchor({ lines: linesAt(writer, [list.open]), from: open, under });
  group.anchor ??= hangingIn(group, 2);
  writer.joined(writtenIf(true, unspaced(Join.Line)), list);
  writer.close();
}
