import { Diagnostic } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import { parseJson } from '../../../core/input/parse-json';
import type { Source } from '../../../core/model/source-span';
import { fromJavaScript } from '../../../core/values/javascript';
import { textOf, toTemplateSource } from '../../../core/values/text';
import { type Dict, isDict, isList, type List, type Value } from '../../../core/values/value';
import { columnsOfRecords, withIsoTextsAsDates } from '../columns-of-data';
import type { DataFormat, DataRequest } from '../data-format';
import { pandasTable } from './pandas-json';
import { textOfFile } from './text-of-file';

const NON_BLANK_LINE = /[^\r\n]*\S[^\r\n]*/g;
const WHOLE_OBJECT = /^\s*\{.*\}\s*$/;
const JSON_LINES_NAME = /\.(jsonl|ndjson)(\.gz)?$/i;
/** Python's words for numbers that JSON lacks. It matches strings too, so as to step over them. */
const STRING_OR_NON_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|\bNaN\b|-?\bInfinity\b/g;

export const jsonData: DataFormat = {
  description: 'a JSON file',
  keys: ['encoding', 'table'],
  read(file, request) {
    const records = recordsOfJson(textOfFile(file, request), request);
    return { columns: records.length > 0 ? columnsOfRecords(records) : new Map() };
  },
  settleTypes: ({ columns }) =>
    new Map([...columns].map(([name, values]) => [name, withIsoTextsAsDates(values)])),
};

function recordsOfJson(source: Source, request: DataRequest): List {
  const content = contentOf(withoutNonNumbers(source, request));
  if (isDict(content)) return recordsOfObject(content, source.name, request);
  if (request.keys.table !== null) {
    throw new Diagnostic(
      'bad-argument',
      `table has no effect on ${source.name}, which is one list of records.`,
      'Remove it.',
    );
  }
  return isList(content) ? content : [content];
}

/** NaN is how Python writes a missing number, so only an infinity gets a warning. */
function withoutNonNumbers(source: Source, { warn }: DataRequest): Source {
  if (!/NaN|Infinity/.test(source.text)) return source;
  let hasInfinity = false;
  const text = source.text.replace(STRING_OR_NON_NUMBER, (token) => {
    hasInfinity ||= token.endsWith('Infinity');
    return token.startsWith('"') ? token : 'null';
  });
  if (hasInfinity) warn(`${source.name} has an infinity, which is read as null.`);
  return { ...source, text };
}

/** The value in a JSON file, or the list of those in JSON Lines. */
function contentOf(source: Source): Value {
  const lines = [...source.text.matchAll(NON_BLANK_LINE)];
  const isNamedLines = JSON_LINES_NAME.test(source.name ?? '');
  if (isNamedLines && lines.length === 0) return [];
  if (lines.length > 1 && WHOLE_OBJECT.test(lines[0][0])) {
    return lines.map((line) => fromJavaScript(parseJson(line[0], source, line.index)));
  }
  const content = fromJavaScript(parseJson(source.text, source));
  return isNamedLines && isDict(content) ? [content] : content;
}

/** An object is one record, or holds tables as the json format writes them, or wraps one as an API does. */
function recordsOfObject(
  object: Dict,
  file: string | undefined,
  { table, keys, warn }: DataRequest,
): List {
  if (keys.table === false) return [object];
  const frame = keys.table === null ? pandasTable(object) : undefined;
  if (frame?.guess) {
    warn(
      `${file} is read as a table whose ${frame.guess} are its keys. With table=False the whole is one record.`,
    );
  }
  if (frame) return frame.records;

  const lists = new Map<string, List>();
  for (const [name, value] of object) if (isList(value)) lists.set(textOf(name), value);

  const named = lists.get(keys.table ?? table);
  if (named) return named;
  if (keys.table !== null) {
    const remedy = lists.size > 0 ? suggest(keys.table, lists.keys()) : 'Remove table=.';
    throw new Diagnostic('bad-argument', `${file} has no list named ${keys.table}.`, remedy);
  }
  if (lists.size === 0) return [object];

  const hasOtherFields = lists.size < object.size;
  const tables = [...lists].filter(([, list]) => !hasOtherFields || list.some(isDict));
  if (tables.length > 1) {
    const names = tables.map(([name]) => name);
    throw new Diagnostic(
      'bad-data',
      `${file} holds several tables, and none is named ${table}.`,
      `Name the table one of ${names.join(', ')}, or choose with table=${toTemplateSource(names[0])}. ` +
        'With table=False the whole is one record.',
    );
  }

  const [name, list] = tables[0] ?? [...lists][0];
  const choices = `Read the list with table=${toTemplateSource(name)}, or one record with table=False.`;
  if (tables.length === 0) {
    warn(`${file} is read as one record, though it holds the list ${name}. ${choices}`);
    return [object];
  }
  if (hasOtherFields)
    warn(`${file} is read as its list ${name}, without its other fields. ${choices}`);
  return list;
}
