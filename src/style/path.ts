import type { Slot } from "../layout/columns/rows.js";

export type Step = string | number;

/** A path from a row to one of its parts. Equal paths are one object. */
export class Path implements Slot {
  private readonly longer = new Map<Step, Path>();

  constructor(readonly role: Slot["role"] = "row") {}

  to(step: Step): Path {
    let path = this.longer.get(step);
    if (!path) {
      const hasRole = this.role === "row" && (step === "name" || step === "colon");
      this.longer.set(step, (path = new Path(hasRole ? step : "other")));
    }
    return path;
  }
}
