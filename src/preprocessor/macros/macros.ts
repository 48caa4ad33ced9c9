import { Char } from "../../lexer/characters.js";
import { readDirective } from "../../lexer/directives.js";
import { Kind } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";

export interface Macro {
  readonly name: string;
  /** Absent for an object-like macro. A variadic parameter comes last. */
  readonly parameters: string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: string;
}

const DEFINITION = /^(\w+)(?:\(([^)]*)\))?(.*)$/s;

const DEFINE_LINES = /^[ \t]*(#[ \t]*define\b(?:\/\*[^]*?\*\/|\\[ \t]*\n|.)*)/gm;

/** The macro that a directive defines, if any. */
export function readMacro(directive: string): Macro | undefined {
  const { name, body } = readDirective(directive);
  const match = name === "define" ? DEFINITION.exec(body) : null;
  if (!match) return undefined;
  const list = match[2] as string | undefined;
  return {
    name: match[1],
    parameters: list?.split(",").map((name) => name.replace("...", "").trim() || "__VA_ARGS__"),
    isVariadic: list?.includes("...") ?? false,
    body: match[3].trim(),
  };
}

/** The file's own `#define`s. A name may have several. */
export function readMacros(tokens: Tokens): Macro[] {
  return tokens.directives.flatMap((token) => {
    const text = tokens.textOf(token);
    return (text.includes("define") || tokens.multiline[token] ? readMacro(text) : undefined) ?? [];
  });
}

/** The `#define`s of text that need not be P4, such as a C header. */
export function readMacrosOfText(text: string): Macro[] {
  const lines = text.replace(/\r\n?/g, "\n").matchAll(DEFINE_LINES);
  return [...lines].flatMap(([, directive]) => readMacro(directive) ?? []);
}

export function isInCapitals({ codes, starts, ends, kinds }: Tokens, token: number): boolean {
  if (kinds[token] !== Kind.Name) return false;
  let at = starts[token];
  while (at < ends[token] && codes[at] < Char.LowerA) at++;
  return at === ends[token];
}

/** The macros that a file is known to have. Includes are never read, so there may be more. */
export class Macros {
  private readonly names: Set<string>;

  constructor(
    private readonly tokens: Tokens,
    readonly definitions: readonly Macro[],
    /** Macros from elsewhere whose arguments the user wants kept. */
    readonly verbatim: readonly string[],
  ) {
    this.names = new Set([...definitions.map(({ name }) => name), ...verbatim]);
  }

  /** Whether the word is a known macro, or is in capitals as macros are by custom. */
  looksLikeMacro(token: number): boolean {
    if (this.tokens.kinds[token] !== Kind.Name) return false;
    if (isInCapitals(this.tokens, token)) return true;
    return this.names.size > 0 && this.names.has(this.tokens.textOf(token));
  }
}
