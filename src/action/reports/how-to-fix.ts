// The summary's commands. They are for a contributor who has never installed p4fmt.

import { isUtf8 } from "node:buffer";
import { gzipSync } from "node:zlib";
import { pathWord, shellWord, withoutControls } from "../../runner/output/escaping.js";
import { shortId } from "../commits/source.js";
import type { FileReport } from "../file-reports.js";
import type { Run } from "../run.js";
import type { Selection } from "../selection/target.js";
import { fenced } from "./markdown.js";
import { patchOf } from "./outputs.js";

const MAX_PLAIN_PATCH_BYTES = 20_000;
const MAX_PACKED_PATCH_BYTES = 100_000;
const MAX_UNFOLDED_LINES = 25;
const MAX_FILES_IN_COMMAND = 200;
/** Neither a patch nor base64 can hold this line. */
const END = "END_OF_PATCH";

/** Markdown, or an empty text if there is nothing to fix. */
export function howToFix(
  run: Run,
  selection: Selection,
  unformatted: readonly FileReport[],
): string {
  const { head } = selection;
  // A contributor's clone lacks the files that an earlier step made.
  const reports = unformatted.filter(({ target }) => target.isHead || head === undefined);
  if (reports.length === 0) return "";
  const where = `the repository's root${head ? `, on commit ${shortId(head)}` : ""}`;
  const apply = applyCommand(patchOf(reports));
  const format = formatCommand(run, selection, reports);
  const parts = [
    apply && `To fix this, paste the following into a shell in ${where}. It needs only git.`,
    apply && foldedIfLong(apply),
    format &&
      `${apply ? "Or run p4fmt itself" : `To fix this, run p4fmt in ${where}`}. It needs Node.js.`,
    format && fenced("sh", format),
    !apply && !format && `To fix this, apply the Action's patch file in ${where}.`,
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** Nothing if the patch is too large for the summary. */
function applyCommand(patch: Buffer): string | undefined {
  const apply = "git apply --whitespace=nowarn";
  const lines = patch.toString().split("\n");
  // Copying and pasting would alter tabs, returns and bytes that are not text.
  const isPlain = (line: string): boolean =>
    withoutControls(line) === line && !/[\t\ufeff]/.test(line);
  if (patch.length <= MAX_PLAIN_PATCH_BYTES && isUtf8(patch) && lines.every(isPlain)) {
    return `${apply} <<'${END}'\n${patch.toString()}${END}\n`;
  }
  const packed = gzipSync(patch)
    .toString("base64")
    .replace(/.{1,76}/g, "$&\n");
  if (packed.length > MAX_PACKED_PATCH_BYTES) return undefined;
  return `base64 --decode <<'${END}' | gunzip | ${apply}\n${packed}${END}\n`;
}

function foldedIfLong(command: string): string {
  const block = fenced("sh", command);
  if (command.split("\n").length <= MAX_UNFOLDED_LINES) return block;
  return `<details><summary>Show the command</summary>\n\n${block}\n\n</details>`;
}

/** Runs the very version that judged the files. Nothing for an Action that is used from a path. */
function formatCommand(
  { inputs, checkout, configPath }: Run,
  { base }: Selection,
  reports: readonly FileReport[],
): string | undefined {
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = process.env;
  if (!action || !ref) return undefined;
  const words = ["npx --yes", shellWord(`github:${action}#${ref}`), "--write"];
  if (configPath) words.push("--config", pathWord(checkout.nameOf(configPath)));
  if (base && inputs.scope === "changed-lines") words.push("--since", base, "--changed-lines");
  const names = reports.slice(0, MAX_FILES_IN_COMMAND).map(({ name }) => pathWord(name));
  const rest = reports.length - names.length;
  const comment = rest > 0 ? `# Then do the same for the other ${rest} in the table.\n` : "";
  return `${withoutControls([...words, ...names].join(" "))}\n${comment}`;
}
