// The git repository behind the stand-in for GitHub, in the shapes that GitHub serves.

import { appendFileSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import type { Files, Sandbox } from "./sandbox.js";

const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed" };

const PUSH_GREETING = "001f# service=git-receive-pack\n0000";

const SETTINGS = `[uploadpack]
allowFilter = true
allowAnySHA1InWant = true
[maintenance]
auto = false
[core]
logAllRefUpdates = false
fsync = none
[fetch]
unpackLimit = 1
`;

/**
 * Runs several git commands as one alias, since Node takes longer to start git than git takes to run.
 * Git brings its own shell on Windows.
 */
export function quickGit(box: Sandbox, commands: string[][]): void {
  const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;
  const script = commands.map((args) => `git ${args.map(quoted).join(" ")}`).join(" && ");
  box.git("-c", `alias.all=!${script}`, "all");
}

export class GitHubRepository {
  private readonly differences = new Map();

  constructor(private readonly box: Sandbox) {
    appendFileSync(box.env.GIT_CONFIG_GLOBAL, SETTINGS);
  }

  commit(files: Files): string {
    this.box.write(files);
    quickGit(this.box, [
      ["add", "--all"],
      ["commit", "--quiet", "--allow-empty", "--message", "change"],
    ]);
    return this.idOf("HEAD");
  }

  /** `ref` is `HEAD`, a branch or a whole name. Nothing here packs refs. */
  idOf(ref: string): string {
    const name = /^(HEAD$|refs\/)/.test(ref) ? ref : `refs/heads/${ref}`;
    const text = readFileSync(this.box.path(`.git/${name}`), "utf8").trim();
    return text.startsWith("ref: ") ? this.idOf(text.slice("ref: ".length)) : text;
  }

  mergeBase(base: string, head: string): string {
    return this.box.spawn("git", ["merge-base", base, head]).stdout.trim();
  }

  changedFiles(base: string, head: string) {
    const range = `${base}...${head}`;
    if (!this.differences.has(range)) this.differences.set(range, this.diff(range));
    return this.differences.get(range);
  }

  tree(commit: string) {
    const { stdout } = this.box.spawn("git", ["ls-tree", "-rtz", commit]);
    const entries = [...stdout.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)/g)];
    return entries.map(([, mode, type, sha, path]) => ({ mode, type, sha, path }));
  }

  blobs(ids: string[]): Buffer[] {
    const input = ids.map((id) => `${id}\n`).join("");
    const { bytes } = this.box.spawn("git", ["cat-file", "--batch=%(objectsize)"], { input });
    let at = 0;
    return ids.map(() => {
      const start = bytes.indexOf("\n", at) + 1;
      at = start + Number(bytes.toString("latin1", at, start)) + 1;
      return bytes.subarray(start, at - 1);
    });
  }

  /** Git's smart HTTP protocol. */
  serveGit(method: string, url: string, headers, sent: Buffer) {
    const service = url.endsWith("receive-pack") ? "receive-pack" : "upload-pack";
    const [flags, kind] =
      method === "GET" ? [["--advertise-refs"], "advertisement"] : [[], "result"];
    const { bytes } = this.box.spawn("git", [service, "--stateless-rpc", ...flags, "."], {
      env: { GIT_PROTOCOL: headers["git-protocol"] },
      input: headers["content-encoding"] === "gzip" ? gunzipSync(sent) : sent,
    });
    // A push speaks the older protocol, whose first reply names the service.
    const greeting = service === "receive-pack" && method === "GET" ? PUSH_GREETING : "";
    const body = Buffer.concat([Buffer.from(greeting), bytes]);
    return { body, headers: { "content-type": `application/x-git-${service}-${kind}` } };
  }

  private diff(range: string) {
    const [list, ...patches] = this.box
      .git("diff", "-M", "--raw", "--no-abbrev", "-z", "--patch", range)
      .split(/(?:^|(?<=\0))diff --git /m);
    const fields = list.split("\0");
    return patches.map((text) => {
      const [, , , sha, [letter]] = fields.shift().split(" ");
      const previous_filename = letter === "R" ? fields.shift() : undefined;
      const filename = fields.shift();
      const patch = /(?<=\n)@@[^]*(?=\n$)/.exec(text)?.[0];
      return { filename, previous_filename, status: STATUSES[letter], sha, patch };
    });
  }
}
