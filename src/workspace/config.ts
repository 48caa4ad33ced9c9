import { dirname, join } from "node:path";
import { DEFAULT_OPTIONS, type Options } from "../format/options.js";
import { CONFIG_FILE, ConfigFile } from "./config-file.js";
import { FileError } from "./file-error.js";
import { parentOf } from "./paths.js";
import type { ReadSettings } from "./read.js";

export interface ConfigChoice {
  /** The absolute path of the one config to use, or `false` for none. By default, the nearest. */
  readonly config?: string | false;
  /** Options that win over any config. */
  readonly flags?: Partial<Options>;
}

type Found = ConfigFile | FileError | undefined;

/** Finds the options for each file. Each folder is looked at once. */
export class Configs {
  private readonly byFolder = new Map<string, Found>();
  private readonly resolved = new WeakMap<Partial<Options>, Options>();
  private readonly fixed: ConfigFile | undefined;
  private readonly none: Partial<Options> = {};

  /** @throws {FileError} if a config is named and cannot be used. */
  constructor(
    private readonly choice: ConfigChoice,
    private readonly read: ReadSettings,
  ) {
    if (!choice.config) return;
    const text = read(choice.config);
    if (text === undefined) throw new FileError(choice.config, "no such config file");
    this.fixed = new ConfigFile(choice.config, text);
  }

  /** @throws {FileError} if the file's config has a mistake; the same error for every such file. */
  optionsFor(path: string): Options {
    const config = this.choice.config === undefined ? this.nearest(dirname(path)) : this.fixed;
    if (config instanceof FileError) throw config;
    const configured = config?.optionsFor(path) ?? this.none;
    const options = this.resolved.get(configured) ?? {
      ...DEFAULT_OPTIONS,
      ...configured,
      ...this.choice.flags,
    };
    this.resolved.set(configured, options);
    return options;
  }

  private nearest(folder: string | undefined): Found {
    if (folder === undefined) return undefined;
    if (!this.byFolder.has(folder)) {
      this.byFolder.set(folder, this.load(folder) ?? this.nearest(parentOf(folder)));
    }
    return this.byFolder.get(folder);
  }

  private load(folder: string): Found {
    const path = join(folder, CONFIG_FILE);
    try {
      const text = this.read(path);
      return text === undefined ? undefined : new ConfigFile(path, text);
    } catch (error) {
      if (error instanceof FileError) return error;
      throw error;
    }
  }
}
