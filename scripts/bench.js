// npm run bench -- DIR [COMMIT]: times the built command on the P4 files of a folder, side by side
// with an earlier commit's (by default the release's) and with clang-format.
// npm run bench -- --growth: times each shape of input at one size and at ten times that.

import { cpSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, relative } from "node:path";
import { timeServer } from "./bench-server.js";
import { ROOT } from "./compile.js";
import { RELEASES, unpack } from "./earlier.js";
import { givenPath, p4FilesIn } from "./folder.js";
import { NODE, median, p4fmt, p4fmtIn, peakMegabytes, run, timeInTurn } from "./measure.js";
import { SHAPES } from "./shapes.js";
import { stageShares } from "./stages.js";

const PEER = process.env.CLANG_FORMAT ?? "clang-format-19";
const SAMPLE = join(ROOT, "samples", "switch.p4");
const TABLE_ENTRIES = 250_000;
const REPOSITORY = { folders: 500, filesInEach: 100 };

const [target, commit = RELEASES.at(-1)] = process.argv.slice(2);
if (!target) {
  console.error("Usage: npm run bench -- DIR [COMMIT] | --growth");
  process.exit(2);
}

const ms = (times) => `${median(times).toFixed(median(times) < 100 ? 1 : 0)} ms`;
const ratio = (above, below) => `${median(above.map((time, i) => time / below[i])).toFixed(2)}×`;
const beside = (ours, name, theirs) => `${ratio(ours, theirs)} the ${ms(theirs)} of ${name}`;

const scratch = mkdtempSync(join(tmpdir(), "p4fmt-bench-"));
process.env.XDG_CACHE_HOME = join(scratch, "cache");

function scratchFile(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

function measureStart(earlier) {
  const empty = [NODE, scratchFile("empty.js", "")];
  const [ours, old, bare] = timeInTurn(101, p4fmt(SAMPLE), earlier(SAMPLE), empty);
  console.log(
    `One file of 100 lines: ${ms(ours)}; ${beside(ours, commit, old)}, ` +
      beside(ours, "an empty script", bare),
  );
  return median(ours);
}

/** Works on copies, so that no config of either tool applies. */
function measureCopies(earlier, folder, copies, rounds) {
  const place = join(scratch, `copies-${copies}`);
  for (const file of p4FilesIn(folder)) {
    for (let i = 0; i < copies; i++) cpSync(file, join(place, `${i}`, relative(folder, file)));
  }
  const files = p4FilesIn(place);
  const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  const check = p4fmt("--check", place);
  // Printing is the peer's fastest mode: its `--dry-run` spends most of its time on messages.
  const peer = [PEER, `--files=${scratchFile("list", files.join("\n"))}`];
  const [ours, old, theirs] = timeInTurn(rounds, check, earlier("--check", place), peer);
  console.log(
    `${files.length} files, ${megabytes.toFixed(1)} MB: ${ms(ours)}, peak ${peakMegabytes(check)} MB; ` +
      `${beside(ours, commit, old)}; ${ratio(theirs, ours)} as fast as the ${ms(theirs)} of ${PEER}`,
  );
  return { place, time: median(ours) };
}

/** pre-commit names the staged files, and a plain git hook asks for them with `--staged`. */
function measureHook() {
  const repository = join(scratch, "repository");
  for (let folder = 0; folder < REPOSITORY.folders; folder++) {
    mkdirSync(join(repository, `${folder}`), { recursive: true });
    for (let file = 0; file < REPOSITORY.filesInEach; file++) {
      writeFileSync(join(repository, `${folder}`, `${file}.p4`), "const bit A = 1;\n");
    }
  }
  const identity = ["-c", "user.name=p4fmt", "-c", "user.email=p4fmt@example.invalid"];
  const git = (...args) => run(["git", "-C", repository, ...identity, ...args]);
  git("init");
  git("add", ".");
  git("commit", "--message", "Start");
  const staged = ["1/1.p4", "2/2.p4", "3/3.p4"];
  for (const name of staged) cpSync(SAMPLE, join(repository, name));
  git("add", ...staged);

  process.chdir(repository);
  const commands = [
    ["--diff", staged[0]],
    ["--diff", ...staged],
    ["--check", "--staged"],
  ];
  const [one, named, asked] = timeInTurn(41, ...commands.map((args) => p4fmt(...args)));
  process.chdir(ROOT);
  console.log(
    `Three staged files among ${REPOSITORY.folders * REPOSITORY.filesInEach}: named ${ms(named)}, ` +
      `${beside(named, "one file", one)}; --staged ${ms(asked)}, ${ratio(asked, one)}`,
  );
}

function measureTable(earlier) {
  const entries = Array.from({ length: TABLE_ENTRIES }, (_, i) => `${i}:set(${i});\n`);
  const table = scratchFile("table.p4", `table t {\nconst entries = {\n${entries.join("")}}\n}\n`);
  for (const flag of ["--check", "--diff"]) {
    const [ours, old] = [p4fmt(flag, table), earlier(flag, table)];
    console.log(
      `${flag} on ${TABLE_ENTRIES} entries, ${(statSync(table).size / 1e6).toFixed(1)} MB: ` +
        `${ms(timeInTurn(3, ours)[0])}, peak ${peakMegabytes(ours)} MB; ${commit} ${peakMegabytes(old)} MB`,
    );
  }
}

async function measureAll(folder) {
  try {
    run([PEER, "--version"]);
  } catch {
    throw new Error(`${PEER} is not installed; CLANG_FORMAT may name another`);
  }
  const earlier = p4fmtIn(unpack(commit, join(scratch, "earlier")));
  const start = measureStart(earlier);
  const { place, time } = measureCopies(earlier, folder, 1, 15);
  measureCopies(earlier, folder, 10, 5);
  measureHook();
  measureTable(earlier);
  const { tidy, messy } = await timeServer();
  console.log(`A warm request on 2,000 lines: ${ms(tidy)} if tidy, ${ms(messy)} if messy`);

  console.log(`Stages of the run on one copy:\n  ${ms([start]).padStart(8)}  start Node and p4fmt`);
  for (const [name, share] of await stageShares(["--check", place], scratch)) {
    console.log(`  ${ms([share * (time - start)]).padStart(8)}  ${name}`);
  }
}

function measureGrowth() {
  for (const [name, make] of Object.entries(SHAPES)) {
    const commands = [3000, 30_000].map((size) =>
      p4fmt("--diff", "--format-macros", scratchFile(`${size}.p4`, make(size))),
    );
    const [small, large] = timeInTurn(1, ...commands);
    const [less, more] = commands.map(peakMegabytes);
    console.log(
      `${name.padEnd(20)} ${ms(small)} to ${ms(large)} (${ratio(large, small)}), ${less} to ${more} MB`,
    );
  }
}

try {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}; medians`);
  if (target === "--growth") measureGrowth();
  else await measureAll(givenPath(target));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true });
}
