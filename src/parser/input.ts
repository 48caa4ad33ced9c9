import type Parsimmon from "parsimmon";
import { MAX_NESTING, tooDeep } from "../lexer/problem.js";
import type { View } from "../preprocessor/conditionals/view.js";
import type { Child } from "./cst.js";
import type { Names } from "./names.js";

/** The rule for the braces after a broken head, which starts at `first`. */
export type Salvage = (input: Input, first: number) => Parsimmon.Parser<Child>;

/**
 * What parsers read. Parsimmon's combinators hand their input on without looking at it, so this
 * takes the place of the usual string, and parsers need no state of their own.
 */
export class Input {
  readonly kinds: Uint8Array;

  constructor(
    readonly view: View,
    readonly names: Names,
    readonly salvage?: Salvage,
    /** The `>` found for each `<` so far. It only saves scanning again. */
    readonly angleClosers: Map<number, number> = new Map(),
    private readonly depth: number = 0,
  ) {
    this.kinds = view.kinds;
  }

  /** The same input, one level of nesting further in. */
  deeper(at: number): Input {
    if (this.depth === MAX_NESTING) throw tooDeep(this.view.offsetAt(at));
    return new Input(this.view, this.names, this.salvage, this.angleClosers, this.depth + 1);
  }
}
