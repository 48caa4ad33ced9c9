// The command that formats the files. It is for a contributor who has never installed p4fmt, and
// whose shell is not known.

import { shellWord } from "../../runner/output/escaping.js";
import type { FileReport } from "../file-reports.js";
import { hasDefaultFiles } from "../inputs.js";
import type { Run } from "../run.js";
import type { Selection } from "../selection/target.js";

export interface FixCommand {
  /** It ends in a newline. */
  readonly text: string;
  /** The manual's page on installing, for the same version, if that is known. */
  readonly installingUrl?: string;
}

/** In characters. More names than this are not worth reading, if there is a shorter way. */
const READABLE_NAMES = 200;
/** `cmd.exe`, which npm starts programs with on Windows, takes 8,191 characters. */
const MAX_NAMES = 7000;

/** A contributor's clone lacks the files that an earlier step made. */
export const isForContributor = ({ status, target }: FileReport, { head }: Selection): boolean =>
  status === "unformatted" && (target.isHead || head === undefined);

/** Nothing if the contributor has nothing to format. */
export function fixCommand(
  run: Run,
  selection: Selection,
  reports: readonly FileReport[],
): FixCommand | undefined {
  const names = reports.filter((each) => isForContributor(each, selection)).map(({ name }) => name);
  if (names.length === 0) return undefined;
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = process.env;
  const { checkout, configPath } = run;
  const flags = configPath ? ["--config", pathWord(checkout.nameOf(configPath))] : [];
  const rest = ["--write", ...flags, targets(run, selection, names.map(pathWord))].join(" ");
  // An Action that is used from a path has no address to fetch it from.
  if (!action || !ref) return { text: `p4fmt ${rest}\n` };
  return {
    // npm 12 fetches from git only with this flag, which earlier versions let pass.
    text: `npx --yes --allow-git=root ${word(`github:${action}#${ref}`)} ${rest}\n`,
    installingUrl: `https://github.com/${action}/blob/${encodeURIComponent(ref)}/docs/installing.md`,
  };
}

function targets({ inputs, checkout }: Run, { since }: Selection, paths: string[]): string {
  const byLine = since && inputs.scope === "changed-lines" ? "--changed-lines " : "";
  const changed = since ? `--since ${since} ${byLine}` : "";
  // With `files`, a folder would also take in what the step leaves out.
  if (paths.join(" ").length > READABLE_NAMES && hasDefaultFiles(inputs)) {
    return changed + pathWord(checkout.nameOf(checkout.cwd) || ".");
  }
  let room = MAX_NAMES;
  const named = paths.filter((path) => (room -= path.length + 1) >= 0);
  const others = paths.length - named.length;
  const more = others > 0 ? `\n# Then do the same for the other ${others} files.` : "";
  return (byLine && changed) + named.join(" ") + more;
}

const pathWord = (path: string): string => word(path.startsWith("-") ? `./${path}` : path);

/** Double quotes mean the same in every shell, as long as they hold nothing special. */
function word(text: string): string {
  if (/^[\w./-]+$/.test(text)) return text;
  return /^[\p{L}\p{N} #&'()+,./:=@[\]_~-]+$/u.test(text) ? `"${text}"` : shellWord(text);
}
