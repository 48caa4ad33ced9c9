import { Base, Breaking, Indent } from "../layout/lines/document.js";
import { type Child, type NodeOf, type Phrase, firstToken } from "../parser/cst.js";
import { firstLineShape } from "./anchors.js";
import { Join } from "./joins.js";
import { linesAt } from "./operators.js";
import { writeTight } from "./phrases.js";
import type { Writer } from "./writer.js";

/** A line break next to an annotation stays. Without one, the line is filled. */
function writeNext(writer: Writer, child: Child): void {
  const startsLine = writer.view.hasBreakBefore(firstToken(child));
  writer.joined(startsLine ? Join.NewLineOrBlank : Join.Line, child);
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
  if (node.construct !== undefined) writeNext(writer, node.construct);
  writer.close();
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
