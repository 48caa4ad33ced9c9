import { dirname } from "node:path";
import { type Node, type ParseError, getNodeValue, parseTree } from "jsonc-parser";
import { locate } from "../../format/diagnostics.js";
import { withLineFeeds } from "../../format/line-ends.js";
import { checkOption, unknownName } from "../../format/option-errors.js";
import { OPTION_NAMES, type Options, isOptionName } from "../../format/options.js";
import { FileError } from "../files/file-error.js";
import { relativePosix } from "../files/paths.js";
import { describeJsonError } from "./json-errors.js";
import { type Override, Overrides } from "./overrides.js";

export const CONFIG_FILE = ".p4fmt.json";

const TOP_KEYS = ["overrides", "extensions", "$schema"];
const EXTENSION = /^\.[\w+-]+(?:\.[\w+-]+)*$/;

/** The extensions that a config lists, as far as they can be made out in spite of its mistakes. */
export function listedExtensions(text: string): string[] {
  const list = /extensions\W*:([^\]]*)/.exec(text)?.[1] ?? "";
  return list.toLowerCase().match(/\.\w[\w.+-]*/g) ?? [];
}

function describeUnknownKey(name: string, known: readonly string[]): string {
  if (isOptionName(name)) return `in an override, '${name}' belongs inside "options"`;
  if (TOP_KEYS.includes(name)) return `'${name}' cannot be set in an override`;
  return unknownName("key", name, known);
}

interface Member {
  readonly name: string;
  readonly value: Node;
}

/** A parsed and checked `.p4fmt.json`. */
export class ConfigFile {
  /** Those of P4 files besides `.p4`, in lower case. */
  readonly extensions: readonly string[] = [];
  private readonly options: Partial<Options> = {};
  private readonly overrides: Overrides | undefined;
  private readonly text: string;

  /** @throws {FileError} at the first mistake. */
  constructor(
    readonly path: string,
    text: string,
  ) {
    this.text = withLineFeeds(text.replace(/^\ufeff/, ""));
    const root = this.parse();
    if (!root) return;
    const members = this.membersOf(root, [...TOP_KEYS, ...OPTION_NAMES]);
    this.options = this.readOptions(members.filter(({ name }) => isOptionName(name)));
    const extensions = members.find(({ name }) => name === "extensions")?.value;
    if (extensions) this.extensions = this.readExtensions(extensions);
    const overrides = members.find(({ name }) => name === "overrides")?.value;
    if (overrides && overrides.type !== "array") this.fail(overrides, "overrides must be a list");
    const entries = overrides?.children?.map((entry) => this.readOverride(entry));
    this.overrides = entries && new Overrides(this.options, entries);
  }

  optionsFor(file: string): Partial<Options> {
    return this.overrides?.optionsFor(relativePosix(dirname(this.path), file)) ?? this.options;
  }

  private parse(): Node | undefined {
    const errors: ParseError[] = [];
    let root: Node | undefined;
    try {
      root = parseTree(this.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.fail({ offset: 0 }, "invalid JSON: nested too deeply");
    }
    if (errors.length === 0) return root;
    return this.fail(errors[0], `invalid JSON: ${describeJsonError(this.text, errors[0])}`);
  }

  private membersOf(object: Node, known: readonly string[]): Member[] {
    if (object.type !== "object") this.fail(object, "expected an object, in braces");
    const seen = new Set<string>();
    return (object.children ?? []).map(({ children = [] }) => {
      const [key, value] = children;
      const name = String(key.value);
      if (!known.includes(name)) this.fail(key, describeUnknownKey(name, known));
      if (seen.has(name)) this.fail(key, `'${name}' is set twice`);
      seen.add(name);
      return { name, value };
    });
  }

  private readOptions(members: Member[]): Partial<Options> {
    const options: Record<string, unknown> = {};
    for (const { name, value } of members) {
      options[name] = getNodeValue(value);
      const mistake = checkOption(name, options[name]);
      if (mistake) this.fail(value, mistake);
    }
    return options;
  }

  private readExtensions(list: Node): string[] {
    const mistake = 'extensions must be a list such as [".p4i", ".p4inc"]';
    if (list.type !== "array") this.fail(list, mistake);
    return (list.children ?? []).map((entry) => {
      const isValid = entry.type === "string" && EXTENSION.test(String(entry.value));
      return isValid ? String(entry.value).toLowerCase() : this.fail(entry, mistake);
    });
  }

  private readOverride(entry: Node): Override {
    const members = this.membersOf(entry, ["files", "options"]);
    const [files, options] = ["files", "options"].map(
      (wanted) =>
        members.find(({ name }) => name === wanted)?.value ??
        this.fail(entry, `an override needs '${wanted}'`),
    );
    const globs = (files.type === "array" ? (files.children ?? []) : [files]).map((glob) => {
      if (glob.type !== "string" || !glob.value) this.fail(glob, "files must be globs, in quotes");
      return String(glob.value);
    });
    if (globs.length === 0) this.fail(files, "files must hold at least one glob");
    return { files: globs, options: this.readOptions(this.membersOf(options, OPTION_NAMES)) };
  }

  private fail({ offset, length }: { offset: number; length?: number }, message: string): never {
    const [place] = locate(this.text, [{ offset, message }]);
    throw new FileError(this.path, message, { ...place, length, excerpt: place.excerpt.trimEnd() });
  }
}
