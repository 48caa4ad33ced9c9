// Lists in brackets, and runs of tokens that are given no structure.

import { Kind, type KindSet, kindOf, kindSet } from "../lexer/token-kinds.js";
import { nothing } from "./combinators.js";
import { looksLikeMacro, macroUseEnd } from "./conditions.js";
import type { Child, Element, List, ListKind } from "./cst.js";
import type { Input } from "./input.js";
import { type Parser, custom, either, failure, parseAt, success } from "./primitives.js";

/** Elements in brackets, each but the last with a comma. `commas: "loose"` allows commas alone. */
export function list(
  kind: ListKind,
  [open, close]: "()" | "[]" | "{}" | "<>",
  value: Parser<Child>,
  commas: "strict" | "loose" = "strict",
): Parser<List> {
  const element = commas === "loose" ? either(",", nothing, value) : value;
  const [opener, closer] = [kindOf(open), kindOf(close)];
  const [expectedFirst, expectedNext] = [[`'${open}'`], ["','", `'${close}'`]];
  // The commonest node: built from combinators, it takes a third of all parsing.
  return custom<List>((input, first) => {
    const { kinds } = input;
    if (kinds[first] !== opener) return failure(first, expectedFirst);
    const elements: Element[] = [];
    let at = first + 1;
    while (kinds[at] !== closer) {
      const reply = parseAt(element, input, at);
      if (!reply.status) return reply;
      const end = reply.index;
      const hasComma = kinds[end] === Kind.Comma;
      if (!hasComma && kinds[end] !== closer && !isNextToMacro(input, at, end)) {
        return failure(end, expectedNext);
      }
      elements.push({ value: reply.value, comma: hasComma ? end : undefined });
      at = hasComma ? end + 1 : end;
    }
    return success(first, at + 1, { kind, first, last: at, open: first, elements, close: at });
  });
}

/** In `(a, MORE_ARGUMENTS b)` a comma may be missing, since the macro may hold it. */
function isNextToMacro(input: Input, start: number, end: number): boolean {
  if (looksLikeMacro(input, end)) return true;
  return looksLikeMacro(input, start) && macroUseEnd(input, start) === end;
}

const ENDS_ARGUMENT = kindSet(", )");

/** The arguments of a macro or annotation: each is `known` if it can be, and else raw tokens. */
export function looseArguments(known: Parser<Child>): Parser<List> {
  const argument = custom<Child>((input, start) => {
    const reply = parseAt(known, input, start);
    if (reply.status && ENDS_ARGUMENT[input.kinds[reply.index]]) return reply;
    const end = skipUntil(ENDS_ARGUMENT, input, start);
    return success(start, end, { kind: "raw", first: start, last: end - 1 });
  });
  return list("arguments", "()", argument, "loose");
}

/** The tokens before `spelling`, within the statement, with no structure. */
export function rawUntil(spelling: string): Parser<Child | undefined> {
  const stops = kindSet(`${spelling} ; ) ] }`, Kind.End);
  return custom<Child | undefined>((input, first) => {
    const end = skipUntil(stops, input, first);
    return success(first, end, end > first ? { kind: "raw", first, last: end - 1 } : undefined);
  });
}

function skipUntil(stops: KindSet, { kinds, view }: Input, start: number): number {
  let end = start;
  while (!stops[kinds[end]]) end = view.after(end);
  return end;
}
