import type { View } from "../preprocessor/conditionals/view.js";
import { Items } from "./blocks.js";
import type { Child } from "./cst.js";
import { Input } from "./input.js";
import type { Language } from "./language.js";
import type { Names } from "./names.js";
import { p4_14Item, p4_14Salvage } from "./p4-14/program.js";
import { p4_16Item, p4_16Salvage } from "./p4-16/program.js";

export interface Reading {
  readonly language: Language;
  /** Whether to parse what is sound in a broken item, or to set all of it aside. */
  readonly salvages: boolean;
}

/** The top-level items of a view. */
export function parseItems(
  { language, salvages }: Reading,
  view: View,
  names: Names,
): Iterable<Child> {
  const [item, salvage] =
    language === "p4-16" ? [p4_16Item(view), p4_16Salvage] : [p4_14Item, p4_14Salvage];
  return new Items(item, new Input(view, names, salvages ? salvage : undefined), 0, view.end);
}
