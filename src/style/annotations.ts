import { Base, Breaking, Gap, Indent } from "../layout/lines/document.js";
import { Kind } from "../lexer/token-kinds.js";
import {
  type Child,
  type NodeOf,
  type Phrase,
  type Token,
  firstToken,
  lastToken,
} from "../parser/cst.js";
import { firstLineShape } from "./anchors.js";
import { Join } from "./joins.js";
import { linesAt } from "./operators.js";
import { writeTight } from "./phrases.js";
import { RowCollector } from "./rows.js";
import type { Writer } from "./writer.js";

/** A line break next to an annotation stays. Without one, the line is filled. */
function writeNext(writer: Writer, child: Child, line = Join.Line): void {
  const startsLine = writer.view.hasBreakBefore(firstToken(child));
  writer.joined(startsLine ? Join.NewLineOrBlank : line, child);
}

export function writeAnnotation(writer: Writer, annotation: Phrase): void {
  writer.isInAnnotation = true;
  writeTight(writer, annotation);
  writer.isInAnnotation = false;
}

/** Annotations, and then what they apply to. */
export function writeAnnotated(writer: Writer, node: NodeOf<"annotated">): void {
  const { annotations } = node;
  writer.open(Breaking.Annotations, Indent.Same);
  writer.write(annotations[0]);
  for (let i = 1; i < annotations.length; i++) writeNext(writer, annotations[i]);
  if (annotations.length > 1) collectRows(writer, node);
  const mends = writer.author.breaksBetween(node.first, node.last) ? 0 : Gap.Mends;
  if (node.construct !== undefined) writeNext(writer, node.construct, Join.Line | mends);
  writer.close();
}

/** Annotations are rows, except those on their item's line, which are its parts. */
function collectRows(writer: Writer, { annotations: all, construct }: NodeOf<"annotated">): void {
  const endsLine = (one: Child): boolean =>
    construct === undefined || writer.author.breaksBefore(lastToken(one) + 1);
  const annotations = all.slice(0, all.findLastIndex(endsLine) + 1);
  let rows: Child[] = [];
  for (const annotation of annotations) {
    const next = lastToken(annotation) + 1;
    rows.push(annotation);
    if (annotation !== annotations.at(-1) && !startsTopic(writer, next)) continue;
    const collector = rows.length > 1 && new RowCollector(writer, firstToken(rows[0]), next);
    if (collector) for (const row of rows) collector.addItem(row);
    rows = [];
  }
}

/** Beyond a blank line or a directive, annotations share only the item that happens to come next. */
function startsTopic({ author, context, tokens, view }: Writer, annotation: Token): boolean {
  if (context.style.maxBlankLines > 0 && author.leavesBlankLineAfter(annotation - 1)) return true;
  const between = tokens.kinds.subarray(view.tokenAt[annotation - 1], view.tokenAt[annotation]);
  return between.includes(Kind.Directive);
}

/** The annotations after a key or an entry. */
export function writeTrailingAnnotations(writer: Writer, { children }: Phrase): void {
  const [first, ...others] = children;
  const start = firstToken(first);
  const group = writer.open(Breaking.Annotations, Indent.Continuation);
  const lines = linesAt(writer, children.map(firstToken));
  const above = writer.view.hasBreakBefore(start) ? undefined : start;
  if (!writer.anchor({ lines, from: start - 1, first: above })) {
    writer.anchor(firstLineShape(lines, above));
  }
  if (group.anchor?.origin.base === Base.Start) writer.joined(Join.Space, first);
  else writeNext(writer, first);
  for (const annotation of others) writeNext(writer, annotation);
  writer.close();
}
