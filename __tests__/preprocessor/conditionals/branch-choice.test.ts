import { expect, test } from "vitest";
import { lex } from "../../../src/lexer/lexer.js";
import { branchChoices } from "../../../src/preprocessor/conditionals/branch-choice.js";
import { readConditionals } from "../../../src/preprocessor/conditionals/conditionals.js";
import { View } from "../../../src/preprocessor/conditionals/view.js";

/** The code that each pass sees. `|` stands for a line break. */
function viewsOf(lines) {
  const tokens = lex(lines.replaceAll("|", "\n"));
  return [...branchChoices(readConditionals(tokens), () => {})].map((hidden) => {
    const view = new View(tokens, hidden);
    return Array.from({ length: view.end }, (_, at) => view.textAt(at)).join("");
  });
}

test.each([
  ["whole items are seen in a row", "#if A|a;|#else|b;|#endif", ["a;b;"]],
  ["values are seen one at a time", "x =|#if A|1|#else|2|#endif|;", ["x=1;", "x=2;"]],
  ["heads share their closer", "#if A|a {|#elif B|b {|#endif|}", ["a{}", "b{}"]],
  ["halves of a pair go together", "#if A|a {|#endif|x;|#if A|}|#endif", ["a{x;}"]],
])("%s", (_, lines, expected) => {
  expect(viewsOf(lines)).toEqual(expected);
});
