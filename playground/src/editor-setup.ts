// What the source and the result have in common. Colours are variables of page.css.

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { p4Language } from "./p4-language.js";

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: tags.typeName, color: "var(--type)" },
  { tag: tags.literal, color: "var(--literal)" },
  { tag: tags.meta, color: "var(--directive)" },
  { tag: tags.comment, color: "var(--faint)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--code-size)" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
  ".cm-content": { caretColor: "var(--ink)", outline: "none" },
  ".cm-placeholder": { color: "var(--faint)" },
  ".cm-gutters": { background: "var(--paper)", color: "var(--faint)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "34px", paddingRight: "6px" },
  ".cm-tooltip": { background: "var(--page)", border: "1px solid var(--control-rule)" },
});

export const editorSetup = (label: string): Extension => [
  lineNumbers(),
  highlightSpecialChars(),
  p4Language,
  syntaxHighlighting(colours),
  theme,
  EditorView.contentAttributes.of({ "aria-label": label }),
];
