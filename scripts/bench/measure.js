// Times whole processes. A command is a program and its arguments, and may have an `env`.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../compile.js";

const MIN_ROUNDS = 3;

export const NODE = process.execPath;
export const SAMPLE = join(ROOT, "samples", "switch.p4");
export const p4fmt = (...args) => [NODE, join(ROOT, "bin", "p4fmt.js"), ...args];

export function run(command, stdio = "ignore") {
  const [program, ...args] = command;
  // Node would read those certificates at every start, which flatters a ratio to an empty script.
  const env = { ...process.env, ...command.env, NODE_EXTRA_CA_CERTS: undefined };
  const result = spawnSync(program, args, { stdio, env });
  if (result.error) throw result.error;
  // Exit code 1 only says that a file would change.
  if (result.status !== 0 && result.status !== 1) {
    throw new Error(`${[program, ...args.slice(0, 3)].join(" ")} ended with ${result.status}`);
  }
  return result;
}

/**
 * Runs the commands in turn for about so many seconds, so that noise hits all alike. Returns each
 * one's milliseconds. A function in a command's place prepares one, outside the time.
 */
export function timeInTurn(seconds, ...commands) {
  const times = commands.map(() => []);
  const end = performance.now() + seconds * 1000;
  while (times[0].length < MIN_ROUNDS || performance.now() < end) {
    commands.forEach((given, i) => {
      const command = typeof given === "function" ? given() : given;
      const start = performance.now();
      run(command);
      times[i].push(performance.now() - start);
    });
  }
  return times;
}

const REPORT_PEAK = `data:text/javascript,import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** The time and the peak memory of one run. */
export function measureOnce(command) {
  const reporting = Object.assign(command.toSpliced(1, 0, "--import", REPORT_PEAK), {
    env: command.env,
  });
  const start = performance.now();
  const { output } = run(reporting, ["ignore", "ignore", "ignore", "pipe"]);
  return { time: [performance.now() - start], megabytes: Math.round(Number(output[3]) / 1024) };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const ms = (times) => `${median(times).toFixed(median(times) < 100 ? 1 : 0)} ms`;
export const ratio = (above, below) =>
  `${median(above.map((time, i) => time / below[i])).toFixed(2)}×`;
