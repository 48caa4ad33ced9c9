import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { runInProcess } from "./in-process.js";
import { isRoot } from "./tools.js";

export const ROOT = join(import.meta.dirname, "../..");
export const COMMAND = join(ROOT, "bin/p4fmt.js");

/** Another program to test in the command's place, and the `PATH` to give it. */
const { P4FMT_TEST_EXECUTABLE: executable, P4FMT_TEST_PATH: executablePath } = process.env;
export const COMMAND_LINE = executable ? [executable] : [process.execPath, COMMAND];
export const SHELL_COMMAND = COMMAND_LINE.map((word) => `'${word}'`).join(" ");
export const testsOtherProgram = Boolean(executable);

export const MESSY = "const bit  A=0;\n";
export const TIDY = "const bit A = 0;\n";
export const BROKEN = "control C() {\n";

export type Files = Record<string, string | Buffer | null>;

export const messy = (...names: string[]): Files =>
  Object.fromEntries(names.map((name) => [name, MESSY]));

interface SpawnOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string | Buffer;
}

export function temporaryFolder(): string {
  return fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), "p4fmt-test-")));
}

/** Nothing of the developer's git settings, or of a surrounding workflow, reaches a test. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(GIT_|GITHUB_|INPUT_|RUNNER_|P4FMT_|NO_COLOR$|\w+_PROXY$)/i.test(name),
  ),
);

function resultOf({ status, stdout, stderr, error }) {
  if (error && status === null) throw error;
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** A temporary folder that is removed after the test, with real git and the built command. */
export class Sandbox {
  readonly outside = temporaryFolder();
  readonly root = join(this.outside, "work");
  readonly env = {
    ...inherited,
    XDG_CACHE_HOME: join(this.outside, "cache"),
    GIT_CONFIG_GLOBAL: join(this.outside, "gitconfig"),
    GIT_CONFIG_NOSYSTEM: "1",
  };

  constructor(files: Files = {}) {
    onTestFinished(() => fs.rmSync(this.outside, { recursive: true, force: true, maxRetries: 3 }));
    fs.mkdirSync(this.root);
    fs.writeFileSync(this.env.GIT_CONFIG_GLOBAL, "[user]\nname = test\nemail = test@example.com\n");
    this.write(files);
  }

  /** A repository on `main`, with the files as its first commit. */
  static repository(files: Files): Sandbox {
    const box = new Sandbox();
    box.git("init", "-b", "main");
    box.commit(files);
    return box;
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** `null` deletes a file. */
  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      if (content === null) fs.rmSync(this.path(name));
      else fs.writeFileSync(this.path(name), content);
    }
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  spawn(program: string, args: string[], options: SpawnOptions = {}) {
    return resultOf(spawnSync(program, args, this.surroundings(options)));
  }

  /** Runs the built command, in this process unless it is another program or the language server. */
  run(args: string[], options: SpawnOptions = {}) {
    if (testsOtherProgram || args[0] === "--lsp") return this.launch(args, options);
    return resultOf(runInProcess([...COMMAND_LINE, ...args], this.surroundings(options)));
  }

  /** Like `run`, for what only a process can show: the launcher, real pipes, Node's own settings. */
  launch(args: string[], options: SpawnOptions = {}) {
    const [program, ...leading] = COMMAND_LINE;
    const env = { ...(executablePath && { PATH: executablePath }), ...options.env };
    return this.spawn(program, [...leading, ...args], { ...options, env });
  }

  /** Runs a shell script in which `p4fmt` is the command. */
  shell(script: string, options: SpawnOptions = {}) {
    return this.spawn("sh", ["-ec", `p4fmt() { ${SHELL_COMMAND} "$@"; }\n${script}`], options);
  }

  /** Runs the command so that file modes bind it, as they do not bind root. */
  runUnprivileged(args: string[]) {
    if (!isRoot) return this.run(args);
    const withoutCapabilities = ["--bounding-set=-all", "--inh-caps=-all"];
    return this.spawn("setpriv", [...withoutCapabilities, ...COMMAND_LINE, ...args]);
  }

  /** Until the test ends. */
  restrict(name: string, mode: number): void {
    fs.chmodSync(this.path(name), mode);
    onTestFinished(() => fs.chmodSync(this.path(name), 0o700));
  }

  link(name: string, target: string): void {
    fs.symlinkSync(target, this.path(name));
  }

  /** The files that `--check` names. */
  unformatted(args: string[] = [], options = {}): string[] {
    const { status, stdout, stderr } = this.run(["--check", ...args], options);
    if (status === 2) throw new Error(stderr);
    return stdout.split("\n").slice(0, -1);
  }

  git(...args: string[]): string {
    const { status, stdout, stderr } = this.spawn("git", args);
    if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stderr}`);
    return stdout;
  }

  commit(files: Files): string {
    this.write(files);
    this.git("add", "--all");
    this.git("commit", "--allow-empty", "--message", "change");
    return this.git("rev-parse", "HEAD").trim();
  }

  private surroundings({ cwd = ".", env = {}, input = "" }: SpawnOptions) {
    const limits = { maxBuffer: Infinity, timeout: 100_000 };
    return { cwd: this.path(cwd), env: { ...this.env, ...env }, input, ...limits };
  }
}
