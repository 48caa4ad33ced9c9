import { expect, test } from "vitest";
import { BROKEN, MESSY, Sandbox, TIDY } from "../../support/sandbox.js";

const CHECK = ["a.p4", "--reference-file", "ref"];

test("a match passes, with the file named either way", () => {
  const box = new Sandbox({ "a.p4": MESSY, ref: TIDY });
  expect(box.run(CHECK)).toMatchObject({ status: 0, stdout: "" });
  expect(box.run(["--file", ...CHECK]).status).toBe(0);
});

test("a mismatch shows the diff", () => {
  const box = new Sandbox({ "a.p4": MESSY, ref: "old\n" });
  const { status, stdout } = box.run(CHECK);
  expect(stdout).toContain(`-old\n+${TIDY}`);
  expect([status, box.read("ref")]).toEqual([1, "old\n"]);
});

test.each([
  [["--overwrite"], {}],
  [[], { P4FMT_REPLACE: "1" }],
])("%j with %j updates the reference", (flags, env) => {
  const box = new Sandbox({ "a.p4": MESSY, ref: "old\n" });
  expect(box.run([...CHECK, ...flags], { env }).status).toBe(0);
  expect([box.read("a.p4"), box.read("ref")]).toEqual([MESSY, TIDY]);
});

test("a missing reference is an error, and a broken file updates nothing", () => {
  const box = new Sandbox({ "a.p4": MESSY });
  expect(box.run(CHECK).stderr).toBe("ref: cannot read: no such file or directory\n");
  box.write({ "a.p4": BROKEN, ref: "old\n" });
  expect([box.run([...CHECK, "--overwrite"]).status, box.read("ref")]).toEqual([2, "old\n"]);
});
