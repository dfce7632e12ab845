import v8 from 'node:v8';
import { wrongCall } from '../../core/errors/diagnostic';
import type { Model } from '../../core/model/model';
import { hasPackageFiles } from '../../core/runtime/load-dependency';
import type { Settings } from '../../engine/plan/settings';
import { namesFile } from '../../outputs/files/destinations';
import type { WriteRequest } from '../../outputs/files/plan-files';
import { parseShard, type Shard } from '../../outputs/files/shard';
import type { WorkerPool } from '../../outputs/files/worker-pool';
import { writeOutput } from '../../outputs/files/write-output';
import type { Format } from '../../outputs/formats/format';
import { adaptCustomFormat } from '../extensions/custom-format';
import type { WriteOptions, WrittenFile } from '../types/write';
import { getRunSchema, type PreparedRun } from './prepare-run';
import type { WorkerData } from './serve-worker';

const MAX_THREADS = 256;

/** Returns the `threads` option as a number, or throws if it is not a possible one. */
export function checkThreads(threads: unknown): number | undefined {
  if (threads === undefined) return undefined;

  const isWholeNumber = typeof threads === 'number' && Number.isInteger(threads);
  if (isWholeNumber && threads >= 1 && threads <= MAX_THREADS) return threads;
  throw wrongCall(
    `threads cannot be ${String(threads)}.`,
    `Use a whole number from 1 to ${MAX_THREADS}.`,
  );
}

/**
 * Writes a run to a path or, without one, to standard output. `workerPool` holds any workers that
 * were started while the source was being read.
 */
export function writeRun(
  run: PreparedRun,
  path: string | undefined,
  options: WriteOptions,
  workerPool?: WorkerPool,
): Promise<WrittenFile[]> {
  const { tables, dialect, create = false, force = false, onProgress, signal } = options;
  const threads = checkThreads(options.threads);
  const { formatName, customFormats } = resolveFormatOption(options.format);

  const request: WriteRequest = {
    path,
    toFile: path !== undefined && namesFile(path),
    format: formatName,
    tables,
    shard: resolveShard(options.shard, run.settings),
    dialect,
    create,
    force,
  };
  const source = {
    tables: run.tables,
    formats: [...customFormats, ...run.plugins.formats],
    schema: () => getRunSchema(run),
    warn: run.warn,
  };
  return writeOutput(source, request, {
    onProgress,
    signal,
    threads,
    workerPool,
    workerData: () => createWorkerData(run, request, threads),
  });
}

/** Gives a format that was passed as an object a name, by which it is then found like any other. */
function resolveFormatOption(format: WriteOptions['format']): {
  formatName: string | undefined;
  customFormats: Format[];
} {
  if (typeof format !== 'object' || format === null) {
    return { formatName: format, customFormats: [] };
  }
  const customFormat = adaptCustomFormat('txt', format);
  return { formatName: customFormat.name, customFormats: [customFormat] };
}

/** Reads the `shard` option, and makes sure that all shards will be parts of the same data. */
function resolveShard(text: string | undefined, settings: Settings): Shard | undefined {
  if (text === undefined) return undefined;
  if (!settings.seeded) {
    throw wrongCall(
      'A shard needs a seed, or each would be part of different data.',
      'Give every shard the same --seed.',
    );
  }
  if (settings.givenNow === 'clock') {
    throw wrongCall(
      'With now=today, each shard would have its own clock.',
      'Give every shard the same --now, such as 2026-06-15.',
    );
  }
  return parseShard(text);
}

/** Returns what a worker needs to prepare the same run, or nothing if that cannot be sent to it. */
function createWorkerData(
  run: PreparedRun,
  request: WriteRequest,
  requestedThreads: number | undefined,
): WorkerData | undefined {
  if (!hasPackageFiles()) {
    if (requestedThreads !== undefined) {
      run.warn(
        'A bundle cannot start threads, so only one is used. ' +
          'To use more, mark fakermaker as external in the bundler, and install it where the bundle runs.',
      );
    }
    return undefined;
  }

  if (!run.hasClosures && canSendToWorker(run.model)) {
    return {
      model: run.model,
      settings: run.settings,
      passCache: run.passCache,
      declaredSchema: run.declaredSchema,
      pluginFiles: run.plugins.files,
      request,
    };
  }

  if (requestedThreads !== undefined) {
    run.warn(
      'A function from your code cannot be sent to another thread, so only one is used. ' +
        'Load it with --plugin to use more.',
    );
  }
  return undefined;
}

/** Whether a model can be copied to another thread. An interpolated function cannot. */
function canSendToWorker(model: Model): boolean {
  try {
    v8.serialize(model);
    return true;
  } catch {
    return false;
  }
}
