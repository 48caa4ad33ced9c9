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
  const run = "run this in the repository's root:";
  const block = fenced("sh", command.text);
  const safe = "A suggestion changes only white space, and is removed once it no longer applies.";
  const paragraphs = {
    all: [`${found} Commit its suggestions, or ${run}`, block],
    some: [`${found} GitHub could take only some as suggestions. To fix them all, ${run}`, block],
    "over the limit": [
      `**To fix all the formatting at once, ${run}**`,
      block,
      `${found} That is too many to go through one by one, so it suggested only some.`,
    ],
  }[reach];
  return [
    ...paragraphs,
    `${safe} ${summaryLink()} has the whole diff, and a way to fix it without Node.js.`,
  ].join("\n\n");
}

function summaryLink(): string {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name, GITHUB_RUN_ID: id } = process.env;
  const url = `${server}/${name}/actions/runs/${id}`;
  return server && id ? `The [job summary](${url})` : "The job summary";
}
