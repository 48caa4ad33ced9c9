import * as core from "@actions/core";
import { checkValue } from "../format/option-errors.js";
import type { OptionSpec } from "../format/options.js";
import { UserError } from "../workspace/files/file-error.js";

const SCOPES = ["changed-files", "changed-lines", "all"] as const;

export const DEFAULT_FILES = "**/*.p4";

export type Scope = (typeof SCOPES)[number];

export interface Inputs {
  readonly files: readonly string[];
  readonly scope: Scope;
  readonly suggest: boolean;
  readonly maxSuggestions: number;
  readonly annotate: boolean;
  readonly fix: boolean;
  readonly failOnDiff: boolean;
  readonly strict: boolean;
  readonly config: string;
  readonly workingDirectory: string;
  readonly token: string;
}

export const hasDefaultFiles = ({ files }: Pick<Inputs, "files">): boolean =>
  files.length === 1 && files[0] === DEFAULT_FILES;

/** An input left empty, as an unset expression leaves it, takes its default. */
export function readInputs(): Inputs {
  const files = core.getMultilineInput("files").filter((glob) => glob !== "");
  const scope = { type: "choice", values: SCOPES, default: SCOPES[0], description: "" } as const;
  const limit = { type: "integer", min: 0, max: 1000, default: 30, description: "" } as const;
  return {
    files: files.length > 0 ? files : [DEFAULT_FILES],
    scope: read("scope", scope, (text) => text) as Scope,
    suggest: readSwitch("suggest", true),
    maxSuggestions: read("max-suggestions", limit, (text) =>
      /^\d+$/.test(text) ? +text : text,
    ) as number,
    annotate: readSwitch("annotate", true),
    fix: readSwitch("fix", false),
    failOnDiff: readSwitch("fail-on-diff", true),
    strict: readSwitch("strict", false),
    config: core.getInput("config"),
    workingDirectory: core.getInput("working-directory") || ".",
    token: core.getInput("token"),
  };
}

function read(name: string, spec: OptionSpec, parse: (text: string) => unknown): unknown {
  const text = core.getInput(name);
  const value = text === "" ? spec.default : parse(text);
  const mistake = checkValue(`the input '${name}'`, spec, value);
  if (mistake) throw new UserError(mistake);
  return value;
}

function readSwitch(name: string, byDefault: boolean): boolean {
  const parse = (text: string): unknown => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : text);
  return read(name, { type: "boolean", default: byDefault, description: "" }, parse) === true;
}
