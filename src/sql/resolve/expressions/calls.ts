// Translates calls. Those with a syntax of their own, or that depend on a column's type or on the
// dialect, are handled here. The others are listed in sql-functions.ts.

import { type Expression, namesIn } from '../../../core/model/expression';
import type { Cursor } from '../../parse/cursor';
import { flattenGroups } from '../../parse/tokens';
import { castToDate, readCast } from './casts';
import { storageClassOf } from './coercions';
import { readJsonTest } from './json-checks';
import { splitAt, takeUpTo } from './splitting';
import { SQL_FUNCTIONS } from './sql-functions';
import { giveUp, type Translator } from './translator';

const TRIMS: Readonly<Record<string, string>> = {
  BOTH: 'BTRIM',
  LEADING: 'LTRIM',
  TRAILING: 'RTRIM',
};

/** Translates a call of the function with this name in upper case. */
export function translateCall(name: string, args: Cursor, translator: Translator): Expression {
  switch (name) {
    case 'CAST':
      return readCast(translator.translateRest(takeUpTo('AS', args)), args, translator);
    case 'EXTRACT':
      return translateCall(takeUpTo('FROM', args).key, args, translator);
    case 'DATE':
      if (args.tokens.length !== 1 || args.peek()?.kind === 'string') giveUp();
      return castToDate(translator.translateRest(args), translator);
    case 'POSITION': {
      const sought = translator.translateRest(takeUpTo('IN', args));
      return applyFunction('STRPOS', [translator.translateRest(args), sought], translator);
    }
    case 'TRIM':
      return translateTrim(args, translator);
    case 'TYPEOF':
      return translateTypeof(translator.translateRest(args), translator);
    case 'ISJSON': {
      const [text = giveUp(), jsonKind = args] = args.takeItems();
      return readJsonTest(translator.translateRest(text), jsonKind, translator.build);
    }
    default:
      return translatePlainCall(name, args, translator);
  }
}

function translatePlainCall(name: string, args: Cursor, translator: Translator): Expression {
  const nodes = args.takeItems().map((item) => translator.translateRest(item));
  if (name === 'ROUND' && roundsToEven(args, nodes, translator)) {
    return translator.build.call('round', nodes);
  }
  const isOfBytes = nodes.length === 1 && translator.kindOf(nodes[0]) === 'bytes';
  if (name === 'OCTET_LENGTH' && isOfBytes) return applyFunction('LENGTH', nodes, translator);
  return applyFunction(name, nodes, translator);
}

/** Translates `TRIM(text)`, `TRIM(text, characters)` or `TRIM(LEADING characters FROM text)`. */
function translateTrim(args: Cursor, translator: Translator): Expression {
  const name = TRIMS[args.take('BOTH', 'LEADING', 'TRAILING') ?? 'BOTH'];
  const [characters, text] = splitAt('FROM', args);
  if (!text) return translatePlainCall(name, args, translator);
  const parts = characters.done ? [text] : [text, characters];
  return applyFunction(
    name,
    parts.map((part) => translator.translateRest(part)),
    translator,
  );
}

function applyFunction(name: string, args: Expression[], { build }: Translator): Expression {
  return SQL_FUNCTIONS.get(name)?.(args, build) ?? giveUp();
}

/** Whether a ROUND takes a half to the even digit, as our `round` does. */
function roundsToEven(args: Cursor, nodes: Expression[], translator: Translator): boolean {
  if (!args.dialect.roundsFloatsToEven) return false;
  const tokens = flattenGroups(args.tokens);
  if (tokens.some(({ key }) => key === 'NUMERIC' || key === 'DECIMAL')) return false;
  return nodes.flatMap(namesIn).some((name) => translator.findColumn(name)?.type.kind === 'float');
}

/** SQLite's `typeof(column)` follows from the column's type, unless the value is null. */
function translateTypeof(column: Expression, translator: Translator): Expression {
  const { build } = translator;
  const storageClass = storageClassOf(translator.kindOf(column) ?? giveUp());
  return build.conditional(build.isNull(column), build.value('null'), build.value(storageClass));
}
