import { sqlValue } from './sql-text';
import type { ColumnFacts } from './table-facts';

const NUMBER_TYPE = /^(smallint|integer|bigint|numeric|real|double precision)[^[]*$/;
const TEXT_TYPE = /^(varchar|char|text|citext)[^[]*$/;
const MOMENT_TYPE = /^(date|time)/;
/** A number or a truth value, or one string. Captures what is inside any quotes. */
const LITERAL = /^(?:(-?[\d.]+(?:e[-+]?\d+)?|true|false)|'((?:[^']|'')*)')$/i;
const TRUTH_VALUES = new Map([
  ...['1', 't', 'true'].map((word): [string, boolean] => [word, true]),
  ...['0', 'f', 'false'].map((word): [string, boolean] => [word, false]),
]);

/** A column's default, as its type takes it. Python lets `0` stand for False, and SQL does not. */
export function fitDefault({ type = '', default: sql, choices }: ColumnFacts): string | undefined {
  if (sql === undefined) return undefined;
  const literal = LITERAL.exec(sql);
  if (!literal) return fitsFunction(sql, type) ? sql : undefined;

  const text = literal[1] ?? literal[2].replaceAll("''", "'");
  const truth = TRUTH_VALUES.get(text.toLowerCase());
  const isChoice = !choices?.length || type.endsWith('[]') || choices.map(String).includes(text);
  if (!isChoice) return undefined;
  if (type === 'boolean') return truth?.toString();
  if (TEXT_TYPE.test(type)) return sqlValue(text);
  if (!NUMBER_TYPE.test(type)) return text === '' ? undefined : sqlValue(text);
  if (truth !== undefined) return truth ? '1' : '0';
  return text.trim() !== '' && Number.isFinite(Number(text)) ? text : undefined;
}

function fitsFunction(sql: string, type: string): boolean {
  if (sql.startsWith('CURRENT_')) return MOMENT_TYPE.test(type);
  return sql !== 'gen_random_uuid()' || type === 'uuid';
}
