import type { Catalog } from '../core/model/catalog';
import type { Schema } from '../core/model/schema';
import { getRunSchema, type PreparedRun } from './run/prepare-run';

/** A source that has been read. Its rows are planned only if `prepare` is called. */
export interface OpenedSource {
  /** What its statements declare, if it is SQL. */
  readonly catalog?: Catalog | undefined;
  schema(): Schema;
  prepare(): PreparedRun;
}

/** A source that declares no schema, so that its schema is worked out from its planned tables. */
export function openedRun(prepare: () => PreparedRun): OpenedSource {
  return { prepare, schema: () => getRunSchema(prepare()) };
}
