// A file's encoding, byte-order mark and line ends, which are merged apart from its lines.

import { type Decoded, type Encoding, encode } from "../../workspace/files/encoding.js";
import { type Versions, mapVersions } from "../../workspace/git/merge-file.js";

export interface TextForm {
  readonly encoding: Encoding;
  readonly mark: string;
  readonly lineEnd: string;
}

export const inForm = (text: string, { encoding, mark, lineEnd }: TextForm): Buffer =>
  encode(mark + text.replaceAll("\n", lineEnd), encoding);

/** Each version must have one kind of line end. Nothing if no encoding can hold both sides. */
export function mergedForm(versions: Versions<Decoded>): TextForm | undefined {
  const merged = <T>(property: (version: Decoded) => T): T => {
    const [base, ours, theirs] = mapVersions(versions, property);
    return ours === base ? theirs : ours;
  };
  const sides = versions.slice(1);
  // There is no telling which legacy encoding it is, so it cannot be converted. ASCII suits them all.
  const isLegacy = sides.some(({ encoding }) => encoding === "latin1");
  const fits = ({ encoding, text }: Decoded): boolean =>
    isLegacy
      ? encoding === "latin1" || (encoding === "utf8" && /^\ufeff?[\0-\x7f]*$/.test(text))
      : !/\p{Surrogate}/u.test(text);
  if (!sides.every(fits)) return undefined;
  return {
    encoding: isLegacy ? "latin1" : merged(({ encoding }) => encoding),
    mark: merged(({ text }) => (text.startsWith("\ufeff") ? "\ufeff" : "")),
    lineEnd: merged(({ text }) => /\r\n?|\n/.exec(text)?.[0]) ?? "\n",
  };
}
