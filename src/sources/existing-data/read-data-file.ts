import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { Diagnostic, messageOf } from '../../core/errors/diagnostic';
import { MAX_FILE_BYTES, readBytes } from '../../core/input/read-source';
import type { Keyword } from '../../core/model/expression';
import type { DataKeys } from '../../engine/plan/data-keys';
import type { Columns } from './columns-of-data';
import type { DataFile, DataFormat, DataRequest, Part } from './data-format';
import { type ListedPart, listParts } from './folders/list-parts';
import { warnOfMissingShards } from './folders/missing-shards';
import { withPartitionColumns } from './folders/partition-columns';
import { detectFormat } from './formats/detect-format';
import { joinParts } from './join-parts';

const GZIP_SIGNATURE = '1f8b';

/** A relative path starts from the template's folder. `-` is a file here, and not standard input. */
export function resolvePath(file: string, templatePath = ''): string {
  if (path.isAbsolute(file)) return file;
  const resolved = path.join(path.dirname(templatePath), file.replaceAll('\\', '/'));
  return resolved === '-' ? './-' : resolved;
}

/** The columns of a file, or of a folder of parts. `settings` are the keys as the user wrote them. */
export function columnsOfPath(
  name: string,
  request: DataRequest,
  settings: readonly Keyword[],
): Columns {
  const isFolder = fs.existsSync(name) && fs.statSync(name).isDirectory();
  const listed: ListedPart[] = isFolder
    ? listParts(name, request)
    : [{ file: name, partition: new Map() }];
  if (isFolder) {
    const files = listed.map(({ file }) => file);
    warnOfMissingShards(files, request.warn);
  }
  // A folder has used up `table`.
  const fileRequest = isFolder ? { ...request, keys: { ...request.keys, table: null } } : request;
  const fileSettings = settings.filter((setting) => !isFolder || setting.name !== 'table');

  let format: DataFormat | undefined;
  const parts: [string, Part][] = [];
  for (const { file: fileName } of listed) {
    const file = openFile(fileName);
    const own = detectFormat(file, request.keys);
    if (format && own !== format) throw mixedFormats(fileName, own, listed[0].file, format);
    format = own;
    refuseUnsuitedKeys(fileSettings, fileName, format);
    parts.push([fileName, format.read(file, fileRequest)]);
  }

  const joined = joinParts(parts);
  const columns = format?.settleTypes?.(joined, fileRequest) ?? joined.columns;
  return withPartitionColumns(
    columns,
    listed,
    parts.map(([, part]) => part),
  );
}

function openFile(name: string): DataFile {
  const bytes = readBytes(name);
  if (bytes.toString('hex', 0, 2) !== GZIP_SIGNATURE) return { name, bytes };
  try {
    return { name, bytes: zlib.gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES }) };
  } catch (error) {
    if (error instanceof RangeError) {
      throw new Diagnostic(
        'too-large',
        `${name} unpacks to more than the limit of 200 MB.`,
        'Leave out what is not needed.',
      );
    }
    throw new Diagnostic(
      'bad-data',
      `${name} cannot be unpacked: ${messageOf(error)}.`,
      'Get a whole copy of it.',
    );
  }
}

function refuseUnsuitedKeys(settings: readonly Keyword[], file: string, format: DataFormat): void {
  const unsuited = settings.find(
    ({ name }) => name !== 'description' && !format.keys.includes(name as keyof DataKeys),
  );
  if (!unsuited) return;
  throw new Diagnostic(
    'bad-argument',
    `${unsuited.name} has no effect on ${file}, which is ${format.description}.`,
    'Remove it.',
    unsuited.span,
  );
}

function mixedFormats(
  file: string,
  format: DataFormat,
  first: string,
  firstFormat: DataFormat,
): Diagnostic {
  return new Diagnostic(
    'bad-data',
    `${file} is ${format.description}, but ${first} is ${firstFormat.description}.`,
    'Name one file, or keep one format in the folder.',
  );
}
