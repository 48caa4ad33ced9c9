// Finds the overrides that apply to a file, without trying each pattern on it.

import type { Options } from "../../format/options.js";
import { type Matcher, patternMatcher } from "./globs.js";

export interface Override {
  readonly files: readonly string[];
  readonly options: Partial<Options>;
}

interface Rule {
  /** The index of its override. */
  readonly override: number;
  /** Of two rules that match, the later one decides. */
  readonly order: number;
  readonly includes: boolean;
  readonly matches: Matcher;
}

/** A tree of names. A rule is filed under the first names in a row that its pattern spells out. */
interface Branch {
  readonly rules: Rule[];
  readonly below: Map<string, Branch>;
}

const newBranch = (): Branch => ({ rules: [], below: new Map() });

/** Whether a part of a pattern stands for itself. */
const isPlain = (name: string): boolean => name !== "." && /^[^\\*?[\]{}()!+@|"$^]+$/.test(name);

export class Overrides {
  private readonly root = newBranch();
  private readonly merged = new Map<string, Partial<Options>>();
  private ruleCount = 0;

  constructor(
    private readonly base: Partial<Options>,
    private readonly overrides: readonly Override[],
  ) {
    overrides.forEach(({ files }, override) => {
      // A list that starts with an exception takes every other file.
      if (files[0].startsWith("!")) this.file([], override, true, () => true);
      for (const pattern of files) this.add(pattern, override);
    });
  }

  /** The path is from the config's folder. Files under the same overrides get the same object. */
  optionsFor(path: string): Partial<Options> {
    const verdicts = new Map<number, boolean>();
    for (const rule of this.candidatesFor(path).sort((a, b) => a.order - b.order)) {
      if (rule.matches(path)) verdicts.set(rule.override, rule.includes);
    }
    const chosen = [...verdicts.keys()].filter((override) => verdicts.get(override));
    const options =
      this.merged.get(chosen.join()) ??
      chosen.reduce((all, index) => ({ ...all, ...this.overrides[index].options }), this.base);
    this.merged.set(chosen.join(), options);
    return options;
  }

  private add(given: string, override: number): void {
    const pattern = given.replace(/^!/, "");
    const names = pattern.replace(/^\.?\/|\/(?:\*\*)?$/g, "").split("/");
    const matches = names.every(isPlain) ? plainMatcher(pattern, names) : lazyMatcher(pattern);
    const rest = names.slice(names.findIndex((name) => !/^\*+$/.test(name)));
    const end = rest.findIndex((name) => !isPlain(name));
    this.file(end < 0 ? rest : rest.slice(0, end), override, pattern === given, matches);
  }

  private file(names: string[], override: number, includes: boolean, matches: Matcher): void {
    let branch = this.root;
    for (const name of names) {
      const below = branch.below.get(name) ?? newBranch();
      branch.below.set(name, below);
      branch = below;
    }
    branch.rules.push({ override, order: this.ruleCount++, includes, matches });
  }

  private candidatesFor(path: string): Rule[] {
    const names = path.split("/");
    let rules = [...this.root.rules];
    for (let start = 0; start < names.length; start++) {
      let branch = this.root.below.get(names[start]);
      for (let next = start + 1; branch; branch = branch.below.get(names[next++])) {
        rules = rules.concat(branch.rules);
      }
    }
    return rules;
  }
}

/** Compiling a glob takes as long as checking a small file, so a plain path does without. */
function plainMatcher(pattern: string, names: readonly string[]): Matcher {
  const part = `/${names.join("/")}/`;
  const appliesInEveryFolder = !pattern.slice(0, -1).includes("/");
  return (path) => {
    const whole = pattern.endsWith("/") ? `/${path}` : `/${path}/`;
    return appliesInEveryFolder && !path.startsWith("../")
      ? whole.includes(part)
      : whole.startsWith(part);
  };
}

function lazyMatcher(pattern: string): Matcher {
  let matches: Matcher | undefined;
  return (path) => (matches ??= patternMatcher([pattern]))(path);
}
