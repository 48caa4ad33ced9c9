import { FLAG_GROUPS, type Flag } from "./flags.js";

const USAGE = "Usage: p4fmt [flags] [file | folder | glob | -]...";
const HELP_COLUMN = 30;

export const SHORT_HELP = `${USAGE}

  p4fmt main.p4    Print it formatted
  p4fmt --check    Name the unformatted files in this folder
  p4fmt --write    Format them

Run 'p4fmt --help' for all flags.
`;

function flagLine({ name, short = "", value, choices, help }: Flag): string {
  const letters = [...short].map((letter) => `-${letter},`).join(" ");
  const rest = value ? ` ${value}` : choices ? `[=${choices.join("|")}]` : "";
  const spelling = `  ${letters.padEnd(3)} --${name}${rest}`;
  const fits = spelling.length < HELP_COLUMN;
  return `${fits ? spelling.padEnd(HELP_COLUMN) : `${spelling}\n${" ".repeat(HELP_COLUMN)}`}${help}\n`;
}

export function fullHelp(): string {
  const groups = Object.entries(FLAG_GROUPS).map(
    ([title, flags]) => `${title}:\n${flags.map(flagLine).join("")}`,
  );
  return [
    `${USAGE}\n\nFormats P4_16 and P4_14 source.\n`,
    ...groups,
    "Exit code: 0 clean, 1 something would change, 2 error.\n",
  ].join("\n");
}
