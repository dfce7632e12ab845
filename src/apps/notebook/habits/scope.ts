/** The variables of a notebook or of the REPL. */
export interface Scope {
  /** Whether a variable or a global has this name. */
  has(name: string): boolean;
  read(name: string): unknown;
  /** Lists the variables that the user has made. */
  listNames(): string[];
  /** Returns the help for a name such as `people` or `people.head`. */
  describe(name: string): string | undefined;
}
