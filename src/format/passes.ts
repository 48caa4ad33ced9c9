// Chooses a file's gaps: one pass of parsing and layout for each choice of `#if` branches.

import { Choice, Gaps, Rule } from "../layout/gaps.js";
import { countUpTo } from "../lexer/line-index.js";
import { FatalProblem, type Problem } from "../lexer/problem.js";
import type { Tokens } from "../lexer/tokens.js";
import type { NodeOf } from "../parser/cst.js";
import { type Language, detectLanguage } from "../parser/language.js";
import { Names } from "../parser/names.js";
import { type Reading, parseItems } from "../parser/parse.js";
import { describeFailure } from "../parser/recovery.js";
import {
  MAX_ALTERNATIVES,
  branchChoices,
  findTooManyAlternatives,
} from "../preprocessor/conditionals/branch-choice.js";
import { type FailedBetween, readConditionals } from "../preprocessor/conditionals/conditionals.js";
import { guardPreprocessing } from "../preprocessor/guards.js";
import { type Macro, Macros } from "../preprocessor/macros/macros.js";
import type { StringArguments } from "../preprocessor/stringification/text-at-risk.js";
import { type HiddenBranches, View } from "../preprocessor/conditionals/view.js";
import { NO_AUTHOR, SourceAuthor } from "../style/author.js";
import { writeItems } from "../style/blocks.js";
import type { FileContext } from "../style/context.js";
import { Path } from "../style/path.js";
import { RULES } from "../style/rules.js";
import { Writer } from "../style/writer.js";
import type { Options } from "./options.js";
import { applyMarkers } from "./suppression.js";

const TOO_MANY_ALTERNATIVES = `too many branches that each hold a part of one construct: the limit is ${MAX_ALTERNATIVES}`;

export interface Outcome {
  readonly context: FileContext;
  readonly attempt: Attempt;
  readonly problems: Problem[];
  /** The items that no pass could parse. */
  readonly failures: Failure[];
}

interface Failure extends Problem {
  /** The item's code tokens. */
  readonly tokens: number[];
}

/** What is known of the macros that a text may use. */
export interface MacroFacts {
  readonly definitions: readonly Macro[];
  readonly strings: StringArguments;
}

interface Source {
  readonly tokens: Tokens;
  readonly names: Names;
  readonly strings: StringArguments;
  readonly options: Options;
}

/** One way to read a file. */
export interface Attempt extends Reading {
  readonly failedBetween?: FailedBetween;
}

/** Finds the reading with the fewest mistakes. Only then does it look inside the broken items. */
export function chooseGaps(
  tokens: Tokens,
  options: Options,
  macros: MacroFacts,
  salvages: boolean,
): Outcome {
  const source: Source = {
    tokens,
    options,
    names: new Names(tokens, new Macros(tokens, macros.definitions, options.verbatimMacros)),
    strings: macros.strings,
  };
  const best = inBestLanguage(source);
  if (!salvages || best.failures.length === 0) return best;
  return run({ ...best.attempt, salvages }, source);
}

function inBestLanguage(source: Source): Outcome {
  const { tokens, options } = source;
  const language = options.language === "auto" ? detectLanguage(tokens) : options.language;
  const outcome = layOutAs(language ?? "p4-16", source);
  if (language || outcome.failures.length === 0) return outcome;
  const older = layOutAs("p4-14", source);
  return older.failures.length === 0 ? older : outcome;
}

/** Where the branches of a conditional did not parse in a row, tries them one at a time. */
function layOutAs(language: Language, source: Source): Outcome {
  const first = run({ language, salvages: false }, source);
  if (first.failures.length === 0 || source.tokens.directives.length === 0) return first;
  const failedBetween = touchesAny(first.failures);
  if (findTooManyAlternatives(readConditionals(source.tokens, failedBetween)) !== undefined) {
    return first;
  }
  const second = run({ ...first.attempt, failedBetween }, source);
  return second.problems.length < first.problems.length ? second : first;
}

function touchesAny(failures: Failure[]): FailedBetween {
  const firsts = failures.map(({ tokens }) => tokens[0]);
  const isInside = (token: number): boolean =>
    token <= (failures[countUpTo(firsts, token) - 1]?.tokens.at(-1) ?? -1);
  return (before, after) => isInside(before) || isInside(after);
}

function run(attempt: Attempt, source: Source): Outcome {
  const { tokens } = source;
  const context = newContext(source);
  const conditionals = readConditionals(tokens, attempt.failedBetween);
  const overlong = findTooManyAlternatives(conditionals);
  if (overlong !== undefined) {
    throw new FatalProblem(tokens.starts[overlong], TOO_MANY_ALTERNATIVES);
  }
  const { problems } = conditionals;
  const choices = branchChoices(conditionals, ({ open }) => {
    if (context.gaps.rules[open + 1] === Rule.Keep) return;
    const message = "expected brackets that balance, found this branch unbalanced in every case";
    problems.push({ offset: tokens.starts[open], message });
  });
  let found: Failure[] = [];
  for (const hidden of choices) {
    // A line that one pass has moved may give another pass's line a reason for its place.
    context.gaps.isUnsettled ||= hidden.size > 0;
    found = found.concat(runPass(attempt, source, context, hidden));
  }
  const failures = stillFailing(found, context.gaps);
  const all = [...problems, ...failures].sort((a, b) => a.offset - b.offset);
  return { context, attempt, failures, problems: all };
}

function newContext({ tokens, names, strings, options }: Source): FileContext {
  const gaps = new Gaps(tokens.count);
  guardPreprocessing(tokens, names.macros, gaps);
  strings.pin(gaps);
  const skips = applyMarkers(tokens, gaps, options.formatMacros);
  return { style: options, gaps, skips, rows: [], paths: new Path(), spacedHeads: [] };
}

function runPass(
  reading: Reading,
  { tokens, names, options }: Source,
  context: FileContext,
  hidden: HiddenBranches,
): Failure[] {
  const view = new View(tokens, hidden);
  const author =
    options.layout === "keep" ? new SourceAuthor(view, context.gaps, options) : NO_AUTHOR;
  const writer = new Writer(view, context, author, RULES);
  writeItems(writer, -1, parseItems(reading, view, names), view.end);
  writer.finish();
  return writer.unparsed.map((item) => toFailure(view, item));
}

function toFailure(view: View, item: NodeOf<"unparsed">): Failure {
  const { failedAt } = item;
  const isAtEnd = failedAt >= view.end;
  return {
    tokens: [...view.tokenAt.subarray(item.first, item.last + 1)],
    offset: isAtEnd ? view.tokens.ends[view.tokenAt[view.end - 1]] : view.offsetAt(failedAt),
    message: describeFailure(item, isAtEnd ? undefined : view.textAt(failedAt)),
  };
}

/** Drops the items that another pass understood, those the author asked to keep, and repeats. */
function stillFailing(failures: Failure[], gaps: Gaps): Failure[] {
  const offsets = new Set<number>();
  return failures
    .filter(({ tokens }) => gaps.rules[tokens[0]] !== Rule.Keep)
    .filter(({ tokens }) => tokens.some((token) => gaps.choices[token] !== Choice.Final))
    .filter(({ offset }) => !offsets.has(offset) && offsets.add(offset))
    .sort((a, b) => a.tokens[0] - b.tokens[0]);
}
