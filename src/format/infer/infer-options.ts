// Finds the options that suit existing code best.

import type { Excerpt } from "./excerpts.js";
import { findExceptions } from "./exceptions.js";
import {
  type Indentation,
  IndentationProfile,
  indentationOf,
  usualIndentation,
  withIndentation,
} from "./indentation.js";
import { type Override, indentationAt, overridesFor } from "./overrides.js";
import { type Source, cutIntoExcerpts, sizeOf, takeSample } from "./sample.js";
import { STYLE_OPTIONS, StyleChooser } from "./style.js";
import { Trials } from "./trials.js";
import { DEFAULT_OPTIONS, type OptionName, type Options } from "../options.js";

export { countChangedLines, linesOf } from "./excerpts.js";
export { withoutDefaults } from "./without-defaults.js";

export const INFERRED_OPTIONS: readonly OptionName[] = ["indentWidth", "useTabs", ...STYLE_OPTIONS];

/** Up to this many characters, about 12,000 lines, all the code is tried. */
const MUCH_CODE = 450_000;
/** Much code gets a smaller sample than that, because reading all of it takes time too. */
const SAMPLE_SIZE = 200_000;
const MAX_ROUNDS = 3;
/** In so few characters, the only lines that show one of these options may show another too. */
const LITTLE_CODE = 30_000;
const SHARING_LINES = ["spaceBeforeColon", "spaceAfterCast", "spacesBeforeComment"] as const;

export interface SourceFile extends Source {
  /** From the config's folder, with forward slashes. A file without one gets no override. */
  readonly path?: string;
}

export interface Inference {
  readonly options: Options;
  readonly overrides: readonly Override[];
  /** The options with the overrides applied. */
  readonly optionsFor: (file: SourceFile) => Options;
}

/** Finds the options that change the fewest lines, leaving those in `fixed` as they are. */
export function inferOptions(
  files: readonly SourceFile[],
  fixed: Partial<Options>,
  onProgress: (step: string) => void = () => {},
): Inference {
  const given = { ...DEFAULT_OPTIONS, ...fixed };
  const profiles = files.map((file, done) => {
    onProgress(`finding the indentation, ${done} of ${files.length} files`);
    return new IndentationProfile(file, given, fixed);
  });
  const usual = usualIndentation(profiles, indentationOf(given));
  const named = files.flatMap(({ path }, i) => {
    const profile = profiles[i];
    return path ? [{ path, best: profile.best, accepts: profile.accepts.bind(profile) }] : [];
  });
  const exceptions = findExceptions(named, usual);
  const indentationFor = ({ path = "" }: SourceFile): Indentation =>
    indentationAt(path, exceptions, usual);

  const indentations = files.map(indentationFor);
  const size = sizeOf(files);
  const trialsOn = (excerpts: readonly Excerpt[], file: number): Trials[] =>
    excerpts.map((excerpt) => new Trials(excerpt, withIndentation(given, indentations[file])));
  const trialsByFile = takeSample(files, size > MUCH_CODE ? SAMPLE_SIZE : Infinity).map(trialsOn);
  const sample = trialsByFile.flat();

  const chooser = new StyleChooser(fixed, onProgress);
  // Further rounds catch how options interact, where the code is small enough to afford them.
  const rounds = Math.min(MAX_ROUNDS, Math.ceil(MUCH_CODE / 2 / size));
  let style = withIndentation(given, usual);
  for (let round = 0; round < rounds; round++) style = chooser.chooseEach(sample, style);
  if (size < LITTLE_CODE) style = chooser.choose(sample, style, SHARING_LINES);
  if (size > MUCH_CODE && style.lineWidth > given.lineWidth) {
    style = chooser.confirmWidth(
      files.map((file) => cutIntoExcerpts(file)).flatMap(trialsOn),
      style,
    );
  }

  // Code with a step of two often continues a line by four, as code with a step of four does.
  const styles = new Map(
    [...new Set(indentations)].map((indentation) => {
      const part = trialsByFile.filter((_, file) => indentations[file] === indentation).flat();
      return [indentation, chooser.choose(part, style, ["continuationIndent"])];
    }),
  );
  const optionsWith = (indentation: Indentation): Options =>
    withIndentation(styles.get(indentation) ?? style, indentation);
  const options = optionsWith(usual);
  return {
    options,
    overrides: overridesFor(exceptions, options, optionsWith),
    optionsFor: (file) => optionsWith(indentationFor(file)),
  };
}
