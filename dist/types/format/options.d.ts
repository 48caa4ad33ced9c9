export type OptionSpec = {
    readonly description: string;
} & ({
    readonly type: "integer";
    readonly default: number;
    readonly min: number;
    readonly max: number;
} | {
    readonly type: "boolean";
    readonly default: boolean;
    /** Words that it takes besides true and false. */
    readonly values?: readonly string[];
} | {
    readonly type: "choice";
    readonly default: string;
    readonly values: readonly string[];
} | {
    readonly type: "names";
    readonly default: readonly string[];
});
export declare const OPTIONS: {
    readonly layout: {
        readonly type: "choice";
        readonly default: "keep";
        readonly values: readonly ["keep", "canonical"];
        readonly description: "Keep columns and breaks made by hand, or not";
    };
    readonly lineWidth: {
        readonly type: "integer";
        readonly default: 100;
        readonly min: 1;
        readonly max: 1000;
        readonly description: "The width that code is wrapped to";
    };
    readonly indentWidth: {
        readonly type: "integer";
        readonly default: 4;
        readonly min: 1;
        readonly max: 16;
        readonly description: "The width of one level of indentation";
    };
    readonly useTabs: {
        readonly type: "boolean";
        readonly default: false;
        readonly description: "Indent with tabs";
    };
    readonly continuationIndent: {
        readonly type: "integer";
        readonly default: 1;
        readonly min: 1;
        readonly max: 2;
        readonly description: "Levels of indentation for a continued line";
    };
    readonly align: {
        readonly type: "boolean";
        readonly default: true;
        readonly values: readonly ["keep"];
        readonly description: "Line up fields and comments; keep adds no column";
    };
    readonly tightColumns: {
        readonly type: "boolean";
        readonly default: false;
        readonly description: "Move each column as far left as it can go";
    };
    readonly maxBlankLines: {
        readonly type: "integer";
        readonly default: 1;
        readonly min: 0;
        readonly max: 10;
        readonly description: "The most blank lines kept in a row";
    };
    readonly braceStyle: {
        readonly type: "choice";
        readonly default: "same-line";
        readonly values: readonly ["same-line", "next-line"];
        readonly description: "Where a top-level declaration's brace goes";
    };
    readonly spaceBeforeColon: {
        readonly type: "choice";
        readonly default: "keep";
        readonly values: readonly ["keep", "never", "keys", "always"];
        readonly description: "A space before the colon of keys, or of cases too";
    };
    readonly spaceAfterCast: {
        readonly type: "boolean";
        readonly default: false;
        readonly description: "A space after a cast";
    };
    readonly spacesBeforeComment: {
        readonly type: "integer";
        readonly default: 1;
        readonly min: 1;
        readonly max: 4;
        readonly description: "Spaces between code and a trailing comment";
    };
    readonly lineEnding: {
        readonly type: "choice";
        readonly default: "auto";
        readonly values: readonly ["auto", "lf", "crlf"];
        readonly description: "Line ends; auto takes the file's commonest";
    };
    readonly language: {
        readonly type: "choice";
        readonly default: "auto";
        readonly values: readonly ["auto", "p4-16", "p4-14"];
        readonly description: "The version of P4; auto detects it per file";
    };
    readonly formatMacros: {
        readonly type: "boolean";
        readonly default: false;
        readonly description: "Format the bodies of #defines of several lines";
    };
    readonly verbatimMacros: {
        readonly type: "names";
        readonly default: readonly [];
        readonly description: "Macros whose arguments are kept as written";
    };
};
export type OptionName = keyof typeof OPTIONS;
type ValueOf<Spec> = Spec extends {
    values: readonly (infer Value)[];
} ? Value | (Spec extends {
    type: "boolean";
} ? boolean : never) : Spec extends {
    type: "integer";
} ? number : Spec extends {
    type: "boolean";
} ? boolean : readonly string[];
export type Options = {
    readonly [Name in OptionName]: ValueOf<(typeof OPTIONS)[Name]>;
};
export declare const OPTION_NAMES: OptionName[];
export declare const DEFAULT_OPTIONS: Options;
export declare const isOptionName: (name: string) => name is OptionName;
export declare const MACRO_NAME: RegExp;
export declare function isValidValue(spec: OptionSpec, value: unknown): boolean;
export declare function describeValues(spec: OptionSpec): string;
export {};
