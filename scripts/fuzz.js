// npm run fuzz -- [CASES] [SEED]: runs each property of the formatter for longer, on a new seed.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./compile.js";

const [cases = "20000", seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
if (!/^\d+$/.test(cases) || !/^\d+$/.test(seed)) {
  console.error("Usage: npm run fuzz -- [CASES] [SEED]");
  process.exit(2);
}

console.log(`${cases} cases for each property (a tenth of that under cpp), seed ${seed}`);
const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
const { status } = spawnSync(process.execPath, [vitest, "run", "properties", "--testTimeout=0"], {
  cwd: ROOT,
  stdio: "inherit",
  env: { ...process.env, FUZZ_CASES: cases, FUZZ_SEED: seed },
});
process.exitCode = status ?? 1;
