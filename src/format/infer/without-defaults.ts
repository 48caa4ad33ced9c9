import { DEFAULT_OPTIONS, OPTION_NAMES, type OptionName, type Options } from "../options.js";

/** What a config must say to give these options. */
export function withoutDefaults(options: Options): Partial<Options> {
  const differs = (name: OptionName): boolean =>
    JSON.stringify(options[name]) !== JSON.stringify(DEFAULT_OPTIONS[name]);
  return Object.fromEntries(OPTION_NAMES.filter(differs).map((name) => [name, options[name]]));
}
