import { wrongCall } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { OUTPUT_MODES } from '../../sql/sdp/output-modes';
import type { Entity, OutputMode } from '../../sql/sdp/types';

export interface ParseOptions {
  /** The dialect whose clauses get keys of their own in a table. Default: `'sql'`. */
  readonly outputMode?: OutputMode;
  /** Returns an object of `tables`, `types` and so on, and not a list. Default: false. */
  readonly groupByType?: boolean;
  /** Takes the quotes off names. Default: false. */
  readonly normalizeNames?: boolean;
  /** Returns JSON text. Default: false. */
  readonly jsonDump?: boolean;
  /** Leaves out a statement that the JSON has no place for, and does not throw. Default: true. */
  readonly silent?: boolean;
  /** The same as `silent: false`. Default: false. */
  readonly debug?: boolean;
  /** Returns BigQuery's schemas, or what a function makes of the entities. Default: neither. */
  readonly customOutputSchema?: 'bigquery' | ((entities: Entity[]) => unknown);
}

const SWITCHES = ['groupByType', 'normalizeNames', 'jsonDump', 'silent', 'debug'];
const KEYS = ['outputMode', 'customOutputSchema', ...SWITCHES];
const FILE_KEYS = ['dump', 'dumpPath', 'dump_path'];

export function checkOptions(options: ParseOptions): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongCall('The options of parse must be an object.', "Write { outputMode: 'mysql' }.");
  }
  for (const [key, value] of Object.entries(options)) checkKey(key, value);

  const { outputMode = 'sql', customOutputSchema, groupByType } = options;
  if (!Object.hasOwn(OUTPUT_MODES, outputMode)) {
    const known = Object.keys(OUTPUT_MODES).join(', ');
    throw wrongCall(`Unknown output mode ${outputMode}.`, `Use one of ${known}.`);
  }
  if (customOutputSchema === undefined) return;
  if (customOutputSchema !== 'bigquery' && typeof customOutputSchema !== 'function') {
    const remedy = 'Use bigquery, or give parse a function.';
    throw wrongCall(`Unknown custom output schema ${customOutputSchema}.`, remedy);
  }
  if (groupByType) {
    throw wrongCall('A custom output schema is not grouped by type.', 'Leave out groupByType.');
  }
  if (customOutputSchema === 'bigquery' && outputMode !== 'sql' && outputMode !== 'bigquery') {
    const message = `The custom output schema bigquery has no output mode ${outputMode}.`;
    throw wrongCall(message, 'Leave out the output mode.');
  }
}

function checkKey(key: string, value: unknown): void {
  if (FILE_KEYS.includes(key)) {
    const remedy = 'Write the text that jsonDump returns, or run fakermaker sdp.';
    throw wrongCall(`parse writes no files, and so has no option ${key}.`, remedy);
  }
  if (!KEYS.includes(key)) throw wrongCall(`Unknown option ${key}.`, suggest(key, KEYS));
  if (SWITCHES.includes(key) && value !== undefined && typeof value !== 'boolean') {
    throw wrongCall(`The option ${key} is not a boolean.`, 'Give it true or false.');
  }
}
