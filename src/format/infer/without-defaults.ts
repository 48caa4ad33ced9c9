import { DEFAULT_OPTIONS, OPTION_NAMES, type OptionName, type Options } from "../options.js";

/** What a config must say to give these options. For an override, the defaults are the config's. */
export function withoutDefaults(
  options: Partial<Options>,
  defaults = DEFAULT_OPTIONS,
): Partial<Options> {
  const differs = (name: OptionName): boolean =>
    name in options && JSON.stringify(options[name]) !== JSON.stringify(defaults[name]);
  return Object.fromEntries(OPTION_NAMES.filter(differs).map((name) => [name, options[name]]));
}
