import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SAMPLE_WORKFLOWS } from "../../support/manual.js";
import { ROOT, Sandbox } from "../../support/sandbox.js";

const FOLDER = ".github/workflows";
const read = (name) => readFileSync(join(ROOT, name), "utf8");

test("actionlint passes our workflows and the manual's", () => {
  const own = readdirSync(join(ROOT, FOLDER)).map((name) => [name, read(`${FOLDER}/${name}`)]);
  // As a local action, ours gets its inputs and outputs checked too.
  const samples = SAMPLE_WORKFLOWS.map(({ text }, i) => [
    `sample-${i}.yml`,
    text.replaceAll(/OWNER\/p4fmt-action@\S+/g, "./"),
  ]);
  const box = Sandbox.repository({
    ...Object.fromEntries(["action.yml", "bin/action.js"].map((name) => [name, read(name)])),
    ...Object.fromEntries([...own, ...samples].map(([name, text]) => [`${FOLDER}/${name}`, text])),
  });
  expect(box.spawn("actionlint", [])).toMatchObject({ status: 0, stdout: "", stderr: "" });
});
