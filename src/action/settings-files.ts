import { basename } from "node:path";
import { CONFIG_FILE } from "../workspace/config-file.js";
import { decode } from "../workspace/encoding.js";
import { IGNORE_FILE } from "../workspace/ignore-rules.js";
import { type ReadSettings, readSettings } from "../workspace/read.js";
import type { Change } from "./changes.js";
import type { Head } from "./head.js";
import type { Run } from "./run.js";

export function isSettingsFile({ checkout, configPath }: Run, name: string): boolean {
  return (
    [CONFIG_FILE, IGNORE_FILE].includes(basename(name)) || checkout.pathOf(name) === configPath
  );
}

/** Reads config and ignore files from the checkout, but the `changed` ones from the head. */
export async function settingsReader(
  run: Run,
  head: Head,
  changed: Change[],
): Promise<ReadSettings> {
  const { checkout, configPath } = run;
  const fromHead = new Map<string, string | undefined>();
  for (const change of changed) {
    const path = checkout.pathOf(change.name);
    const content = change.isRemoved ? undefined : await head.contentOf(change);
    if (content?.from === "nowhere") throw content.error;
    if (content?.from === "blob") fromHead.set(path, decode(content.bytes, path).text);
    if (!content) fromHead.set(path, undefined);
  }
  return (path) => {
    if (fromHead.has(path)) return fromHead.get(path);
    // Only the workflow itself can name a config outside the workspace.
    const isOutside = path === configPath && !checkout.isInWorkspace(path);
    return isOutside ? readSettings(path) : checkout.readSettings(path);
  };
}
