// Tells P4_14 from P4_16, by a vote among token sequences.

import { KIND_COUNT, type KindSet, Kind, kindOf, kindSet } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";

export type Language = "p4-16" | "p4-14";

/** Token sequences that only one language has. `_` is any word, and `|` separates spellings. */
const SIGNS: Record<Language, string[]> = {
  "p4-16": [
    "apply {",
    "control|parser|package _ (|<",
    "header|struct|header_union|enum|state|extern _ {",
    "key|actions|entries =",
    "transition|typedef _",
    "const _ _|<",
    "error|match_kind {",
    ". apply (",
    "@ _",
  ],
  "p4-14": [
    "header_type|field_list|field_list_calculation|blackbox_type|extern_type|parser_exception _ {",
    "control|parser|counter|meter|register|action_profile|action_selector _ {",
    "reads|actions|fields {",
    "header|metadata|blackbox _ _",
    "calculated_field|primitive_action|parser_value_set _",
    "return select",
    "{|}|; apply (",
    "attribute _ {",
  ],
};

/** A lead that no mistake or stray name could give. */
const DECISIVE_LEAD = 5;

interface Sign {
  readonly rest: KindSet[];
  /** Positive for P4_16. */
  readonly vote: number;
}

function setOf(pattern: string): KindSet {
  const set = kindSet(pattern.replaceAll("|", " "));
  return set[kindOf("_")] ? set.fill(1, Kind.Name) : set;
}

const SIGNS_BY_FIRST_KIND: Sign[][] = Array.from({ length: KIND_COUNT }, () => []);
for (const [language, signs] of Object.entries(SIGNS)) {
  for (const [first, ...rest] of signs.map((sign) => sign.split(" "))) {
    const sign = { rest: rest.map(setOf), vote: language === "p4-16" ? 1 : -1 };
    for (const spelling of first.split("|")) SIGNS_BY_FIRST_KIND[kindOf(spelling)].push(sign);
  }
}

function follows(tokens: Tokens, first: number, rest: KindSet[]): boolean {
  let token = first;
  for (const wanted of rest) {
    token = tokens.codeFrom(token + 1);
    if (wanted[tokens.kinds[token]] !== 1) return false;
  }
  return true;
}

/** The language that the tokens look like, if they favour one. */
export function detectLanguage(tokens: Tokens): Language | undefined {
  let lead = 0;
  for (let token = 0; tokens.kinds[token] !== Kind.End; token++) {
    for (const { rest, vote } of SIGNS_BY_FIRST_KIND[tokens.kinds[token]]) {
      if (follows(tokens, token, rest)) lead += vote;
    }
    if (Math.abs(lead) >= DECISIVE_LEAD) break;
  }
  if (lead === 0) return undefined;
  return lead > 0 ? "p4-16" : "p4-14";
}
