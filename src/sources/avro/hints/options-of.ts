import path from 'node:path';
import { isFile } from '../../../core/input/is-file';
import { readSource } from '../../../core/input/read-source';
import type { Entry } from '../../document/entry';
import { readDocument } from '../../document/read-document';
import type { Hints } from './hints';

export interface Options {
  readonly entries: readonly Entry[];
  /** A file is in Avro's JSON encoding, where each character of a text for bytes is one byte. */
  readonly bytesEncoding: 'utf8' | 'latin1';
}

/** A string, a bracket, or a number or a word. */
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{}]|[^\s"[\]{},:]+/g;

/** The values of the hint `options`, if there is one that can be read. */
export function optionsOf(hints: Hints, areLists: boolean): Options | undefined {
  const hint = hints.take('options');
  if (!hint) return undefined;
  if (!hint.isMap) return { entries: nonEmpty(hint.asList(), hint), bytesEncoding: 'utf8' };

  const { file, encoding } = hints.partsOf(hint, ['file', 'encoding']);
  if (!file) return hint.refuse('has no file', 'List the options in [ ], or add the key file.');
  if (encoding && encoding.asText() !== 'json') {
    const problem = `The hint options is not followed: its file is in ${encoding.asText()}.`;
    hints.warn(`${problem} Save it with the encoding json.`, encoding.span);
    return undefined;
  }

  const { name, text } = readSource(locate(file), hints.warn);
  const values = readDocument({ name, text: asOneList(text) }).asList();
  const isOneList = values.length === 1 && values[0].isList && !areLists;
  const entries = nonEmpty(isOneList ? values[0].asList() : values, hint);
  return { entries, bytesEncoding: 'latin1' };
}

function nonEmpty(entries: Entry[], hint: Entry): Entry[] {
  return entries.length > 0 ? entries : hint.refuse('has no values', 'Add one.');
}

/** datagen starts from the folder that it is run in, which is often one above the schema. */
function locate(file: Entry): string {
  const name = file.asText();
  const schemaFolder = path.resolve(path.dirname(file.span.source.name ?? '.'));
  const folders = [schemaFolder, process.cwd(), ...foldersAbove(schemaFolder)];
  const found = folders.map((folder) => path.resolve(folder, name)).find(isFile);
  return (
    found ??
    file.refuse(`names ${name}, which is not found`, "Give its path from the schema's folder.")
  );
}

function foldersAbove(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [] : [parent, ...foldersAbove(parent)];
}

/** Turns JSON values that follow one another into a list. Every line keeps its number. */
function asOneList(text: string): string {
  let depth = 0;
  const separated = text.replace(JSON_TOKEN, (token) => {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    return depth === 0 ? `${token},` : token;
  });
  return `[${separated}]`;
}
