// The review's own text. A review cannot be deleted, so this must stay true after its comments are.

import { counted } from "../../runner/output/escaping.js";
import { shortId } from "../commits/source.js";
import type { FileReport } from "../file-reports.js";
import type { FixCommand } from "../reports/fix-command.js";
import { fenced } from "../reports/markdown.js";

interface Facts {
  readonly head: string;
  readonly unformatted: readonly FileReport[];
  readonly command: FixCommand;
  /** How many of the differences can be had as suggestions. */
  readonly reach: "all" | "some" | "over the limit";
}

export function reviewBody({ head, unformatted, command, reach }: Facts): string {
  const places = unformatted
    .flatMap(({ findings }) => findings)
    .filter(({ kind }) => kind === "difference");
  const found = `In commit ${shortId(head)}, p4fmt found ${counted(places.length, "place")} to format in ${counted(unformatted.length, "file")}.`;
  const run = "run this in the root of your clone:";
  const block = fenced("sh", command.text);
  const lead = {
    all: [`${found} To fix that, ${run}`, block],
    some: [`${found} GitHub could take only some as suggestions. To fix them all, ${run}`, block],
    "over the limit": [
      `**To fix all the formatting at once, ${run}**`,
      block,
      `${found} That is too many to go through one by one, so it suggested only some.`,
    ],
  }[reach];
  const more = [
    "You can also commit any suggestion that is still shown: each changes only white space.",
    `${summaryLink()} has the diff, and a way that needs no Node.js.`,
  ];
  return [...lead, more.join(" ")].join("\n\n");
}

function summaryLink(): string {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name, GITHUB_RUN_ID: id } = process.env;
  const url = `${server}/${name}/actions/runs/${id}`;
  return server && id ? `The [job summary](${url})` : "The job summary";
}
