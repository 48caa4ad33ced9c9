import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { ReleaseServer } from "../support/release-server.js";
import { ROOT, Sandbox } from "../support/sandbox.js";

const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** What a release holds if its files came from this build. */
const assetsFrom = (build) => ({
  "p4fmt.vsix": `vsix ${build}`,
  "p4fmt-linux-x64": `linux ${build}`,
  SHA256SUMS: `${sha256(`vsix ${build}`)}  p4fmt.vsix\n${sha256(`linux ${build}`)}  p4fmt-linux-x64\n`,
});

async function project() {
  const github = await ReleaseServer.start();
  const box = Sandbox.repository({});
  box.git("init", "--bare", "../origin");
  box.git("remote", "add", "origin", box.path("../origin"));
  const commits = {};

  function release(version, { build = 1, tag = `v${version}` } = {}) {
    commits[version] ??= box.commit({ "package.json": JSON.stringify({ version }) });
    box.git("checkout", "--detach", commits[version]);
    box.write({ "../p4fmt.vsix": `vsix ${build}`, "../p4fmt-linux-x64": `linux ${build}` });
    const env = {
      ...box.env,
      GITHUB_API_URL: github.url,
      GITHUB_REPOSITORY: "owner/name",
      GITHUB_REF_NAME: tag,
      GITHUB_TOKEN: "secret",
    };
    const args = [join(ROOT, "scripts/release.js"), "../p4fmt.vsix", "../p4fmt-linux-x64"];
    return promisify(execFile)(process.execPath, args, { cwd: box.root, env });
  }

  function versionAt(tag) {
    const [commit] = box.git("ls-remote", "origin", `refs/tags/${tag}`).split("\t");
    return Object.keys(commits).find((version) => commits[version] === commit);
  }

  const published = () =>
    github.releases
      .filter(({ draft }) => !draft)
      .map(({ assets }) => Object.fromEntries(assets.map(({ name, text }) => [name, text])));
  return { box, github, release, versionAt, published };
}

test("a release gets its files, their checksums and the major tag", async () => {
  const { github, release, versionAt, published } = await project();
  await release("1.0.0");
  expect(published()).toEqual([assetsFrom(1)]);
  expect([versionAt("v1"), github.latest]).toEqual(["1.0.0", "v1.0.0"]);
});

test.each([
  [["1.0.0", "1.1.0"], "1.1.0", "v1.1.0"],
  [["1.1.0", "1.0.5"], "1.1.0", "v1.1.0"],
  [["1.0.0", "1.1.0", "1.0.0"], "1.1.0", "v1.1.0"],
  [["1.9.0", "1.10.0", "1.9.1"], "1.10.0", "v1.10.0"],
  [["1.0.0", "2.0.0", "1.0.1"], "1.0.1", "v2.0.0"],
  [["10.0.0", "1.0.0"], "1.0.0", "v10.0.0"],
])("after %j, v1 is %s and the latest release is %s", async (versions, major, latest) => {
  const { github, release, versionAt } = await project();
  for (const version of versions) await release(version);
  expect([versionAt("v1"), github.latest]).toEqual([major, latest]);
});

test("a newer release counts on any page of the list, but only if it is final", async () => {
  const { github, release, versionAt } = await project();
  github.add({ tag_name: "v1.2.0", draft: true });
  github.add({ tag_name: "v1.3.0", prerelease: true });
  github.add({ tag_name: "v1.4.0-beta" });
  await release("1.1.0");
  for (let patch = 0; patch < 120; patch++) github.add({ tag_name: `v0.0.${patch}` });
  await release("1.0.5");
  expect(versionAt("v1")).toBe("1.1.0");
});

test("a second run leaves a finished release alone", async () => {
  const { github, release, published } = await project();
  await release("1.0.0");
  const { writes } = github;
  await release("1.0.0", { build: 2 });
  expect([github.writes, published()]).toEqual([writes, [assetsFrom(1)]]);
});

test.each([
  [1, "the draft", 2],
  [2, "the first file", 2],
  [3, "the second file", 2],
  [4, "the checksums", 2],
  [5, "publishing", 1],
])("a second run mends a failure at write %i, %s", async (write, _, build) => {
  const { github, release, versionAt, published } = await project();
  github.failingWrite = write;
  await expect(release("1.0.0")).rejects.toThrow("failed with 502");
  expect(versionAt("v1")).toBeUndefined();
  expect(published()).toEqual(build === 1 ? [assetsFrom(1)] : []);
  await release("1.0.0", { build: 2 });
  expect([github.releases.length, versionAt("v1")]).toEqual([1, "1.0.0"]);
  expect(published()).toEqual([assetsFrom(build)]);
});

test("a release that was made by hand gets the files, and keeps its own", async () => {
  const { github, release, published } = await project();
  github.add({ tag_name: "v1.0.0", assets: [{ name: "notes.txt", text: "notes" }] });
  await release("1.0.0");
  expect(published()).toEqual([{ "notes.txt": "notes", ...assetsFrom(1) }]);
});

test("if moving the major tag is refused, the job says what to push by hand", async () => {
  const { box, release, versionAt, published } = await project();
  box.git("-C", "../origin", "config", "receive.hideRefs", "refs/tags/v1");
  const { stderr } = await release("1.0.0").catch((error) => error);
  expect(stderr).toContain("v1.0.0 is published, but v1 could not be moved to it");
  expect([published(), versionAt("v1")]).toEqual([[assetsFrom(1)], undefined]);

  box.git("-C", "../origin", "config", "--unset", "receive.hideRefs");
  box.git("tag", "--annotate", "--message", "release", "v1.0.0");
  box.git("push", "origin", "v1.0.0");
  box.git("tag", "--delete", "v1.0.0");
  for (const [line] of stderr.matchAll(/(?<=^git ).*/gm)) {
    box.git(...line.replaceAll('"', "").split(" "));
  }
  expect(versionAt("v1")).toBe("1.0.0");
});

test("a tag that is not the package's version is refused", async () => {
  const { github, release } = await project();
  await expect(release("1.0.0", { tag: "v1.0.1" })).rejects.toThrow("package.json has 1.0.0");
  expect(github.writes).toBe(0);
});
