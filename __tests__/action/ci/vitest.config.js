import { defineConfig } from "vitest/config";

// These tests need act, actionlint, several npms and several shells, so `.ci/action` runs them and
// `npm test` does not.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.spec.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
