import fs from 'node:fs';
import path from 'node:path';
import { unescape as unescapePath } from 'node:querystring';
import { Diagnostic } from '../../../core/errors/diagnostic';
import { parseJson } from '../../../core/input/parse-json';
import { readSource } from '../../../core/input/read-source';

export const DELTA_LOG = '_delta_log';
const COMMIT = /^\d{20}\.json$/;

/** One line of a commit. */
interface Action {
  readonly add?: {
    readonly path: string;
    readonly partitionValues?: Record<string, string | null>;
    readonly deletionVector?: object;
  };
  readonly remove?: { readonly path: string };
  readonly metaData?: { readonly configuration?: Record<string, string> };
}

interface DeltaPart {
  readonly file: string;
  readonly partition: ReadonlyMap<string, string | null>;
}

/** The files that a Delta table has now. Its folder also keeps those that were replaced. */
export function listDeltaParts(folder: string): DeltaPart[] {
  const parts = new Map<string, DeltaPart>();
  for (const { add, remove, metaData } of actionsOf(folder)) {
    const mapping = metaData?.configuration?.['delta.columnMapping.mode'] ?? 'none';
    if (mapping !== 'none') refuse(folder, 'it uses column mapping');
    if (add?.deletionVector) refuse(folder, 'it uses deletion vectors');
    if (remove) parts.delete(remove.path);
    if (add) {
      const partition = new Map(Object.entries(add.partitionValues ?? {}));
      parts.set(add.path, { file: path.join(folder, unescapePath(add.path)), partition });
    }
  }
  if (parts.size === 0) refuse(folder, 'it has no files');
  return [...parts.values()];
}

function* actionsOf(folder: string): Generator<Action> {
  const log = path.join(folder, DELTA_LOG);
  const commits = fs
    .readdirSync(log)
    .filter((name) => COMMIT.test(name))
    .sort();
  if (commits.some((name, version) => Number.parseInt(name, 10) !== version)) {
    refuse(folder, 'its log has been shortened to a checkpoint');
  }
  for (const commit of commits) {
    const source = readSource(path.join(log, commit), () => {});
    for (const line of source.text.matchAll(/[^\r\n]+/g)) {
      yield parseJson(line[0], source, line.index) ?? {};
    }
  }
}

function refuse(folder: string, reason: string): never {
  throw new Diagnostic(
    'bad-data',
    `The Delta table ${folder} cannot be read: ${reason}.`,
    'Export its rows as Parquet, and name that file.',
  );
}
