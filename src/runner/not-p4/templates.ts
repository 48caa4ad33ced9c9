// Finds the tags of template engines. A template may well parse, and formatting would break its tags.

import { type Diagnostic, locate } from "../../format/diagnostics.js";
import { withLineFeeds } from "../../format/line-ends.js";
import { lex } from "../../lexer/lexer.js";
import { FatalProblem } from "../../lexer/problem.js";
import { Kind, isComment } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";

/** Text without any of these is no template, and needs no closer look. */
const MAY_BE_TEMPLATE = /\{[{%#]|<[%{?]|\$|@\w+@|%(?:[%(\]]| *(?:for|if|while) )|\/\/::/;

/** None of these can be P4. */
const TAGS = new RegExp(
  [
    /\{%[^]*?%\}|\{#(?!\s*\})[^]*?(?<!\{\s*)#\}/, // Jinja, Django; `{#}` is P4's invalid header
    /<%[^]*?%>|^[ \t]*% *(?:for|if|while) .*:[ \t]*$/, // ERB, Mako
    /\$\{.+?\}|\$\(\w+\)/, // Mako, Cheetah, CMake, make, the shell
    /(?<![\w.$])\$[A-Za-z_]\w*(?![\w$])|<(?:\{\w*\}|%[ds])>/, // Cheetah, Python's strings
    /^[ \t]*\/\/:: *(?:for|if|while) .*:[ \t]*$/, // Tenjin
    /@[A-Za-z_]\w*@(?!\w)|%%\w+%%/, // CMake, Autoconf, sed
    /\[%[^]*?%\]|<\?(?:php\b|=)/, // Template Toolkit, PHP
    /%\(\w+\)[ds]\b/, // Python's `%`
    /^[ \t]*(?:header|struct|table|control|parser) +\w+\s*(?:\([^(){};]*\)\s*)?\{\{/, // Python's `format`
    /\{\{-? *(?:(?:[.$#/^]|> *)[A-Za-z_]|(?:range|if|with|template) |(?:end|else|\.) *-?\}\}).*?(?:\}\}|(?<=\}\}))/, // Go, Mustache
  ]
    .map(({ source }) => source)
    .join("|"),
  "m",
);

/** Jinja's `{{ name }}`. It could also be a list that holds a list of one, but that is far rarer. */
const BRACES = new RegExp(
  [
    /\{\{(?:-? *| [^{};,\n]*?\b)/, // Only with Jinja's usual space may other things lead the name.
    /(?!(?:true|false)\b)[A-Za-z_][^{};,\n(]*(?:\([^{};\n]*\)[^{};,\n()]*)?\}\}/,
  ]
    .map(({ source }) => source)
    .join(""),
  "g",
);

const FIELD_IN_BRACES = /^\{\{ *(\w+)(?:\.\w+)+ *\}\}$/;

/** The first tag, if the text is a template. `isSurelyP4` settles the cases of doubt. */
export function findTemplateTag(source: string, isSurelyP4: boolean): Diagnostic | undefined {
  if (!MAY_BE_TEMPLATE.test(source)) return undefined;
  const text = withLineFeeds(source);
  if (!TAGS.test(text) && text.search(BRACES) < 0) return undefined;
  const code = codeOf(text);
  const sure = TAGS.exec(code);
  const tag = sure ?? (isSurelyP4 ? undefined : firstBraces(code));
  if (!tag) return undefined;
  const offset = tag.index + tag[0].search(/\S/);
  const shown = /^.{0,30}/.exec(text.slice(offset, tag.index + tag[0].length))?.[0];
  const otherwise = sure ? "" : ", or if it is a list, put a space between its opening braces";
  const message = `found '${shown}': this is a template, not P4; list it in .p4fmtignore${otherwise}`;
  return { ...locate(text, [{ offset, message }])[0], length: shown?.length };
}

/** `{{hdr.a}}` is a list after all, if the program itself knows `hdr`. */
function firstBraces(code: string): RegExpExecArray | undefined {
  const names = new Set(code.replace(BRACES, " ").match(/(?<![\w.])[A-Za-z_]\w*/g));
  const isList = (tag: string): boolean => names.has(FIELD_IN_BRACES.exec(tag)?.[1] ?? "");
  return [...code.matchAll(BRACES)].find(([tag]) => !isList(tag));
}

/** The text with blanks for all that p4fmt never reads as code. Text that cannot be lexed stays. */
function codeOf(text: string): string {
  let tokens: Tokens;
  try {
    tokens = lex(text);
  } catch (error) {
    if (error instanceof FatalProblem) return text;
    throw error;
  }
  let code = "";
  let isOff = false;
  for (let token = 0; token < tokens.count; token++) {
    const kind: Kind = tokens.kinds[token];
    const written = tokens.textOf(token);
    const marker = isComment(kind) ? /^\W+p4fmt:\s*(off|on)\b/.exec(written)?.[1] : undefined;
    if (marker) isOff = marker === "off";
    code += tokens.gapBefore(token).padStart(tokens.starts[token] - code.length);
    code += isOff ? blanked(written) : codeOfToken(kind, written);
  }
  return code;
}

function codeOfToken(kind: Kind, written: string): string {
  if (kind === Kind.Directive && !/^#\s*(?:error|warning|pragma)\b/.test(written)) {
    return written.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g, blanked);
  }
  const isProse = isComment(kind) || [Kind.String, Kind.Directive, Kind.Pragma].includes(kind);
  return isProse && !written.startsWith("//::") ? blanked(written) : written;
}

const blanked = (text: string): string => text.replace(/[^\n]/g, " ");
