import { resolve } from "node:path";
import { Checkout } from "./checkout.js";
import { ApiSource } from "./commits/api-source.js";
import { CheckoutSource } from "./commits/checkout-source.js";
import { FetchSource } from "./commits/fetch-source.js";
import { History } from "./commits/history.js";
import { eventRemote } from "./commits/remotes.js";
import { type GitHub, connect } from "./github.js";
import { type Inputs, readInputs } from "./inputs.js";
import type { Log } from "./log.js";

/** What one run of the Action is given. */
export interface Run {
  readonly inputs: Inputs;
  readonly checkout: Checkout;
  readonly history: History;
  readonly configPath: string | undefined;
  /** Connects on first use: some runs need no token. */
  readonly github: () => GitHub;
  readonly log: Log;
}

/** `scratchFolder` is for what is fetched, and the caller removes it. */
export function startRun(log: Log, scratchFolder: string): Run {
  const inputs = readInputs();
  const checkout = new Checkout(process.env.GITHUB_WORKSPACE || ".", inputs.workingDirectory);
  let client: GitHub | undefined;
  const github = (): GitHub => (client ??= connect(inputs.token, log));
  const remote = eventRemote(inputs.token);
  // Cheapest first. Only the last spends the token's requests.
  const history = new History([
    new CheckoutSource(checkout, scratchFolder),
    ...(remote ? [new FetchSource(remote, scratchFolder)] : []),
    new ApiSource(github),
  ]);
  const configPath = inputs.config ? resolve(checkout.cwd, inputs.config) : undefined;
  return { inputs, checkout, history, configPath, github, log };
}
