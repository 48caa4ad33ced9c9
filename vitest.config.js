import { defineConfig } from "vitest/config";

export default defineConfig({
  // Most tests start real processes, and some wait out GitHub's pauses between writes.
  test: {
    include: ["__tests__/**/*.test.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
