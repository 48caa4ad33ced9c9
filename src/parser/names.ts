import { Kind, isTrivia, isWord, kindOf, kindSet } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Macros } from "../preprocessor/macros/macros.js";

/** Needed only where the shape does not decide, as between a cast and a subtraction in `(x)-1`. */
export type Meaning = "type" | "value";

const DECLARES_TYPE = kindSet("header header_union struct enum extern");
const DECLARES_ALIAS = kindSet("typedef type");
const ENDS_TYPE = kindSet("> ] bit int bool string error", Kind.Name);
const FOLLOWS_VALUE = kindSet("= ; , ) in");
const ENUM = kindOf("enum");

/** What the file itself says about its names. Includes are never read, so most stay unknown. */
export class Names {
  private meanings: Map<string, Meaning> | undefined;

  constructor(
    private readonly tokens: Tokens,
    readonly macros: Macros,
  ) {}

  meaningOf(token: number): Meaning | undefined {
    this.meanings ??= this.readDeclarations();
    return this.meanings.get(this.tokens.textOf(token));
  }

  private readDeclarations(): Map<string, Meaning> {
    const { tokens } = this;
    const { kinds } = tokens;
    const meanings = new Map<string, Meaning>();
    for (const { name, body, parameters } of this.macros.definitions) {
      if (parameters) continue;
      if (/^[-~(\s]*\d/.test(body)) meanings.set(name, "value");
      if (/^(?:bit|int|bool)\b/.test(body)) meanings.set(name, "type");
    }
    let previous = Kind.Semicolon;
    let typeNameEnd: Kind | undefined;
    for (let token = 0; token < tokens.count - 1; token++) {
      const kind: Kind = kinds[token];
      if (isTrivia(kind)) continue;
      const next: Kind = kinds[tokens.codeFrom(token + 1)];
      if (kind === Kind.Name) {
        const isType = DECLARES_TYPE[previous] === 1 || next === typeNameEnd;
        const isValue = ENDS_TYPE[previous] === 1 && FOLLOWS_VALUE[next] === 1;
        if (isType) meanings.set(tokens.textOf(token), "type");
        else if (isValue && !meanings.has(tokens.textOf(token))) {
          meanings.set(tokens.textOf(token), "value");
        }
      }
      if (kind === typeNameEnd) typeNameEnd = undefined;
      if (kind === ENUM) typeNameEnd = Kind.LeftBrace;
      if (DECLARES_ALIAS[kind] && isWord(next)) typeNameEnd = Kind.Semicolon;
      previous = kind;
    }
    return meanings;
  }
}
