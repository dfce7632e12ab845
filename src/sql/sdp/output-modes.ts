import type { Fields, OutputMode } from './types';

/** The clauses that an output mode puts at the top of a table. The rest go to `table_properties`. */
export interface ModeKeys {
  /** Keys that every table has, with their values where it lacks the clause. */
  readonly always?: Fields;
  readonly whenPresent?: readonly string[];
}

const FORMATS = { stored_as: null, row_format: null };
const TERMINATORS = {
  fields_terminated_by: null,
  lines_terminated_by: null,
  map_keys_terminated_by: null,
  collection_items_terminated_by: null,
};
const HIVE = { temp: false, ...FORMATS, ...TERMINATORS, external: false };

export const OUTPUT_MODES: Readonly<Record<OutputMode, ModeKeys>> = {
  sql: {},
  sqlite: {},
  vertics: {},
  postgres: { whenPresent: ['inherits'] },
  mysql: { whenPresent: ['engine', 'default_charset', 'auto_increment'] },
  mssql: {
    whenPresent: ['with', 'on', 'textimage_on', 'clustered_primary_key', 'period_for_system_time'],
  },
  oracle: {
    always: { temp: false, is_global: false },
    whenPresent: ['storage', 'organization_index'],
  },
  ibm_db2: { whenPresent: ['organize_by', 'index_in'] },
  bigquery: { whenPresent: ['project', 'options', 'cluster_by'] },
  snowflake: {
    always: { external: false, primary_key_enforced: null, clone: null },
    whenPresent: ['location', 'cluster_by', 'with_tag', 'with_row_access_policy'],
  },
  redshift: {
    always: {
      temp: false,
      sortkey: { type: null, keys: [] },
      diststyle: null,
      distkey: null,
      encode: null,
      ...FORMATS,
    },
    whenPresent: ['tblproperties'],
  },
  spark_sql: {
    always: FORMATS,
    whenPresent: ['location', 'tblproperties', 'clustered_by', 'options'],
  },
  hql: {
    always: HIVE,
    whenPresent: [
      'location',
      'tblproperties',
      'skewed_by',
      'clustered_by',
      'clustered_on',
      'into_buckets',
      'transient',
    ],
  },
  athena: { always: HIVE, whenPresent: ['tblproperties', 'escaped_by', 'transient'] },
  databricks: {
    always: { ...FORMATS, ...TERMINATORS, property_key: null },
    whenPresent: ['location', 'transient'],
  },
};
