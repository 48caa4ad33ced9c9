// A macro that applies `#` to an argument makes the spaces in that argument part of the program.
// Other macros can bring an argument there: by a call, an alias, a name that they are given or one
// that they paste. Nothing is expanded here, so each route that may exist is taken to exist.

import {
  type Word,
  findCallers,
  fixedPieces,
  pastesArgument,
  usersByWord,
  wordsOf,
} from "../macros/macro-bodies.js";
import { type Macro, readMacrosOfText } from "../macros/macros.js";
import { CallScanner, type Callee, NO_CALLEE } from "./call-scanner.js";
import { Stringified, type Suspects } from "./suspects.js";

/** After this many rounds of names that are pasted from pasted names, any paste may be one. */
const MAX_PASTE_ROUNDS = 8;
const IN_CAPITALS = /^[A-Z\d_]*$/;

/** The names of the macros that stringify, in texts of P4 or C that may use each other's macros. */
export function findStringifiers(texts: readonly string[]): string[] {
  return [...new VisibleStringifiers(texts.flatMap(readMacrosOfText), []).names()].sort();
}

/** Reads the macros' bodies again and again, until it finds no new route to a string. */
abstract class RouteFinder implements Suspects {
  readonly worstCase = new Stringified();
  /** The words of bodies that may become strings, with the macros that hold them. */
  readonly seenInBodies = new Map<Macro, Word[]>();
  protected readonly found = new Map<string, Stringified>();
  /** The macros that paste each fixed piece, while no suspect's name is known to hold it. */
  private readonly harmlessPieces = new Map<string, Macro[]>();
  private readonly harmfulPieces = new Set<string>();

  get(name: string): Stringified | undefined {
    return this.found.get(name);
  }

  abstract callsArguments(name: string): boolean;
  /** Judges a macro by the suspects that its body names without calling them. */
  protected abstract concludeFrom(macro: Macro, scanner: CallScanner): void;

  protected entryFor(name: string): Stringified {
    const entry = this.found.get(name) ?? new Stringified();
    this.found.set(name, entry);
    return entry;
  }

  protected mayPasteSuspect(pieces: string[], macro: Macro): boolean {
    if (pieces.some((piece) => this.harmfulPieces.has(piece))) return true;
    for (const piece of pieces) {
      if (!this.harmlessPieces.get(piece)?.push(macro)) this.harmlessPieces.set(piece, [macro]);
    }
    return false;
  }

  protected learn(macros: readonly Macro[], users: Map<string, Macro[]>): void {
    const counts = parameterCounts(macros);
    let pending = [...macros];
    for (let round = 1; pending.length > 0; round++) {
      for (let macro = pending.pop(); macro; macro = pending.pop()) {
        const known = this.found.get(macro.name)?.progress;
        this.learnFrom(macro);
        const entry = this.found.get(macro.name);
        if (!entry || entry.progress === known) continue;
        entry.parameterCount = counts.get(macro.name);
        for (const user of users.get(macro.name) ?? []) pending.push(user);
      }
      pending = this.newPasters(round >= MAX_PASTE_ROUNDS);
    }
  }

  /** The macros that turn out to paste what may be a suspect's name. */
  private newPasters(takesAll: boolean): Macro[] {
    const names = [...this.found.keys()].join(" ");
    const pasters = new Set<Macro>();
    for (const [piece, macros] of this.harmlessPieces) {
      if (names === "" || !(takesAll || names.includes(piece))) continue;
      this.harmlessPieces.delete(piece);
      this.harmfulPieces.add(piece);
      for (const macro of macros) pasters.add(macro);
    }
    return [...pasters];
  }

  private learnFrom(macro: Macro): void {
    const words = wordsOf(macro.body);
    const seen: Word[] = [];
    const scanner = new CallScanner(
      this,
      (after, before) => words.slice(after + 1, before).forEach((word) => seen.push(word)),
      // An argument may hold commas by now, and fill several parameters.
      ({ parameterCount }, argumentCount) => macro.isVariadic || argumentCount !== parameterCount,
    );
    words.forEach((word, at) => {
      const isQuoted = words[at - 1] === "#";
      if (isQuoted) seen.push(word);
      if (word === "(") scanner.open(at);
      else if (word === ",") scanner.comma(at);
      else if (word === ")") scanner.close(at);
      else scanner.pass(this.calleeOf(word, macro, isQuoted));
    });
    // What a body leaves open takes the text after the macro's use.
    for (let open = scanner.calls.length; open > 0; open--) {
      if (scanner.calls[open - 1].stringified) scanner.namesSuspect = true;
      scanner.close(words.length);
    }
    this.seenInBodies.set(macro, seen);
    this.markParameters(macro, new Set(seen.flat()));
    this.concludeFrom(macro, scanner);
  }

  private calleeOf(word: Word, macro: Macro, isQuoted: boolean): Callee {
    if (typeof word !== "string") {
      const isSuspect = this.mayPasteSuspect(fixedPieces(word, macro), macro);
      return { stringified: isSuspect ? this.worstCase : undefined, callsArguments: true };
    }
    if (word === "__VA_OPT__") {
      return isQuoted ? { stringified: this.worstCase, callsArguments: true } : NO_CALLEE;
    }
    if (macro.parameters?.includes(word)) return { stringified: undefined, callsArguments: true };
    return { stringified: this.get(word), callsArguments: this.callsArguments(word) };
  }

  private markParameters({ name, parameters = [], isVariadic }: Macro, seen: Set<string>): void {
    parameters.forEach((parameter, index) => {
      if (!seen.has(parameter)) return;
      const entry = this.entryFor(name);
      const isRest = isVariadic && index === parameters.length - 1;
      if (isRest) entry.restFrom = Math.min(entry.restFrom, index);
      else entry.indexes.add(index);
    });
  }
}

function parameterCounts(macros: readonly Macro[]): Map<string, number | undefined> {
  const counts = new Map<string, number | undefined>();
  for (const { name, parameters, isVariadic } of macros) {
    const differs = counts.has(name) && counts.get(name) !== parameters?.length;
    counts.set(name, isVariadic || differs ? undefined : parameters?.length);
  }
  return counts;
}

/** The macros that lead to a `#` in sight, or to a macro that the user has `named`. */
export class VisibleStringifiers extends RouteFinder {
  /** Where a paste makes no token, as in `hdr.##x`, the gap before the argument is in the string. */
  readonly seesLeadingGaps: boolean = false;
  private readonly defined: ReadonlySet<string>;

  constructor(macros: readonly Macro[], named: readonly string[]) {
    super();
    this.defined = new Set(macros.map(({ name }) => name));
    this.worstCase.restFrom = 0;
    this.worstCase.passesName = true;
    for (const name of named) this.entryFor(name).restFrom = 0;
    if (named.length > 0 || macros.some(({ body }) => body.includes("#"))) {
      this.learn(macros, usersByWord(macros));
      this.seesLeadingGaps = !this.isEmpty && macros.some(pastesArgument);
    }
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  names(): Iterable<string> {
    return this.found.keys();
  }

  isMacro(name: string): boolean {
    return this.defined.has(name);
  }

  /** Any name may be a macro from a header. */
  callsArguments(name: string): boolean {
    return name !== "if" && /\w/.test(name);
  }

  /** An alias of a stringifier, or a macro that passes one on, may give it any of the arguments. */
  protected concludeFrom({ name }: Macro, scanner: CallScanner): void {
    scanner.pass(NO_CALLEE);
    if (!scanner.namesSuspect) return;
    const entry = this.entryFor(name);
    entry.restFrom = 0;
    entry.passesName = true;
  }
}

/** The names in capitals whose definitions are out of sight, and the macros that lead to them. */
export class UnseenStringifiers extends RouteFinder {
  private readonly callers: ReadonlySet<string>;

  constructor(
    macros: readonly Macro[],
    /** The names that the file defines or declares. */
    private readonly shown: ReadonlySet<string>,
  ) {
    super();
    this.worstCase.takesEach = true;
    this.worstCase.passesName = true;
    // Most macros are numbers.
    const withWords = macros.filter(({ body }) => /\b[A-Za-z_]/.test(body));
    const users = usersByWord(withWords);
    this.callers = findCallers(withWords, users);
    this.learn(withWords, users);
  }

  /** Whether any of the file's own macros may lead to one. */
  get hasRoutes(): boolean {
    return this.found.size + this.callers.size > 0;
  }

  override get(name: string): Stringified | undefined {
    const isUnseen = /^_*[A-Z]/.test(name) && IN_CAPITALS.test(name) && !this.shown.has(name);
    return isUnseen ? this.worstCase : super.get(name);
  }

  callsArguments(name: string): boolean {
    return this.callers.has(name);
  }

  protected override mayPasteSuspect(pieces: string[], macro: Macro): boolean {
    return pieces.every((piece) => IN_CAPITALS.test(piece)) || super.mayPasteSuspect(pieces, macro);
  }

  /** Most names in capitals are constants, so only one that ends a body is taken for an alias. */
  protected concludeFrom({ name, parameters }: Macro, { latest }: CallScanner): void {
    if (!latest.stringified) return;
    const entry = this.entryFor(name);
    entry.passesName = true;
    entry.takesEach ||= parameters === undefined;
  }
}
