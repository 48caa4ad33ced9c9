// A Vite plugin that points the page's links at the manual of the repository that builds it.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

const ROOT = new URL("../../", import.meta.url);
/** As in `<a href="repository:docs/installing.md">`. */
const LINK = /"repository:([^"#]+)(#[^"]*)?"/g;
const REMOTE =
  /^(?:(https?|ssh|git):\/\/)?(?:[^/]*@)?([\w.-]{2,})(:\d+(?=\/))?[:/]([\w~][\w./~-]*?)(?:\.git)?\/?$/;

/** The web address for a git remote, without any password that it holds. None for a folder. */
export function webAddressOf(remote) {
  const [, scheme, host, port = "", path] = REMOTE.exec(remote) ?? [];
  if (!host || !remote.includes(":")) return undefined;
  return scheme?.startsWith("http")
    ? `${scheme}://${host}${port}/${path}`
    : `https://${host}/${path}`;
}

function findRepository({ GITHUB_SERVER_URL, GITHUB_REPOSITORY }) {
  if (GITHUB_SERVER_URL && GITHUB_REPOSITORY) return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  const git = spawnSync("git", ["remote", "get-url", "origin"], { cwd: ROOT, encoding: "utf8" });
  return git.status === 0 ? webAddressOf(git.stdout.trim()) : undefined;
}

/** A clone that is hosted nowhere gets its pages copied into the site, as plain text. */
export function manualLinks(env = process.env) {
  const repository = findRepository(env);
  return {
    name: "manual-links",
    transformIndexHtml(html) {
      return html.replace(LINK, (_, path, anchor = "") => {
        if (repository) return `"${repository}/blob/HEAD/${path}${anchor}"`;
        const fileName = `${basename(path, ".md")}.txt`;
        // The byte-order mark tells a browser the encoding, where the server does not.
        const source = `\ufeff${readFileSync(new URL(path, ROOT), "utf8")}`;
        this.emitFile({ type: "asset", fileName, source });
        return `"./${fileName}"`;
      });
    },
  };
}
