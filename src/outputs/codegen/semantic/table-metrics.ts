// The metrics of one table. Each reads that table alone, so no join can multiply its rows.

import { loadDependency } from '../../../core/runtime/load-dependency';
import { wordsOf } from '../../../sources/guess/words';
import { quoteByDoubling } from '../../../sql/dialects/dialect';
import { isAdditive, isQuantity, isUnitPrice } from './column-role';
import { hasSibling } from './relationships';
import type { Relationship, View, ViewColumn, ViewTable } from './view';

export interface Metric {
  readonly table: string;
  /** The words of its name, in any spelling. */
  readonly title: string;
  readonly description: string;
  readonly expr: string;
}

/** A longer list of choices gets no shares. */
const MAX_CHOICES = 6;
const WHOLE_TYPE = /^(NUMBER|\w*INT|INTEGER)$/;
const FRACTION_TYPE = /^(DECIMAL|NUMERIC|FLOAT\d?|DOUBLE|REAL)$/;
const TIME_TYPE = /^(DATE|TIME)/;

const singular = (noun: string): string =>
  loadDependency<typeof import('pluralize')>('pluralize').singular(noun);

/** Lists the facts that are numbers, the additive ones first. */
export function measuresOf({ columns }: ViewTable): ViewColumn[] {
  const facts = columns.filter(
    ({ role, dataType }) =>
      role === 'facts' && (WHOLE_TYPE.test(dataType) || FRACTION_TYPE.test(dataType)),
  );
  return facts.sort((a, b) => Number(isAdditive(b.name)) - Number(isAdditive(a.name)));
}

function columnSql(table: ViewTable, { sql, isMoney }: ViewColumn): string {
  const qualified = `${table.sql}.${sql}`;
  return isMoney ? `CAST(${qualified} AS DECIMAL(19, 4))` : qualified;
}

/** Counts the rows. A table with no key has no metric for that, unless a column is never null. */
export function countMetric(table: ViewTable): Metric | undefined {
  const key = table.columns.find(({ name }) => name === table.primaryKey[0]);
  const counted = key ?? table.columns.find(({ isRequired }) => isRequired);
  if (!counted) return undefined;

  const distinct = key && table.primaryKey.length === 1 ? 'DISTINCT ' : '';
  return {
    table: table.name,
    title: `${singular(table.name)} count`,
    description: `Number of rows in ${table.name}`,
    expr: `COUNT(${distinct}${columnSql(table, counted)})`,
  };
}

/** The sums and averages of a table's facts, the most useful first. */
export function factMetrics(table: ViewTable): Metric[] {
  const metrics = [...lineValue(table), ...measuresOf(table).map((fact) => aggregate(table, fact))];
  return metrics.map((metric) => ({ ...metric, table: table.name }));
}

/** The ratios, shares and spans of time of a table. */
export function otherMetrics(table: ViewTable, view: View): Metric[] {
  const toParents = view.relationships.filter(
    ({ child, columns, isOneToOne }) => child === table.name && columns.length === 1 && !isOneToOne,
  );
  const metrics = [
    ...toParents.flatMap((relationship) => perParent(table, relationship, view)),
    ...table.columns.flatMap((column) => shares(table, column)),
    ...table.columns.flatMap((column) => timeSpan(table, column)),
  ];
  return metrics.map((metric) => ({ ...metric, table: table.name }));
}

type Draft = Omit<Metric, 'table'>;

function aggregate(table: ViewTable, fact: ViewColumn): Draft {
  const { name } = fact;
  if (!isAdditive(name)) {
    return {
      title: `average ${name}`,
      description: `Average of ${name} over ${table.name}`,
      expr: `AVG(${columnSql(table, fact)})`,
    };
  }
  return {
    title: totalTitle(name, table),
    description: `Sum of ${name} over ${table.name}`,
    expr: `SUM(${columnSql(table, fact)})`,
  };
}

/** Avoids `total_total_amount`, and a name that a column already has. */
function totalTitle(name: string, table: ViewTable): string {
  const saysTotal = wordsOf(name).split(' ').includes('total');
  return saysTotal ? `${table.name} ${name}` : `total ${name}`;
}

function lineValue(table: ViewTable): Draft[] {
  const facts = measuresOf(table);
  const quantity = facts.find(({ name }) => isQuantity(name));
  const price = facts.find(({ name }) => isUnitPrice(name));
  if (!quantity || !price) return [];

  // The product of two integers could overflow their type.
  const widening = WHOLE_TYPE.test(price.dataType) ? '1.0 * ' : '';
  return [
    {
      title: `total ${table.name} value`,
      description: `Sum of ${quantity.name} times ${price.name} over ${table.name}`,
      expr: `SUM(${widening}${columnSql(table, quantity)} * ${columnSql(table, price)})`,
    },
  ];
}

/** The rows and the sums for each parent. `1.0 *` keeps PostgreSQL and SQLite from dividing as integers. */
function perParent(table: ViewTable, relationship: Relationship, view: View): Draft[] {
  const key = table.columns.find(({ name }) => name === relationship.columns[0]);
  if (!key) return [];

  const keySql = columnSql(table, key);
  const parents = `NULLIF(COUNT(DISTINCT ${keySql}), 0)`;
  const needsRole = relationship.parent === table.name || hasSibling(relationship, view);
  const parent = needsRole ? wordsOf(key.name).replace(/ id$/, '') : singular(relationship.parent);
  const scope = `for each ${key.name} that occurs in ${table.name}`;

  const sums = measuresOf(table)
    .filter(({ name }) => isAdditive(name))
    .map((fact) => {
      const value = columnSql(table, fact);
      const owned = key.isRequired ? value : `CASE WHEN ${keySql} IS NOT NULL THEN ${value} END`;
      const widening = WHOLE_TYPE.test(fact.dataType) ? '1.0 * ' : '';
      return {
        title: `${fact.name} per ${parent}`,
        description: `Average sum of ${fact.name} ${scope}`,
        expr: `${widening}SUM(${owned}) / ${parents}`,
      };
    });
  const rows = {
    title: `${table.name} per ${parent}`,
    description: `Average number of rows ${scope}`,
    expr: `1.0 * COUNT(${keySql}) / ${parents}`,
  };
  return [rows, ...sums];
}

function shares(table: ViewTable, column: ViewColumn): Draft[] {
  const { name, dataType, choices = [] } = column;
  const sql = columnSql(table, column);
  const share = (title: string, value: string, condition: string): Draft => ({
    title: `${title} share`,
    description: `Share of ${table.name} where ${name} is ${value}`,
    expr: `AVG(CASE WHEN ${condition} THEN 1 ELSE 0 END)`,
  });

  if (dataType === 'BOOLEAN') return [share(name, 'true', sql)];
  const isShortList = choices.length >= 2 && choices.length <= MAX_CHOICES;
  if (!isShortList || table.primaryKey.join() === name) return [];

  // A backslash is an escape in Snowflake's strings and not in standard ones, so no spelling is safe in both.
  return choices
    .filter((choice) => !choice.includes('\\'))
    .map((choice) =>
      share(`${name} ${choice}`, choice, `${sql} = ${quoteByDoubling("'", choice)}`),
    );
}

/** Times that are kept as text may not sort in order, so they get no metric. */
function timeSpan(table: ViewTable, column: ViewColumn): Draft[] {
  const { name, role, dataType } = column;
  if (role !== 'time_dimensions' || !TIME_TYPE.test(dataType)) return [];

  const sql = columnSql(table, column);
  const place = `${name} in ${table.name}`;
  return [
    { title: `earliest ${name}`, description: `Earliest ${place}`, expr: `MIN(${sql})` },
    { title: `latest ${name}`, description: `Latest ${place}`, expr: `MAX(${sql})` },
  ];
}
