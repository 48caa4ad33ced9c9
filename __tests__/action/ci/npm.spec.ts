// The commands that fetch p4fmt from git, with each npm that is in use. A local repository takes the
// place of the address.

import fs from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../../package.json";
import { blocksOn } from "../../support/manual.js";
import { release } from "../../support/release.js";
import { MESSY, Sandbox, TIDY, temporaryFolder } from "../../support/sandbox.js";
import { Workflow } from "../../support/workflow.js";

/** It has a folder for each major version, in which that npm is installed. */
const { P4FMT_TEST_NPMS: npms } = process.env;
const SHELLS = {
  bash: ["--norc", "-ec"],
  zsh: ["--no-rcs", "-o", "extendedglob", "-ec"],
  pwsh: ["-NoProfile", "-NonInteractive", "-Command"],
};

let repository;
beforeAll(() => {
  repository = temporaryFolder();
  release(repository, ["v1", `v${manifest.version}`]);
});
afterAll(() => fs.rmSync(repository, { recursive: true }));

describe.each(["10", "11", "12"])("npm %s", (major) => {
  function run(box, command, shell = "bash") {
    const address =
      /github:someone\/p4fmt-action|git\+https:\/\/github.com\/OWNER\/p4fmt-action.git/g;
    const local = command.replace(address, `git+${pathToFileURL(repository)}`);
    expect(local).not.toContain("github");
    const bins = [join(npms, major, "node_modules/.bin"), box.path("../global/bin")];
    const env = {
      HOME: box.outside,
      PATH: [...bins, process.env.PATH].join(delimiter),
      npm_config_cache: box.path("../npm"),
      npm_config_prefix: box.path("../global"),
      npm_config_offline: "true",
      POWERSHELL_TELEMETRY_OPTOUT: "1",
      POWERSHELL_UPDATECHECK: "Off",
    };
    const { status, stdout, stderr } = box.spawn(shell, [...SHELLS[shell], local], { env });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }

  test("is the one that runs", () => {
    expect(run(new Sandbox(), "npx --version").split(".")[0]).toBe(major);
  });

  test.each(Object.keys(SHELLS))("runs the summary's command in %s", async (shell) => {
    const name = "my dir/it's é (1).p4";
    const workflow = await Workflow.onPullRequest({}, { [name]: MESSY });
    const { summary } = await workflow.run({ suggest: "false" });
    workflow.box.git("checkout", "topic");
    run(workflow.box, /^```sh\n(.*)/m.exec(summary)[1], shell);
    expect(workflow.box.read(name)).toBe(TIDY);
  });

  const [global, local] = blocksOn("docs/installing.md", "sh").filter(
    ({ heading }) => heading === "The package",
  );

  test("installs the package globally", () => {
    const box = new Sandbox({ "a.p4": MESSY });
    run(box, global.text);
    expect(run(box, `${box.path("../global/bin/p4fmt")} a.p4`)).toBe(TIDY);
  });

  test("installs it in a project, and again in a colleague's clone", () => {
    const box = new Sandbox({ "package.json": "{}", "a.p4": MESSY });
    run(box, local.text);
    expect(run(box, "npx p4fmt a.p4")).toBe(TIDY);
    run(box, "rm -r node_modules ../npm; npm ci");
    expect(run(box, "npx p4fmt a.p4")).toBe(TIDY);
  });
});
