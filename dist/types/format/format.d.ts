import type { Language } from "../parser/language.js";
import { type Diagnostic } from "./diagnostics.js";
import { type Edit } from "./edits.js";
import { type Options } from "./options.js";
import { type LineRange } from "./ranges.js";
export declare const MAX_SIZE: number;
export declare const TOO_LARGE = "too large: the limit is 16 MiB";
/** What to format, and what to make of trouble. */
interface Scope {
    /** Format only the items that these lines touch. */
    readonly ranges?: readonly LineRange[];
    /** Throw for an item that cannot be parsed, instead of keeping it with a warning. */
    readonly strict?: boolean;
}
export interface Request extends Scope {
    /** The caller asks only whether the text changes, so the result may be a `Difference`. */
    readonly onlyCompares?: boolean;
}
export type FormatOptions = Partial<Options> & Scope;
export interface FormatResult {
    readonly text: string;
    /** What turns the source into `text`, in order. Any subset keeps the program's tokens. */
    readonly edits: readonly Edit[];
    /** One for each item that was kept as written, and for each mistyped marker. */
    readonly warnings: readonly Diagnostic[];
    readonly language: Language;
}
/**
 * Formats P4 source text.
 *
 * @throws {FormatError} if the text cannot be formatted.
 * @throws {TypeError} if an option is unknown or has a bad value.
 */
export declare function format(source: string, options?: FormatOptions): FormatResult;
/** `format` for options that are complete and known to be valid. */
export declare function formatWith(source: string, options: Options, request: Request): FormatResult;
export {};
