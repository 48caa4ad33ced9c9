// Splits a run's time into stages by sampling it, so the source needs no timers.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sourceModules } from "../compile.js";
import { NODE, run } from "./measure.js";

/** A sample belongs to the first stage that is on its stack. */
const STAGES = [
  ["verify", /format\/verify\.js/],
  ["lex", /lexer\/source-file\.js/],
  ["columns, comments, print", /format\/settle\.js|layout\/render\.js/],
  ["fit lines", /layout\/lines\//],
  ["parse", /parser\/blocks\.js/],
  ["style", /\/style\//],
  ["conditionals, macros, guards", /format\/format\.js/],
  ["find and read files, report", /cli\/modes\/run-files\.js/],
  ["collect garbage", /^\(garbage collector\)/],
];

/** The share of the samples that each stage has, loading aside. */
export async function stageShares(args, scratch) {
  const index = (await sourceModules())("index");
  const script = join(scratch, "profiled.mjs");
  writeFileSync(script, `await (await import(${JSON.stringify(index)})).runCli();`);
  run([NODE, "--cpu-prof", "--cpu-prof-dir", scratch, "--cpu-prof-name", "run", script, ...args]);

  const { nodes } = JSON.parse(readFileSync(join(scratch, "run"), "utf8"));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const counts = STAGES.map(() => 0);
  const visit = ({ callFrame, hitCount = 0, children = [] }, outer) => {
    const own = STAGES.findIndex(([, pattern]) =>
      pattern.test(callFrame.url || callFrame.functionName),
    );
    const stage = own < 0 ? outer : Math.min(own, outer);
    if (stage < STAGES.length) counts[stage] += hitCount;
    for (const id of children) visit(byId.get(id), stage);
  };
  visit(nodes[0], STAGES.length);
  const total = counts.reduce((a, b) => a + b);
  return STAGES.map(([name], i) => [name, counts[i] / total]);
}
