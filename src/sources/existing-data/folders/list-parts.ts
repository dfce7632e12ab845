// Finds the files of one table in a folder, as fakermaker, Spark or DuckDB leave them.
import fs from 'node:fs';
import path from 'node:path';
import { unescape as unescapePath } from 'node:querystring';
import { Diagnostic } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import { describeSystemError } from '../../../core/errors/system-error';
import { getOrCreate } from '../../../core/runtime/once';
import type { DataRequest } from '../data-format';
import { DELTA_LOG, listDeltaParts } from './delta-parts';

export interface ListedPart {
  readonly file: string;
  /** The values that are the same in all its rows, and so are in its path, such as `year=2024`. */
  readonly partition: ReadonlyMap<string, string | null>;
}

const DATA_ENDING =
  /\.(csv|tsv|json|jsonl|ndjson|parquet|pq|arrows?|feather|ipc|xlsx|sql)(\.gz)?$/i;
/** Markers such as `_SUCCESS`, checksums, and Excel's lock files. */
const NO_DATA = /^([._]|~\$)/;
const SHARD = /\.part-\d+-of-\d+$/;
const PART_NUMBER = /_\d+$/;
const PARTITION_FOLDER = /^([^=]+)=(.*)$/;
const NULL_PARTITIONS = ['__HIVE_DEFAULT_PARTITION__', 'NULL'];

/** Puts `a_2` before `a_10`. */
const inNumberOrder = new Intl.Collator('en', { numeric: true }).compare;

/** The parts of the table that `table=` or the line names. If no files have that name, all are parts. */
export function listParts(folder: string, request: DataRequest): ListedPart[] {
  const { table: chosen } = request.keys;
  if (chosen === false) {
    throw new Diagnostic(
      'bad-argument',
      `table=False has no effect on the folder ${folder}.`,
      'Remove it.',
    );
  }
  const tables = tablesIn(folder);
  const named = tables.get(chosen ?? request.table);
  if (named) return named();
  if (chosen !== null) {
    throw new Diagnostic(
      'bad-argument',
      `${folder} has no table ${chosen}.`,
      tables.size > 0 ? suggest(chosen, tables.keys()) : 'Remove table=.',
    );
  }

  const parts = allParts(folder, new Map());
  if (parts.length > 0) return parts;
  const [firstTable] = tables.keys();
  throw new Diagnostic(
    'bad-data',
    `The folder ${folder} has no files of data.`,
    firstTable
      ? `Choose a folder in it, as in table='${firstTable}'.`
      : 'Name a CSV, JSON, Excel, Parquet or Arrow file.',
  );
}

function entriesOf(folder: string): { files: string[]; folders: string[] } {
  try {
    const names = fs
      .readdirSync(folder)
      .filter((name) => !NO_DATA.test(name))
      .sort(inNumberOrder);
    const folders = names.filter((name) => fs.statSync(path.join(folder, name)).isDirectory());
    return {
      folders,
      files: names.filter((name) => DATA_ENDING.test(name) && !folders.includes(name)),
    };
  } catch (error) {
    throw describeSystemError(error, `read ${folder}`) ?? error;
  }
}

const isDelta = (folder: string): boolean => fs.existsSync(path.join(folder, DELTA_LOG));

/** For each table in a folder, a function that lists its parts. */
function tablesIn(folder: string): Map<string, () => ListedPart[]> {
  const tables = new Map<string, () => ListedPart[]>();
  if (isDelta(folder)) return tables;

  const { files, folders } = entriesOf(folder);
  for (const name of folders.filter((name) => !PARTITION_FOLDER.test(name))) {
    const inner = path.join(folder, name);
    if (allParts(inner, new Map()).length > 0) tables.set(name, () => allParts(inner, new Map()));
  }
  for (const [name, group] of groupByTable(files)) {
    tables.set(name, () => partsOfFiles(folder, group, new Map()));
  }
  return tables;
}

const stemOf = (file: string): string => file.replace(DATA_ENDING, '');

/** `people_2` is a part of `people` if there is a `people_1`. Otherwise it is a snapshot, and a table of its own. */
function groupByTable(files: readonly string[]): Map<string, string[]> {
  const stems = files.map((file) => stemOf(file).replace(SHARD, ''));
  const groups = new Map<string, string[]>();
  for (const [i, stem] of stems.entries()) {
    const unnumbered = stem.replace(PART_NUMBER, '');
    const isPart = !stems.includes(unnumbered) && stems.includes(`${unnumbered}_1`);
    getOrCreate(groups, isPart ? unnumbered : stem, () => []).push(files[i]);
  }
  return groups;
}

function allParts(folder: string, partition: ListedPart['partition']): ListedPart[] {
  if (isDelta(folder)) return listDeltaParts(folder);

  const { files, folders } = entriesOf(folder);
  const partitioned = folders.flatMap((name) => {
    const [, column, text] = PARTITION_FOLDER.exec(name) ?? [];
    if (!column) return [];
    const value = NULL_PARTITIONS.includes(text) ? null : unescapePath(text);
    return allParts(
      path.join(folder, name),
      new Map([...partition, [unescapePath(column), value]]),
    );
  });
  return [...partsOfFiles(folder, files, partition), ...partitioned];
}

function partsOfFiles(
  folder: string,
  files: readonly string[],
  partition: ListedPart['partition'],
): ListedPart[] {
  return files.map((file) => ({ file: path.join(folder, file), partition }));
}
