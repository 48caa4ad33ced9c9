import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { ROOT } from "../support/sandbox.js";

const RELATIVE_IMPORT = /(?:from |import |import\((?:\/\*.*?\*\/ )?)"(\.[^"]+)\.js"/g;

function importsOf(file) {
  const paths = [...readFileSync(join(ROOT, file), "utf8").matchAll(RELATIVE_IMPORT)];
  return paths.map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`));
}

/** Each circle that a walk from `files` closes, as its files in order. Types and `import()` count. */
function circlesFrom(files) {
  const circles = [];
  const visited = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of importsOf(file)) visit(imported, [...trail, file]);
  };
  for (const file of files) visit(file, []);
  return { circles, visited };
}

// The style's rules call each other, as the constructs of the language hold each other.
test("no files outside style/ import each other in a circle", () => {
  const { circles } = circlesFrom(fastGlob.sync("src/**/*.ts", { cwd: ROOT }));
  expect(circles.filter(([file]) => !file.startsWith("src/style/"))).toEqual([]);
});

test("every source file is imported", () => {
  const { visited } = circlesFrom(["src/index.ts"]);
  const files = fastGlob.sync("src/**/*.ts", { cwd: ROOT });
  expect(files.filter((file) => !visited.has(file))).toEqual([]);
});
