// Remembers, from run to run, which texts are formatted and have no warning.

import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Options } from "../../format/options.js";
import type { Language } from "../../parser/language.js";
import { DIGEST_SIZE, DigestFile } from "./digest-file.js";

/** One text under one set of options. */
export interface CacheEntry {
  /** Nothing unless the text is known to be formatted. */
  readonly language: Language | undefined;
  markFormatted(language: Language): void;
}

const FILE_NAME = "formatted";
/** A report names the language. It is told by which half of the hash is stored, so damage cannot alter it. */
const LANGUAGES: readonly Language[] = ["p4-16", "p4-14"];

export class ResultCache {
  private readonly digests: DigestFile;
  private readonly program: string;
  private readonly prefixes = new WeakMap<Options, string>();

  constructor(folder: string, bundle: string) {
    this.digests = new DigestFile(join(folder, FILE_NAME));
    // The width of a character depends on Node's version of Unicode.
    this.program = createHash("sha256").update(bundle).update(process.version).digest("hex");
  }

  /** `context` is whatever else the result depends on. */
  entryFor(bytes: Buffer, options: Options, context: string): CacheEntry {
    const prefix = this.prefixes.get(options) ?? this.program + JSON.stringify(options);
    this.prefixes.set(options, prefix);
    const hash = createHash("sha256").update(`${prefix}${context}\0`).update(bytes).digest();
    const digestFor = (language: Language): Buffer => {
      const start = LANGUAGES.indexOf(language) * DIGEST_SIZE;
      return hash.subarray(start, start + DIGEST_SIZE);
    };
    return {
      language: LANGUAGES.find((language) => this.digests.has(digestFor(language))),
      markFormatted: (language) => this.digests.add(digestFor(language)),
    };
  }

  close(): void {
    this.digests.close();
  }
}
