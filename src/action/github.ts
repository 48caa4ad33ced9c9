// The GitHub client. Every wait is bounded, and a write is never repeated blindly.

import { context, getOctokit } from "@actions/github";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { UserError } from "../workspace/files/file-error.js";
import type { Log } from "./log.js";

type Octokit = ReturnType<typeof getOctokit>;

export interface GitHub {
  readonly api: Octokit;
  readonly repo: { readonly owner: string; readonly repo: string };
}

const REQUEST_TIMEOUT_MS = 30_000;
const SERVER_ERROR_RETRIES = 2;
/** For rate limits, over the whole run. */
const MAX_WAITS = 3;
const MAX_WAIT_SECONDS = 60;

/** @throws {UserError} without a token. */
export function connect(token: string, log: Log): GitHub {
  if (token === "") throw new UserError("the input 'token' is empty");
  let waits = 0;
  let waited = 0;
  const mayWait = (seconds: number): boolean => {
    if (waits >= MAX_WAITS || waited + seconds > MAX_WAIT_SECONDS) return false;
    waits++;
    waited += seconds;
    log.info(`GitHub's rate limit was reached; waiting ${seconds} s.`);
    return true;
  };
  const { GITHUB_API_URL: baseUrl } = process.env;
  const silent = (): void => undefined;
  const options = {
    ...(baseUrl && { baseUrl }),
    throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
    retry: {
      retries: SERVER_ERROR_RETRIES,
      doNotRetry: [400, 401, 403, 404, 406, 410, 422, 429, 451],
    },
    log: { debug: silent, info: silent, warn: silent, error: silent },
  };
  const plugins = [timeLimit, wholeReplies, retry, throttling, stopAtRateLimit];
  return { api: getOctokit(token, options, ...plugins), repo: context.repo };
}

/** Installed first, so that each attempt gets the full time and no wait counts against it. */
function timeLimit(octokit: Pick<Octokit, "hook">): void {
  octokit.hook.wrap("request", (request, options) => {
    options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
    return request(options);
  });
}

/** Octokit hands on a reply that broke off as a string, which its paging takes for an empty list. */
function wholeReplies(octokit: Pick<Octokit, "hook">): void {
  octokit.hook.wrap("request", async (request, options) => {
    const reply = await request(options);
    const data: unknown = reply.data;
    const isWhole = typeof data === "object" && data !== null && !(data instanceof ArrayBuffer);
    if (isWhole || options.method === "DELETE") return reply;
    // In the shape of a broken connection's error, so that it is retried like one.
    throw Object.assign(new Error("GitHub's reply was cut off"), { status: 500, request: options });
  });
}

/** Installed last, so that it sees only the limits that were not waited out. */
function stopAtRateLimit(octokit: Pick<Octokit, "hook">): void {
  let limit: Error | undefined;
  octokit.hook.wrap("request", async (request, options) => {
    if (limit) throw limit;
    try {
      return await request(options);
    } catch (error) {
      if (isRateLimit(error)) limit = error as Error;
      throw error;
    }
  });
}

interface Refusal {
  status?: number;
  message?: string;
  request?: { method?: string };
  response?: { headers?: Record<string, unknown> };
}

export const statusOf = (error: unknown): number => (error as Refusal).status ?? 0;

function isRateLimit(error: unknown): boolean {
  const { status, message = "", response } = error as Refusal;
  const isSpent = response?.headers?.["x-ratelimit-remaining"] === "0";
  const saysSo = isSpent || /rate limit/i.test(message);
  // GraphQL reports a limit in a reply that succeeds, so its error has no status.
  return status === 429 || (response !== undefined && (status ?? 403) === 403 && saysSo);
}

/**
 * The access that the token may lack, if that can be why GitHub refused. An address filter or a
 * blocked account is a 403 too, with other words. GitHub may deny a write with a 404.
 */
export function missingAccess(error: unknown): "read" | "write" | undefined {
  const { status, message = "", request } = error as Refusal;
  const access = request?.method === "GET" ? "read" : "write";
  const isDenied = status === 403 && /not accessible by/i.test(message);
  return isDenied || (status === 404 && access === "write") ? access : undefined;
}

/** One short line. A gateway's reply can be a whole HTML page. */
export function describeRefusal(error: unknown): string {
  const { status, message = "", response } = error as Refusal;
  if (isRateLimit(error)) return `GitHub's rate limit was reached (${status ?? "GraphQL"})`;
  const cause = message
    .split("\n", 1)[0]
    .replace(/ - https?:\S+$/, "")
    .slice(0, 300);
  return response ? `GitHub answered ${status}: ${cause}` : cause;
}
