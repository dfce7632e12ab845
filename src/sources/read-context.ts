// What a source is handed to read with. The API supplies it.

import type { Catalog } from '../core/model/catalog';
import type { SourceSpan } from '../core/model/source-span';
import type { Value } from '../core/values/value';

export interface ReadContext {
  readonly options: ReadOptions;
  readonly functions: KnownFunctions;
  readonly databases: Databases;
  /** The scheme of the URL that the rows will be loaded into, if that is known yet. */
  readonly targetScheme?: string | undefined;
  /** Only names, types and keys are wanted, so a column need not be one that can be generated. */
  readonly describesOnly?: boolean | undefined;
  readonly warn: Warn;
}

/** The options that only some kinds of source take. */
export interface ReadOptions {
  /** The dialect of SQL files. It also marks a file as SQL, whatever the file holds. */
  readonly fromDialect?: string | undefined;
  /** Makes a warning about SQL an error. */
  readonly strict?: boolean | undefined;
  /** Whether columns that are named like references become ones, though no key declares them. */
  readonly guessReferences?: boolean | undefined;
  /** The database, or the SQL, that declares the table of a data_check configuration. */
  readonly db?: string | undefined;
  /** tablefaker's --infer-attrs. */
  readonly inferAttrs?: boolean | undefined;
}

export type SourceOption = keyof ReadOptions;

export type Warn = (message: string, span?: SourceSpan) => void;

/** The functions that a source's expressions can call. */
export interface KnownFunctions {
  /** Whether the user has supplied any function, in a plugin or in code. */
  readonly hasPlugins: boolean;
  /** Where a function comes from, or undefined if there is none of that name. */
  originOf(name: string): 'built in' | 'plugin' | undefined;
}

/** Access to databases, whose drivers are in a folder that sources may not import. */
export interface Databases {
  /** The URL of the database that a name stands for, or undefined if it names a file or folder. */
  urlOf(name: string): string | undefined;
  withoutPassword(url: string): string;
  /** Runs a task with a read-only connection, and then closes it. */
  read<Result>(url: string, task: (database: DatabaseReader) => Promise<Result>): Promise<Result>;
}

export interface DatabaseReader {
  catalog(): Promise<Catalog>;
  /** The values in the first column of a query's result. */
  firstColumn(sql: string): Promise<Value[]>;
}
