/** Runs the command with the given arguments, and returns its exit code. */
export declare function runCli(argv?: readonly string[]): Promise<number>;
