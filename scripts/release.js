// node scripts/release.js FILE...: publishes the tag that a workflow has checked out, with the files
// and their checksums. Each step is skipped if it is done, so a failed job can be run again.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

const CHECKSUMS = "SHA256SUMS";
const PAGE_SIZE = 100;
const { GITHUB_API_URL, GITHUB_REF_NAME, GITHUB_REPOSITORY, GITHUB_TOKEN } = process.env;
const RELEASES = `${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/releases`;

// The job holds a token that may write, so it installs nothing, not even a client for GitHub.
async function request(method, url, body) {
  const isFile = Buffer.isBuffer(body);
  const response = await globalThis.fetch(url, {
    method,
    headers: {
      accept: "application/vnd.github+json",
      authorization: `Bearer ${GITHUB_TOKEN}`,
      "content-type": isFile ? "application/octet-stream" : "application/json",
    },
    body: isFile ? body : JSON.stringify(body),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${url} failed with ${response.status}: ${text}`);
  return text && JSON.parse(text);
}

/** Only this list has the drafts. */
async function listReleases(page = 1) {
  const releases = await request("GET", `${RELEASES}?per_page=${PAGE_SIZE}&page=${page}`);
  return releases.length < PAGE_SIZE ? releases : [...releases, ...(await listReleases(page + 1))];
}

function withChecksums(paths) {
  const files = paths.map((path) => [basename(path), readFileSync(path)]);
  const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
  const sums = files.map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`).join("");
  return new Map([...files, [CHECKSUMS, Buffer.from(sums)]]);
}

/**
 * The checksums go last, and mark the set as complete. A complete set is never replaced, since a
 * second build need not give the bytes whose checksums users have pinned.
 */
async function attach(release, files) {
  if (release.assets.some(({ name, state }) => name === CHECKSUMS && state === "uploaded")) return;
  const uploads = release.upload_url.replace(/\{.*/, "");
  for (const [name, bytes] of files) {
    const earlier = release.assets.find((asset) => asset.name === name);
    if (earlier) await request("DELETE", earlier.url);
    await request("POST", `${uploads}?name=${encodeURIComponent(name)}`, bytes);
  }
}

const majorOf = (tag) => tag.split(".")[0];

function publishedAbove(tag, releases) {
  return releases
    .filter(({ draft, prerelease }) => !draft && !prerelease)
    .map(({ tag_name }) => tag_name)
    .filter((other) => /^v\d+\.\d+\.\d+$/.test(other))
    .filter((other) => other.localeCompare(tag, "en", { numeric: true }) > 0);
}

/** GitHub may refuse the workflow's token if a workflow file differs between the two commits. */
function moveTag(major, tag) {
  try {
    execFileSync("git", ["push", "--quiet", "--force", "origin", `HEAD:refs/tags/${major}`]);
  } catch (cause) {
    const byHand = `git fetch origin tag ${tag}\ngit push --force origin "${tag}^{commit}:refs/tags/${major}"`;
    const what = `${tag} is published, but ${major} could not be moved to it`;
    throw new Error(`${what}. To move it by hand, run this in a clone:\n${byHand}`, { cause });
  }
}

async function publish(tag, paths) {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  if (tag !== `v${version}`) throw new Error(`the tag is ${tag}, but package.json has ${version}`);
  if (paths.length === 0) throw new Error("name the files to attach");
  const files = withChecksums(paths);

  const releases = await listReleases();
  const draft = { tag_name: tag, name: tag, draft: true, generate_release_notes: true };
  const release =
    releases.find(({ tag_name }) => tag_name === tag) ?? (await request("POST", RELEASES, draft));
  await attach(release, files);
  const newer = publishedAbove(tag, releases);
  if (release.draft) {
    await request("PATCH", release.url, { draft: false, make_latest: `${newer.length === 0}` });
  }

  const major = majorOf(tag);
  const holder = newer.find((other) => majorOf(other) === major);
  if (holder) {
    console.log(`Published ${tag}. ${major} stays where it is, because ${holder} is newer.`);
  } else {
    moveTag(major, tag);
    console.log(`Published ${tag}, and moved ${major} to it.`);
  }
}

try {
  await publish(GITHUB_REF_NAME, process.argv.slice(2));
} catch (error) {
  console.error(`Cannot finish the release: ${error.message}`);
  process.exitCode = 1;
}
