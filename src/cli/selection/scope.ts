// Tells whether the command's paths mean a given file. A hook may name thousands of them.

import type { Runner } from "../../runner/runner.js";
import { foldersAbove } from "../../workspace/files/paths.js";
import { folded, spelledFrom } from "../../workspace/files/spellings.js";
import { isInstalled } from "../../workspace/search/search.js";
import type { Target } from "./targets.js";

type Placed = Exclude<Target, { kind: "stdin" }>;

export const placeOf = (target: Placed): string =>
  target.kind === "file" ? target.job.path : target.folder;

export class Scope {
  private readonly byPlace = new Map<string, Placed[]>();

  constructor(targets: readonly Target[]) {
    for (const target of targets) {
      if (target.kind === "stdin") continue;
      const place = folded(placeOf(target));
      if (!this.byPlace.get(place)?.push(target)) this.byPlace.set(place, [target]);
    }
  }

  /** Whether the path is named, or is in a folder that is searched. This reads no config. */
  mayHold(path: string): boolean {
    return this.targetsAround(path).length > 0;
  }

  takes(path: string, runner: Runner, isUntracked = false): boolean {
    return this.targetsAround(path).some(
      ({ target, spelled }) =>
        target.kind === "file" ||
        (!(isUntracked && isInstalled(target.folder, spelled)) && target.takes(spelled, runner)),
    );
  }

  /** The path as the disk spells its start, which git may do in another way. */
  spell(path: string): string {
    return this.targetsAround(path).at(0)?.spelled ?? path;
  }

  private targetsAround(path: string): { target: Placed; spelled: string }[] {
    const key = folded(path);
    return [key, ...foldersAbove([key])]
      .flatMap((place) => this.byPlace.get(place) ?? [])
      .flatMap((target) => {
        const spelled = spelledFrom(placeOf(target), path);
        return spelled === undefined ? [] : [{ target, spelled }];
      });
  }
}
