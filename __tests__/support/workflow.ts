// Runs the built Action as GitHub's runner does.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { GitHubServer, TOKEN } from "./github-server.js";
import { type Files, ROOT, Sandbox } from "./sandbox.js";

export const ACTION = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));

const unescaped = (text: string) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);

/** The lines that the runner would take for commands. */
function commandsIn(log: string) {
  return log.split(/\r?\n/).flatMap((line) => {
    const match = /^\s*::([\w-]*) ?(.*?)::(.*)/.exec(line) ?? /##\[(\w+)()\](.*)/.exec(line);
    if (!match) return [];
    const properties = [...match[2].matchAll(/(\w+)=([^,]*)/g)].map(([, k, v]) => [
      k,
      unescaped(v),
    ]);
    return [{ level: match[1], ...Object.fromEntries(properties), message: unescaped(match[3]) }];
  });
}

export class Workflow {
  eventName = "workflow_dispatch";
  payload = {};
  workspace: string;

  constructor(
    readonly box: Sandbox,
    readonly github: GitHubServer,
  ) {
    this.workspace = box.root;
  }

  static async on(files: Files): Promise<Workflow> {
    const box = Sandbox.repository(files);
    return new Workflow(box, await new GitHubServer(box).start());
  }

  /** `later` is what the base branch gains after the topic has left it. */
  static async onPullRequest(base: Files, head: Files, later: Files = {}): Promise<Workflow> {
    const workflow = await Workflow.on(base);
    workflow.box.git("branch", "topic");
    workflow.box.commit(later);
    workflow.push(head);
    return workflow;
  }

  /** Adds a commit to the pull request, and checks out the trial merge. */
  push(files: Files): void {
    const { box, github } = this;
    box.git("checkout", "--force", "topic");
    github.head = box.commit(files);
    box.git("checkout", "--detach", "main");
    box.git("merge", "--no-ff", "--no-edit", "topic");
    const changed_files = github.files().length;
    this.eventName = "pull_request";
    this.payload = {
      pull_request: { number: 1, head: { sha: github.head }, base: { ref: "main" }, changed_files },
    };
  }

  async run(inputs: Record<string, string> = {}) {
    const temp = mkdtempSync(join(this.box.outside, "step-"));
    const file = (name: string, content = "") => {
      writeFileSync(join(temp, name), content);
      return join(temp, name);
    };
    const env = {
      ...this.box.env,
      GITHUB_ACTIONS: "true",
      GITHUB_API_URL: this.github.url,
      GITHUB_EVENT_NAME: this.eventName,
      GITHUB_EVENT_PATH: file("event", JSON.stringify(this.payload)),
      GITHUB_OUTPUT: file("output"),
      GITHUB_REPOSITORY: "owner/repo",
      GITHUB_STEP_SUMMARY: file("summary"),
      GITHUB_WORKSPACE: this.workspace,
      RUNNER_TEMP: temp,
    };
    for (const [name, input] of Object.entries(ACTION.inputs)) {
      env[`INPUT_${name.toUpperCase()}`] =
        inputs[name] ?? (name === "token" ? TOKEN : input.default);
    }

    const child = spawn(process.execPath, [join(ROOT, ACTION.runs.main)], {
      cwd: this.workspace,
      env,
    });
    const [out, err, [status]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, "close"),
    ]);
    const log = Buffer.concat([...out, ...err]).toString();
    const summary = readFileSync(env.GITHUB_STEP_SUMMARY, "utf8");
    expect(log + summary).not.toContain(TOKEN);
    expect(log).not.toContain("internal error");

    const written = readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(
      /^(.*)<<(.*)\r?\n(.*)\r?\n\2/gm,
    );
    const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
    const commands = commandsIn(log);
    const annotations = commands.filter(({ file }) => file);
    const unformatted = JSON.parse(outputs["unformatted-files"] ?? "null");
    return { status, log, summary, outputs, commands, annotations, unformatted };
  }
}

/** The text after a reviewer has accepted these suggestions. */
export function applySuggestions(text: string, comments): string {
  const lines = text.split("\n");
  for (const { body, line, start_line = line } of comments.toSorted((a, b) => b.line - a.line)) {
    const [, , content] = /^(`{3,})suggestion\n([^]*?)^\1$/m.exec(body);
    lines.splice(start_line - 1, line - start_line + 1, ...content.split("\n").slice(0, -1));
  }
  return lines.join("\n");
}
