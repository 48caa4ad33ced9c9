// npm run fuzz -- [CASES] [SEED]: runs each property of the formatter for longer, on a new seed.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./compile.js";
import { RELEASES, unpack } from "./earlier.js";

const [cases = "20000", seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
if (!/^\d+$/.test(cases) || !/^\d+$/.test(seed)) {
  console.error("Usage: npm run fuzz -- [CASES] [SEED]");
  process.exit(2);
}

console.log(`${cases} cases for each property (fewer under cpp), seed ${seed}`);
const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
const releases = mkdtempSync(join(tmpdir(), "p4fmt-releases-"));
for (const commit of RELEASES) unpack(commit, join(releases, commit));
const settings = {
  FUZZ_CASES: cases,
  FUZZ_SEED: seed,
  FUZZ_RELEASES: releases,
};
const { status } = spawnSync(
  process.execPath,
  [vitest, "run", "properties", "released", "--testTimeout=0"],
  {
    cwd: ROOT,
    stdio: "inherit",
    env: { ...process.env, ...settings },
  },
);
rmSync(releases, { recursive: true });
process.exitCode = status ?? 1;
