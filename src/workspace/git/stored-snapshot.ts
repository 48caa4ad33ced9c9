import { basename, dirname, join, resolve } from "node:path";
import { decode } from "../files/encoding.js";
import { FileError } from "../files/file-error.js";
import { isInside, relativePosix } from "../files/paths.js";
import { LINK_TO_NOTHING, type ReadSettings } from "../files/read.js";
import type { Entry, EntryKind, Snapshot } from "../files/snapshot.js";

/** A file as git records it. */
export interface StoredFile {
  /** From the repository's root, with forward slashes. */
  readonly name: string;
  readonly kind: EntryKind;
  readonly id: string;
}

/** Where a commit's or the index's files come from. */
export interface Store {
  list(): readonly StoredFile[];
  /** Those of `names` that exist, if that is cheaper than listing all. */
  find?(names: readonly string[]): readonly StoredFile[];
  /** The bytes of each file in turn, or the reason why they cannot be had. */
  read(files: readonly StoredFile[]): readonly (Buffer | Error)[];
}

export interface StoredOptions {
  /** Files that are known already, and so need no looking up. */
  readonly known?: readonly StoredFile[];
  /** Reads the config and ignore files that git does not store. By default there are none. */
  readonly readOutside?: ReadSettings;
}

/** Beyond this, listing everything is quicker, and the names might not fit on a command line. */
const MAX_NAMES_LOOKED_UP = 100;
const MAX_LINKS_FOLLOWED = 40;

/** The index or a commit. It asks its store only for what is needed, and never reads the checkout. */
export class StoredSnapshot implements Snapshot {
  /** By path. `undefined` records that there is no such file. */
  private readonly files = new Map<string, StoredFile | undefined>();
  private readonly contents = new Map<StoredFile, Buffer | Error>();
  private isListed = false;

  constructor(
    readonly root: string,
    private readonly store: Store,
    private readonly options: StoredOptions = {},
  ) {
    this.remember(options.known ?? []);
  }

  list(): Entry[] {
    this.listAll();
    return [...this.files].flatMap(([path, file]) => (file ? [{ path, kind: file.kind }] : []));
  }

  kindOf(path: string): EntryKind | undefined {
    return this.fileAt(path)?.kind;
  }

  read(path: string): Buffer {
    this.preload([path]);
    const file = this.fileAt(path);
    const content = file && this.contents.get(file);
    if (content instanceof Buffer) return content;
    const cause = content instanceof Error ? content.message : "no such file";
    throw new FileError(path, `cannot read: ${cause}`);
  }

  readonly readSettings: ReadSettings = (path) => {
    let target = path;
    for (let links = 0; links < MAX_LINKS_FOLLOWED; links++) {
      if (!isInside(this.root, target)) {
        if (this.options.readOutside || links === 0) return this.options.readOutside?.(target);
        throw new FileError(path, "is a link out of the repository, which p4fmt does not follow");
      }
      const kind = this.kindOf(target);
      if (kind === "file") return decode(this.read(target), path).text;
      const next = kind === "link" ? this.targetOf(target) : links > 0 && this.pastLink(target);
      if (!next) return links === 0 ? undefined : this.readUnstored(path, target);
      target = next;
    }
    throw new FileError(path, "cannot read: too many symbolic links encountered");
  };

  preload(paths: readonly string[]): void {
    this.lookUp(paths);
    const wanted = [...new Set(paths)]
      .flatMap((path) => this.files.get(path) ?? [])
      .filter((file) => file.kind !== "submodule" && !this.contents.has(file));
    if (wanted.length === 0) return;
    this.store.read(wanted).forEach((content, i) => this.contents.set(wanted[i], content));
  }

  /** A link may lead to what git does not store here, such as a file of a submodule. */
  private readUnstored(link: string, target: string): string {
    const text = this.options.readOutside?.(target);
    if (text === undefined) throw new FileError(link, LINK_TO_NOTHING);
    return text;
  }

  private targetOf(link: string): string {
    return resolve(dirname(link), this.read(link).toString());
  }

  /** Where a path leads if one of its folders is a link. */
  private pastLink(path: string): string | undefined {
    const folder = dirname(path);
    if (path === this.root || folder === this.root) return undefined;
    const real = this.kindOf(folder) === "link" ? this.targetOf(folder) : this.pastLink(folder);
    return real && join(real, basename(path));
  }

  private fileAt(path: string): StoredFile | undefined {
    this.lookUp([path]);
    return this.files.get(path);
  }

  private lookUp(paths: readonly string[]): void {
    if (this.isListed) return;
    const unknown = paths.filter((path) => !this.files.has(path) && isInside(this.root, path));
    if (unknown.length === 0) return;
    if (!this.store.find || unknown.length > MAX_NAMES_LOOKED_UP) return this.listAll();
    const found = this.store.find(unknown.map((path) => relativePosix(this.root, path)));
    for (const path of unknown) this.files.set(path, undefined);
    this.remember(found);
  }

  private listAll(): void {
    if (!this.isListed) this.remember(this.store.list());
    this.isListed = true;
  }

  private remember(files: readonly StoredFile[]): void {
    for (const file of files) {
      const path = join(this.root, file.name);
      if (!this.files.get(path)) this.files.set(path, file);
    }
  }
}
