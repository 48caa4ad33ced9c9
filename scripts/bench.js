// npm run bench -- DIR... [--against COMMIT] [--only PART]...: times the built command, side by
// side with the latest release and with clang-format, on the P4 files of each folder and on inputs
// of its own. It measures the Node that runs it.
// npm run bench -- --growth: times each shape of input at one size and at ten times that.

import { mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { copyOf, tableOf, withOverrides, withStagedFiles, write } from "./bench/inputs.js";
import { NODE, SAMPLE, measureOnce, ms, p4fmt, ratio, run, timeInTurn } from "./bench/measure.js";
import { timeServer } from "./bench/server.js";
import { stageShares } from "./bench/stages.js";
import { ROOT } from "./compile.js";
import { RELEASES, unpack } from "./earlier.js";
import { givenPath, p4FilesIn } from "./folder.js";
import { SHAPES } from "./shapes.js";

const PEER = process.env.CLANG_FORMAT ?? "clang-format-19";
const FILES_UNDER_OVERRIDES = 3000;
const FILES_IN_REPOSITORY = 50_000;
const TABLE_ENTRIES = 250_000;

const PARTS = {
  start: measureStart,
  folders: () => folders.forEach(measureFolder),
  overrides: measureOverrides,
  hook: measureHook,
  table: measureTable,
  server: measureServer,
  stages: measureStages,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: "string", default: RELEASES.at(-1) },
    only: { type: "string", multiple: true, default: Object.keys(PARTS) },
    growth: { type: "boolean" },
  },
});
const { against, only, growth } = values;
const folders = positionals.map(givenPath);
if ((folders.length === 0 && !growth) || only.some((part) => !Object.hasOwn(PARTS, part))) {
  const parts = Object.keys(PARTS).join("|");
  console.error(`Usage: npm run bench -- DIR... [--against COMMIT] [--only ${parts}] | --growth`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "p4fmt-bench-"));
const inScratch = (...names) => join(scratch, ...names);
process.env.XDG_CACHE_HOME = inScratch("cache");

// With a cache of its own, since two versions may overwrite each other's compiled code.
const earlier = (...args) =>
  Object.assign([NODE, inScratch("earlier", "bin", "p4fmt.js"), ...args], {
    env: { XDG_CACHE_HOME: inScratch("earlier-cache") },
  });

const beside = (ours, name, theirs) => `${ratio(ours, theirs)} the ${ms(theirs)} of ${name}`;
const besidePeer = (ours, theirs) =>
  `${ratio(theirs, ours)} as fast as the ${ms(theirs)} of ${PEER}`;
const megabytesOf = (files) =>
  (files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6).toFixed(1);

function measureStart() {
  const empty = [NODE, write(inScratch("empty.js"), "")];
  const [ours, old, bare] = timeInTurn(12, p4fmt(SAMPLE), earlier(SAMPLE), empty);
  console.log(
    `One file of 100 lines: ${ms(ours)}; ${beside(ours, against, old)}; ` +
      beside(ours, "an empty script", bare),
  );
}

function measureFolder(folder, index) {
  const place = copyOf(folder, inScratch(`folder-${index}`));
  const files = p4FilesIn(place);
  console.log(`${basename(folder)}, ${files.length} files, ${megabytesOf(files)} MB:`);
  const seconds = 15 + 15 * megabytesOf(files);
  // Printing is the peer's fastest mode: its `--dry-run` spends most of its time on messages.
  const peer = [PEER, `--files=${write(inScratch("list"), files.join("\n"))}`];
  const [check, uncached] = [p4fmt("--check", place), p4fmt("--check", "--no-cache", place)];
  const withEmptyCache = () => {
    rmSync(inScratch("cache", "p4fmt", "formatted"), { force: true });
    return check;
  };
  const released = earlier("--check", place);

  const [ours, filling, old, theirs] = timeInTurn(
    seconds,
    uncached,
    withEmptyCache,
    released,
    peer,
  );
  const peaks = [uncached, released].map((command) => measureOnce(command).megabytes);
  console.log(
    `  First run, --no-cache: ${ms(ours)}; ${beside(ours, against, old)}; ${besidePeer(ours, theirs)}`,
  );
  console.log(
    `  First run, empty cache: ${ms(filling)}; ${beside(filling, against, old)}; ${besidePeer(filling, theirs)}`,
  );
  console.log(`  Peak memory: ${peaks[0]} MB; ${against} ${peaks[1]} MB`);

  run(p4fmt("--write", place));
  run(check);
  const [again, theirsAgain] = timeInTurn(seconds / 3, check, peer);
  console.log(`  Formatted, checked again: ${ms(again)}; ${besidePeer(again, theirsAgain)}`);
}

function measureOverrides() {
  const named = withOverrides(FILES_UNDER_OVERRIDES, inScratch("overrides"));
  const check = p4fmt("--check", "--no-cache");
  const [ours, plain] = timeInTurn(10, check, [...check, "--no-config"]);
  console.log(
    `${FILES_UNDER_OVERRIDES} files, ${named} named in overrides: ${ms(ours)}; ` +
      beside(ours, "--no-config", plain),
  );
}

/** pre-commit names the staged files, and a plain git hook asks for them with `--staged`. */
function measureHook() {
  const staged = withStagedFiles(FILES_IN_REPOSITORY, inScratch("repository"));
  process.chdir(inScratch("repository"));
  const [one, named, asked] = timeInTurn(
    6,
    p4fmt("--diff", staged[0]),
    p4fmt("--diff", ...staged),
    p4fmt("--check", "--staged"),
  );
  console.log(
    `Three staged files among ${FILES_IN_REPOSITORY}: named ${ms(named)}, ` +
      `${beside(named, "one file", one)}; --staged ${ms(asked)}, ${ratio(asked, one)}`,
  );
}

function measureTable() {
  const table = tableOf(TABLE_ENTRIES, inScratch("table.p4"));
  for (const flag of ["--check", "--diff"]) {
    const [ours, old] = [p4fmt(flag, table), earlier(flag, table)].map(measureOnce);
    console.log(
      `${flag} on ${TABLE_ENTRIES} entries, ${megabytesOf([table])} MB: ` +
        `${ms(ours.time)}, peak ${ours.megabytes} MB; ${against} ${ms(old.time)}, ${old.megabytes} MB`,
    );
  }
}

async function measureServer() {
  const { tidy, messy } = await timeServer();
  console.log(`A warm request on 2,000 lines: ${ms(tidy)} if tidy, ${ms(messy)} if messy`);
}

async function measureStages() {
  const place = copyOf(folders[0], inScratch("stages"));
  console.log(`Stages of a first run on ${basename(folders[0])}, after the start:`);
  for (const [name, share] of await stageShares(["--check", place], scratch)) {
    console.log(`  ${(100 * share).toFixed(0).padStart(3)}%  ${name}`);
  }
}

function measureGrowth() {
  for (const [name, make] of Object.entries(SHAPES)) {
    const [small, large] = [3000, 30_000].map((size) =>
      measureOnce(p4fmt("--diff", "--format-macros", write(inScratch("shape.p4"), make(size)))),
    );
    console.log(
      `${name.padEnd(22)}${ms(small.time)} to ${ms(large.time)} (${ratio(large.time, small.time)}), ` +
        `${small.megabytes} to ${large.megabytes} MB (${ratio([large.megabytes], [small.megabytes])})`,
    );
  }
}

async function measureParts() {
  try {
    run([PEER, "--version"]);
  } catch {
    throw new Error(`${PEER} is not installed; CLANG_FORMAT may name another`);
  }
  unpack(against, inScratch("earlier"));
  // The first run of each fills its compile cache.
  for (const command of [p4fmt, earlier]) run(command(SAMPLE));
  for (const part of only) await PARTS[part]();
}

try {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}; medians`);
  await (growth ? measureGrowth() : measureParts());
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  process.chdir(ROOT);
  rmSync(scratch, { recursive: true });
}
