// Two columns such as `min_price` and `max_price` bound a range, so the first is never the greater.

import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { Column } from '../../core/model/model';
import type { SchemaColumn } from '../../core/model/schema';
import { isNumeric, typeName } from '../../core/model/type';
import { freeName } from '../../core/text/free-name';
import { printExpression } from '../../language/syntax/print-expression';
import { wordsOf } from '../guess/words';
import { fillEveryRow, isTested, type TableDraft } from './table-draft';

/** For each word that marks the end of a range, the words that mark its start. */
const STARTS_BY_END: ReadonlyMap<string, readonly string[]> = new Map([
  ['max', ['min']],
  ['maximum', ['minimum']],
  ['high', ['low']],
  ['highest', ['lowest']],
  ['upper', ['lower']],
  ['end', ['start', 'begin']],
  ['ends', ['starts', 'begins']],
  ['ended', ['started']],
  ['ending', ['starting', 'beginning']],
  ['stop', ['start']],
  ['stopped', ['started']],
  ['finish', ['start']],
  ['finished', ['started']],
  ['completed', ['started']],
  ['close', ['open']],
  ['closes', ['opens']],
  ['closed', ['opened']],
  ['closing', ['opening']],
  ['to', ['from']],
  ['until', ['from', 'since']],
  ['till', ['from']],
  ['thru', ['from']],
  ['last', ['first']],
  ['latest', ['earliest']],
  ['total', ['subtotal']],
  ['newest', ['oldest']],
]);

/** The ends that mark a range of texts too. `first_name` and `from_address` bound nothing. */
const ENDS_OF_TEXTS = /(^| )(max|maximum|end|upper)( |$)/;
/** Pairs of numbers that may go either way: a day's prices, a change of state, or two places. */
const NOT_A_RANGE =
  /(^| )(id|status|state|type|lat|latitude|lon|lng|longitude|balance)$|^close( price)?$/;

/** The candidate that starts the range which a column ends. */
export function findRangeStart(column: string, candidates: readonly string[]): string | undefined {
  const words = wordsOf(column);
  const startNames: string[] = [];
  for (const [end, starts] of STARTS_BY_END) {
    // The word may be run into the rest, as in `maxlength` and `timeend`.
    const pattern = end.length > 2 ? `(?<=^| )${end}|${end}(?= |$)` : `(?<=^| )${end}(?= |$)`;
    if (!words.includes(end)) continue;
    for (const start of starts) startNames.push(words.replace(new RegExp(pattern), start));
  }
  const wanted = startNames.filter((name) => name !== words);
  return wanted.length > 0 ? candidates.find((name) => wanted.includes(wordsOf(name))) : undefined;
}

/** Puts the pairs among some freely drawn columns in order. Returns the hidden columns that this takes. */
export function orderRangePairs(
  draft: TableDraft,
  freeColumns: readonly SchemaColumn[],
  expressions: Map<string, Expression>,
): Column[] {
  const { rules, table } = draft;
  const unpaired = new Map<string, SchemaColumn>();
  for (const column of freeColumns) {
    if (!rules.isInKey(column) && !isTested(column, rules)) unpaired.set(column.name, column);
  }

  const hiddenColumns: Column[] = [];
  for (const end of unpaired.values()) {
    const start = findStart(end, unpaired);
    if (!start || !canBoundRange(start, end, draft)) continue;
    unpaired.delete(start.name);
    unpaired.delete(end.name);

    const build = new Builder(end.span);
    const low = expressions.get(start.name) as Expression;
    const high = expressions.get(end.name) as Expression;
    if (printExpression(low) !== printExpression(high)) {
      fillEveryRow(start, rules);
      expressions.set(end.name, build.call('max', [build.name(start.name), high]));
      continue;
    }

    const taken = [...table.columns, ...hiddenColumns].map(({ name }) => name);
    const name = freeName(`${start.name}_range`, (candidate) => taken.includes(candidate));
    const pair: Expression = { kind: 'list', items: [low, high], span: end.span };
    hiddenColumns.push(build.column(name, pair, { hidden: true }));
    expressions.set(start.name, build.call('min', [build.name(name)]));
    expressions.set(end.name, build.call('max', [build.name(name)]));
  }
  return hiddenColumns;
}

function findStart(
  end: SchemaColumn,
  columns: ReadonlyMap<string, SchemaColumn>,
): SchemaColumn | undefined {
  const name = findRangeStart(end.name, [...columns.keys()]);
  return name === undefined ? undefined : columns.get(name);
}

/** The start's values must be ones that the end may have, since it can get them. */
function canBoundRange(start: SchemaColumn, end: SchemaColumn, { rules }: TableDraft): boolean {
  const words = wordsOf(end.name);
  if (typeName(start.type) !== typeName(end.type) || NOT_A_RANGE.test(words)) return false;

  const startLimits = rules.limitsOf(start);
  const endLimits = rules.limitsOf(end);
  if (startLimits.values || endLimits.values || endLimits.pattern !== startLimits.pattern)
    return false;
  if ((startLimits.max ?? Infinity) > (endLimits.max ?? Infinity)) return false;

  const { type } = end;
  if (type.kind === 'string') return ENDS_OF_TEXTS.test(words) && start.holds === end.holds;
  return isNumeric(type) || type.kind === 'time' || type.kind === 'duration';
}
