// What is known of each macro that may turn an argument into a string.

/** The arguments that a macro may turn into strings. */
export class Stringified {
  readonly indexes = new Set<number>();
  /** From this index on the arguments are one string, commas included. */
  restFrom = Infinity;
  /** Whether any argument may be a string of its own. */
  takesEach = false;
  /** Whether it may expand to a stringifier's name, and so take a list that follows it. */
  passesName = false;
  /** Absent if the macro is variadic or its definitions differ. */
  parameterCount: number | undefined = undefined;

  has(index: number): boolean {
    return this.takesEach || index >= this.restFrom || this.indexes.has(index);
  }

  /** A number that changes whenever a field above learns of another argument. */
  get progress(): number {
    const rest = 1 / (1 + this.restFrom);
    return this.indexes.size + rest + Number(this.takesEach) + Number(this.passesName);
  }
}

/** The macros under suspicion of making strings. */
export interface Suspects {
  get(name: string): Stringified | undefined;
  /** Whether a suspect that is passed to this name may get the other arguments. */
  callsArguments(name: string): boolean;
  /** What to assume of a suspect that cannot be told from the others. */
  readonly worstCase: Stringified;
}
