// Makes the benchmark's inputs, each in a new folder or file at `place`.

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { p4FilesIn } from "../folder.js";
import { SAMPLE, p4fmt, run } from "./measure.js";

const FILES_IN_FOLDER = 100;
const IDENTITY = ["-c", "user.name=p4fmt", "-c", "user.email=p4fmt@example.invalid"];

export const git = (place, ...args) => run(["git", "-C", place, ...IDENTITY, ...args]);

export function write(place, content) {
  mkdirSync(dirname(place), { recursive: true });
  writeFileSync(place, content);
  return place;
}

function commitAll(place) {
  git(place, "init");
  git(place, "add", ".");
  git(place, "-c", "gc.auto=0", "commit", "--message", "Start");
}

/** Only the P4 files, so that no tool's config applies. If git lists them there, it does here. */
export function copyOf(folder, place) {
  for (const file of p4FilesIn(folder)) {
    write(join(place, relative(folder, file)), readFileSync(file));
  }
  if (spawnSync("git", ["-C", folder, "rev-parse"]).status === 0) commitAll(place);
  return place;
}

function fill(place, count, textOf) {
  for (let i = 0; i < count; i++) {
    write(join(place, `${Math.floor(i / FILES_IN_FOLDER)}`, `${i}.p4`), textOf(i));
  }
}

/** Every other file is indented by two, so the config that `--init` writes names half of them. */
export function withOverrides(count, place) {
  const textOf = (i) => {
    const step = " ".repeat(i % 2 ? 2 : 4);
    const statements = ["a", "b", "c"].map((name) => `${step}${step}${name} = ${i};\n`).join("");
    return `control C${i}() {\n${step}apply {\n${statements}${step}}\n}\n`;
  };
  fill(place, count, textOf);
  process.chdir(place);
  run(p4fmt("--init"));
  const { overrides } = JSON.parse(readFileSync(".p4fmt.json", "utf8"));
  return overrides.flatMap(({ files }) => files).length;
}

/** A repository of `count` files. Returns the three of them that it has changed and staged. */
export function withStagedFiles(count, place) {
  fill(place, count, () => "const bit A = 1;\n");
  commitAll(place);
  const staged = [0, 1, 2].map((i) => `${i}/${i * FILES_IN_FOLDER}.p4`);
  for (const name of staged) cpSync(SAMPLE, join(place, name));
  git(place, "add", ...staged);
  return staged;
}

export function tableOf(count, place) {
  const entries = Array.from({ length: count }, (_, i) => `${i}:set(${i});\n`);
  return write(place, `table t {\nconst entries = {\n${entries.join("")}}\n}\n`);
}
