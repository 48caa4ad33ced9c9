// A macro's body as words, and the ways in which macros use each other.

import type { Macro } from "./macros.js";

/** A token, or several that `##` pastes into one. */
export type Word = string | readonly string[];

const BODY_TOKENS = /\w+|##|\S/g;

export function wordsOf(body: string): Word[] {
  const words: (string | string[])[] = [];
  let pastes = false;
  for (const token of body.match(BODY_TOKENS) ?? []) {
    const previous = words.at(-1) ?? "";
    const joins = pastes && /\w/.test(token) && (Array.isArray(previous) || /\w/.test(previous));
    if (joins && Array.isArray(previous)) previous.push(token);
    else if (joins) words[words.length - 1] = [String(previous), token];
    else if (token !== "##") words.push(token);
    pastes = token === "##";
  }
  return words;
}

/**
 * What a pasted name is sure to hold one of. An argument may be several tokens, so the pieces need
 * not end up in one name. Two parameters side by side can spell anything.
 */
export function fixedPieces(pasted: readonly string[], { parameters = [] }: Macro): string[] {
  const isFree = pasted.map((piece) => parameters.includes(piece));
  if (isFree.some((free, i) => free && isFree[i + 1])) return [""];
  return pasted.filter((_, i) => !isFree[i]);
}

/** Whether `##` stands before one of the macro's parameters. */
export function pastesArgument({ body, parameters = [] }: Macro): boolean {
  return [...body.matchAll(/##\s*(\w+)/g)].some(([, word]) => parameters.includes(word));
}

/** The macros whose bodies hold each word. */
export function usersByWord(macros: readonly Macro[]): Map<string, Macro[]> {
  const users = new Map<string, Macro[]>();
  for (const macro of macros) {
    for (const word of new Set(macro.body.match(/\w+/g))) {
      if (!users.get(word)?.push(macro)) users.set(word, [macro]);
    }
  }
  return users;
}

/** The macros that call an argument, as `#define APPLY(f, x) f(x)` does, and those that use them. */
export function findCallers(macros: readonly Macro[], users: Map<string, Macro[]>): Set<string> {
  const callsParameter = ({ parameters = [], body }: Macro): boolean =>
    [...body.matchAll(/\b(\w+)[\s)]*\(/g)].some(([, word]) => parameters.includes(word));
  const callers = new Set(macros.filter(callsParameter).map(({ name }) => name));
  for (const caller of callers) for (const { name } of users.get(caller) ?? []) callers.add(name);
  return callers;
}

/** Collects the names that some words lead to, through the bodies of macros and through pasting. */
export class ReachableNames {
  private readonly names = new Set<string>();
  private readonly pieces = new Set<string>();
  private readonly byName = new Map<string, Macro[]>();

  constructor(macros: readonly Macro[]) {
    for (const macro of macros) {
      if (!this.byName.get(macro.name)?.push(macro)) this.byName.set(macro.name, [macro]);
    }
  }

  add(name: string): void {
    this.names.add(name);
  }

  addAll(words: readonly Word[], macro: Macro): void {
    for (const word of words) {
      if (typeof word === "string") this.add(word);
      else for (const piece of fixedPieces(word, macro)) this.addPiece(piece);
    }
  }

  /** The names added so far, and all that they lead to. */
  all(): Set<string> {
    for (const name of this.names) {
      for (const macro of this.byName.get(name) ?? []) this.addAll(wordsOf(macro.body), macro);
    }
    return this.names;
  }

  private addPiece(piece: string): void {
    if (this.pieces.has(piece)) return;
    this.pieces.add(piece);
    for (const name of this.byName.keys()) if (name.includes(piece)) this.add(name);
  }
}
