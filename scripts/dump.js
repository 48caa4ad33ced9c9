// npm run dump -- tokens|tree|layout FILE: shows one stage of formatting, straight from src/.

import { readFileSync } from "node:fs";
import { sourceModules } from "./compile.js";
import { givenPath } from "./folder.js";

const STAGES = { tokens: dumpTokens, tree: dumpTree, layout: dumpLayout };
const [stage, file] = process.argv.slice(2);
if (!Object.hasOwn(STAGES, stage) || !file) {
  console.error("Usage: npm run dump -- tokens|tree|layout FILE");
  process.exit(2);
}

const urlOf = await sourceModules();
const load = (name) => import(urlOf(name));
const { lexFile } = await load("lexer/source-file");
const { chooseGaps } = await load("format/passes");
const { DEFAULT_OPTIONS } = await load("format/options");
const { Macros, readMacros } = await load("preprocessor/macros/macros");
const { stringArgumentsOf, stringifiersOf } = await load(
  "preprocessor/stringification/text-at-risk",
);
const tokens = lexFile(readFileSync(givenPath(file), "utf8").replace(/\r\n?/g, "\n"));
const definitions = readMacros(tokens);
const strings = stringArgumentsOf(tokens, stringifiersOf(tokens, definitions, []));
const layOut = () => chooseGaps(tokens, DEFAULT_OPTIONS, { definitions, strings }, true);
const quoted = (token) => JSON.stringify(tokens.textOf(token));
await STAGES[stage]();

async function dumpTokens() {
  const { Kind, isWord } = await load("lexer/token-kinds");
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kinds[token];
    const name = Kind[kind] ?? (isWord(kind) ? "Keyword" : "Operator");
    console.log(`${String(token).padStart(4)}  ${name.padEnd(15)}${quoted(token)}`);
  }
}

/** One tree for each choice of `#if` branches that the formatter makes. */
async function dumpTree() {
  const { branchChoices } = await load("preprocessor/conditionals/branch-choice");
  const { readConditionals } = await load("preprocessor/conditionals/conditionals");
  const { childrenOf } = await load("parser/cst");
  const { Names } = await load("parser/names");
  const { parseItems } = await load("parser/parse");
  const { View } = await load("preprocessor/conditionals/view");
  const { attempt } = layOut();
  const names = new Names(tokens, new Macros(tokens, definitions, []));
  for (const hidden of branchChoices(readConditionals(tokens, attempt.failedBetween), () => {})) {
    const view = new View(tokens, hidden);
    const show = (child, depth) => {
      const isToken = typeof child === "number";
      console.log("  ".repeat(depth) + (isToken ? quoted(view.tokenAt[child]) : child.kind));
      for (const inner of isToken ? [] : childrenOf(child)) show(inner, depth + 1);
    };
    console.log(`${attempt.language} file`);
    for (const item of parseItems(attempt, view, names)) show(item, 1);
  }
}

/** The gap chosen before each token, before columns are padded. */
async function dumpLayout() {
  const { Rule } = await load("layout/gaps");
  const { gaps } = layOut().context;
  console.log("breaks levels spaces rule      token");
  for (let token = 0; token < tokens.count; token++) {
    const counts = [gaps.newlines, gaps.levels, gaps.spaces].map((all) =>
      `${all[token]}`.padEnd(7),
    );
    const rule = gaps.keepsSource(token) ? "Keep" : Rule[gaps.rules[token]];
    console.log(`${counts.join("")}${rule.padEnd(10)}${quoted(token)}`);
  }
}
