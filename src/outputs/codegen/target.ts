import type { Catalog } from '../../core/model/catalog';
import type { Model } from '../../core/model/model';
import type { Schema } from '../../core/model/schema';

export interface TargetOptions {
  /** The most metrics to give. */
  readonly numMetrics?: number | undefined;
  /** Name a class User for the table users. */
  readonly singular?: boolean | undefined;
  /** False leaves the columns' defaults out. */
  readonly defaults?: boolean | undefined;
  /** Give models an attribute on each side of a foreign key. */
  readonly relationships?: boolean | undefined;
  readonly dialect?: string | undefined;
}

/** What a target is printed from. Each part is made only if it is asked for. */
export interface Printable {
  schema(): Schema;
  /** With the options and row counts of the run. */
  model(): Model;
  readonly catalog: Catalog | undefined;
  warn(message: string): void;
}

/** Something that `convert` can print a source as, such as Zod schemas or a Mermaid diagram. */
export interface Target {
  readonly name: string;
  /** The options that have an effect on it. */
  readonly options: readonly (keyof TargetOptions)[];
  /** It can describe a column that cannot be generated. */
  readonly describesOnly?: boolean;
  /** Returns the whole text of the output. */
  convert(source: Printable, options: TargetOptions): string;
}

/** Prints a value as an indented JSON file. */
export const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
