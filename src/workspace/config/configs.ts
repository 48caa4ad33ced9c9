import { dirname, join } from "node:path";
import { DEFAULT_OPTIONS, type Options } from "../../format/options.js";
import { CONFIG_FILE, ConfigFile, listedExtensions } from "./config-file.js";
import { FileError } from "../files/file-error.js";
import { parentOf } from "../files/paths.js";
import type { ReadSettings } from "../files/read.js";

export { CONFIG_FILE };

export interface ConfigChoice {
  /** The absolute path of the one config to use, or `false` for none. By default, the nearest. */
  readonly config?: string | false;
  /** Options that win over any config. */
  readonly flags?: Partial<Options>;
}

/** A config with a mistake still says which files are P4, so that they fail and do not vanish. */
interface Broken {
  readonly path: string;
  readonly error: FileError;
  readonly extensions: readonly string[];
}

type Found = ConfigFile | Broken | undefined;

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

  /**
   * A file that was reached through a link, and has no config where it really is, takes the link's.
   *
   * @throws {FileError} if the file's config has a mistake; the same error for every such file.
   */
  optionsFor(path: string, linkedPath?: string): Options {
    const config = this.configOf(path);
    if (!config && linkedPath) return this.optionsFor(linkedPath);
    if (config && "error" in config) throw config.error;
    const configured = config?.optionsFor(path) ?? this.none;
    const options = this.resolved.get(configured) ?? {
      ...DEFAULT_OPTIONS,
      ...configured,
      ...this.choice.flags,
    };
    this.resolved.set(configured, options);
    return options;
  }

  /** The path of the config that applies, if any. */
  sourceFor(path: string, linkedPath = path): string | undefined {
    return (this.configOf(path) ?? this.configOf(linkedPath))?.path;
  }

  /** Whether the user has had a say in it: by a config, by `--no-config` or by a flag. */
  setsIndentation(path: string, linkedPath?: string): boolean {
    const { config, flags } = this.choice;
    return (
      (config ?? flags?.indentWidth ?? flags?.useTabs ?? this.sourceFor(path, linkedPath)) !==
      undefined
    );
  }

  /** In lower case. */
  extensionsFor(path: string): readonly string[] {
    return this.configOf(path)?.extensions ?? [];
  }

  private configOf(path: string): Found {
    return this.choice.config === undefined ? this.nearest(dirname(path)) : this.fixed;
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
    let text: string | undefined;
    try {
      text = this.read(path);
      return text === undefined ? undefined : new ConfigFile(path, text);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { path, error, extensions: listedExtensions(text ?? "") };
    }
  }
}
