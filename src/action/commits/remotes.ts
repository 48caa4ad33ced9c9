// Where git can fetch the event's commits, and whether the checkout came from there.

import type { Clone } from "./clone.js";

export interface Remote {
  readonly url: string;
  /** The `Authorization` header, and the one server that may see it. */
  readonly credentials?: { readonly server: string; readonly header: string };
}

/** The token as git sends it. */
export const basicCredentials = (token: string): string =>
  Buffer.from(`x-access-token:${token}`).toString("base64");

const plain = (url: string): string => url.replace(/(\.git)?\/*$/, "").toLowerCase();

/** The event's repository, if the runner names it. */
export function eventRemote(token: string): Remote | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  if (!server || !repository) return undefined;
  const url = `${server}/${repository}`;
  const header = `Basic ${basicCredentials(token)}`;
  return token ? { url, credentials: { server, header } } : { url };
}

/**
 * As `owner/name`, if the checkout was cloned from this server but not from the event's repository.
 */
export function otherRepository(clone: Clone): string | undefined {
  const { GITHUB_SERVER_URL: server = "", GITHUB_REPOSITORY: repository = "" } = process.env;
  const origin = plain(clone.origin() ?? "");
  const [, host, name] = /^(?:\w+:\/\/)?(?:.*@)?(.+)[:/]([^/]+\/[^/]+)$/.exec(origin) ?? [];
  const isOnServer = host === plain(server).replace(/^\w+:\/\//, "");
  return isOnServer && name !== repository.toLowerCase() ? name : undefined;
}
