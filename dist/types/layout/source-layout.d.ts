import { type Tokens } from "../lexer/tokens.js";
export interface Indentation {
    readonly indentWidth: number;
    readonly useTabs: boolean;
}
export declare const tabWidthOf: ({ useTabs, indentWidth }: Indentation) => number;
/** The tab widths that an author may have seen, likeliest first. */
export declare const likelyTabWidths: (indentation: Indentation) => number[];
/** Of a token on one line. Only comments, directives and strings hold more than ASCII. */
export declare function tokenWidth(tokens: Tokens, token: number): number;
/** Twice the widest line that can be asked for. Reading further would cost a long line's square. */
export declare const MAX_COLUMN = 2000;
/** The line from its start up to `offset`, or the last `MAX_COLUMN` characters of that. */
export declare function lineBefore({ text, codes }: Tokens, offset: number): string;
export declare function sourceColumn(tokens: Tokens, token: number, tabWidth: number): number;
/** The white space that starts the token's line. */
export declare function sourceIndentation(tokens: Tokens, token: number): string;
export declare function isOneSourceLine(tokens: Tokens, first: number, last: number): boolean;
/** Whether more than one space, or a tab, parts a token from the one before it on its line. */
export declare function isPadded(tokens: Tokens, token: number): boolean;
