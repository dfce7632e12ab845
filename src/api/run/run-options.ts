import { wrongCall } from '../../core/errors/diagnostic';
import type { Options } from '../types/options';
import type { RunOptions } from './prepare-run';
import type { RowCounts } from './row-counts';

/**
 * Turns the library's options into those of a run. Only the functions among them are checked here:
 * settings and row counts can come from flags too, and are checked where they are applied.
 */
export function toRunOptions(options: Options): RunOptions {
  const { generators, repeat = options.repeatThreshold, onWarning = printWarning } = options;
  if (typeof onWarning !== 'function') {
    throw wrongCall('onWarning must be a function.', 'Pass one that takes a message.');
  }
  checkGenerators(generators);
  const { guessReferences } = options;
  if (guessReferences !== undefined && typeof guessReferences !== 'boolean') {
    throw wrongCall(
      'guessReferences must be true or false.',
      'Pass false to follow only declared keys.',
    );
  }

  return {
    overrides: { ...options, repeat },
    counts: toRowCounts(options),
    guessReferences,
    generators,
    warn: onWarning,
  };
}

function printWarning(message: string): void {
  console.warn(`fakermaker: ${message}`);
}

function checkGenerators(generators: Options['generators']): void {
  const remedy = 'Pass an object whose values are functions.';
  for (const [name, generator] of Object.entries(generators ?? {})) {
    if (typeof generator !== 'function') {
      throw wrongCall(`generators.${name} is not what it should be.`, remedy);
    }
  }
  if (generators !== undefined && typeof generators !== 'object') {
    throw wrongCall('generators is not what it should be.', remedy);
  }
}

function toRowCounts({ rows, scale }: Options): RowCounts {
  if (typeof rows === 'object' && rows !== null) {
    return { byTable: new Map(Object.entries(rows)), scale };
  }
  return { all: rows, scale };
}
