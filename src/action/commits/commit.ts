import { join } from "node:path";
import { FileError } from "../../workspace/files/file-error.js";
import { foldersAbove } from "../../workspace/files/paths.js";
import { LINK_TO_NOTHING, type ReadSettings } from "../../workspace/files/read.js";
import {
  type StoredFile,
  type StoredOptions,
  StoredSnapshot,
} from "../../workspace/git/stored-snapshot.js";
import type { History } from "./history.js";

/**
 * A commit's files. `snapshot` reads synchronously, so `load` must have fetched what it is asked
 * for.
 */
export class Commit {
  readonly snapshot: StoredSnapshot;
  /** By the path that each would have in the checkout. */
  readonly files: ReadonlyMap<string, StoredFile>;

  private constructor(
    readonly id: string,
    readonly root: string,
    private readonly history: History,
    files: readonly StoredFile[],
  ) {
    this.files = new Map(files.map((file) => [join(root, file.name), file]));
    this.snapshot = this.newSnapshot();
  }

  /** @throws {Unavailable} as the other methods do. */
  static async open(id: string, root: string, history: History): Promise<Commit> {
    return new Commit(id, root, history, await history.listFiles(id));
  }

  load(paths: readonly string[]): Promise<void> {
    const files = paths.flatMap((path) => this.files.get(path) ?? []);
    return this.history.load(files, this.id);
  }

  /** The paths that either commit has, and the other lacks or has something else at. */
  differencesFrom(base: Commit): Set<string> {
    const paths = [...this.files.keys(), ...base.files.keys()];
    return new Set(
      paths.filter((path) => {
        const [before, after] = [base.files.get(path), this.files.get(path)];
        return before?.id !== after?.id || before?.kind !== after?.kind;
      }),
    );
  }

  /**
   * Loads config and ignore files. One may be a link, so this repeats until the targets are loaded too.
   * Returns the paths of all that were read.
   */
  async loadSettings(paths: readonly string[]): Promise<Set<string>> {
    for (;;) {
      const read: StoredFile[] = [];
      const trial = this.newSnapshot((file) => read.push(file));
      for (const path of paths) {
        try {
          trial.readSettings(path);
        } catch (error) {
          // A broken config is reported later, with the files that it affects.
          if (!(error instanceof FileError)) throw error;
        }
      }
      if (read.every(({ id }) => this.history.blob(id))) {
        return new Set(read.map(({ name }) => join(this.root, name)));
      }
      await this.history.load(read, this.id);
    }
  }

  /** Reads settings as `snapshot` does, but follows a link into a submodule with `read`. */
  settingsWithSubmodules(read: ReadSettings): ReadSettings {
    const readOutside: ReadSettings = (path) => {
      const isInSubmodule = foldersAbove([path]).some(
        (folder) => this.files.get(folder)?.kind === "submodule",
      );
      return isInSubmodule ? read(path) : undefined;
    };
    const { readSettings } = this.newSnapshot(undefined, { readOutside });
    return (path) => {
      try {
        return this.snapshot.readSettings(path);
      } catch (error) {
        if (error instanceof FileError && error.message === LINK_TO_NOTHING) {
          return readSettings(path);
        }
        throw error;
      }
    };
  }

  private newSnapshot(
    onRead?: (file: StoredFile) => void,
    options?: StoredOptions,
  ): StoredSnapshot {
    const contentOf = (file: StoredFile): Buffer | Error => {
      onRead?.(file);
      return this.history.blob(file.id) ?? new Error("it was not loaded; please report this");
    };
    return new StoredSnapshot(
      this.root,
      {
        list: () => [...this.files.values()],
        read: (files) => files.map(contentOf),
      },
      options,
    );
  }
}
