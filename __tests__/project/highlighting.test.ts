import { expect, test } from "vitest";
import { TOKEN_RULES } from "../../editors/highlighting.js";
import { KEYWORDS } from "../../src/lexer/token-kinds.js";

/** `«` marks where a token starts. */
function scopeAt(marked) {
  const at = marked.indexOf("«");
  const line = marked.replace("«", "");
  const matches = ({ match }) =>
    Object.assign(new RegExp(match, "y"), { lastIndex: at }).test(line);
  return TOKEN_RULES.find(matches)?.scope;
}

test("every keyword of the grammars has a colour in some place", () => {
  const places = (word) => [`«${word} name`, `«${word} = {`, `1 «${word} 1`];
  expect(KEYWORDS.filter((word) => !places(word).some(scopeAt))).toEqual(["_"]);
});

test.each([
  ["«key = {", "keyword.other"],
  ["if («key == 1)", undefined],
  ["«type bit<8> port;", "storage.type"],
  ["bit<8> «type;", undefined],
  ["«counter hits {", "storage.type"],
  ["«counter(8, CounterType.bytes) hits;", "entity.name.function"],
  ["0x0f «mask 0xff: next;", "keyword.operator.word"],
  ["bit<8> «mask = 1;", undefined],
  ["acl.«apply();", "entity.name.function"],
  ["hdr.«in = 1;", undefined],
  ["«index = 1;", undefined],
  ["control «Ingress(", "entity.name.type"],
  ["«ipv4_h ipv4;", "entity.name.type"],
  ["x = «16w0x800;", "constant.numeric"],
  ["ipv«4", undefined],
  ["«#  ifdef A", "keyword.control.directive"],
  ["a #«#name", undefined],
  ["#include «<core.p4>", "string.quoted.other"],
  ["bit«<8>", undefined],
])("%s is %s", (marked, scope) => {
  expect(scopeAt(marked)).toBe(scope);
});
