// Runs the built Action as GitHub's runner does.

import fs from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { ACTION, inSharedProcess } from "./action-process.js";
import { GitHubRepository, quickGit } from "./github-repository.js";
import { GIT_TOKEN, GitHubServer, TOKEN } from "./github-server.js";
import { type Files, Sandbox } from "./sandbox.js";

export { ACTION };

const unescaped = (text: string) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);

/** The lines that the runner would take for commands. */
export function commandsIn(log: string) {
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

interface CheckoutOptions {
  /** Patterns as in an ignore file. */
  sparse?: string[];
  autocrlf?: boolean;
  path?: string;
}

const REPOSITORY = { default_branch: "main", full_name: "owner/repo" };

/** The ways for the Action to get a commit that is not checked out. */
export const ROUTES = ["git", "the API"] as const;

const MERGE = "refs/pull/1/merge";

/** What `Workflow.prepared` has made, by its key. */
const preparations = new Map();

const contentsOf = (folder: string) =>
  fs.readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [path.slice(folder.length), entry.isFile() && fs.readFileSync(path)];
  });

export class Workflow {
  eventName = "workflow_dispatch";
  payload = {};
  env = {};
  /** The commit that the event is about. */
  sha = "";
  readonly workspace: string;

  /** `box` is the repository on GitHub. */
  constructor(
    readonly box: Sandbox,
    readonly github: GitHubServer,
  ) {
    this.workspace = join(box.outside, "workspace");
  }

  static on(files: Files): Promise<Workflow> {
    return this.prepared([files], (workflow) => {
      workflow.github.repository.commit(files);
      workflow.checkOut("main");
    });
  }

  /** `later` is what the base branch gains after the topic has left it. */
  static onPullRequest(base: Files, head: Files, later: Files = {}): Promise<Workflow> {
    return this.prepared([base, head, later], (workflow) => {
      const { box, github } = workflow;
      github.repository.commit(base);
      box.git("branch", "topic");
      github.base = github.repository.commit(later);
      workflow.push(head);
    });
  }

  /** Git makes each starting point once. A later test with the same files gets a copy. */
  private static async prepared(files: Files[], prepare: (workflow: Workflow) => void) {
    const box = new Sandbox();
    const github = await new GitHubServer(new GitHubRepository(box)).start();
    const workflow = new this(box, github);
    const key = JSON.stringify([this.name, files]);
    if (!preparations.has(key)) {
      box.git("init", "--initial-branch=main", "--template=");
      prepare(workflow);
      const [{ base, head }, { sha, eventName, payload }] = [github, workflow];
      const event = structuredClone({ sha, eventName, payload });
      preparations.set(key, { contents: contentsOf(box.outside), pull: { base, head }, event });
      return workflow;
    }
    const { contents, pull, event } = preparations.get(key);
    for (const [name, bytes] of contents) {
      if (bytes) fs.writeFileSync(box.outside + name, bytes);
      else fs.mkdirSync(box.outside + name, { recursive: true });
    }
    Object.assign(github, pull);
    Object.assign(workflow, structuredClone(event));
    const config = workflow.read(".git/config");
    workflow.write(".git/config", config.replace(/http:\/\/[\d.:]+/, github.url));
    return workflow;
  }

  /** Adds a commit to the pull request, unknown to the run that has started. */
  pushMeanwhile(files: Files, prepare = () => {}): void {
    const { box, github } = this;
    box.git("checkout", "--force", "topic");
    prepare();
    github.head = github.repository.commit(files);
  }

  /** Adds a commit to the pull request, and starts a run on the trial merge. */
  push(files: Files, prepare?: () => void): this {
    this.pushMeanwhile(files, prepare);
    quickGit(this.box, [
      ["checkout", "--detach", "main"],
      ["merge", "--no-ff", "--no-edit", "--no-stat", "topic"],
      ["update-ref", MERGE, "HEAD"],
    ]);
    return this.start("pull_request", { pull_request: this.github.pullRequest }, MERGE);
  }

  start(eventName: string, payload: object, ref: string): this {
    this.eventName = eventName;
    this.payload = { repository: REPOSITORY, ...payload };
    return this.checkOut(ref);
  }

  /** Leaves one way to the commits, or none. */
  only(route: (typeof ROUTES)[number] | "nothing"): this {
    this.github.servesGit = route === "git";
    const on = /\/(git|compare)\/|graphql/;
    if (route !== "the API") {
      this.github.faults.push({ on, status: 404, body: { message: "Gone" } });
    }
    return this;
  }

  /** As actions/checkout does it: one commit, and for a sparse checkout only the blobs it needs. */
  checkOut(ref: string, { sparse, autocrlf, path = "." }: CheckoutOptions = {}): this {
    this.emptyWorkspace();
    this.sha = this.github.repository.idOf(ref);
    const commands = [
      // The server runs in this process, and so cannot answer while git is waited for.
      ["remote", "add", "origin", pathToFileURL(this.box.root).href],
      [
        "fetch",
        "--no-tags",
        "--depth=1",
        ...(sparse ? ["--filter=blob:none"] : []),
        "origin",
        this.sha,
      ],
      autocrlf && ["config", "core.autocrlf", "true"],
      sparse && ["sparse-checkout", "set", "--no-cone", ...sparse],
      ["checkout", "--force", this.sha],
      ["remote", "set-url", "origin", `${this.github.url}/owner/repo`],
    ];
    const folder = join(this.workspace, path);
    quickGit(this.box, [
      ["init", "--template=", folder],
      ...commands.filter(Boolean).map((args) => ["-C", folder, ...args]),
    ]);
    return this;
  }

  emptyWorkspace(): this {
    fs.rmSync(this.workspace, { recursive: true, force: true });
    fs.mkdirSync(this.workspace);
    return this;
  }

  /** Runs git in the workspace, as the next two methods work there. */
  git(...args: string[]): string {
    return this.box.git("-C", this.workspace, ...args);
  }

  read(name: string): string {
    return fs.readFileSync(join(this.workspace, name), "utf8");
  }

  write(name: string, content: string): void {
    fs.mkdirSync(dirname(join(this.workspace, name)), { recursive: true });
    fs.writeFileSync(join(this.workspace, name), content);
  }

  async run(inputs: Record<string, string> = {}, start = inSharedProcess) {
    const temp = fs.mkdtempSync(join(this.box.outside, "step-"));
    const file = (name: string, content = "") => {
      fs.writeFileSync(join(temp, name), content);
      return join(temp, name);
    };
    const env = {
      ...this.box.env,
      GITHUB_ACTIONS: "true",
      GITHUB_ACTION_REF: "v1",
      GITHUB_ACTION_REPOSITORY: "someone/p4fmt-action",
      GITHUB_API_URL: this.github.apiUrl,
      GITHUB_EVENT_NAME: this.eventName,
      GITHUB_EVENT_PATH: file("event", JSON.stringify(this.payload)),
      GITHUB_GRAPHQL_URL: `${this.github.url}/api/graphql`,
      GITHUB_OUTPUT: file("output"),
      GITHUB_REPOSITORY: "owner/repo",
      GITHUB_RUN_ID: "42",
      GITHUB_SERVER_URL: this.github.url,
      GITHUB_SHA: this.sha,
      GITHUB_STEP_SUMMARY: file("summary"),
      GITHUB_WORKSPACE: this.workspace,
      RUNNER_TEMP: temp,
      ...this.env,
    };
    for (const [name, input] of Object.entries(ACTION.inputs)) {
      env[`INPUT_${name.toUpperCase()}`] =
        inputs[name] ?? (name === "token" ? TOKEN : input.default);
    }

    // Without one of these, the Action would fall back on the real GitHub.
    for (const url of [env.GITHUB_API_URL, env.GITHUB_GRAPHQL_URL, env.GITHUB_SERVER_URL]) {
      expect(new URL(url).origin).toBe(this.github.url);
    }
    const { status, log } = await start({ cwd: this.workspace, env });
    const summary = fs.readFileSync(env.GITHUB_STEP_SUMMARY, "utf8");
    expect(log + summary).not.toMatch(new RegExp(`${TOKEN}|${GIT_TOKEN}`));
    expect(log).not.toContain("internal error");

    const written = fs
      .readFileSync(env.GITHUB_OUTPUT, "utf8")
      .matchAll(/^(.*)<<(.*)\r?\n(.*)\r?\n\2/gm);
    const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
    const commands = commandsIn(log).filter(({ level }) => !level.endsWith("group"));
    const annotations = commands.filter(({ file }) => file);
    const unformatted = JSON.parse(outputs["unformatted-files"] ?? "null");
    return { status, log, summary, outputs, commands, annotations, unformatted, temp };
  }
}

/** Its checkout has all the history, so the Action fetches nothing. For tests of what comes after. */
export class WorkflowWithHistory extends Workflow {
  override checkOut(ref: string): this {
    const { box, github } = this.emptyWorkspace();
    this.sha = github.repository.idOf(ref);
    fs.cpSync(box.root, this.workspace, { recursive: true, verbatimSymlinks: true });
    if (github.repository.idOf("HEAD") !== this.sha) this.git("checkout", "--force", this.sha);
    return this;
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
