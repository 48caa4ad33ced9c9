// The one definition of the options. Their type, validation, JSON Schema and help derive from it.

export type OptionSpec = { readonly description: string } & (
  | {
      readonly type: "integer";
      readonly default: number;
      readonly min: number;
      readonly max: number;
    }
  | {
      readonly type: "boolean";
      readonly default: boolean;
      /** Words that it takes besides true and false. */
      readonly values?: readonly string[];
    }
  | { readonly type: "choice"; readonly default: string; readonly values: readonly string[] }
  | { readonly type: "names"; readonly default: readonly string[] }
);

export const OPTIONS = {
  layout: {
    type: "choice",
    default: "keep",
    values: ["keep", "canonical"],
    description: "Keep columns and breaks made by hand, or not",
  },
  lineWidth: {
    type: "integer",
    default: 100,
    min: 1,
    max: 1000,
    description: "The width that code is wrapped to",
  },
  indentWidth: {
    type: "integer",
    default: 4,
    min: 1,
    max: 16,
    description: "The width of one level of indentation",
  },
  useTabs: { type: "boolean", default: false, description: "Indent with tabs" },
  continuationIndent: {
    type: "integer",
    default: 1,
    min: 1,
    max: 2,
    description: "Levels of indentation for a continued line",
  },
  align: {
    type: "boolean",
    default: true,
    values: ["keep"],
    description: "Line up fields and comments; keep adds no column",
  },
  tightColumns: {
    type: "boolean",
    default: false,
    description: "Move each column as far left as it can go",
  },
  maxBlankLines: {
    type: "integer",
    default: 1,
    min: 0,
    max: 10,
    description: "The most blank lines kept in a row",
  },
  braceStyle: {
    type: "choice",
    default: "same-line",
    values: ["same-line", "next-line"],
    description: "Where a top-level declaration's brace goes",
  },
  spaceBeforeColon: {
    type: "choice",
    default: "keep",
    values: ["keep", "never", "keys", "always"],
    description: "A space before the colon of keys, or of cases too",
  },
  spaceAfterCast: { type: "boolean", default: false, description: "A space after a cast" },
  spacesBeforeComment: {
    type: "integer",
    default: 1,
    min: 1,
    max: 4,
    description: "Spaces between code and a trailing comment",
  },
  lineEnding: {
    type: "choice",
    default: "auto",
    values: ["auto", "lf", "crlf"],
    description: "Line ends; auto takes the file's commonest",
  },
  language: {
    type: "choice",
    default: "auto",
    values: ["auto", "p4-16", "p4-14"],
    description: "The version of P4; auto detects it per file",
  },
  formatMacros: {
    type: "boolean",
    default: false,
    description: "Format the bodies of #defines of several lines",
  },
  verbatimMacros: {
    type: "names",
    default: [],
    description: "Macros whose arguments are kept as written",
  },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;

type ValueOf<Spec> = Spec extends { values: readonly (infer Value)[] }
  ? Value | (Spec extends { type: "boolean" } ? boolean : never)
  : Spec extends { type: "integer" }
    ? number
    : Spec extends { type: "boolean" }
      ? boolean
      : readonly string[];

export type Options = { readonly [Name in OptionName]: ValueOf<(typeof OPTIONS)[Name]> };

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export const DEFAULT_OPTIONS = Object.fromEntries(
  OPTION_NAMES.map((name) => [name, OPTIONS[name].default]),
) as Record<OptionName, unknown> as Options;

export const isOptionName = (name: string): name is OptionName => Object.hasOwn(OPTIONS, name);

export const MACRO_NAME = /^[A-Za-z_][A-Za-z0-9_]*$/;

export function isValidValue(spec: OptionSpec, value: unknown): boolean {
  switch (spec.type) {
    case "integer":
      return Number.isInteger(value) && Number(value) >= spec.min && Number(value) <= spec.max;
    case "boolean":
      return typeof value === "boolean" || (spec.values?.some((word) => word === value) ?? false);
    case "choice":
      return typeof value === "string" && spec.values.includes(value);
    case "names":
      return (
        Array.isArray(value) && value.every((v) => typeof v === "string" && MACRO_NAME.test(v))
      );
  }
}

export function describeValues(spec: OptionSpec): string {
  switch (spec.type) {
    case "integer":
      return `a whole number from ${spec.min} to ${spec.max}`;
    case "boolean":
      return spec.values ? `true, false or ${spec.values.join(" or ")}` : "true or false";
    case "choice":
      return `one of ${spec.values.join(", ")}`;
    case "names":
      return "a list of macro names";
  }
}
