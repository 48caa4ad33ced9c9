import { OPTIONS, OPTION_NAMES, describeValues, isOptionName, isValidValue } from "./options.js";
import type { OptionSpec } from "./options.js";

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

const LONGEST_COMPARED = 64;

function nearestName(given: string, names: readonly string[]): string {
  const typed = given.slice(0, LONGEST_COMPARED).toLowerCase();
  const distances = names.map((name) => editDistance(typed, name.toLowerCase()));
  return names[distances.indexOf(Math.min(...distances))];
}

export function unknownName(what: string, given: string, names: readonly string[]): string {
  return `unknown ${what} '${given}'; did you mean '${nearestName(given, names)}'?`;
}

/** What is wrong with a value, if anything. `label` is the option as the user wrote it. */
export function checkValue(label: string, spec: OptionSpec, value: unknown): string | undefined {
  if (isValidValue(spec, value)) return undefined;
  const hint =
    spec.type === "choice" && typeof value === "string"
      ? `; did you mean '${nearestName(value, spec.values)}'?`
      : "";
  return `${label} must be ${describeValues(spec)}, found ${JSON.stringify(value)}${hint}`;
}

export function checkOption(name: string, value: unknown): string | undefined {
  if (!isOptionName(name)) return unknownName("option", name, OPTION_NAMES);
  return checkValue(name, OPTIONS[name], value);
}
