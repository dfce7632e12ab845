import type { Entry, Members } from '../document/entry';
import { DEFAULT_INFERRED_ROWS } from '../inferred-source';
import type { Warn } from '../read-context';

/** The keys that a table can set for itself. */
const SHARED_KEYS = ['row_numbers', 'matches', 'percent_of_nulls'];
const TABLE_KEYS = [...SHARED_KEYS, 'columns'];
const GLOBAL_KEYS = [
  ...SHARED_KEYS,
  'timezone',
  'min_list_values',
  'max_list_values',
  'auto_alias',
  'path_prefix',
  'output',
  'tables',
];
const OUTPUT_KEYS = ['file_format', 'config', 'file_name_style'];

/** Our names for those of fakeme's formats that are written here. */
const FORMAT_NAMES: ReadonlyMap<string, string> = new Map([
  ['json', 'json'],
  ['csv', 'csv'],
  ['parquet', 'parquet'],
  ['excel', 'xlsx'],
  ['feather', 'arrow'],
]);

const DEFAULT_NULL_SHARE = 0.05;
const DEFAULT_MAX_ITEMS = 4;

export interface TableSettings {
  readonly rows: number;
  /** The share of a reference's values that its parent has. */
  readonly matches: number;
  readonly nullShare: number;
  readonly listSizes: { readonly min: number; readonly max: number };
  /** The settings of single columns, by name. */
  readonly columns: Members | undefined;
}

/** fakeme's `settings`. Those under `tables` override the global ones for one table. */
export class FakemeSettings {
  private readonly globals: Members | undefined;

  constructor(entry: Entry | undefined, warn: Warn) {
    this.globals = entry?.asMap(GLOBAL_KEYS);

    const zone = this.get('timezone');
    if (zone && zone.asText() !== 'UTC') {
      warn(`timezone has no effect: times are in UTC, and not in ${zone.asText()}.`, zone.span);
    }
    const output = this.get('output');
    if (output) {
      const format = output.asMap(OUTPUT_KEYS).optional('file_format')?.asText() ?? 'json';
      warn(`output has no effect here. ${formatAdvice(format)}`, output.keySpan);
    }
  }

  get(key: string): Entry | undefined {
    return this.globals?.optional(key);
  }

  forTable(table: string): TableSettings {
    const overrides = this.get('tables')?.asMap().optional(table)?.asMap(TABLE_KEYS);
    const find = (key: string): Entry | undefined => overrides?.optional(key) ?? this.get(key);
    return {
      rows: find('row_numbers')?.asCount() ?? DEFAULT_INFERRED_ROWS,
      matches: find('matches')?.asNumber() ?? 1,
      nullShare: find('percent_of_nulls')?.asNumber() ?? DEFAULT_NULL_SHARE,
      listSizes: {
        min: this.get('min_list_values')?.asCount() ?? 0,
        max: this.get('max_list_values')?.asCount() ?? DEFAULT_MAX_ITEMS,
      },
      columns: overrides?.optional('columns')?.asMap(),
    };
  }
}

function formatAdvice(format: string): string {
  const name = FORMAT_NAMES.get(format);
  if (name) return `Use --format ${name} and --out with a folder.`;
  return `There is no format ${format}; --help lists those that --format takes.`;
}
