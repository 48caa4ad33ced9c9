import { dirname, join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { parentOf, relativePosix } from "../files/paths.js";
import type { ReadSettings } from "../files/read.js";

export const IGNORE_FILE = ".p4fmtignore";

/** One ignore file. */
interface Layer {
  readonly folder: string;
  readonly rules: Ignore;
}

interface Folder {
  readonly isIgnored: boolean;
  /** The ignore files that apply inside it, nearest first. */
  readonly layers: readonly Layer[];
}

export interface IgnoreScope {
  readonly fileName: string;
  readonly read: ReadSettings;
  /** Whether ignore files above this folder do not reach into it. */
  readonly isTop: (folder: string) => boolean;
  /** A folder that counts as not ignored, because the user asked for it. */
  readonly wanted?: string;
}

/** Git finds no rule in a file with odd line ends. Here that would rewrite what the user protects. */
export const forgiving =
  (read: ReadSettings): ReadSettings =>
  (path) =>
    read(path)
      ?.replace(/\r+\n?/g, "\n")
      .replaceAll("\x1a", "");

const newRules = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

/** The rules of gitignore, over nested files of one name. Each file is read once. */
export class IgnoreRules {
  private readonly folders = new Map<string, Folder>();

  constructor(private readonly scope: IgnoreScope) {}

  ignoresFile(path: string): boolean {
    const { isIgnored, layers } = this.folderAt(dirname(path));
    return isIgnored || matches(layers, path, "");
  }

  ignoresFolder(path: string): boolean {
    return this.folderAt(path).isIgnored;
  }

  private folderAt(path: string): Folder {
    const folder = this.folders.get(path) ?? this.readFolder(path);
    this.folders.set(path, folder);
    return folder;
  }

  private readFolder(path: string): Folder {
    const { fileName, read, isTop, wanted } = this.scope;
    const parentPath = isTop(path) ? undefined : parentOf(path);
    const parent = parentPath === undefined ? undefined : this.folderAt(parentPath);
    const isIgnored = parent && (parent.isIgnored || matches(parent.layers, path, "/"));
    if (isIgnored && path !== wanted) return { isIgnored, layers: parent.layers };

    const layers = (parent?.layers ?? []).map((layer) => admitting(layer, path));
    const text = read(join(path, fileName));
    if (text !== undefined) layers.unshift({ folder: path, rules: newRules().add(text) });
    return { isIgnored: false, layers };
  }
}

function matches(layers: readonly Layer[], path: string, suffix: "" | "/"): boolean {
  for (const { folder, rules } of layers) {
    const { ignored, unignored } = rules.test(relativePosix(folder, path) + suffix);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A layer that was overruled about a folder must not go on to ignore all that is in it. */
function admitting(layer: Layer, path: string): Layer {
  const inside = relativePosix(layer.folder, path);
  if (!layer.rules.ignores(`${inside}/`)) return layer;
  const rules = newRules().add(layer.rules);
  let prefix = "!/";
  for (const name of inside.split("/")) {
    rules.add((prefix += `${name.replace(/[*?[\\]/g, "\\$&")}/`));
  }
  return { folder: layer.folder, rules };
}
