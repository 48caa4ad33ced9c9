import { readFileSync } from "node:fs";
import { defineConfig } from "vite";
import { manualLinks } from "./scripts/manual-links.js";

/** Vite lists the page's libraries but not the worker's, which are among the command's. */
const formatterLicenses = {
  name: "formatter-licenses",
  generateBundle() {
    const source = readFileSync(new URL("../dist/licenses.txt", import.meta.url));
    this.emitFile({ type: "asset", fileName: "formatter-licenses.txt", source });
  },
};

export default defineConfig({
  // Relative addresses let the page be served from any folder, as GitHub Pages does.
  base: "./",
  plugins: [formatterLicenses, manualLinks()],
  build: {
    outDir: "build",
    chunkSizeWarningLimit: 1000,
    modulePreload: false,
    // The page takes one helper from the fitter, and must not get a second copy of the formatter.
    rolldownOptions: { treeshake: { moduleSideEffects: (id) => !id.includes("/src/format/") } },
    license: { fileName: "licenses.txt" },
  },
  test: {
    include: ["test/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
