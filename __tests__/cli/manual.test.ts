// Runs the manual's commands as they are printed.

import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MESSY, ROOT, SHELL_COMMAND, Sandbox, TIDY, messy } from "../support/sandbox.js";
import { isWindows } from "../support/tools.js";

function fences(page, language) {
  const text = fs.readFileSync(join(ROOT, "docs", page), "utf8");
  const all = [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)];
  return all.filter((fence) => fence[1] === language).map((fence) => fence[2]);
}

test.each(fences("command-line.md", "console"))("sample output %# is real", (sample) => {
  const [, flags, output] = /^\$ p4fmt (.*)\n([^]*)/.exec(sample);
  const box = new Sandbox({
    ...messy("acl.p4", "include/headers.p4"),
    "main.p4": TIDY,
    ...(flags.includes("broken") && {
      "broken.p4": "// ACL\nkey = {\n    hdr.ipv4.dst exact;\n}\n",
    }),
  });
  const { stdout, stderr } = box.run(flags.split(" "));
  expect(stdout + stderr).toBe(output);
});

test("the sample config does what its comment says", () => {
  const box = new Sandbox({ ".p4fmt.json": fences("configuration.md", "jsonc")[0] });
  const languageOf = (path) => JSON.parse(box.run(["--print-config", path]).stdout).language;
  expect(["legacy/a.p4", "legacy/new/a.p4"].map(languageOf)).toEqual(["p4-14", "auto"]);
});

describe.skipIf(isWindows)("adopting", () => {
  const [prepare, allAtOnce, rebase, atEachStop, finish, asYouGo] = fences("adopting.md", "sh");

  test.each([[{}], [{ ".p4fmtignore": "vendor/" }]])("all at once commits everything", (more) => {
    const box = Sandbox.repository(messy("a.p4"));
    const author = box.git("rev-parse", "HEAD").trim();
    box.write(more);
    expect(box.shell(prepare + allAtOnce).status).toBe(0);
    expect([box.git("status", "--porcelain"), box.read("a.p4")]).toEqual(["", TIDY]);
    expect(box.git("ls-files")).toContain(".p4fmt.json");
    expect(
      box.git("blame", "--porcelain", "--ignore-revs-file=.git-blame-ignore-revs", "a.p4"),
    ).toMatch(new RegExp(`^${author}`));
  });

  test("an open branch is rebased across the formatting", () => {
    const box = Sandbox.repository({ "a.p4": "a=1;\nb=2;\n" });
    box.git("checkout", "-b", "topic");
    box.commit({ "a.p4": "a=1;\nb=3;\n" });
    box.commit(messy("new.p4"));
    box.git("checkout", "main");
    box.shell(`${prepare}${allAtOnce}git update-ref refs/remotes/origin/main HEAD`);
    box.git("checkout", "topic");
    expect(box.shell(rebase).status).toBe(1);
    expect(box.shell(atEachStop + finish, { env: { GIT_EDITOR: "true" } }).status).toBe(0);
    expect(box.git("show", "topic:a.p4", "topic:new.p4")).toBe(`a = 1;\nb = 3;\n${TIDY}`);
  });

  test("as you go formats only the new line", () => {
    const box = Sandbox.repository({ "a.p4": "a=1;\n" });
    box.git("update-ref", "refs/remotes/origin/main", "HEAD");
    expect(box.shell(prepare).status).toBe(0);
    box.write({ "a.p4": "a=1;\nb=2;\n" });
    box.shell(asYouGo);
    expect(box.read("a.p4")).toBe("a=1;\nb = 2;\n");
  });
});

test.skipIf(isWindows)("the plain git hook stops an unformatted file, and only that", () => {
  const box = Sandbox.repository({});
  const hook = fences("hooks.md", "sh")
    .find((script) => script.startsWith("#!"))
    .replace("p4fmt", SHELL_COMMAND);
  fs.writeFileSync(box.path(".git/hooks/pre-commit"), hook, { mode: 0o755 });
  expect(() => box.commit({ "a.p4": MESSY })).toThrow("To fix: p4fmt --write --staged");
  expect(box.git("show", `${box.commit({ "a.p4": TIDY })}:a.p4`)).toBe(TIDY);
});
