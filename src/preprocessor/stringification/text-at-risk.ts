// Which of a file's text may end up in a string. With `#define TEXT(x) #x`, `TEXT(a+b)` and
// `TEXT(a + b)` are different programs, so the gaps in that argument must stay. `find-macros.ts`
// finds the macros under suspicion, and `find-arguments.ts` their arguments.

import { type Gaps, Rule } from "../../layout/gaps.js";
import type { Tokens } from "../../lexer/tokens.js";
import { ReachableNames } from "../macros/macro-bodies.js";
import type { Macro } from "../macros/macros.js";
import { findCapitalCalls, namesKnownHere } from "./declared-names.js";
import { type Argument, findStringifiedArguments, pinArguments } from "./find-arguments.js";
import { UnseenStringifiers, VisibleStringifiers } from "./find-macros.js";

export interface Stringifiers {
  readonly visible: VisibleStringifiers;
  readonly unseen: UnseenStringifiers;
  /** Whether the file may call one of the `unseen`. Most files need not be searched for those. */
  readonly mayCallUnseen: boolean;
}

export function stringifiersOf(
  tokens: Tokens,
  macros: readonly Macro[],
  named: readonly string[],
): Stringifiers {
  const calls = findCapitalCalls(tokens);
  const unseen = new UnseenStringifiers(macros, namesKnownHere(tokens, macros, calls));
  return {
    visible: new VisibleStringifiers(macros, named),
    unseen,
    mayCallUnseen: unseen.hasRoutes || calls.some((name) => unseen.get(tokens.textOf(name))),
  };
}

/** The arguments that may become strings in one text. */
export class StringArguments {
  constructor(
    private readonly tokens: Tokens,
    /** Those of macros that lead to a `#` in this file, or that `verbatimMacros` names. */
    readonly likely: readonly Argument[],
    /** Those of macros whose definitions are out of sight. */
    readonly possible: readonly Argument[],
    /** Those whose string may start with the gap before them. */
    private readonly withLeadingGap: readonly Argument[],
  ) {}

  /** A string has one space for any gap, so an argument under mere suspicion is still laid out. */
  pin(gaps: Gaps): void {
    pinArguments(this.tokens, this.likely, Rule.Keep, gaps);
    pinArguments(this.tokens, this.possible, Rule.KeepPresence, gaps);
    for (const [after] of this.withLeadingGap) {
      gaps.restrict(after + 1, after + 1, Rule.KeepPresence);
    }
  }
}

export function stringArgumentsOf(
  tokens: Tokens,
  { visible, unseen, mayCallUnseen }: Stringifiers,
): StringArguments {
  const likely = visible.isEmpty ? [] : findStringifiedArguments(tokens, visible);
  return new StringArguments(
    tokens,
    likely,
    mayCallUnseen ? findStringifiedArguments(tokens, unseen) : [],
    visible.seesLeadingGaps ? likely : [],
  );
}

/** In a macro's body a parameter or a pasted word, which `isOpen` tells, may name any macro. */
export function stringArgumentsOfBody(
  tokens: Tokens,
  { visible, unseen }: Stringifiers,
  isOpen: (name: string) => boolean,
): StringArguments {
  const { worstCase } = visible.isEmpty ? unseen : visible;
  const possible = findStringifiedArguments(tokens, {
    worstCase,
    get: (name) => (isOpen(name) || visible.get(name) ? worstCase : unseen.get(name)),
    callsArguments: (name) =>
      unseen.callsArguments(name) || (!visible.isEmpty && visible.isMacro(name)),
  });
  return new StringArguments(tokens, [], possible, visible.seesLeadingGaps ? possible : []);
}

/** The macros whose expansions may become strings, as `VERSION` does in `EXPANDED_TEXT(VERSION)`. */
export function macrosInStrings(
  tokens: Tokens,
  macros: readonly Macro[],
  { visible, unseen }: Stringifiers,
  { likely, possible }: StringArguments,
): Set<string> {
  const reach = new ReachableNames(macros);
  let readUpTo = 0;
  for (const [after, before] of [...likely, ...possible].sort((a, b) => a[0] - b[0])) {
    for (let token = Math.max(after, readUpTo); token < before; token++) {
      reach.add(tokens.textOf(token));
    }
    readUpTo = Math.max(readUpTo, before);
  }
  for (const [macro, words] of [...visible.seenInBodies, ...unseen.seenInBodies]) {
    reach.addAll(words, macro);
  }
  return reach.all();
}
