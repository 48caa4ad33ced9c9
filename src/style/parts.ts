// The parts of a row. Parts of neighbouring rows can line up if the same path leads to them in the
// tree, so no kind of node needs a list of its own.

import type { Part } from "../layout/columns/rows.js";
import { Kind, isWord } from "../lexer/token-kinds.js";
import {
  type Child,
  type List,
  type Node,
  type Token,
  childrenOf,
  firstToken,
  isNode,
  isToken,
  lastToken,
} from "../parser/cst.js";
import type { Path, Step } from "./path.js";
import type { Writer } from "./writer.js";

/** No line that can be asked for has more. */
const MAX_TOKENS = 1000;

/** The parts of an item or an element, after its first token and in the order of the text. */
export function partsOf(writer: Writer, child: Node): Part[] {
  const walk = new PartWalk(writer, child.first);
  const { paths } = writer.context;
  if (child.kind !== "annotated") walk.inside(child, paths);
  else {
    walk.visit(child.annotations, paths.to("leading annotations"));
    if (child.construct !== undefined) walk.add(firstToken(child.construct), paths.to("construct"));
    if (typeof child.construct === "object") walk.inside(child.construct, paths);
  }
  return walk.parts;
}

class PartWalk {
  readonly parts: Part[] = [];
  private readonly limit: Token;
  /** A list's first element is a row of its own, unless the second shares its line. */
  private secondElement: Token = 0;

  constructor(
    private readonly writer: Writer,
    private latest: Token,
  ) {
    this.limit = latest + MAX_TOKENS;
  }

  /** Of the parts that start with one token, the largest counts. */
  add(token: Token, slot: Path, end?: Token): void {
    const { tokenAt, kinds } = this.writer.view;
    if (token <= this.latest) return;
    this.latest = token;
    if (kinds[token] === Kind.Semicolon) return;
    const needs = tokenAt[Math.max(token, this.secondElement)];
    this.parts.push({ slot, token: tokenAt[token], end: end && tokenAt[end], needs });
  }

  /** Visits whatever a node holds: a child, a record of children, or several of those. */
  visit(held: unknown, path: Path, step?: Step): void {
    if (held === undefined || this.latest > this.limit) return;
    if (typeof held === "number") {
      const mayEnd = step === "operator" || this.writer.view.kinds[held] === Kind.Number;
      return this.add(held, path, mayEnd ? held : undefined);
    }
    const node = held as Node;
    if (node.kind === undefined) return this.visitEach(node, path);
    const isValue = this.writer.view.kinds[node.first - 1] === Kind.Colon;
    this.add(node.first, path, isValue ? node.last : undefined);
    this.inside(node, "elements" in node ? path : path.to(node.kind));
  }

  inside(node: Node, path: Path): void {
    if ("children" in node) return this.visitPhrase(node.children, path);
    if ("elements" in node) return this.visitList(node, path);
    if (node.kind === "raw") return this.visitPhrase(childrenOf(node), path);
    if (node.kind !== "block") {
      return node.kind === "unparsed" ? undefined : this.visitEach(node, path);
    }
    if (!this.writer.author.keepsOnOneLine(node.open, node.close)) return;
    this.visitEach({ items: [...node.items], close: node.close }, path);
  }

  private visitEach(record: object, path: Path): void {
    for (const step in record) {
      if (step === "kind" || step === "first" || step === "last") continue;
      const held = (record as Record<string, unknown>)[step];
      if (step === "initializer") this.visitEach(held ?? {}, path);
      else if (held !== undefined && this.latest <= this.limit) {
        this.visit(held, path.to(step), step);
      }
    }
  }

  private visitList({ elements, close }: List, path: Path): void {
    for (let i = 0; i < elements.length && this.latest <= this.limit; i++) {
      const { value, comma } = elements[i];
      const outer = this.secondElement;
      if (value !== undefined) this.add(firstToken(value), path.to(i), lastToken(value));
      if (i === 0 && elements.length > 1 && comma !== undefined) {
        this.secondElement = Math.max(outer, comma + 1);
      }
      this.visit(value, path.to(i));
      this.visit(comma, path.to(i).to("comma"));
      this.secondElement = outer;
    }
    this.visit(close, path.to("close"));
  }

  /** A phrase's children have no names. Signs and lists are landmarks, and words count from those. */
  private visitPhrase(children: readonly Child[], path: Path): void {
    const seen = new Map<Step, number>();
    let [landmark, distance] = [path, 0];
    for (const child of withoutInitializer(children)) {
      if (this.latest > this.limit) return;
      const name = this.landmarkName(child);
      if (name === undefined) {
        this.visit(child, landmark.to(distance++));
        continue;
      }
      const count = seen.get(name) ?? 0;
      seen.set(name, count + 1);
      [landmark, distance] = [count === 0 ? path.to(name) : path.to(name).to("again").to(count), 0];
      this.visit(child, landmark);
      landmark = landmark.to("then");
    }
  }

  private landmarkName(child: Child): string | undefined {
    if (!isToken(child)) {
      return "open" in child || child.kind.startsWith("annotation") ? child.kind : undefined;
    }
    const { view } = this.writer;
    const kind: Kind = view.kinds[child];
    if (isWord(kind) || kind <= Kind.Other) return undefined;
    return kind === Kind.Colon ? "colon" : kind === Kind.Assign ? "operator" : view.textAt(child);
  }
}

/** `size = 1;` then has the same landmark as `key = {`. */
function withoutInitializer(children: readonly Child[]): readonly Child[] {
  if (!isNode(children.at(-2), "initializer")) return children;
  return children.flatMap((child) =>
    isNode(child, "initializer") ? [child.operator, child.value] : child,
  );
}
