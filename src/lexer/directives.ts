// Reads the name and the body of a `#…` line.

const BETWEEN_WORDS = String.raw`(?:[ \t\f\v]|/\*[^]*?\*/)*`;
const DIRECTIVE_NAME = new RegExp(`^#${BETWEEN_WORDS}(\\w*)`);
const PLAIN_NAME = /^#(\w+)(?:\s|$)/;
const SPLICES = /\\[ \t\f\v]*\n/g;
const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g;

export interface Directive {
  /** `if`, `define` and so on. */
  readonly name: string;
  /** The rest of its line, without comments and with strings emptied. */
  readonly body: string;
}

export function readDirective(text: string): Directive {
  const joined = text.replace(SPLICES, "");
  const [head, name] = DIRECTIVE_NAME.exec(joined) ?? ["", ""];
  const rest = joined
    .slice(head.length)
    .replace(COMMENTS_AND_STRINGS, (found) => (found.startsWith('"') ? '""' : " "));
  return { name, body: rest.split("\n", 1)[0].trim() };
}

export function directiveName(text: string): string {
  return PLAIN_NAME.exec(text)?.[1] ?? readDirective(text).name;
}

export const opensConditional = (name: string): boolean =>
  name === "if" || name === "ifdef" || name === "ifndef";

export const continuesConditional = (name: string): boolean =>
  name === "else" || name === "elif" || name === "elifdef" || name === "elifndef";

/** `#if 0` and its kin, whose text need not be P4. */
export function disablesBranch({ name, body }: Directive): boolean {
  return (name === "if" || name === "elif") && /^(?:0|\(\s*0\s*\))\s*(?:$|&&[^|?]*$)/.test(body);
}
