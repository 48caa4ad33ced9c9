import { Kind, kindSet } from "../../lexer/token-kinds.js";
import type { View } from "../../preprocessor/conditionals/view.js";
import { block } from "../blocks.js";
import { expected, phrase, when } from "../combinators.js";
import { holdsStatements, isBeforeEnd } from "../conditions.js";
import type { Child } from "../cst.js";
import type { Salvage } from "../input.js";
import { type Parser, either, firstOf, token } from "../primitives.js";
import { declarationOrStatement, field, members, method } from "./declarations.js";
import { argument } from "./expressions.js";
import { defineUnknownBody, item, orMacroIf, switchCase } from "./statements.js";
import { actionRef, entry, key, tableProperty } from "./tables.js";

const listElement = phrase("words", argument, when(isBeforeEnd, token(",")));

/** Past the first, these are what a file holds when it is included in a table, select or list. */
const anything = firstOf<Child>(declarationOrStatement, tableProperty, key, entry, listElement);
const topLevelItem = orMacroIf(item(anything));
const fieldOrItem = orMacroIf(item(firstOf<Child>(field, anything)));

/** The rule for the items of a file. Bare `type name;` lines are taken for a struct's fields. */
export function p4_16Item({ kinds }: View): Parser<Child> {
  const mayBeFields = !kinds.includes(Kind.LeftBrace) && !kinds.includes(Kind.Assign);
  return mayBeFields ? fieldOrItem : topLevelItem;
}

/** The block under a macro or a broken head may be any construct's. */
const inAnyBlock = firstOf<Child>(declarationOrStatement, tableProperty, key, entry, switchCase);
const anyBlock = block(orMacroIf(item(inAnyBlock)));
defineUnknownBody(anyBlock, members);

const BODIES: [keywords: Uint8Array, body: Parser<Child>][] = [
  [kindSet("enum"), members],
  [kindSet("header header_union struct"), block(item(field))],
  [kindSet("extern"), block(item(method))],
  [kindSet("actions"), block(item(actionRef))],
];
const blockIfStatements = either(holdsStatements, anyBlock, expected("a block"));

export const p4_16Salvage: Salvage = ({ kinds }, first) =>
  BODIES.find(([keywords]) => keywords[kinds[first]])?.[1] ?? blockIfStatements;
