import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { UserError, causeOf, onFile } from "../files/file-error.js";
import { bytesOfName, hasStrayBytes, nameFromBytes } from "../files/name-bytes.js";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface GitOutput {
  readonly stdout: Buffer;
  readonly stderr: string;
  readonly status: number;
}

/** Without the refresh, a file that was only touched would count as changed. */
const SETTINGS = [
  "--no-optional-locks",
  "-c",
  "core.quotePath=false",
  "-c",
  "diff.autoRefreshIndex",
];
/** Messages are parsed, so they must be in English, and file names are never patterns. */
const FIXED_ENVIRONMENT = {
  LC_ALL: "C",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_GLOB_PATHSPECS: undefined,
  GIT_NOGLOB_PATHSPECS: undefined,
  GIT_ICASE_PATHSPECS: undefined,
};

/** The fields of output that was asked for with `-z`. */
export const fieldsOf = (output: Buffer): string[] =>
  nameFromBytes(output).split("\0").slice(0, -1);

/** Node can pass no stray bytes to a process, but Linux has another name for an open folder. */
function withPassableName<T>(folder: string, use: (name: string) => T): T {
  if (!hasStrayBytes(folder)) return use(folder);
  const descriptor = onFile(folder, "read", () => openSync(bytesOfName(folder), "r"));
  try {
    return use(`/proc/self/fd/${descriptor}`);
  } finally {
    closeSync(descriptor);
  }
}

/** Runs git in one folder. `run`, `fields` and `line` throw a `UserError` when git fails. */
export class Git {
  /** `env` is laid over the process's environment; `undefined` removes a variable. */
  constructor(
    readonly folder: string,
    private readonly env: Environment = {},
  ) {}

  withEnvironment(env: Environment): Git {
    return new Git(this.folder, { ...this.env, ...env });
  }

  /** An exit code up to `maxStatus` is an answer, not a failure. */
  run(args: readonly string[], input = "", maxStatus = 0): GitOutput {
    // Windows would otherwise prefer a git.exe that lies in the repository.
    if (process.platform === "win32") process.env.NoDefaultCurrentDirectoryInExePath = "1";
    const env = { ...process.env, ...FIXED_ENVIRONMENT, ...this.env };
    const options = { env, input: bytesOfName(input), maxBuffer: Infinity };
    const { error, status, stdout, stderr } = withPassableName(this.folder, (cwd) =>
      spawnSync("git", [...SETTINGS, ...args], { ...options, cwd }),
    );
    if (error && status === null) throw new UserError(`cannot run git: ${causeOf(error)}`);
    const said = nameFromBytes(stderr);
    if (status !== null && status <= maxStatus) return { stdout, stderr: said, status };
    const cause = /^(?:fatal|error): (.*)/m.exec(said)?.[1] ?? said.split("\n", 1)[0];
    throw new UserError(`git: ${cause || `${args[0]} failed`}`);
  }

  fields(...args: string[]): string[] {
    return fieldsOf(this.run(args).stdout);
  }

  line(...args: string[]): string {
    return nameFromBytes(this.run(args).stdout).replace(/\n$/, "");
  }

  tryLine(...args: string[]): string | undefined {
    try {
      return this.line(...args);
    } catch {
      return undefined;
    }
  }

  /** Nothing if git knows no such object. */
  idOf(revision: string): string | undefined {
    return this.tryLine("rev-parse", "--verify", "--quiet", "--end-of-options", revision);
  }

  /** Whether git's exclude rules match a name from the root. A folder's name ends in a slash. */
  excludes(name: string): boolean {
    const git = this.withEnvironment({ GIT_LITERAL_PATHSPECS: undefined });
    try {
      git.run(["check-ignore", "--no-index", "--stdin", "-z"], `./${name}\0`);
      return true;
    } catch {
      return false;
    }
  }
}
