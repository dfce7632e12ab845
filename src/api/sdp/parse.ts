import { Diagnostic, toPublicError, wrongCall } from '../../core/errors/diagnostic';
import { jsonText } from '../../sql/sdp/json-text';
import { readScript } from '../../sql/sdp/read-script';
import type { Script } from '../../sql/sdp/script';
import type { Entity, Fields, Groups } from '../../sql/sdp/types';
import { checkOptions, type ParseOptions } from './options';
import { shapeResult } from './shape-result';

/** Reads DDL, and returns what it declares in the JSON of simple-ddl-parser. */
export function parse(ddl: string, options: ParseOptions & { jsonDump: true }): string;
export function parse(ddl: string, options: ParseOptions & { groupByType: true }): Groups;
export function parse<T>(
  ddl: string,
  options: ParseOptions & { customOutputSchema: (entities: Entity[]) => T },
): T;
export function parse(
  ddl: string,
  options?: ParseOptions & { jsonDump?: false; groupByType?: false },
): Entity[];
export function parse(ddl: string, options?: ParseOptions): Fields[] | Groups | string;
export function parse(ddl: string, options: ParseOptions = {}): unknown {
  if (typeof ddl !== 'string') {
    throw wrongCall('parse takes SQL as a string.', "Read a file with readFileSync(path, 'utf8').");
  }
  checkOptions(options);

  try {
    const script = readScript({ text: ddl }, options.normalizeNames === true);
    if (options.debug || options.silent === false) refuseSkipped(script);
    const result = shapeResult(script, options);
    return options.jsonDump ? jsonText(result) : result;
  } catch (error) {
    throw toPublicError(error);
  }
}

function refuseSkipped({ skipped }: Script): void {
  if (skipped.length === 0) return;
  const message = 'The JSON of simple-ddl-parser has no place for all of this statement.';
  const remedy = 'Remove it, or leave out the options silent and debug to pass over it.';
  throw new Diagnostic('not-understood', message, remedy, skipped[0]);
}
