// Runs a workflow under act, with the stand-in for GitHub and for other people's actions.

import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { TOKEN } from "../../support/github-server.js";
import { ROOT } from "../../support/sandbox.js";
import { type Workflow, commandsIn } from "../../support/workflow.js";

/** At every start, act opens a socket towards a public address in order to learn its own. */
export const hasOnlyLoopback = Object.values(networkInterfaces())
  .flat()
  .every(({ internal }) => internal);

const STAND_INS = {
  "actions/checkout": "checkout",
  "actions/upload-artifact": "upload-artifact",
  "autofix-ci/action": "autofix",
};

export async function act({ box, github, eventName, payload }: Workflow, text: string) {
  expect(hasOnlyLoopback).toBe(true);
  const home = fs.mkdtempSync(join(box.outside, "act-"));
  const [handedIn, ours] = ["handed-in", "p4fmt"].map((name) => join(home, name));
  fs.mkdirSync(handedIn);
  for (const name of ["action.yml", "bin", "dist"]) {
    fs.cpSync(join(ROOT, name), join(ours, name), { recursive: true });
  }
  fs.writeFileSync(join(home, "workflow.yml"), text);
  fs.writeFileSync(join(home, "event.json"), JSON.stringify({ number: 1, ...payload }));

  const actions = [...text.matchAll(/uses: (\S+)@(\S+)/g)].map(([, name, version]) => {
    const isOurs = name === "OWNER/p4fmt-action";
    const folder = isOurs ? ours : join(import.meta.dirname, "stand-ins", STAND_INS[name]);
    return `--local-repository=${name}@${version}=${folder}`;
  });
  const variables = {
    GITHUB_REPOSITORY: "owner/repo",
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
    HANDED_IN: handedIn,
  };
  const args = [
    eventName,
    `--workflows=${join(home, "workflow.yml")}`,
    `--eventpath=${join(home, "event.json")}`,
    // No Docker, no download and no server.
    "--platform=ubuntu-latest=-self-hosted",
    "--container-daemon-socket=-",
    "--action-offline-mode",
    "--no-cache-server",
    "--cache-server-addr=127.0.0.1",
    "--artifact-server-addr=127.0.0.1",
    "--no-skip-checkout",
    "--json",
    // Without a token, act would ask `gh` for the developer's.
    `--secret=GITHUB_TOKEN=${TOKEN}`,
    ...actions,
    ...Object.entries(variables).map(([name, value]) => `--env=${name}=${value}`),
  ];
  const homes = { HOME: home, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home };
  const env = { ...box.env, ...homes, ACT_DISABLE_VERSION_CHECK: "1" };
  const child = spawn("act", args, { cwd: box.root, env, stdio: ["ignore", "pipe", "pipe"] });
  const [out, err, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, "close"),
  ]);

  const log = Buffer.concat([...out, ...err]).toString();
  const records = log.match(/^\{.*/gm).map((line) => JSON.parse(line));
  const files = fs
    .readdirSync(handedIn)
    .map((name) => [name, fs.readFileSync(join(handedIn, name), "utf8")]);
  return {
    status,
    log,
    /** Nothing if no step ran. */
    result: records.find(({ jobResult }) => jobResult)?.jobResult,
    annotations: commandsIn(records.map(({ raw = "" }) => raw).join("\n")).filter(
      ({ file }) => file,
    ),
    summary: records.find(({ command }) => command === "summary")?.content,
    handedIn: Object.fromEntries(files),
  };
}
