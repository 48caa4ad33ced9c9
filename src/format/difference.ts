import type { Language } from "../parser/language.js";
import type { Diagnostic } from "./diagnostics.js";
import type { Edit } from "./edits.js";
import type { WholeResult } from "./whole-result.js";

/** The result for a text that is known to change. What it becomes is verified only on demand. */
export class Difference {
  private whole: WholeResult | undefined = undefined;

  constructor(
    private readonly finish: () => WholeResult,
    readonly warnings: Diagnostic[],
    readonly language: Language,
  ) {}

  get text(): string {
    return (this.whole ??= this.finish()).text;
  }

  get edits(): Edit[] {
    return (this.whole ??= this.finish()).edits;
  }
}
