// Types and expressions, which contain each other.

import { Kind, kindSet, wordsExcept } from "../../lexer/token-kinds.js";
import {
  type Run,
  expected,
  lazy,
  node,
  phrase,
  record,
  sequence,
  suffixed,
  when,
} from "../combinators.js";
import { afterBracket, allOf, sees, startsMacroArguments } from "../conditions.js";
import type { Child, Operation } from "../cst.js";
import { list, looseArguments } from "../lists.js";
import { binaryOperators, conditionalOf, rangeOf } from "../operators.js";
import { type Parser, byFirstToken, either, nested, next, oneOf, repeat } from "../primitives.js";
import { NAMES, isPlainlyType, startsCast, startsPrefix, startsSuffix } from "./lookahead.js";

export const expression: Parser<Child> = lazy(() => conditional);
export const typeRef: Parser<Child> = lazy(() => typeOrMacro);
export const name = oneOf(NAMES, "a name");
export const anyWord = oneOf(wordsExcept(""), "a name");
export const initializer = node("initializer", { operator: "=", value: expression });

export const argument: Parser<Child> = either(
  allOf(sees("=", 1), NAMES),
  node("argument", { name: next, initializer }),
  expression,
);

export const macroArguments = looseArguments(either(isPlainlyType, typeRef, argument));
export const argumentList = either(
  startsMacroArguments,
  macroArguments,
  list("arguments", "()", argument),
);

export const index = node("index", {
  open: "[",
  value: expression,
  slice: when(": +:", record<Operation>({ operator: next, operand: expression })),
  close: "]",
});

const LITERALS = kindSet("_", Kind.Number);
export const typeArguments = nested(list("typeArguments", "<>", either(LITERALS, next, typeRef)));
const width = node("index", { open: "<", value: lazy(() => widthExpression), close: ">" });

const withAngles = (angles: Parser<Child>): Parser<Child> =>
  either(sees("<", 1), phrase("type", next, angles), next);

const typeName = byFirstToken<Child>(
  {
    "bit int varbit": withAngles(nested(width)),
    ".": phrase("type", next, name, when("<", typeArguments)),
    "bool error match_kind string void": next,
    tuple: phrase("type", next, typeArguments),
  },
  expected("a type"),
  [NAMES, withAngles(typeArguments)],
);

/** A type that is followed by constructor arguments. */
export const constructedType = suffixed("type", typeName, "[", index);

const typeOrMacro = either(
  allOf(sees("(", 1), NAMES),
  phrase("type", next, macroArguments, repeat("[", index)),
  constructedType,
);

export const parenthesized = node("parenthesized", { open: "(", inner: expression, close: ")" });

const primary = byFirstToken<Child>(
  {
    "(": parenthesized,
    "{": list("braces", "{}", argument, "loose"),
    ".": phrase("name", next, name),
    "_ default error {#} ...": next,
  },
  expected("an expression"),
  [NAMES, next],
  [kindSet("", Kind.Number, Kind.String), next],
);

const suffix = byFirstToken<Run>(
  { ".": sequence(next, anyWord), "(": argumentList, "[": index },
  typeArguments,
);
export const postfix = suffixed("postfix", primary, startsSuffix, suffix);

const cast = phrase("cast", "(", typeRef, ")");
const castOrBinary = node("castOrBinary", { open: "(", name, close: ")", sign: next });
const prefixOperator = either("(", either(startsCast, cast, castOrBinary), next);
const unary = either(
  startsPrefix,
  node("prefix", { operators: repeat(startsPrefix, prefixOperator), operand: postfix }),
  postfix,
);

const ARITHMETIC = ["+ - ++ |+| |-|", "* / %"];
const binary = binaryOperators(
  ["||", "&&", "== !=", "< > <= >=", "|", "^", "&", "<< >>", ...ARITHMETIC],
  unary,
);
const binaryWithoutGreater = binaryOperators(
  ["||", "&&", "== !=", "< <= >=", "|", "^", "&", "<<", ...ARITHMETIC],
  unary,
);

const conditional = conditionalOf(binary, expression);
const widthExpression = conditionalOf(binaryWithoutGreater, expression);

export const range = rangeOf("&&& ..", expression);
export const keyset = either(allOf("(", afterBracket(0, ":")), list("tuple", "()", range), range);
