// Follows nested calls, in a file or in a macro's body, to tell which macro gets which argument.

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
  namesSuspect: boolean;
  /** Whether it is unclear which argument goes to which parameter. */
  hasUnclearPositions: boolean;
}

/** Is given each token in turn, and reports the places between which text may become a string. */
export class CallScanner {
  calls: Call[] = [];
  /** Whether a suspect has been named anywhere without being called. */
  namesSuspect = false;
  /** The latest token, as something that may be called. */
  latest = NO_CALLEE;

  constructor(
    private readonly suspects: Suspects,
    private readonly report: (after: number, before: number) => void,
    /** Whether so many arguments may fill other parameters than their positions say. */
    private readonly mayMisalign: (callee: Stringified, argumentCount: number) => boolean,
  ) {}

  /** Any token but a parenthesis or a comma. */
  pass(callee: Callee): void {
    if (this.latest.stringified) this.noteNamedSuspect();
    this.latest = callee;
  }

  open(at: number): void {
    const { stringified, callsArguments } = this.latest;
    this.calls.push({
      stringified,
      callsArguments,
      bounds: [at],
      namesSuspect: false,
      hasUnclearPositions: false,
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
    if (call.namesSuspect) this.noteNamedSuspect();
    // In `PICK(TEXT, NONE)(a-b)` the first call makes the name for the second.
    if (call.stringified?.passesName || (call.namesSuspect && call.callsArguments)) {
      this.latest = { stringified: this.suspects.worstCase, callsArguments: true };
    } else if (call.callsArguments) {
      this.latest = { stringified: undefined, callsArguments: true };
    }
  }

  /** Takes the innermost calls for calls of any suspect. */
  assumeWorstCase(count: number): void {
    const { calls, suspects } = this;
    for (let i = calls.length - count; i < calls.length; i++) {
      calls[i] = { ...calls[i], stringified: suspects.worstCase };
    }
  }

  /** Reports what a call stringifies of its arguments up to `end`. */
  reportArguments(call: Call, end: number): void {
    const { bounds, stringified: own } = call;
    const isUnclear = own && (call.hasUnclearPositions || this.mayMisalign(own, bounds.length));
    const isWorstCase = isUnclear || (call.namesSuspect && call.callsArguments);
    const { worstCase } = this.suspects;
    const stringified = isWorstCase ? worstCase : own;
    if (!stringified) return;
    const restFrom = Math.min(stringified.restFrom, own?.restFrom ?? Infinity);
    for (let i = 0; i < bounds.length; i++) {
      if (i >= restFrom) return this.report(bounds[i], end);
      if (stringified.has(i)) this.report(bounds[i], bounds.at(i + 1) ?? end);
    }
  }

  private noteNamedSuspect(): void {
    this.namesSuspect = true;
    const call = this.calls.at(-1);
    if (call) call.namesSuspect = true;
  }
}
