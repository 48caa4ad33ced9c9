// npm run bench -- DIR: times the built command against clang-format on the P4 files of a folder.
// npm run bench -- --growth: times each shape of input at one size and at ten times that.

import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, relative } from "node:path";
import { ROOT } from "./compile.js";
import { givenPath, p4FilesIn } from "./folder.js";
import { NODE, median, p4fmt, peakMegabytes, run, timeInTurn } from "./measure.js";
import { SHAPES } from "./shapes.js";
import { stageShares } from "./stages.js";

const PEER = process.env.CLANG_FORMAT ?? "clang-format-19";
const LARGE_FILE = 5_000_000;

const [target] = process.argv.slice(2);
if (!target) {
  console.error("Usage: npm run bench -- DIR | --growth");
  process.exit(2);
}

const ms = (times) => `${Math.round(median(times))} ms`;
const ratio = (above, below) => `${median(above.map((time, i) => time / below[i])).toFixed(2)}×`;

const scratch = mkdtempSync(join(tmpdir(), "p4fmt-bench-"));
function scratchFile(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

/** Works on copies, so that no config of either tool applies. */
function compareWithPeer(folder, copies, rounds) {
  const place = join(scratch, `copies-${copies}`);
  for (const file of p4FilesIn(folder)) {
    for (let i = 0; i < copies; i++) cpSync(file, join(place, `${i}`, relative(folder, file)));
  }
  const files = p4FilesIn(place);
  const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  const check = p4fmt("--check", place);
  // Printing is the peer's fastest mode: its `--dry-run` spends most of its time on messages.
  const peer = [PEER, `--files=${scratchFile("list", files.join("\n"))}`];
  const [ours, theirs] = timeInTurn(rounds, check, peer);
  const throughput = ((megabytes / median(ours)) * 1000).toFixed(1);
  console.log(
    `${files.length} files, ${megabytes.toFixed(1)} MB: ${ms(ours)}, ${PEER} ${ms(theirs)}; ` +
      `${ratio(theirs, ours)} as fast, ${throughput} MB/s, peak ${peakMegabytes(check)} MB`,
  );
  return { place, time: median(ours) };
}

function measureFolder(folder) {
  try {
    run([PEER, "--version"]);
  } catch {
    throw new Error(`${PEER} is not installed; CLANG_FORMAT may name another`);
  }
  const { place, time } = compareWithPeer(folder, 1, 9);
  compareWithPeer(folder, 10, 3);

  const small = p4fmt(join(ROOT, "samples", "switch.p4"));
  const [ours, empty] = timeInTurn(41, small, [NODE, scratchFile("empty.js", "")]);
  console.log(
    `One file of 100 lines: ${ms(ours)}, an empty script ${ms(empty)}; ${ratio(ours, empty)}`,
  );

  const all = p4FilesIn(folder).map((file) => `${readFileSync(file, "utf8")}\n`);
  let text = "";
  for (let i = 0; text.length < LARGE_FILE; i++) text += all[i % all.length];
  const large = p4fmt("--check", scratchFile("large.p4", text));
  console.log(`One file of 5 MB: ${ms(timeInTurn(3, large)[0])}, peak ${peakMegabytes(large)} MB`);

  const working = time - median(ours);
  console.log(`Stages of the first run:\n  ${ms(ours).padStart(7)}  start Node and p4fmt`);
  for (const [name, share] of stageShares(["--check", place], scratch)) {
    console.log(`  ${ms([share * working]).padStart(7)}  ${name}`);
  }
}

function measureGrowth() {
  for (const [name, make] of Object.entries(SHAPES)) {
    const commands = [3000, 30_000].map((size) =>
      p4fmt("--diff", scratchFile(`${size}.p4`, make(size))),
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
  else measureFolder(givenPath(target));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true });
}
