import Parsimmon from "parsimmon";
import { expect, test } from "vitest";
import { lex } from "../../src/lexer/lexer.js";
import { childrenOf } from "../../src/parser/cst.js";
import { Input } from "../../src/parser/input.js";
import { Names } from "../../src/parser/names.js";
import { expression, typeRef } from "../../src/parser/p4-16/expressions.js";
import { parseAt, token } from "../../src/parser/primitives.js";
import { Macros } from "../../src/preprocessor/macros/macros.js";
import { View } from "../../src/preprocessor/conditionals/view.js";

function inputOf(source) {
  const tokens = lex(source);
  return new Input(new View(tokens, new Map()), new Names(tokens, new Macros(tokens, [], [])));
}

const show = (input, child) =>
  typeof child === "number"
    ? input.view.textAt(child)
    : `${child.kind}[${childrenOf(child)
        .map((inner) => show(input, inner))
        .join(" ")}]`;

test("rules compose with Parsimmon's own combinators, backtracking included", () => {
  const input = inputOf("a + b * c, bit<8>; f(x)");
  const element = Parsimmon.alt(typeRef.skip(token(";")), expression.skip(token(",").atMost(1)));
  const { value } = parseAt(element.many(), input, 0);
  expect(value.map((child) => show(input, child))).toEqual([
    "binary[a + binary[b * c]]",
    "type[bit index[< 8 >]]",
    "postfix[f arguments[( x )]]",
  ]);
});

test("a reply is its caller's own, whatever is parsed after it", () => {
  const [first, second] = [inputOf("a + b"), inputOf("f(1, 2) ? x : y")];
  const reply = parseAt(expression, first, 0);
  const copy = structuredClone(reply);
  expect(parseAt(expression, second, 0).value.kind).toBe("conditional");
  expect(reply).toEqual(copy);
});
