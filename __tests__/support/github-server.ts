// GitHub on loopback: its API and its git server, answering from a real repository and refusing what
// GitHub does.

import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import type { GitHubRepository } from "./github-repository.js";

export const TOKEN = "token-that-must-stay-secret";
export const GIT_TOKEN = Buffer.from(`x-access-token:${TOKEN}`).toString("base64");
/** As on Enterprise Server, so that a client that ignores the path fails. */
const API = "/api/v3";
const REPO = `${API}/repos/owner/repo`;
const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;

interface Reply {
  status?: number;
  /** Sent as JSON, unless it is a buffer. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Fault extends Reply {
  /** Matched against `METHOD path`. */
  on: RegExp;
  times?: number;
  /** Whether the request takes effect all the same. */
  afterEffect?: boolean;
  /** The true reply is sent, but ends early: on a broken connection, or as if it were whole. */
  cut?: "connection" | "text";
}

const NOT_FOUND = { status: 404, body: { message: "Not Found" } };

const refusal = (cause: string): Reply => ({
  status: 422,
  body: { message: "Unprocessable Entity", errors: [cause] },
});

export class GitHubServer {
  url = "";
  /** The pull request as it is now. */
  base = "";
  head = "";
  state = "open";
  from = "owner/repo";
  /** Listed before it. */
  otherPulls = [];
  servesGit = true;
  isTreeTruncated = false;
  /** What is left of the token's hour. */
  remaining = 1000;
  withoutPatch: string[] = [];
  faults: Fault[] = [];
  /** Those to the API. */
  readonly requests: string[] = [];
  readonly reviews = [];
  comments = [];
  private nextId = 1;

  constructor(readonly repository: GitHubRepository) {}

  async start(): Promise<this> {
    const server = createServer(async (request, response) => {
      const reply: Partial<Fault> = this.handle(request, Buffer.concat(await request.toArray()));
      const { status = 200, body, headers, cut } = reply;
      const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body) ?? "");
      const sent = cut ? bytes.subarray(0, bytes.length / 2) : bytes;
      response.writeHead(status, { "content-type": "application/json", ...headers });
      if (cut === "connection") response.write(sent, () => response.destroy());
      else response.end(sent);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    this.url = `http://127.0.0.1:${server.address().port}`;
    return this;
  }

  get apiUrl(): string {
    return this.url + API;
  }

  get pullRequest() {
    const head = { sha: this.head, ref: "topic", repo: { full_name: this.from } };
    return { number: 1, state: this.state, head, base: { sha: this.base, ref: "main" } };
  }

  /** A workflow's run for the pull request. For a fork, its list of pull requests is empty. */
  get workflowRun() {
    const { sha, ref, repo } = this.pullRequest.head;
    return {
      event: "pull_request",
      head_sha: sha,
      head_branch: ref,
      head_repository: repo,
      pull_requests: [],
    };
  }

  addComment(comment, login = "github-actions[bot]") {
    this.comments.push({ ...comment, id: this.nextId++, user: { login } });
  }

  private handle({ method, url, headers }, sent: Buffer) {
    const address = new URL(url, this.url);
    const path = decodeURIComponent(address.pathname);
    if (!path.startsWith("/api/")) {
      if (!this.servesGit) return { status: 503 };
      if (headers.authorization !== `Basic ${GIT_TOKEN}`) return { status: 401 };
      return path.startsWith("/owner/repo/")
        ? this.repository.serveGit(method, url, headers, sent)
        : NOT_FOUND;
    }

    const request = `${method} ${path.replace(REPO, "")}`;
    this.requests.push(request);
    if (headers.authorization !== `token ${TOKEN}`) {
      return { status: 401, body: { message: "Bad credentials" } };
    }
    if (this.remaining-- <= 0) {
      const reset = String(Math.floor(Date.now() / 1000) + 3600);
      return {
        status: 403,
        body: { message: "API rate limit exceeded for installation" },
        headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": reset },
      };
    }
    const fault = this.faults.find(({ on, times = Infinity }) => times > 0 && on.test(request));
    if (fault?.times) fault.times--;
    if (fault && !fault.afterEffect && !fault.cut) return fault;
    const reply = this.answer(request, address, sent.length > 0 && JSON.parse(sent.toString()));
    return fault?.cut ? { ...reply, cut: fault.cut } : (fault ?? reply);
  }

  private answer(request: string, address: URL, sent): Reply {
    const last = request.split("/").at(-1);
    const routes: [RegExp, () => Reply][] = [
      [/^GET \/pulls$/, () => paged(this.openPulls(address.searchParams.get("head")), address)],
      [/^GET \/pulls\/1$/, () => ({ body: this.pullRequest })],
      [/^GET \/pulls\/1\/files$/, () => paged(this.files(), address)],
      [/^GET \/pulls\/1\/comments$/, () => paged(this.comments, address)],
      [/^GET \/compare\//, () => this.compare(...last.split("..."))],
      [/^GET \/git\/blobs\//, () => this.blob(last)],
      [/^GET \/git\/trees\//, () => this.tree(last)],
      [/^POST \/api\/graphql$/, () => this.queryBlobs(sent.query)],
      [/^POST \/pulls\/1\/reviews$/, () => this.review(sent)],
      [/^DELETE \/pulls\/comments\//, () => this.deleteComment(Number(last))],
    ];
    return routes.find(([pattern]) => pattern.test(request))?.[1]() ?? NOT_FOUND;
  }

  private openPulls(label: string | null) {
    const labelOf = ({ head }) => `${head.repo.full_name.split("/")[0]}:${head.ref}`;
    return [...this.otherPulls, this.pullRequest].filter(
      (pull) => pull.state === "open" && (label === null || labelOf(pull) === label),
    );
  }

  private files() {
    return this.repository
      .changedFiles(this.base, this.head)
      .slice(0, MAX_PULL_REQUEST_FILES)
      .map((file) =>
        this.withoutPatch.includes(file.filename) ? { ...file, patch: undefined } : file,
      );
  }

  private compare(base: string, head: string): Reply {
    const sha = this.repository.mergeBase(base, head);
    if (!sha) return NOT_FOUND;
    const files = this.repository.changedFiles(sha, head).slice(0, MAX_COMPARED_FILES);
    return { body: { merge_base_commit: { sha }, files } };
  }

  private blob(sha: string): Reply {
    const content = this.repository.blobs([sha])[0].toString("base64");
    return { body: { encoding: "base64", content: content.replace(/.{60}/g, "$&\n") } };
  }

  private queryBlobs(query: string): Reply {
    const fields = [...query.matchAll(/(\w+): object\(oid: "(\w+)"\)/g)];
    const blobs = this.repository.blobs(fields.map(([, , id]) => id));
    const answers = fields.map(([, alias], i) => [alias, { text: blobs[i].toString() }]);
    return { body: { data: { repository: Object.fromEntries(answers) } } };
  }

  private tree(sha: string): Reply {
    const tree = this.repository.tree(sha);
    if (tree.length === 0) return NOT_FOUND;
    const truncated = this.isTreeTruncated;
    return { body: { tree: truncated ? tree.slice(0, 1) : tree, truncated } };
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
    for (const comment of review.comments) {
      this.addComment({ ...comment, original_commit_id: this.head });
    }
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
