import type * as Arrow from 'apache-arrow';
import { checkHeap } from '../../../../core/errors/heap';
import { loadDependency } from '../../../../core/runtime/load-dependency';
import { once } from '../../../../core/runtime/once';
import type { Columns } from '../../columns-of-data';
import type { DataFile, DataFormat } from '../../data-format';
import { BYTES_PER_CELL, checkNamesDiffer, readOrRefuse, StoredValues } from '../stored-values';
import { arrowValues } from './arrow-values';
import { decompressLz4Frame } from './lz4-frame';

const FILE_SIGNATURE = 'ARROW1';

/** Returns a copy, since Arrow's typed arrays need bytes that start at a multiple of eight. */
function decompressZstd(bytes: Uint8Array): Uint8Array {
  const codecs = loadDependency<typeof import('hyparquet-compressors')>('hyparquet-compressors');
  return new Uint8Array(codecs.decompressZstd(bytes));
}

/** apache-arrow leaves the codecs to its user. pandas and R compress Feather files by default. */
const libraryWithCodecs = once(() => {
  const arrow = loadDependency<typeof Arrow>('apache-arrow');
  const { compressionRegistry, CompressionType } = arrow;
  const codecs = [
    [CompressionType.LZ4_FRAME, decompressLz4Frame],
    [CompressionType.ZSTD, decompressZstd],
  ] as const;
  // The registry is shared with the user's own code, whose codecs stay.
  for (const [type, decode] of codecs) {
    if (!compressionRegistry.get(type)) compressionRegistry.set(type, { decode });
  }
  return arrow;
});

/** Arrow's file form, which is also Feather, and its stream form. */
export const arrowData: DataFormat = {
  description: 'an Arrow file',
  keys: [],
  read: (file, { warn }) => ({
    columns: readOrRefuse(file.name, 'Arrow', () => readColumns(file, warn)),
  }),
};

function readColumns({ name: file, bytes }: DataFile, warn: (message: string) => void): Columns {
  const isFileForm = bytes.toString('latin1', 0, FILE_SIGNATURE.length) === FILE_SIGNATURE;
  const hasFooter =
    bytes.toString('latin1', bytes.length - FILE_SIGNATURE.length) === FILE_SIGNATURE;
  if (isFileForm && !hasFooter) throw new Error('its end is missing');

  const arrow = libraryWithCodecs();
  const table = arrow.tableFromIPC(new Uint8Array(bytes));
  checkHeap(file, table.numRows * table.numCols * BYTES_PER_CELL);
  const names = table.schema.fields.map(({ name }) => name);
  checkNamesDiffer(file, names);

  const columns: Columns = new Map();
  for (const [i, name] of names.entries()) {
    const stored = new StoredValues(`${name} of ${file}`, warn);
    columns.set(name, arrowValues(table.getChildAt(i) as Arrow.Vector, arrow, stored));
  }
  return columns;
}
