// Chooses `#if` branches so that brackets balance, until every branch has been seen. Conditions
// are never evaluated: the brackets alone show which branches belong together. Here both
// conditionals are shown, or neither:
//
//     #ifdef IPV6
//     if (hdr.ipv6.isValid()) {
//     #endif
//         route();
//     #ifdef IPV6
//     }
//     #endif

import { MAX_NESTING } from "../../lexer/problem.js";
import { Kind, closerOf, isOpener } from "../../lexer/token-kinds.js";
import { type Branch, type Conditional, type Conditionals, isConditional } from "./conditionals.js";
import type { HiddenBranches } from "./view.js";

/** How many candidates a search keeps. The second is above the nesting limit, and rarely needed. */
const BREADTHS = [8, 256];
/** Showing a branch for the first time outweighs any number of branches shown again. */
const UNSEEN_SCORE = 2 ** 24;

/** A stack of open brackets. Equal stacks are the same object. */
class OpenBrackets {
  private readonly deeper = new Map<Kind, OpenBrackets>();

  constructor(
    private readonly outer?: OpenBrackets,
    private readonly closer: Kind = Kind.End,
    readonly depth: number = 0,
  ) {}

  after(bracket: Kind): OpenBrackets | undefined {
    if (!isOpener(bracket)) return bracket === this.closer ? this.outer : undefined;
    if (this.depth === MAX_NESTING) return undefined;
    const next =
      this.deeper.get(bracket) ?? new OpenBrackets(this, closerOf(bracket), this.depth + 1);
    this.deeper.set(bracket, next);
    return next;
  }
}

interface Taken {
  readonly branch: Branch;
  readonly earlier: Taken | undefined;
}

interface Candidate {
  readonly open: OpenBrackets;
  readonly score: number;
  readonly taken: Taken | undefined;
}

const NOTHING_HIDDEN: HiddenBranches = new Map();

/** Each alternative costs a pass over the whole file. */
export const MAX_ALTERNATIVES = 1000;

/** How many passes it takes at least to show every branch. */
function passesFor({ branches, inRow }: Conditional): number {
  const greater = (a: number, b: number): number => Math.max(a, b);
  return branches
    .map(({ parts }) => parts.filter(isConditional).map(passesFor).reduce(greater, 1))
    .reduce(inRow ? greater : (a, b) => a + b);
}

/** The first conditional that takes too many passes, by its `#if`. */
export function findTooManyAlternatives({
  root,
  hasAlternatives,
}: Conditionals): number | undefined {
  const isTooMany = (part: Conditional): boolean => passesFor(part) > MAX_ALTERNATIVES;
  let found = hasAlternatives ? root.parts.filter(isConditional).find(isTooMany) : undefined;
  while (found?.inRow) {
    found = found.branches.flatMap(({ parts }) => parts.filter(isConditional)).find(isTooMany);
  }
  return found?.branches[0].open;
}

/** The branches to hide in each pass. At the end it names those that no balanced choice shows. */
export function* branchChoices(
  { root, hasAlternatives }: Conditionals,
  onNeverShown: (branch: Branch) => void,
): Generator<HiddenBranches, void, void> {
  if (!hasAlternatives) return yield NOTHING_HIDDEN;
  const chooser = new BranchChooser(root);
  for (let hidden = chooser.next(); hidden; hidden = chooser.next()) yield hidden;
  chooser.unseen.forEach(onNeverShown);
}

class BranchChooser {
  private readonly alternatives: Branch[] = [];
  private readonly firstBranches = new Set<Branch>();
  readonly unseen: Set<Branch>;
  private isFirstChoice = true;
  private breadth = BREADTHS[0];

  constructor(private readonly root: Branch) {
    this.collectAlternatives(root);
    this.unseen = new Set(this.alternatives);
  }

  /** The branches to hide next, or nothing when no balanced choice shows a new branch. */
  next(): HiddenBranches | undefined {
    if (!this.isFirstChoice && this.unseen.size === 0) return undefined;
    const best = this.search();
    if (!this.isFirstChoice && (!best || best.score < UNSEEN_SCORE)) return undefined;
    this.isFirstChoice = false;
    // Without a balanced choice, the view of the first branches reports what is wrong.
    if (!best) return this.hide((branch) => !this.firstBranches.has(branch));

    const shown = new Set<Branch>();
    for (let taken = best.taken; taken; taken = taken.earlier) {
      shown.add(taken.branch);
      this.unseen.delete(taken.branch);
    }
    return this.hide((branch) => !shown.has(branch));
  }

  private search(): Candidate | undefined {
    const start: Candidate = { open: new OpenBrackets(), score: 0, taken: undefined };
    let best: Candidate | undefined;
    for (const breadth of BREADTHS) {
      this.breadth = breadth;
      best = this.throughBranch(this.root, [start]).find(({ open }) => open.depth === 0);
      if (best && best.score >= UNSEEN_SCORE) break;
    }
    return best;
  }

  private hide(isHidden: (branch: Branch) => boolean): HiddenBranches {
    const hidden = new Map<number, number>();
    // From the last, so that a run of hidden branches becomes one jump.
    for (let i = this.alternatives.length - 1; i >= 0; i--) {
      const branch = this.alternatives[i];
      if (isHidden(branch)) hidden.set(branch.open, hidden.get(branch.close) ?? branch.close);
    }
    return hidden;
  }

  private collectAlternatives(branch: Branch): void {
    for (const conditional of branch.parts.filter(isConditional)) {
      this.firstBranches.add(conditional.branches[0]);
      for (const inner of conditional.branches) {
        if (!conditional.inRow) this.alternatives.push(inner);
        this.collectAlternatives(inner);
      }
    }
  }

  private throughBranch(branch: Branch, start: Candidate[]): Candidate[] {
    let candidates = start;
    for (const part of branch.parts) {
      if (!isConditional(part)) candidates = throughBrackets(part, candidates);
      else if (!part.inRow) candidates = this.throughAlternatives(part, candidates);
      else for (const inner of part.branches) candidates = this.throughBranch(inner, candidates);
    }
    return candidates;
  }

  private throughAlternatives(conditional: Conditional, start: Candidate[]): Candidate[] {
    const best = new Map<OpenBrackets, Candidate>();
    const offer = (candidate: Candidate): void => {
      const rival = best.get(candidate.open);
      if (!rival || candidate.score > rival.score) best.set(candidate.open, candidate);
    };
    for (const branch of conditional.branches) {
      const gain = this.unseen.has(branch) ? UNSEEN_SCORE : 1;
      for (const { open, score, taken } of this.throughBranch(branch, start)) {
        offer({ open, score: score + gain, taken: { branch, earlier: taken } });
      }
    }
    if (conditional.optional) start.forEach(offer);
    const candidates = [...best.values()];
    if (candidates.length <= this.breadth) return candidates;
    return candidates.sort((a, b) => b.score - a.score).slice(0, this.breadth);
  }
}

function throughBrackets(brackets: Kind[], start: Candidate[]): Candidate[] {
  const survivors: Candidate[] = [];
  for (const candidate of start) {
    let open: OpenBrackets | undefined = candidate.open;
    for (let i = 0; open && i < brackets.length; i++) open = open.after(brackets[i]);
    if (open) survivors.push({ open, score: candidate.score, taken: candidate.taken });
  }
  return survivors;
}
