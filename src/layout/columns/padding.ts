// Pads the parts of declarations, assignments, keys and other rows, one slot after another.

import { Rule } from "../gaps.js";
import type { Ruler } from "../ruler.js";
import { type Found, type Line, type Part, type Row, type Slot, sectionsOf } from "./rows.js";
import type { Padding } from "./settings.js";
import { StackPadder } from "./stack-padder.js";
import { findNoisyRuns, mayBePadding } from "./written.js";

/** The parts of a section that are in one slot, and the slots that lie before them in any row. */
interface Stack {
  readonly slot: Slot;
  readonly parts: Found[];
  readonly earlier: Set<Stack>;
}

export function padRows(ruler: Ruler, rows: readonly Row[], padding: Padding): void {
  for (const lines of sectionsOf(ruler, rows)) {
    const stacks = stacksOf(ruler, lines, slotsToPad(ruler, lines, padding));
    if (stacks.length === 0) continue;
    const noisy = findNoisyRuns(ruler, lines, stacks);
    const done = new Set<Stack>();
    const padInOrder = (stack: Stack): void => {
      if (done.has(stack)) return;
      done.add(stack);
      stack.earlier.forEach(padInOrder);
      new StackPadder(ruler, padding, stack.slot, stack.parts, noisy).pad();
    };
    stacks.forEach(padInOrder);
  }
}

function slotsToPad(ruler: Ruler, lines: Line[], padding: Padding): Set<Slot> {
  const slots = new Set<Slot>();
  for (const { row } of lines) {
    for (const part of row.parts) {
      const { role } = part.slot;
      const isUnasked =
        role === "name"
          ? padding.addsColumns && row.isField
          : role === "colon" && padding.keepsColonSpaces;
      if (isUnasked || (padding.keepsColumns && mayBePadding(ruler.tokens, part.token))) {
        slots.add(part.slot);
      }
    }
  }
  return slots;
}

function stacksOf({ gaps }: Ruler, lines: Line[], slots: ReadonlySet<Slot>): Stack[] {
  const stacks = new Map<Slot, Stack>();
  const mayBePadded = ({ token }: Part): boolean =>
    !gaps.keepsSource(token) && (gaps.rules[token] !== Rule.KeepPresence || gaps.spaces[token] > 0);
  for (const slot of slots) stacks.set(slot, { slot, parts: [], earlier: new Set() });
  for (const line of slots.size > 0 ? lines : []) {
    const { anchor } = line;
    let previous: Stack | undefined;
    for (const part of line.row.parts) {
      const stack = stacks.get(part.slot);
      if (!stack || part.token <= anchor || part.needs > line.end || !mayBePadded(part)) continue;
      const end = part.end !== undefined && part.end <= line.end ? part.end : undefined;
      stack.parts.push({ line, token: part.token, anchor, end });
      if (previous) stack.earlier.add(previous);
      previous = stack;
    }
  }
  return [...stacks.values()].filter(({ parts }) => parts.length > 1);
}
