// danfo's readers guess each cell's type alone, so '007' becomes 7 and long integers lose digits.
// Dates come back as text or as Excel's numbers. `readCSV` throws on a file that ends in a line break,
// and `readJSON` and `readExcel` end the process if the file is missing.
import fs from 'node:fs/promises';
import { messageOf, wrongCall } from '../../../core/errors/diagnostic';
import { type DanfoBundle, type Frame, loadDanfoBundle } from '../danfo-bundle';
import { parseCsv } from '../files/parse-csv';
import { parseExcel } from '../files/parse-excel';
import { parseJson } from '../files/parse-json';
import { reviveColumn, typeTextColumn } from '../files/revive-column';
import { columnsOfObjects, type FrameConfig, loadColumns, type NamedColumns } from './construction';
import { convert } from './conversion';
import { knownOptions } from './options';
import { replaceExports } from './replace-exports';

interface ReadOptions {
  readonly frameConfig?: FrameConfig;
  readonly method?: string;
  readonly headers?: Record<string, string>;
}

interface CsvOptions extends ReadOptions {
  readonly delimiter?: string;
  readonly header?: boolean;
  readonly dynamicTyping?: unknown;
}

interface ExcelOptions extends ReadOptions {
  readonly sheet?: number | string;
  readonly parsingOptions?: object;
}

const WEB_ADDRESS = /^https?:\/\//i;
const READ_OPTIONS = ['frameConfig', 'method', 'headers'] as const;
/** A call with any other option needs Papa Parse, the parser to which danfo passes them. */
const PLAIN_CSV_OPTIONS = ['frameConfig', 'delimiter', 'header'];

async function readBytes(source: string, { method, headers }: ReadOptions): Promise<Buffer> {
  try {
    if (!WEB_ADDRESS.test(source)) return await fs.readFile(source);

    const response = await fetch(source, { method, headers });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  } catch (error) {
    throw wrongCall(`Cannot read ${source}: ${messageOf(error)}.`, 'Give the path of a file.');
  }
}

const readText = async (source: string, options: ReadOptions): Promise<string> =>
  new TextDecoder().decode(await readBytes(source, options));

/** Types each column as `frameConfig` says, or else with `guess`. */
function toFrame(
  { names, columns }: NamedColumns,
  guess: (values: unknown[]) => unknown[],
  frameConfig: FrameConfig & { config?: object } = {},
): Frame {
  const typed = columns.map((values, i) => {
    const dtype = frameConfig.dtypes?.[i];
    if (dtype === undefined) return guess(values);
    const column = { name: names[i], dtype, values: dtype === 'string' ? values : guess(values) };
    return [...convert(column, dtype).values];
  });
  const { BaseFrame } = loadDanfoBundle();
  const frame = new BaseFrame([], { config: frameConfig.config });
  loadColumns(frame, { names, columns: typed }, frameConfig);
  return frame;
}

export function patchImporting(bundle: DanfoBundle): void {
  const readWithPapa = bundle.danfo.readCSV as (
    source: string,
    options: object,
  ) => Promise<unknown>;

  async function readCSV(source: string, options: CsvOptions = {}): Promise<unknown> {
    const { frameConfig, dynamicTyping = true, ...parserOptions } = options;
    if (dynamicTyping !== true) return readWithPapa(source, { skipEmptyLines: true, ...options });

    const isPlain = Object.keys(parserOptions).every((name) => PLAIN_CSV_OPTIONS.includes(name));
    if (isPlain && options.delimiter !== '') {
      const found = parseCsv(await readText(source, {}), source, options);
      return toFrame(found, typeTextColumn, frameConfig);
    }

    const asText = { skipEmptyLines: true, ...parserOptions, dynamicTyping: false };
    const found = columnsOfObjects(await readWithPapa(source, asText));
    const guess = (texts: unknown[]): unknown[] =>
      typeTextColumn(texts.map((text) => (text === '' ? null : text)));
    return toFrame(found, guess, frameConfig);
  }

  async function readJSON(source: string, given?: ReadOptions): Promise<Frame> {
    const options = knownOptions('readJSON', given, READ_OPTIONS);
    const data = parseJson(await readText(source, options), source);
    const found = columnsOfObjects(new bundle.BaseFrame(data));
    return toFrame(found, (values) => reviveColumn(values, 'json'), options.frameConfig);
  }

  async function readExcel(source: string, given?: ExcelOptions): Promise<Frame> {
    const options = knownOptions('readExcel', given, ['sheet', 'parsingOptions', ...READ_OPTIONS]);
    const found = parseExcel(await readBytes(source, options), source, options);
    return toFrame(found, (values) => reviveColumn(values, 'excel'), options.frameConfig);
  }

  replaceExports(bundle, { readCSV, readJSON, readExcel });
}
