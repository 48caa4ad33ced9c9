// Many declarations and statements are a run of words, lists and blocks, spaced by a few rules.

import { Breaking, Indent } from "../layout/lines/document.js";
import { Kind, kindOf, kindSet } from "../lexer/token-kinds.js";
import { type Child, type Phrase, firstToken, isNode, isToken } from "../parser/cst.js";
import { writeBraced } from "./blocks.js";
import { Join, writtenIf } from "./joins.js";
import { joinBeforeColon } from "./labelled.js";
import { linesAt } from "./operators.js";
import type { Writer } from "./writer.js";

const TAKES_NO_SPACE = kindSet("; ,");
const FIELDS = kindOf("fields");

function joinBefore(writer: Writer, phrase: Phrase, child: Child): Join {
  if (isToken(child)) {
    const kind: Kind = writer.view.kinds[child];
    if (kind === Kind.Colon) return joinBeforeColon(writer, child, phrase.kind === "property");
    return TAKES_NO_SPACE[kind] ? Join.Tight : Join.Space;
  }
  const { kind } = child;
  const followsName = kind === "arguments" || kind === "parameters" || kind === "typeArguments";
  return followsName ? Join.Tight : Join.Space;
}

export function writePhrase(writer: Writer, phrase: Phrase, isDeclaration = false): void {
  const { first, children } = phrase;
  writer.write(children[0]);
  for (let i = 1; i < children.length; i++) {
    const child = children[i];
    if (isNode(child, "block") || isNode(child, "members")) {
      writeBraced(writer, child, {
        first,
        isDeclaration,
        isProperty: isTableProperty(writer, phrase),
      });
    } else {
      writer.joined(joinBefore(writer, phrase, child), child);
    }
  }
}

const isTableProperty = ({ view }: Writer, { kind, first }: Phrase): boolean =>
  kind === "property" && view.kinds[first] !== FIELDS;

/** A phrase whose brace `braceStyle` may move. */
export function writeDeclaration(writer: Writer, phrase: Phrase): void {
  writePhrase(writer, phrase, true);
}

/** `hdr.ipv4.isValid()`, `@name("x")` and the like. */
export function writeTight(writer: Writer, { children }: Phrase): void {
  for (let i = 0; i < children.length; i++) writer.write(children[i]);
}

/** Values with or without commas and with no brackets, as in P4_14's `0x1, 0x2: ingress;`. */
export function writeSequence(writer: Writer, sequence: Phrase): void {
  const { view, author } = writer;
  const [first, ...others] = sequence.children;
  writer.open(Breaking.Fill, others.length > 0 ? Indent.Aligned : Indent.Same);
  const starts = others.map(firstToken).filter((start) => view.kinds[start - 1] === Kind.Comma);
  writer.anchor({ lines: linesAt(writer, starts), from: sequence.first, first: sequence.first });
  writer.write(first);
  for (const child of others) {
    const start = firstToken(child);
    const line = writtenIf(author.breaksBefore(start), Join.Line);
    writer.joined(
      view.kinds[start - 1] === Kind.Comma ? line : joinBefore(writer, sequence, child),
      child,
    );
  }
  writer.close();
}
