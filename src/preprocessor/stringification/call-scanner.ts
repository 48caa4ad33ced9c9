// Finds the arguments that may become strings, in a file or in a macro's body.

import type { Stringified, Suspects } from "./suspects.js";

/** What stands before a parenthesis. */
export interface Callee {
  readonly stringified: Stringified | undefined;
  readonly callsArguments: boolean;
}

export const NO_CALLEE: Callee = { stringified: undefined, callsArguments: false };

/** Only parentheses group a macro's arguments: a comma in braces still parts them. */
export interface Call extends Callee {
  /** The places of the opening parenthesis and of the commas. */
  readonly bounds: number[];
  /** Whether a suspect is named in it without being called: `APPLY(TEXT, a-b)`. */
  holdsName: boolean;
  /** Whether it is unclear which argument goes to which parameter. */
  mayShift: boolean;
}

/** Is given each token in turn, and reports the places between which text may become a string. */
export class CallScanner {
  calls: Call[] = [];
  /** Whether a suspect has been named anywhere without being called. */
  holdsName = false;
  /** The latest token, as something that may be called. */
  latest = NO_CALLEE;

  constructor(
    private readonly suspects: Suspects,
    private readonly report: (after: number, before: number) => void,
    private readonly mayShift: (callee: Stringified, argumentCount: number) => boolean,
  ) {}

  /** Any token but a parenthesis or a comma. */
  pass(callee: Callee): void {
    if (this.latest.stringified) this.noteName();
    this.latest = callee;
  }

  open(at: number): void {
    const { stringified, callsArguments } = this.latest;
    this.calls.push({
      stringified,
      callsArguments,
      bounds: [at],
      holdsName: false,
      mayShift: false,
    });
    this.latest = NO_CALLEE;
  }

  comma(at: number): void {
    this.pass(NO_CALLEE);
    this.calls.at(-1)?.bounds.push(at);
  }

  close(at: number): void {
    this.pass(NO_CALLEE);
    const call = this.calls.pop();
    if (!call) return;
    this.reportArguments(call, at);
    if (call.holdsName) this.noteName();
    // In `PICK(TEXT, NONE)(a-b)` the first call makes the name for the second.
    if (call.stringified?.passesName || (call.holdsName && call.callsArguments)) {
      this.latest = { stringified: this.suspects.worstCase, callsArguments: true };
    } else if (call.callsArguments) {
      this.latest = { stringified: undefined, callsArguments: true };
    }
  }

  /** Takes the innermost calls for calls of any suspect. */
  fearWorst(count: number): void {
    const { calls, suspects } = this;
    for (let i = calls.length - count; i < calls.length; i++) {
      calls[i] = { ...calls[i], stringified: suspects.worstCase };
    }
  }

  /** Reports what a call stringifies of its arguments up to `end`. */
  reportArguments(call: Call, end: number): void {
    const { bounds, stringified: own } = call;
    const isUnclear = own && (call.mayShift || this.mayShift(own, bounds.length));
    const fearsWorst = isUnclear || (call.holdsName && call.callsArguments);
    const { worstCase } = this.suspects;
    const stringified = fearsWorst ? worstCase : own;
    if (!stringified) return;
    const restFrom = Math.min(stringified.restFrom, own?.restFrom ?? Infinity);
    for (let i = 0; i < bounds.length; i++) {
      if (i >= restFrom) return this.report(bounds[i], end);
      if (stringified.has(i)) this.report(bounds[i], bounds.at(i + 1) ?? end);
    }
  }

  private noteName(): void {
    this.holdsName = true;
    const call = this.calls.at(-1);
    if (call) call.holdsName = true;
  }
}
