// Spells tokens as authors do: one item to a line, and later lines that line up, hang or are a bit off.

const OPERATORS = new Set(", + - * / & | && || == != <= << ++ |+| ? : = &&& and or".split(" "));
const TIGHT_AFTER = new Set("( [ . @ ! ~".split(" "));
const TIGHT_BEFORE = new Set(") ] . , ; (".split(" "));

/** An item, or a bracket inside one. */
interface Scope {
  readonly isBlock: boolean;
  /** Of the line where it starts. */
  readonly indentation: number;
  /** The columns of its first operand, and of its `=` and `?`. */
  readonly marks: number[];
  readonly habit: number;
}

/** `picks` make the choices, in turn. */
export function withContinuations(tokens: string[], picks: number[]): string {
  let turn = 0;
  const pick = (count: number) => picks[turn++ % picks.length] % count;
  const level = [4, 4, 2, 3][pick(4)];
  const indentsBranches = pick(2) === 0;
  const lines = [""];
  let depth = 0;
  const scopeHere = (isBlock: boolean, indentation: number): Scope => ({
    isBlock,
    indentation,
    marks: [],
    habit: pick(60),
  });
  const scopes = [scopeHere(true, 0)];
  const startLine = (column: number) => lines.push(" ".repeat(Math.max(column, 0)));

  tokens.forEach((token, i) => {
    const previous = tokens[i - 1] ?? ";";
    const isCloser = ")]}".includes(token);
    const scope = (isCloser && scopes.length > 1 ? scopes.pop() : scopes.at(-1)) ?? scopes[0];
    const leads = scope.habit % 2 === 0;
    if (token.startsWith("\n")) {
      if (indentsBranches && /#e/.test(token)) depth--;
      startLine(indentsBranches ? depth * level : 0);
      lines[lines.length - 1] += token.trim();
      if (indentsBranches && /#(?:if|else)/.test(token)) depth++;
      return;
    }
    if (scope.isBlock && (isCloser || /^[;{}]$|\n/.test(previous))) {
      if (isCloser) depth--;
      startLine(depth * level);
      if (!isCloser) scopes[scopes.length - 1] = scopeHere(true, depth * level);
    } else if (
      previous.startsWith("\n") ||
      (OPERATORS.has(leads ? token : previous) && pick(2) === 0)
    ) {
      if (pick(8) === 0) lines[lines.length - 1] += previous.startsWith("\n") ? "" : " // c";
      const column = columnIn(scope, level, leads ? token.length + 1 : 0);
      if (pick(12) === 0) lines.push(`${" ".repeat(Math.max(column, 0))}// d`);
      startLine(column + Number(pick(12) === 0));
    } else if ((isCloser || "({".includes(previous)) && pick(5) === 0) {
      const isLevel = isCloser && scope.habit % 3 > 0;
      startLine(scope.indentation + (isLevel ? 0 : level * (1 + (scope.habit % 2))));
    } else if (!TIGHT_AFTER.has(previous) && !TIGHT_BEFORE.has(token)) {
      lines[lines.length - 1] += " ";
    }
    const line = lines[lines.length - 1];
    if ("=?".includes(token) || "=({".includes(previous)) scope.marks.push(line.length);
    lines[lines.length - 1] += token;
    if (!"([{".includes(token)) return;
    const isBlock = token === "{" && opensBlock(tokens, i);
    if (isBlock) depth++;
    scopes.push(scopeHere(isBlock, line.length - line.trimStart().length));
  });
  return lines.join("\n");
}

function columnIn({ indentation, marks, habit }: Scope, level: number, lead: number): number {
  const under = marks[habit % marks.length] ?? indentation + level;
  const columns = [
    under,
    under - lead,
    indentation + level,
    indentation + 2 * level,
    marks[0] ?? 0,
  ];
  return columns[habit % columns.length];
}

/** Whether a `;` comes before the next closing brace. */
function opensBlock(tokens: string[], open: number): boolean {
  return tokens.slice(open, tokens.indexOf("}", open)).includes(";");
}
