import { resolve } from "node:path";
import { Checkout } from "./checkout.js";
import { type PullRequest, type Trigger, readTrigger } from "./event.js";
import { type GitHub, connect } from "./github.js";
import { type Inputs, readInputs } from "./inputs.js";
import type { Log } from "./log.js";

/** What one run of the Action is given. */
export interface Run {
  readonly inputs: Inputs;
  readonly trigger: Trigger;
  readonly pullRequest: PullRequest | undefined;
  readonly checkout: Checkout;
  readonly configPath: string | undefined;
  /** Connects on first use: some runs need no token. */
  readonly github: () => GitHub;
  readonly log: Log;
}

export function startRun(log: Log): Run {
  const inputs = readInputs();
  const trigger = readTrigger();
  const checkout = new Checkout(
    process.env.GITHUB_WORKSPACE || process.cwd(),
    inputs.workingDirectory,
  );
  let client: GitHub | undefined;
  return {
    inputs,
    trigger,
    pullRequest: trigger.kind === "pull request" ? trigger.pullRequest : undefined,
    checkout,
    configPath: inputs.config ? resolve(checkout.cwd, inputs.config) : undefined,
    github: () => (client ??= connect(inputs.token, log)),
    log,
  };
}
