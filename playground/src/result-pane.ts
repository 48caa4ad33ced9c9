import { standardKeymap } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { diffView } from "./diff-view.js";
import { byId } from "./dom.js";
import { editorSetup } from "./editor-setup.js";
import { ScrollSync } from "./scroll-sync.js";
import type { Formatted } from "./worker/tasks.js";

const LANGUAGE_NAMES = { "p4-16": "P4₁₆", "p4-14": "P4₁₄" };
const CONTEXT_LINES = 3;

/** The formatted code, plain or as a diff, and how much of it is new. */
export class ResultPane {
  private readonly view = new EditorView({ parent: byId("result") });
  private readonly scrollSync: ScrollSync;
  private shown: Formatted | undefined;
  private showsDiff = false;

  constructor(sourceView: EditorView) {
    this.scrollSync = new ScrollSync(sourceView, this.view);
    const button = byId("show-diff");
    button.onclick = () => {
      this.showsDiff = !this.showsDiff;
      button.setAttribute("aria-pressed", String(this.showsDiff));
      this.render();
      if (this.showsDiff) this.showFirstChange();
    };
    this.render();
  }

  get text(): string {
    return this.shown?.plain.text ?? "";
  }

  showWaiting(): void {
    byId("result-pane").setAttribute("aria-busy", "true");
  }

  showSlow(): void {
    byId("summary").textContent = "Formatting…";
  }

  show(result: Formatted): void {
    this.shown = result;
    this.render();
    this.conclude(summaryOf(result), false);
  }

  /** The last result stays, dimmed, since half-typed code fails all the time. */
  showFailure(summary: string): void {
    this.conclude(summary, true);
  }

  private showFirstChange(): void {
    const linesAbove = this.shown?.diff.signs.search(/[-+]/) ?? -1;
    if (linesAbove >= 0) {
      this.scrollSync.showResultFrom(Math.max(linesAbove - CONTEXT_LINES, 0) + 1);
    }
  }

  private conclude(summary: string, hasFailed: boolean): void {
    byId("summary").textContent = summary;
    byId("result-pane").classList.toggle("failed", hasFailed);
    byId("result-pane").setAttribute("aria-busy", "false");
    byId<HTMLButtonElement>("copy-result").disabled = hasFailed;
  }

  private render(): void {
    const { scrollTop } = this.view.scrollDOM;
    const diff = this.showsDiff ? this.shown?.diff : undefined;
    const listing = diff ?? this.shown?.plain;
    const extensions = [
      editorSetup("Result"),
      EditorState.readOnly.of(true),
      keymap.of(standardKeymap),
      // Being editable gives it a cursor, but it needs no keyboard on a touch screen.
      EditorView.contentAttributes.of({ inputmode: "none" }),
      diff ? diffView(diff) : [],
    ];
    this.view.setState(EditorState.create({ doc: listing?.text, extensions }));
    this.view.scrollDOM.scrollTop = scrollTop;
    if (listing) this.scrollSync.restart(listing.sourceLines);
  }
}

function summaryOf({ isUnchanged, lineCount, changedLines, language }: Formatted): string {
  if (lineCount === 0) return "";
  // Rounded down, so that 100% means every line.
  const share = Math.floor((100 * (lineCount - changedLines)) / lineCount);
  const lines = `${lineCount.toLocaleString("en")} ${lineCount === 1 ? "line" : "lines"}`;
  const verdict = isUnchanged ? "Already formatted" : `${share}% of ${lines} unchanged`;
  return `${verdict} · ${LANGUAGE_NAMES[language]}`;
}
