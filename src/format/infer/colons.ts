// Chooses `spaceBeforeColon` by how most colons are written. Counting changed lines would not do,
// because "keep" always changes fewest, and a padded key changes under no value.

import type { Options } from "../options.js";
import type { Trials } from "./trials.js";

type Value = Options["spaceBeforeColon"];

/** Formatting keeps a text's colons in their order, so the lists for two of its forms match up. */
const spacedColons = (text: string): boolean[] =>
  Array.from(text.matchAll(/:/g), ({ index }) => /\s/.test(text.charAt(index - 1)));

/** Nothing if the code has no keys. */
export function usualColons(files: readonly Trials[], options: Options): Value | undefined {
  const keys: boolean[] = [];
  const cases: boolean[] = [];
  for (const file of files) {
    // The formatter shows which colons are whose, by the value that gives them their space.
    const [never, inKeys, always] = (["never", "keys", "always"] as const).map((spaceBeforeColon) =>
      spacedColons(file.formattedWith({ ...options, layout: "canonical", spaceBeforeColon })),
    );
    spacedColons(file.text).forEach((isSpaced, at) => {
      if (always[at] && !never[at]) (inKeys[at] ? keys : cases).push(isSpaced);
    });
  }
  if (keys.length === 0) return undefined;
  if (!areMostlySpaced(keys)) return "never";
  return areMostlySpaced(cases) ? "always" : "keys";
}

const areMostlySpaced = (colons: readonly boolean[]): boolean =>
  colons.filter(Boolean).length > colons.length / 2;
