import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Each folder of `src/` may import only from those before it. The first four do no I/O. */
const FOLDERS = ["syntax", "layout", "style", "format", "workspace", "runner", "cli", "action"];
const PURE_FOLDERS = 4;

const importRules = FOLDERS.map((folder, index) => {
  const group = FOLDERS.slice(index + 1).map((later) => `**/${later}/*`);
  if (index < PURE_FOLDERS) group.push("node:*");
  group.push(...(folder === "action" ? ["**/cli/*"] : ["@actions/*", "@octokit/*"]));
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group }] }] },
  };
});

const readonly = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "readonly"]));

export default defineConfig(
  { ignores: ["dist/", "build/"] },
  js.configs.recommended,
  { rules: { curly: ["error", "multi-line"] } },
  {
    files: ["**/*.js"],
    languageOptions: { globals: readonly("Buffer TextDecoder URL console performance process") },
  },
  {
    files: ["bin/*.js"],
    languageOptions: { sourceType: "commonjs", globals: readonly("__dirname") },
  },
  { files: ["__tests__/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Token kinds and gap flags are stored in typed arrays, which hand them back as numbers.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  importRules,
);
