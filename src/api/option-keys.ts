// The names of each call's options, for checking them at run time. The interfaces in types/ declare
// the options, and a list here does not compile unless it has exactly the keys of its interface.

import { wrongCall } from '../core/errors/diagnostic';
import { suggest } from '../core/errors/suggest';
import type { ConvertOptions } from './types/convert';
import type { LoadOptions } from './types/load';
import type { OpenOptions, Options, ParseOptions } from './types/options';
import type { WriteOptions } from './types/write';

/** Lists the keys of an interface, given an object that has all of them and no other. */
function listKeys<Shape>(keys: Record<keyof Shape, true>): readonly (keyof Shape & string)[] {
  return Object.keys(keys) as (keyof Shape & string)[];
}

export const OPTION_KEYS = listKeys<Options>({
  seed: true,
  lang: true,
  now: true,
  repeat: true,
  repeatThreshold: true,
  maxRetries: true,
  coherent: true,
  realistic: true,
  guessReferences: true,
  rows: true,
  scale: true,
  generators: true,
  onWarning: true,
});

export const OPEN_KEYS = [
  ...OPTION_KEYS,
  ...listKeys<Omit<OpenOptions, keyof Options>>({ fromDialect: true, strict: true, db: true }),
];

export const PARSE_KEYS = listKeys<ParseOptions>({ dialect: true, strict: true });

export const WRITE_KEYS = listKeys<WriteOptions>({
  format: true,
  tables: true,
  force: true,
  dialect: true,
  create: true,
  threads: true,
  shard: true,
  onProgress: true,
  signal: true,
});

export const LOAD_KEYS = listKeys<LoadOptions>({
  tables: true,
  exclude: true,
  create: true,
  truncate: true,
  onProgress: true,
  signal: true,
});

export const CONVERT_KEYS = listKeys<ConvertOptions>({
  singular: true,
  relationships: true,
  numMetrics: true,
  defaults: true,
  dialect: true,
});

/** Refuses anything but an object of known options, so that none is silently ignored. */
export function checkOptionKeys(
  options: unknown,
  knownKeys: readonly string[],
  functionName: string,
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongCall(
      `The options of ${functionName} must be an object.`,
      `They are ${knownKeys.join(', ')}.`,
    );
  }

  for (const key of Object.keys(options)) {
    if (!knownKeys.includes(key)) {
      throw wrongCall(`${functionName} has no option ${key}.`, suggest(key, knownKeys));
    }
  }
}
