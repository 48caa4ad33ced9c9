// GitHub's REST API on loopback, answering from a real git repository and refusing what GitHub does.

import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import type { Sandbox } from "./sandbox.js";

export const TOKEN = "token-that-must-stay-secret";
/** As on Enterprise Server, so that a client that ignores the path fails. */
const API = "/api/v3";
const REPO = `${API}/repos/owner/repo`;
const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed" };

interface Reply {
  status?: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Fault extends Reply {
  /** Matched against `METHOD path`. */
  on: RegExp;
  times?: number;
  /** Whether the request takes effect all the same. */
  afterEffect?: boolean;
}

const refusal = (cause: string): Reply => ({
  status: 422,
  body: { message: "Unprocessable Entity", errors: [cause] },
});

export class GitHubServer {
  url = "";
  /** The pull request as it is now. */
  base = "main";
  head = "";
  maxFiles = 3000;
  withoutPatch: string[] = [];
  faults: Fault[] = [];
  readonly requests: string[] = [];
  readonly reviews = [];
  comments = [];
  private nextId = 1;

  constructor(private readonly box: Sandbox) {}

  async start(): Promise<this> {
    const server = createServer(async (request, response) => {
      const sent = Buffer.concat(await request.toArray()).toString();
      const { status = 200, body, headers } = this.handle(request, sent && JSON.parse(sent));
      response.writeHead(status, { "content-type": "application/json", ...headers });
      response.end(JSON.stringify(body));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    this.url = `http://127.0.0.1:${server.address().port}${API}`;
    return this;
  }

  addComment(comment, login = "github-actions[bot]") {
    this.comments.push({ ...comment, id: this.nextId++, user: { login } });
  }

  files(base = this.base, head = this.head) {
    const range = `${base}...${head}`;
    const fields = this.box.git("diff", "-M", "--raw", "--no-abbrev", "-z", range).split("\0");
    const patches = this.box
      .git("diff", "-M", range)
      .split(/^diff --git /m)
      .slice(1);
    return patches.map((text) => {
      const [, , , sha, [letter]] = fields.shift().split(" ");
      const previous_filename = letter === "R" ? fields.shift() : undefined;
      const filename = fields.shift();
      const patch = /(?<=\n)@@[^]*(?=\n$)/.exec(text)?.[0];
      const changes = patch?.match(/^[-+]/gm).length ?? 0;
      const shown = this.withoutPatch.includes(filename) ? undefined : patch;
      return { filename, previous_filename, status: STATUSES[letter], sha, changes, patch: shown };
    });
  }

  private handle({ method, url, headers }, sent): Reply {
    const address = new URL(url, this.url);
    const request = `${method} ${decodeURIComponent(address.pathname).replace(REPO, "")}`;
    this.requests.push(request);
    if (headers.authorization !== `token ${TOKEN}`) {
      return { status: 401, body: { message: "Bad credentials" } };
    }
    const fault = this.faults.find(({ on, times = Infinity }) => times > 0 && on.test(request));
    if (fault?.times) fault.times--;
    if (fault && !fault.afterEffect) return fault;
    const reply = this.answer(request, address, sent);
    return fault ?? reply;
  }

  private answer(request: string, address: URL, sent): Reply {
    const last = request.split("/").at(-1);
    const routes: [RegExp, () => Reply][] = [
      [
        /^GET \/pulls\/1$/,
        () => ({ body: { head: { sha: this.head }, changed_files: this.files().length } }),
      ],
      [/^GET \/pulls\/1\/files$/, () => paged(this.files().slice(0, this.maxFiles), address)],
      [/^GET \/pulls\/1\/comments$/, () => paged(this.comments, address)],
      [
        /^GET \/compare\//,
        () => ({ body: { files: this.files(...last.split("...")).slice(0, 300) } }),
      ],
      [/^GET \/git\/blobs\//, () => this.blob(last)],
      [/^GET \/git\/trees\//, () => this.tree(last)],
      [/^POST \/pulls\/1\/reviews$/, () => this.review(sent)],
      [/^DELETE \/pulls\/comments\//, () => this.deleteComment(Number(last))],
    ];
    const route = routes.find(([pattern]) => pattern.test(request));
    return route?.[1]() ?? { status: 404, body: { message: "Not Found" } };
  }

  private blob(sha: string): Reply {
    const content = this.box.spawn("git", ["cat-file", "blob", sha]).bytes.toString("base64");
    return { body: { encoding: "base64", content: content.replace(/.{60}/g, "$&\n") } };
  }

  private tree(sha: string): Reply {
    const entries = this.box.git("ls-tree", "-rz", sha).matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g);
    return { body: { tree: [...entries].map(([, mode, sha, path]) => ({ mode, sha, path })) } };
  }

  private deleteComment(id: number): Reply {
    this.comments = this.comments.filter((comment) => comment.id !== id);
    return { status: 204 };
  }

  /** One bad comment rejects the whole review. */
  private review(review): Reply {
    if (review.event !== "COMMENT" || !review.body) return refusal("Body is required");
    if (review.commit_id !== this.head) return refusal("commit_id is not the head");
    const files = this.files();
    for (const { path, body, line, start_line, side } of review.comments) {
      const file = files.find(({ filename }) => filename === path);
      if (!file) return refusal("Pull request review thread path is invalid");
      if (body.length > 65_536) return refusal("Body is too long (maximum is 65536 characters)");
      if (start_line >= line) {
        return refusal("Pull request review thread start line must precede the end line.");
      }
      const hunks = [...(file.patch ?? "").matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)];
      const holds = ([, start, count = 1]) =>
        +start <= (start_line ?? line) && line < +start + +count;
      if (side !== "RIGHT" || !hunks.some(holds)) return refusal("Line could not be resolved");
    }
    this.reviews.push(review);
    for (const comment of review.comments) this.addComment(comment);
    return { body: { id: this.reviews.length } };
  }
}

function paged(all: unknown[], address: URL): Reply {
  const size = Math.min(Number(address.searchParams.get("per_page") ?? 30), 100);
  const page = Number(address.searchParams.get("page") ?? 1);
  address.searchParams.set("page", String(page + 1));
  const headers = page * size < all.length ? { link: `<${address}>; rel="next"` } : {};
  return { body: all.slice((page - 1) * size, page * size), headers };
}
