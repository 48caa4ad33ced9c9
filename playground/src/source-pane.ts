import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import type { Diagnostic } from "../../src/format/diagnostics.js";
import { byId, create } from "./dom.js";
import { editorSetup } from "./editor-setup.js";

const MOST_MARKED = 1000;
const MOST_LISTED = 50;
/** In lines. */
const LONGEST_SNIPPET = 10;

/** The view follows the cursor, which would otherwise go to the end of a pasted file. */
const showStartOfPaste = EditorState.transactionFilter.of((transaction) => {
  if (!transaction.isUserEvent("input.paste")) return transaction;
  const { newDoc, newSelection, startState } = transaction;
  const start = startState.selection.main.from;
  const lines = newDoc.lineAt(newSelection.main.head).number - newDoc.lineAt(start).number;
  return lines > LONGEST_SNIPPET ? [transaction, { selection: { anchor: start } }] : transaction;
});

/** The editor with the user's code, and the list of its problems. */
export class SourcePane {
  readonly view: EditorView;

  constructor(onChange: () => void) {
    this.view = new EditorView({
      parent: byId("source"),
      extensions: [
        editorSetup("Source"),
        placeholder("Paste P4 here, or drop a file."),
        history(),
        showStartOfPaste,
        // Tab is left unbound, so that it moves on through the page.
        keymap.of([...defaultKeymap, ...historyKeymap]),
        // A dropped file replaces the source, so the editor must not also insert it.
        EditorView.domEventHandlers({ drop: (event) => !!event.dataTransfer?.files.length }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  /** With line feeds, whatever line ends it was given. */
  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings the old text back. */
  replace(text: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
  }

  showProblems(problems: readonly Diagnostic[], severity: "warning" | "error"): void {
    const { state } = this.view;
    const marks = problems.slice(0, MOST_MARKED).map((problem): Mark => {
      const line = state.doc.line(Math.min(problem.line, state.doc.lines));
      const from = Math.min(line.from + problem.column - 1, line.to);
      const to = Math.min(from + (problem.length || 1), line.to);
      return { from, to, severity, message: problem.message };
    });
    this.view.dispatch(setDiagnostics(state, marks));

    const items = problems.slice(0, MOST_LISTED).map(({ line, column, message }, i) => {
      const label = `${line}:${column} ${severity}: ${message}`;
      const onclick = (): void => this.goTo(marks[i].from);
      return create("li", {}, create("button", { className: severity, onclick }, label));
    });
    const unlisted = problems.length - items.length;
    if (unlisted > 0) items.push(create("li", {}, `and ${unlisted} more`));
    byId("problems").replaceChildren(...items);
  }

  private goTo(offset: number): void {
    const anchor = Math.min(offset, this.view.state.doc.length);
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.view.dispatch({ selection: { anchor }, effects });
    this.view.focus();
  }
}
