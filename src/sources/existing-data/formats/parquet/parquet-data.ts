// hyparquet's own `parquetRead` is asynchronous, and rounds decimals. So this calls the synchronous steps
// that it is made of, which is why the library's version is pinned.
import type { ColumnMetaData, FileMetaData, RowGroup, SchemaTree } from 'hyparquet';
import { checkHeap } from '../../../../core/errors/heap';
import { loadDependency } from '../../../../core/runtime/load-dependency';
import { fromJavaScript } from '../../../../core/values/javascript';
import type { Value } from '../../../../core/values/value';
import type { Columns } from '../../columns-of-data';
import type { DataFile, DataFormat } from '../../data-format';
import { BYTES_PER_CELL, checkNamesDiffer, readOrRefuse, StoredValues } from '../stored-values';
import { leafReader } from './leaf-reader';

const steps = () => ({
  ...loadDependency<typeof import('hyparquet/src/metadata.js')>('hyparquet/src/metadata.js'),
  ...loadDependency<typeof import('hyparquet/src/schema.js')>('hyparquet/src/schema.js'),
  ...loadDependency<typeof import('hyparquet/src/column.js')>('hyparquet/src/column.js'),
  ...loadDependency<typeof import('hyparquet/src/assemble.js')>('hyparquet/src/assemble.js'),
  ...loadDependency<typeof import('hyparquet/src/convert.js')>('hyparquet/src/convert.js'),
});

/** hyparquet reads these without help. */
const BUILT_IN_CODECS = ['UNCOMPRESSED', 'SNAPPY'];

export const parquetData: DataFormat = {
  description: 'a Parquet file',
  keys: [],
  read: (file, { warn }) => ({
    columns: readOrRefuse(file.name, 'Parquet', () => readColumns(file, warn)),
  }),
};

function readColumns(file: DataFile, warn: (message: string) => void): Columns {
  const { parquetMetadata, parquetSchema } = steps();
  const metadata: FileMetaData = parquetMetadata(file.bytes, { geoparquet: false });
  checkHeap(file.name, Number(metadata.num_rows) * metadata.schema.length * BYTES_PER_CELL);
  const schema = parquetSchema(metadata);
  checkNamesDiffer(
    file.name,
    schema.children.map(({ element }) => element.name),
  );

  const columns: Columns = new Map();
  for (const field of schema.children) {
    const { name } = field.element;
    const stored = new StoredValues(`${name} of ${file.name}`, warn);
    const groups = metadata.row_groups.filter((group) => group.num_rows > 0n);
    columns.set(
      name,
      groups.flatMap((group) => readField(file.bytes, group, schema, field, stored)),
    );
  }
  return columns;
}

/** The values of one top-level field in one group of rows. A nested field is stored as a chunk for each leaf. */
function readField(
  bytes: Buffer,
  group: RowGroup,
  schema: SchemaTree,
  field: SchemaTree,
  stored: StoredValues,
): Value[] {
  const { assembleNested, DEFAULT_PARSERS } = steps();
  const { name } = field.element;
  const rows = Number(group.num_rows);
  const leaves = new Map<string, unknown[]>();
  for (const { meta_data: chunk } of group.columns) {
    if (chunk?.path_in_schema[0] !== name) continue;
    leaves.set(chunk.path_in_schema.join('.'), readLeaf(bytes, chunk, rows, schema, stored));
  }
  assembleNested(leaves, field, DEFAULT_PARSERS);

  const values = leaves.get(name) ?? [];
  if (values.length !== rows)
    throw new Error(`${name} has ${values.length} values for ${rows} rows`);
  return values.map((value) => fromJavaScript(value));
}

function readLeaf(
  bytes: Buffer,
  chunk: ColumnMetaData,
  rows: number,
  schema: SchemaTree,
  stored: StoredValues,
): unknown[] {
  const { getTreePath, readColumn, DEFAULT_PARSERS } = steps();
  const schemaPath = getTreePath(schema, chunk.path_in_schema);
  const isVariant = schemaPath.some(({ element }) => element.logical_type?.type === 'VARIANT');
  const { element, convert } = leafReader(schemaPath[schemaPath.length - 1].element, stored);

  // The library looks past a view's end in its buffer, so the chunk gets a buffer of its own.
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const { buffer } = new Uint8Array(
    bytes.subarray(start, start + Number(chunk.total_compressed_size)),
  );
  const { data: pages } = readColumn(
    { view: new DataView(buffer), offset: 0 },
    { groupStart: 0, selectStart: 0, selectEnd: rows, groupRows: rows },
    {
      ...chunk,
      pathInSchema: chunk.path_in_schema,
      schemaPath,
      element,
      utf8: false,
      parsers: { ...DEFAULT_PARSERS, timestampFromNanoseconds: (nanos) => nanos },
      compressors: BUILT_IN_CODECS.includes(chunk.codec)
        ? {}
        : loadDependency<typeof import('hyparquet-compressors')>('hyparquet-compressors')
            .compressors,
    },
  );

  // The leaves of lists come in nested arrays. A variant is decoded by the library, from what it stores.
  const convertAll = (value: unknown): unknown => {
    if (value === null || value === undefined) return value;
    return Array.isArray(value) ? value.map(convertAll) : convert(value as never);
  };
  const values = pages.flatMap((page) => Array.from<unknown>(page));
  return isVariant && chunk.type === 'BYTE_ARRAY' ? values : values.map(convertAll);
}
