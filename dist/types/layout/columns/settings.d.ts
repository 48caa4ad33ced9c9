import type { Position } from "./cell.js";
/** Where a token stands in the file, if it lies outside the range that is being formatted. */
export type Fixed = (token: number) => Position | undefined;
/** What the options, and the range if there is one, ask of columns. */
export interface Padding {
    readonly lineWidth: number;
    readonly keepsColumns: boolean;
    readonly addsColumns: boolean;
    readonly isTight: boolean;
    readonly keepsColonSpaces: boolean;
    readonly fixed: Fixed | undefined;
}
