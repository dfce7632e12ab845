// The interface between tslab and what is added to it. It shows none of tslab's internals.

import type { KernelError } from '../kernel-error';

/** One output in several forms, by MIME type. The client shows the richest one that it can. */
export type MimeBundle = Readonly<Record<string, string>>;

/** A cell that is being run. */
export interface Cell {
  readonly code: string;
  /** The variables that earlier cells have declared. */
  readonly variables: Record<string, unknown>;
  /** Compiles and runs code as tslab does, and says whether it succeeded. */
  execute(code: string): Promise<boolean>;
  /** Returns the compiler's help for a name. */
  describe(name: string): string | undefined;
  /** Shows an output, in the place of what the last call showed. */
  display(data: MimeBundle): void;
  /** Sets the error that the cell's reply carries. */
  fail(error: KernelError): void;
}

/**
 * Handles a kernel's requests before tslab does. A method that returns undefined leaves its request
 * to tslab. A `cursor` is an index into `code`, in UTF-16 units.
 */
export interface KernelExtension {
  /** Runs a cell, and says whether it succeeded. */
  execute(cell: Cell): Promise<boolean>;
  /** Lists what could replace the text from `start` up to the cursor. */
  complete(code: string, cursor: number): { start: number; matches: readonly string[] } | undefined;
  /** Returns the help for what is under the cursor, which is empty if there is none. */
  inspect(code: string, cursor: number): string | undefined;
  /** Whether a console should run the code now, and not ask for another line. */
  isComplete(code: string): boolean | undefined;
  /** Renders the value of a cell's last expression. */
  present(value: unknown): MimeBundle | undefined;
}
