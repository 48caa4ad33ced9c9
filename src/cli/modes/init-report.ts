// What `--init` says of the config that it has written.

import { type Inference, withoutDefaults } from "../../format/infer/infer-options.js";
import type { Options } from "../../format/options.js";
import { counted } from "../../runner/output/escaping.js";
import { CONFIG_FILE } from "../../workspace/config/config-file.js";

export interface FirstDiff {
  files: number;
  lines: number;
  added: number;
  removed: number;
}

type Row = readonly [setting: string, reason: string];

export function describeConfig(
  { choices }: Inference,
  flags: Partial<Options>,
  macros: readonly string[],
): string {
  const given = Object.entries(withoutDefaults(flags)).filter(
    ([name]) => name !== "verbatimMacros",
  );
  const rows: Row[] = [
    ...given.map(([name, value]): Row => [spell({ [name]: value }), "is as you gave it"]),
    ...choices.filter(({ group }) => !group).map(rowOf),
    ...choices.filter(({ group }) => group).map(rowOf),
  ];
  if (macros.length > 0) {
    rows.push([
      "verbatimMacros",
      `protects the strings made by ${counted(macros.length, "macro")}`,
    ]);
  }
  if (rows.length === 0) return `Wrote ${CONFIG_FILE}, with the defaults.\n`;
  const width = Math.max(...rows.map(([setting]) => setting.length));
  const lines = rows.map(([setting, reason]) => `  ${setting.padEnd(width)}  ${reason}\n`);
  return `Wrote ${CONFIG_FILE}:\n${lines.join("")}`;
}

function rowOf({ options, group, spared }: Inference["choices"][number]): Row {
  const lines = spared === 0 ? "nothing" : counted(Math.abs(spared), "line");
  const effect = `${spared > 0 ? "spares" : "costs"} ${lines}`;
  if (group) {
    return [spell(options), `${effect}, as an override for ${counted(group.paths.size, "file")}`];
  }
  if (options.spaceBeforeColon) {
    return [spell(options), `${effect}, and is how most keys are written`];
  }
  if (options.tightColumns) {
    return [spell(options), `${effect}, and keeps columns tight after edits`];
  }
  return [spell(options), effect];
}

const spell = (options: Partial<Options>): string =>
  Object.entries(options)
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
    .join(", ");

export function describeDiff({ files, lines, added, removed }: FirstDiff): string {
  if (files === 0) return "There is no P4 code yet to learn from.\n";
  const code = `${counted(lines, "line")} in ${counted(files, "file")}`;
  if (added + removed === 0) return `Formatting would change none of the ${code}.\n`;
  return `Of the ${code}, formatting would remove ${removed} and add ${added}. To see them: p4fmt --diff\n`;
}
