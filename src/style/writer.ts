import {
  type Anchor,
  Breaking,
  Document,
  Gap,
  Indent,
  type Group,
} from "../layout/lines/document.js";
import { Fitter } from "../layout/lines/fitter.js";
import { Rule } from "../layout/gaps.js";
import { tokenWidth } from "../layout/source-layout.js";
import { widthOf } from "../layout/width.js";
import { Kind, isComment, isTrivia } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Child, Node, NodeOf, Token } from "../parser/cst.js";
import type { View } from "../preprocessor/conditionals/view.js";
import type { Shape } from "./anchors.js";
import type { Author } from "./author.js";
import type { FileContext } from "./context.js";
import { wouldFuse } from "./fusion.js";
import { Join, Role, forced } from "./joins.js";
import type { Rules } from "./rules.js";
import { Skipper } from "./skips.js";
import { joinsAcross, startsLine } from "./trivia.js";

/** Enough to make a flush worth its call, and little enough to stay in the cache. */
const FLUSH_AT = 512;

/** Builds the document for one view. Every code token passes through `token`, with its trivia. */
export class Writer {
  readonly tokens: Tokens;
  readonly skipper: Skipper;
  readonly unparsed: NodeOf<"unparsed">[] = [];
  /** How many blocks are open. */
  depth = 0;
  /** Whether operators here break last of all, as they do inside `[]` and `<>`. */
  isInIndex = false;
  isInAnnotation = false;
  latestList: Group | undefined = undefined;
  /** A token on the line that starts the current item, or on one that is level with that. */
  item: Token = 0;

  private readonly document = new Document();
  private readonly fitter: Fitter;
  private nextToken = 0;
  private join = Join.Tight;
  private joinGroup: Group | undefined = undefined;

  constructor(
    readonly view: View,
    readonly context: FileContext,
    readonly author: Author,
    private readonly rules: Rules,
  ) {
    this.tokens = view.tokens;
    this.skipper = new Skipper(view, context.skips, context.gaps);
    this.fitter = new Fitter(this.document, context.gaps, context.style);
  }

  /** Sets how the next token is joined. The gap belongs to the group that is open now. */
  gap(join: Join): void {
    this.join = join;
    this.joinGroup = this.document.group;
  }

  /** Like `gap`, for a join that depends on how the construct from `first` on comes out. */
  gapAfterConstruct(join: Join, first: Token, next: Token): void {
    const { tokenAt } = this.view;
    this.document.constructStarts.set(tokenAt[next], tokenAt[first]);
    this.gap(join);
  }

  /** The index in the document that the next token gets. */
  get length(): number {
    return this.document.count;
  }

  open(breaking: Breaking, indent: Indent): Group {
    this.joinGroup ??= this.document.group;
    return this.document.open(breaking, indent);
  }

  /** Anchors the open group's later lines, if their place has a reason. Returns whether it has. */
  anchor(shape: Shape): boolean {
    const { group } = this.document;
    group.anchor = this.anchorOf(shape, group.parent);
    return group.anchor !== undefined;
  }

  /** The anchor for a group that is yet to open, or for one in `outer`. */
  anchorOf(shape: Shape, outer: Group | undefined = this.document.group): Anchor | undefined {
    return shape.lines.length > 0 ? this.author.anchorOf(outer, shape, this.item) : undefined;
  }

  close(): void {
    this.document.close();
  }

  /** Writes a part of a node, if it is there. */
  write(child: Child | undefined): void {
    if (typeof child === "number") return this.token(child);
    if (child === undefined) return;
    this.keepIfSkipped(child);
    (this.rules[child.kind] as (writer: Writer, node: Node) => void)(this, child);
  }

  joined(join: Join, child: Child | undefined): void {
    if (child === undefined) return;
    this.gap(join);
    this.write(child);
  }

  followedBy(child: Child | undefined, join: Join): void {
    if (child === undefined) return;
    this.write(child);
    this.gap(join);
  }

  keepIfSkipped(node: Node): void {
    if (this.skipper.hasMarkers) this.skipper.keepIfMarkedBefore(node.first, node.last);
  }

  private token(position: Token): void {
    const token = this.view.tokenAt[position];
    const group = this.joinGroup ?? this.document.group;
    this.add(token, token === this.nextToken ? this.join : this.addTrivia(token, group), group);
    this.continueAfter(token);
  }

  /** Writes a directive between items, with the comments before it, level with the open group. */
  directive(token: number, join: Join): void {
    const { group } = this.document;
    const gap = token === this.nextToken ? join : this.addTrivia(token, group, join);
    this.add(token, gap & ~Gap.Margin, group);
    this.document.markComment(true);
    this.nextToken = token + 1;
  }

  /** Writes a closing bracket that stays with what it closes, unless it or trivia says not. */
  closer(position: number, isBelow = false): void {
    if (!isBelow && !this.view.hasTriviaBefore(position)) return this.token(position);
    this.open(Breaking.Never, Indent.Continuation);
    this.joined(isBelow ? forced(Join.Closer) : Join.Closer, position);
    this.close();
  }

  /** Leaves the gaps inside an item as they are, and the one before it too unless `reindent`. */
  passOver(first: number, last: number, reindent: boolean): void {
    const token = this.view.tokenAt[first];
    this.join |= Gap.Tentative;
    if (reindent) {
      this.token(first);
    } else {
      if (token !== this.nextToken) this.addTrivia(token, this.joinGroup ?? this.document.group);
      this.context.gaps.boundaries[token] = 1;
    }
    this.continueAfter(this.view.tokenAt[last]);
  }

  /** Whether a comment or the preprocessor puts the token on a new line. */
  isPartedFromPrevious(position: number): boolean {
    if (this.context.gaps.rules[this.view.tokenAt[position]] === Rule.MustBreak) return true;
    return this.view.hasTriviaBefore(position) && this.view.hasBreakBefore(position);
  }

  /** Whether the preprocessor lets the line break before the token. */
  isFreeBefore(position: number): boolean {
    return this.context.gaps.rules[this.view.tokenAt[position]] <= Rule.KeepPresence;
  }

  /** Whether the preprocessor lets no line break be added after the token. */
  isPinnedAfter(position: number): boolean {
    const rule: Rule = this.context.gaps.rules[this.view.tokenAt[position] + 1];
    return rule === Rule.Keep || rule === Rule.NoBreak;
  }

  /** Whether the preprocessor lets no white space at all be added after the token. */
  isGluedAfter(position: number): boolean {
    const next = this.view.tokenAt[position] + 1;
    return this.context.gaps.rules[next] === Rule.KeepPresence && this.tokens.touchesPrevious(next);
  }

  /** To be called between items, so that the document stays small. */
  flushIfFull(): void {
    if (this.document.count >= FLUSH_AT) this.fitter.flush();
  }

  finish(): void {
    this.joined(Join.BlockCloser, this.view.end);
    this.fitter.flush();
  }

  private continueAfter(token: number): void {
    this.nextToken = token + 1;
    this.join = Join.Tight;
    this.joinGroup = undefined;
  }

  /** Adds the trivia before a code token, and returns the join that is left for that token. */
  private addTrivia(code: number, group: Group, join = this.join): Join {
    const { tokens, view } = this;
    const run: number[] = [];
    for (let token = this.nextToken; token < code; token = view.visibleAfter(token)) {
      run.push(token);
    }
    run.push(code);
    const joins = joinsAcross(tokens, run, join);
    let lastBreak = run.length - 1;
    while (lastBreak >= 0 && !startsLine(tokens, run[lastBreak])) lastBreak--;
    for (let i = 0; i < run.length - 1; i++) {
      this.add(run[i], joins[i], group);
      this.document.markComment(i < lastBreak);
      if (tokens.kinds[run[i]] === Kind.BlockComment) continue;
      group.mustHang = true;
      // Hanging lines may come to line up too, and their comments then have other neighbours.
      if (group.anchor?.levels) this.context.gaps.isUnsettled = true;
    }
    return joins[run.length - 1];
  }

  private add(token: number, wanted: Join, group: Group): void {
    const { tokens, document, context } = this;
    const rule: Rule = context.gaps.rules[token];
    let gap: number = rule === Rule.Free ? wanted : this.obey(rule, token, wanted);
    if (wanted & Gap.Breakable && !(gap & (Gap.Breakable | Gap.Forced))) {
      this.notePinned(group, wanted, rule);
    }
    if (gap & Gap.Forced) {
      if (gap & Gap.Imposed) context.gaps.isUnsettled = true;
      if (!(gap & Role.Level)) gap |= Gap.Continuation;
      if (gap & Gap.Breakable && !(gap & Gap.Separator)) group.mustHang = true;
    } else if (!(gap & Gap.Space) && !tokens.touchesPrevious(token) && wouldFuse(tokens, token)) {
      gap |= Gap.Space;
    }
    const newlines = gap & Role.KeepsBlankLines ? tokens.newlines[token] : 0;
    const blankLines = newlines > 1 ? Math.min(newlines - 1, context.style.maxBlankLines) : 0;
    document.add(token, tokenWidth(tokens, token), gap, group, blankLines);
    if (tokens.multiline[token]) this.measureLines(token);
  }

  /** The preprocessor forbids a break that the group could have had. */
  private notePinned(group: Group, wanted: Join, rule: Rule): void {
    if (wanted & Role.BeforeCloser) return;
    group.sharesInnerBreaks = this.context.gaps.isUnsettled = true;
    const isOpener = group.breaking === Breaking.List && (wanted & Role.AfterOpener) !== 0;
    if (isOpener && rule === Rule.KeepPresence) group.mayHang = false;
  }

  private obey(rule: Rule, token: number, wanted: Join): Gap {
    const fixed =
      wanted &
      ~(Gap.Breakable | Gap.Forced | Gap.Written | (wanted & Gap.BeforeComment ? 0 : Gap.Stop));
    if (rule === Rule.NoBreak) return fixed;
    if (rule === Rule.KeepPresence) {
      return this.tokens.touchesPrevious(token) ? fixed & ~Gap.Space : wanted | Gap.Space;
    }
    if (rule === Rule.MustBreak || this.tokens.newlines[token] > 0) {
      return wanted | (wanted & Gap.Forced ? 0 : Gap.Forced | Gap.Imposed);
    }
    return this.tokens.touchesPrevious(token) ? fixed & ~Gap.Space : fixed | Gap.Space;
  }

  private measureLines(token: number): void {
    const kind: Kind = this.tokens.kinds[token];
    if (isTrivia(kind) && !isComment(kind)) return;
    const text = this.tokens.textOf(token);
    const lastLine = text.slice(text.lastIndexOf("\n") + 1);
    // A comment's indentation may yet shift, and must not change what fits after it.
    const endColumn = widthOf(isComment(kind) ? lastLine.trimStart() : lastLine);
    this.document.markMultiline(widthOf(text.slice(0, text.indexOf("\n"))), endColumn);
  }
}
