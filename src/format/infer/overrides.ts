// Turns the exceptions to the usual indentation into a config's `overrides`.

import type { OptionName, Options } from "../options.js";
import type { Exception } from "./exceptions.js";
import type { Indentation } from "./indentation.js";

export interface Override {
  readonly files: readonly string[];
  readonly options: Partial<Options>;
}

const INDENTATION_OPTIONS = ["indentWidth", "useTabs", "continuationIndent"] as const;

/** A pattern that matches this file, or all in this folder, and nothing else. */
function patternFor(path: string): string {
  const literal = path.replace(/[\\*?[\]{}()!+@|"$^]/g, "\\$&");
  if (path.endsWith("/")) return `${literal}**`;
  // Without a slash, it would apply in every folder.
  return path.includes("/") ? literal : `/${literal}`;
}

/** One override for each indentation. Exceptions to exceptions follow, as later overrides win. */
export function overridesFor(
  exceptions: readonly Exception[],
  usual: Options,
  optionsWith: (indentation: Indentation) => Options,
): Override[] {
  const overrides: Override[] = [];
  for (let level = exceptions; level.length > 0; level = level.flatMap(({ inner }) => inner)) {
    const patterns = new Map<Indentation, string[]>();
    for (const { path, indentation } of level) {
      if (!patterns.get(indentation)?.push(patternFor(path))) {
        patterns.set(indentation, [patternFor(path)]);
      }
    }
    const mayBeInherited = new Set(overrides.flatMap(({ options }) => Object.keys(options)));
    for (const [indentation, files] of patterns) {
      const wanted = optionsWith(indentation);
      const isNeeded = (name: OptionName): boolean =>
        wanted[name] !== usual[name] ||
        mayBeInherited.has(name) ||
        (name === "indentWidth" && !wanted.useTabs);
      const entries = INDENTATION_OPTIONS.filter(isNeeded).map(
        (name) => [name, wanted[name]] as const,
      );
      overrides.push({ files: files.sort(), options: Object.fromEntries(entries) });
    }
  }
  return overrides;
}

/** The indentation that `overridesFor` gives a file. */
export function indentationAt(
  path: string,
  exceptions: readonly Exception[],
  usual: Indentation,
): Indentation {
  const found = exceptions.find((exception) =>
    exception.path.endsWith("/") ? path.startsWith(exception.path) : path === exception.path,
  );
  return found ? indentationAt(path, found.inner, found.indentation) : usual;
}
