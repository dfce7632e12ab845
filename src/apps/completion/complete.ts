import { CHILDREN_NAME, REFERENCE_NAME } from '../../core/model/known-calls';
import type { Table } from '../../core/model/model';
import { textOf, toTemplateSource } from '../../core/values/text';
import { DATA_KEYS } from '../../engine/plan/data-keys';
import { REFERENCE_KEYS } from '../../engine/plan/reference-options';
import { OPTION_NAMES } from '../../engine/plan/settings';
import { COLUMN_KEYS, TABLE_KEYS } from '../../engine/plan/with-keys';
import type { ParameterMap } from '../../generators/generator';
import { LOCALES } from '../../generators/locales/codes';
import { printTableName } from '../../language/syntax/print-expression';
import { listForChildren } from './children-names';
import { type CursorContext, type OpenCall, readCursorContext } from './cursor-context';
import { findEntry } from './entries';
import { readHeaderExpression } from './header-expression';
import { listColumnNames, listNamesInScope } from './names-in-scope';

export interface Completion {
  /** Where the text starts that a match replaces. It ends at the cursor. */
  readonly start: number;
  readonly matches: readonly string[];
}

const BOOLEANS = ['True', 'False'];

const AFTER_AS = /\bas\s+$/;
const WITH_CLAUSE = /\swith\s/;
/** Matches `from` and the quote that opens a path. */
const FROM_FILE = /\sfrom\s+['"]/;
/** Matches a header up to where a table is named, as in `{2 per `, `from ` or `from a + `. */
const BEFORE_TABLE_NAME = /(\bper|\bfrom|\+)\s+$/;
const OUTER_QUOTES = /^'|'$/g;

/** Completes the word at the cursor: a generator, an argument, an option, a table or a column. */
export function complete(code: string, cursor: number): Completion {
  const lineContext = readCursorContext(code, cursor);
  const context = readHeaderExpression(lineContext, code, cursor) ?? lineContext;
  const prefix = context.word.toLowerCase();
  const candidates = [...new Set(listCandidates(context))];
  return {
    start: cursor - context.word.length,
    matches: candidates.filter((candidate) => candidate.toLowerCase().startsWith(prefix)),
  };
}

/** Lists all that could stand at the cursor, whatever has been typed of it. */
function listCandidates(context: CursorContext): readonly string[] {
  const { textBefore, call, isHeader } = context;
  if (context.isOptionsLine) return listForOptionsLine(context);

  // A comment and a new column's name are the user's own words.
  if (textBefore.includes('#') || AFTER_AS.test(textBefore)) return [];

  if (!call && WITH_CLAUSE.test(textBefore)) {
    if (isHeader && FROM_FILE.test(textBefore)) return listForKeys(DATA_KEYS, context);
    return listForKeys(isHeader ? TABLE_KEYS : COLUMN_KEYS, context);
  }
  if (isHeader) return listForHeader(context);
  if (call?.name === REFERENCE_NAME) return listForReference(call, context);
  if (call?.name === CHILDREN_NAME) return listForChildren(call, context);
  return listForExpression(context);
}

function listForOptionsLine({ textBefore, keyword }: CursorContext): readonly string[] {
  switch (keyword) {
    case undefined: {
      const isMagicName = textBefore.trimStart() === '%%';
      return isMagicName ? ['fakedata'] : toKeywords(OPTION_NAMES.keys());
    }
    case 'lang':
      return listLocales();
    case 'now':
      return ['today'];
    case 'coherent':
    case 'realistic':
    case 'preview':
      return BOOLEANS;
    default:
      return [];
  }
}

function listForHeader({ textBefore, tables }: CursorContext): readonly string[] {
  if (!BEFORE_TABLE_NAME.test(textBefore)) return [];
  return tables.map((table) => printTableName(table.name));
}

/** Lists the keys of a `with` clause or of a reference or, after `key=`, that key's values. */
function listForKeys(keys: ParameterMap, context: CursorContext): readonly string[] {
  const { keyword, isInString, word } = context;
  if (!keyword) return toKeywords(Object.keys(keys));
  if (keyword === 'lang') return listLocales();
  if (!Object.hasOwn(keys, keyword)) return [];

  const { choices = [], defaultValue } = keys[keyword];
  if (typeof defaultValue === 'boolean') return BOOLEANS;

  const needsQuotes = !isInString && !word;
  const values = choices.filter((choice) => choice !== null);
  return values.map((value) => (needsQuotes ? toTemplateSource(value) : textOf(value)));
}

/** Lists a reference's tables, then a table's columns, and after a comma the reference's keys. */
function listForReference({ argumentsText }: OpenCall, context: CursorContext): readonly string[] {
  const { tables, keyword, word } = context;
  const isFirstArgument = !argumentsText.includes(',');
  if (isFirstArgument) {
    return word.includes('.') ? tables.flatMap(listQualifiedColumns) : tables.map(printQualifier);
  }

  if (keyword === 'by' || keyword === 'where') {
    const parent = tables.find((table) => argumentsText.trim().startsWith(printQualifier(table)));
    return listColumnNames(parent);
  }
  return listForKeys(REFERENCE_KEYS, context);
}

/** Prints what stands before a column of a table, such as `shops.`. */
function printQualifier(table: Table): string {
  return `${printTableName(table.name)}.`;
}

function listQualifiedColumns(table: Table): string[] {
  return listColumnNames(table).map((column) => printQualifier(table) + column);
}

/** Lists an argument's choices if it has any, and else the open call's keywords and all names. */
function listForExpression(context: CursorContext): readonly string[] {
  const { call, keyword, word, isInString } = context;
  const parameters = (call && findEntry(call.name)?.parameters) ?? [];

  const choices = parameters.find((parameter) => parameter.name === keyword)?.choices;
  if (choices) {
    const needsQuotes = !isInString && !word;
    return needsQuotes ? choices : choices.map((choice) => choice.replace(OUTER_QUOTES, ''));
  }
  if (isInString) return [];
  if (keyword) return listNamesInScope(context);

  const keywords = toKeywords(parameters.map((parameter) => parameter.name));
  // Until a letter is typed, hundreds of names would bury the few keywords.
  if (!word && keywords.length > 0) return keywords;
  return [...keywords, ...listNamesInScope(context)];
}

function listLocales(): string[] {
  return LOCALES.map((locale) => locale.code);
}

function toKeywords(names: Iterable<string>): string[] {
  return Array.from(names, (name) => `${name}=`);
}
