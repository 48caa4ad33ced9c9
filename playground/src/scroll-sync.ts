import type { EditorView } from "@codemirror/view";
import type { Listing } from "./worker/listings.js";

/** Keeps the same code at the top of the source and of the result. The pane in use leads. */
export class ScrollSync {
  private leader: EditorView;
  private sourceLines: Listing["sourceLines"] = new Uint32Array();

  constructor(
    private readonly source: EditorView,
    private readonly result: EditorView,
  ) {
    this.leader = source;
    for (const view of [source, result]) {
      for (const type of ["pointerdown", "wheel", "keydown", "focusin"]) {
        view.dom.addEventListener(type, () => (this.leader = view), { passive: true });
      }
      view.scrollDOM.addEventListener("scroll", () => view === this.leader && this.follow());
    }
  }

  /** Brings a new result to the place that the source shows. */
  restart(sourceLines: Listing["sourceLines"]): void {
    this.sourceLines = sourceLines;
    // A source that fits its pane does not say which part of a longer result was being read.
    const { scrollHeight, clientHeight } = this.source.scrollDOM;
    if (scrollHeight <= clientHeight) return;
    this.leader = this.source;
    this.follow();
  }

  showResultFrom(line: number): void {
    const { result } = this;
    this.leader = result;
    result.scrollDOM.scrollTop = result.lineBlockAt(result.state.doc.line(line).from).top;
    this.follow();
  }

  private follow(): void {
    const { leader } = this;
    const follower = leader === this.source ? this.result : this.source;
    const { scrollTop } = leader.scrollDOM;
    const line = leader.lineBlockAtHeight(scrollTop);
    const { doc } = follower.state;
    const number = this.counterpartOf(leader.state.doc.lineAt(line.from).number);
    const offset = doc.line(number > 0 ? Math.min(number, doc.lines) : doc.lines).from;
    // Unlike `scrollIntoView`, this does not also move the page on a narrow screen.
    follower.scrollDOM.scrollTop = follower.lineBlockAt(offset).top + scrollTop - line.top;
  }

  /** The other pane's line for one of the leader's, or 0 past the end. */
  private counterpartOf(line: number): number {
    return this.leader === this.source
      ? this.sourceLines.findIndex((sourceLine) => sourceLine >= line) + 1
      : (this.sourceLines[line - 1] ?? 0);
  }
}
