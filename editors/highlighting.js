// The colours of P4_16 and P4_14, for both the VS Code extension and the playground. The rules look
// at single tokens, so they work on half-typed code. Scopes have TextMate's usual names.

const KEYWORDS = {
  control: `
    apply break continue default else exit for if return select switch transition
    parse_error`,
  operator: "and not or",
  /** The name that follows is coloured as a type. */
  declaration: `
    control enum extern header header_union package parser state struct table value_set
    action_profile action_selector blackbox blackbox_type calculated_field extern_type field_list
    field_list_calculation header_type parser_exception parser_value_set`,
  otherDeclaration: "action typedef primitive_action",
  modifier: "abstract const in inout out",
  type: "bit bool error int list match_kind string tuple varbit void",
  constant: "false this true exact lpm optional range selector ternary",

  // The rest are common names too, as in `bit<8> type;`. They count only in their places.
  /** Before a name, at the start of a line. */
  leading: "type attribute counter metadata meter method register update verify",
  /** Before `=`, `:` or `{`. */
  property: `
    actions default_action entries implementation key priority size
    expression_local_variables fields reads writes`,
  /** Between a value and its mask. */
  infix: "mask",
};

const DIRECTIVES = "define elif else endif error if ifdef ifndef include line pragma undef warning";

const wordsOf = (text) => text.trim().split(/\s+/);
/** After a dot, a keyword such as `apply` is only a member's name. */
const anyOf = (text) => String.raw`(?<![.\w])(?:${wordsOf(text).join("|")})\b`;
const after = (text) =>
  `(?<=${wordsOf(text)
    .map((word) => String.raw`\b${word} `)
    .join("|")})`;

export const BLOCK_COMMENT = { scope: "comment.block", begin: "/\\*", end: "\\*/" };

/** The first rule that matches counts. Each pattern must suit both JavaScript and Oniguruma. */
export const TOKEN_RULES = [
  ["comment.line.double-slash", "//.*"],
  ["string.quoted.double", String.raw`"(?:\\.|[^"\\])*"?`],
  ["string.quoted.other", `${after("include")}<[^>]*>`],
  ["keyword.control.directive", String.raw`#\s*${anyOf(DIRECTIVES)}`],
  ["storage.type.annotation", String.raw`@\w+`],
  ["constant.numeric", String.raw`\b\d\w*`],
  ["keyword.control", anyOf(KEYWORDS.control)],
  ["keyword.operator.word", anyOf(KEYWORDS.operator)],
  ["keyword.operator.word", String.raw`(?<=\d |[a-fA-F] )${anyOf(KEYWORDS.infix)}(?=\s+\d)`],
  ["storage.type", anyOf(`${KEYWORDS.declaration} ${KEYWORDS.otherDeclaration}`)],
  ["storage.type", String.raw`^\s*${anyOf(KEYWORDS.leading)}(?=\s+\w)`],
  ["storage.modifier", anyOf(KEYWORDS.modifier)],
  ["keyword.other", String.raw`${anyOf(KEYWORDS.property)}(?=\s*(?:[:{]|=(?!=)))`],
  ["support.type", anyOf(KEYWORDS.type)],
  ["constant.language", anyOf(KEYWORDS.constant)],
  ["entity.name.type", String.raw`${after(KEYWORDS.declaration)}\w+|(?<![.\w])\w+_[th]\b`],
  ["entity.name.function", String.raw`\b\w+(?=\s*\()`],
].map(([scope, match]) => ({ scope, match }));
