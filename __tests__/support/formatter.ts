// The library as `src/` has it now, bundled on the spot, for the tests that call it thousands of
// times. The test runner turns each use of an import into a lookup, which halves its speed.

import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "rolldown";

const { output } = await build({
  input: join(import.meta.dirname, "../../src/index.ts"),
  platform: "node",
  external: /\/(?:cli|action|server)\/main\.js$/,
  treeshake: { moduleSideEffects: "no-external" },
  output: { format: "cjs" },
  write: false,
});
const library = {};
compileFunction(output[0].code, ["exports", "require"])(library, (name) =>
  name.startsWith(".") ? {} : createRequire(import.meta.url)(name),
);

export const { format, FormatError } = library;
