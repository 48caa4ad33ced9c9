import type { Fixed } from "../layout/columns/settings.js";
import type { Gaps } from "../layout/gaps.js";
import { type Indentation } from "../layout/source-layout.js";
import type { Tokens } from "../lexer/tokens.js";
import type { TokenEdit } from "./edits.js";
/** Lines count from 1, and both ends are included. */
export interface LineRange {
    readonly first: number;
    readonly last: number;
}
/**
 * Some lines, and the items that they touch. An item with a block counts as its head, its closing
 * line and the items inside, so a change in a control stays small.
 */
export declare class Selection {
    private readonly tokens;
    /** The offsets where the lines start and end, merged and in order. */
    private readonly starts;
    private readonly ends;
    /** The token that starts each item, and its offset. */
    private readonly items;
    private readonly itemOffsets;
    constructor(ranges: readonly LineRange[], tokens: Tokens, gaps: Gaps);
    takes({ start, end, token, isBlankLines }: Omit<TokenEdit, "text">): boolean;
    holds(offset: number): boolean;
    private addSpan;
    private touchesItem;
    private touches;
}
/** Tells the placing of columns which cells the selection leaves where they are. */
export declare function fixedOutside(selection: Selection, tokens: Tokens, indentation: Indentation): Fixed;
