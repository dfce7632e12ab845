// What `Field(...)`, `constr(...)` and the like say of a field.

import type { Project } from '../project';
import type { Annotation } from '../read-annotation';
import type { PyAssignment, PyValue } from '../reader/syntax';
import { sqlName, sqlValue } from '../sql-text';
import type { ColumnFacts, TableFacts } from '../table-facts';

export type FieldOptions = ReadonlyMap<string, PyValue>;

const FIELD = /^(Field|field)$/;
const CONSTRAINED = /^(con[a-z]+|StringConstraints|Interval|Len)$/;
/** The option that each class of annotated_types stands for. */
const OPTIONS_OF_MARKERS = new Map(
  Object.entries({
    Gt: 'gt',
    Ge: 'ge',
    Lt: 'lt',
    Le: 'le',
    MinLen: 'min_length',
    MaxLen: 'max_length',
  }),
);
const COMPARISONS = { gt: '>', ge: '>=', lt: '<', le: '<=' };
const SIGNS = { Positive: '> 0', Negative: '< 0', NonNegative: '>= 0', NonPositive: '<= 0' };
const NUMBER_TYPE = /^(integer|bigint|smallint|double precision|numeric)[^[]*$/;
const URL_TYPE = /^(Any)?HttpUrl$/;
const TEXT_TYPE = /^varchar(\(\d+\))?$/;

/** The keywords that a field's annotation and value give it. A plain value is its `default`. */
export function fieldOptions(
  project: Project,
  { value }: PyAssignment,
  { types, metadata }: Annotation,
): FieldOptions {
  const options = new Map<string, PyValue>();
  if (value && !FIELD.test(project.nameOf(value))) options.set('default', value);

  for (const part of [...types, ...metadata, value]) {
    const call = project.as('call', part);
    if (!call) continue;

    const name = project.nameOf(call);
    const first = FIELD.test(name) ? 'default' : OPTIONS_OF_MARKERS.get(name);
    if (first && call.args[0]) options.set(first, call.args[0]);
    if (!first && !CONSTRAINED.test(name)) continue;
    for (const [key, each] of call.keywords) options.set(key, each);
  }
  return options;
}

/** A type with the length or the digits that the options give it. */
export function sizedType(project: Project, type: string, options: FieldOptions): string {
  const length = project.number(options.get('max_length'));
  if (TEXT_TYPE.test(type) && length) return `varchar(${length})`;

  const digits = project.number(options.get('max_digits'));
  const places = project.number(options.get('decimal_places'));
  if (type === 'numeric' && digits) return `numeric(${digits},${places ?? 0})`;
  if (type === 'numeric' && places !== undefined) return `numeric(${places + 18},${places})`;

  const bounds = Object.keys(COMPARISONS).map((key) => project.number(options.get(key)) ?? 0);
  return type === 'integer' && bounds.some((bound) => Math.abs(bound) >= 2 ** 31) ? 'bigint' : type;
}

/** The checks for the bounds, the least length and the pattern of a field. */
export function checksOfField(
  project: Project,
  { name, type = '', span, enumName }: ColumnFacts,
  options: FieldOptions,
  annotation: Annotation,
): TableFacts['checks'] {
  const column = sqlName(name);
  const typeName = annotation.types.length === 1 ? project.nameOf(annotation.types[0]) : '';
  const conditions: string[] = [];
  if (NUMBER_TYPE.test(type)) {
    for (const [prefix, condition] of Object.entries(SIGNS)) {
      if (typeName.startsWith(prefix)) conditions.push(`${column} ${condition}`);
    }
    for (const [key, operator] of Object.entries(COMPARISONS)) {
      const bound = project.as('number', options.get(key));
      if (bound) conditions.push(`${column} ${operator} ${bound.text}`);
    }
    const step = project.number(options.get('multiple_of'));
    if (step && type === 'integer') conditions.push(`${column} % ${step} = 0`);
  }

  if (TEXT_TYPE.test(type) && enumName === undefined) {
    const shortest = project.number(options.get('min_length'));
    const pattern = project.string(options.get('pattern') ?? options.get('regex'));
    if (typeName === 'EmailStr') conditions.push(`${column} LIKE '%@%'`);
    if (URL_TYPE.test(typeName)) conditions.push(`${column} LIKE 'http%'`);
    if (shortest) conditions.push(`char_length(${column}) >= ${shortest}`);
    if (pattern) conditions.push(`${column} ~ ${sqlValue(pattern)}`);
  }
  return conditions.map((expression) => ({ expression, span }));
}

/** Whether an assignment in a model's body declares a field, and not a setting or a private value. */
export function isField(project: Project, { name, annotation }: PyAssignment): boolean {
  if (!annotation || name.startsWith('_') || name === 'model_config') return false;
  return !/^(ClassVar|InitVar|KW_ONLY)$/.test(project.nameOf(annotation));
}
