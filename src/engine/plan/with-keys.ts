// The `with` keys of a table's header or a column's line, such as `with null=0.1, hidden=True`.
//
// The model holds them as expressions, and this file alone turns those into values. The planner reads all of a
// line's keys with `readKeys`, which reports mistakes. Code that has only the model asks for one key with
// `tableKey` or `columnKey`. Looking at `settings` directly is wrong: `hidden=False` is there, but hides nothing.

import { Diagnostic, withSpan } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import type { Keyword } from '../../core/model/expression';
import type { Column, Table } from '../../core/model/model';
import type { Type } from '../../core/model/type';
import { parseType, TYPE_NAMES } from '../../core/model/type-names';
import { quoteForMessage } from '../../core/values/text';
import { isDict, type Value } from '../../core/values/value';
import { readArgument } from '../../generators/bind';
import type { Arguments, Parameter, ParameterMap } from '../../generators/generator';
import { findLocale, type LocaleCode } from '../../generators/locales/codes';
import {
  flag,
  integer,
  list,
  nonEmpty,
  number,
  option,
  optional,
  string,
} from '../../generators/parameters';
import { type Scope, valueOfConstant } from '../../language/expressions/compiled';
import { CONSTANT_SCOPE } from './constant-scope';

const SHARE = { min: 0, max: 1 };

const LOCALE_CODE: Parameter<LocaleCode> = {
  expects: 'a locale code',
  defaultValue: undefined,
  read: (value) => (typeof value === 'string' ? findLocale(value) : undefined),
};

const COLUMN_TYPE: Parameter<Type> = {
  expects: "a SQL or Arrow type such as 'int32', 'varchar(20)' or 'decimal(8,2)'",
  defaultValue: undefined,
  choices: [
    'int32',
    'int64',
    'float64',
    'decimal(8,2)',
    'string',
    'varchar(20)',
    'date',
    'timestamp',
    'boolean',
  ],
  read(value) {
    if (typeof value !== 'string') return undefined;
    const type = parseType(value);
    if (type) return type;
    throw new Diagnostic(
      'bad-argument',
      `Unknown type ${value}.`,
      suggest(value, TYPE_NAMES.keys(), `Use ${COLUMN_TYPE.expects}.`),
    );
  },
};

const CORRELATIONS: Parameter<ReadonlyMap<string, number>> = {
  expects: "a dict of columns and numbers from -1 to 1, such as {'age': 0.6}",
  defaultValue: undefined,
  read(value, context) {
    if (!isDict(value) || value.size === 0) return undefined;
    const correlations = new Map<string, number>();
    for (const [name, item] of value) {
      const correlation = number(undefined, { min: -1, max: 1 }).read(item, context);
      if (typeof name !== 'string' || correlation === undefined) return undefined;
      correlations.set(name, correlation);
    }
    return correlations;
  },
};

/** The keys that both tables and columns take. */
const COMMON_KEYS = {
  repeat: optional(number(undefined, SHARE)),
  lang: optional(LOCALE_CODE),
  hidden: flag(false),
  description: optional(string()),
  sql_name: optional(nonEmpty()),
};

export const COLUMN_KEYS = {
  null: optional(number(undefined, SHARE)),
  type: optional(COLUMN_TYPE),
  also: optional(list()),
  next: optional(option(['inc', 'dec', 'random'])),
  key: flag(false),
  omit_null: flag(false),
  correlation: optional(CORRELATIONS),
  ...COMMON_KEYS,
};

export const TABLE_KEYS = {
  snapshots: integer(1, { min: 1, max: 1000 }),
  files: optional(integer(undefined, { min: 1, max: 100_000 })),
  rows_per_file: optional(integer(undefined, { min: 1 })),
  file: optional(nonEmpty()),
  // This is a condition on each row, so plan-table.ts compiles it. It is listed for completion and suggestions.
  until: { ...flag(false), expects: 'a condition that ends the group', choices: [] },
  ...COMMON_KEYS,
};

export type ColumnKeys = Arguments<typeof COLUMN_KEYS>;
export type TableKeys = Arguments<typeof TABLE_KEYS>;

/** The value of one key of a table's header, or its default: `tableKey(table, 'hidden')`. */
export const tableKey = <Name extends keyof TableKeys>(table: Table, name: Name): TableKeys[Name] =>
  readKeyOrDefault(TABLE_KEYS, table.settings, name);

/** The value of one key of a column's line, or its default: `columnKey(column, 'key')`. */
export const columnKey = <Name extends keyof ColumnKeys>(
  column: Column,
  name: Name,
): ColumnKeys[Name] => readKeyOrDefault(COLUMN_KEYS, column.settings, name);

/** Reads one key outside a plan. A bad value counts as the default, since planning will report it. */
function readKeyOrDefault<P extends ParameterMap, Name extends keyof P & string>(
  parameters: P,
  keywords: readonly Keyword[],
  name: Name,
): Arguments<P>[Name] {
  const parameter: ParameterMap = { [name]: parameters[name] };
  const matching = keywords.filter((keyword) => keyword.name === name);
  try {
    return readKeys('', parameter, matching, CONSTANT_SCOPE)[name] as Arguments<P>[Name];
  } catch (error) {
    if (!(error instanceof Diagnostic)) throw error;
    return readKeys('', parameter, [], CONSTANT_SCOPE)[name] as Arguments<P>[Name];
  }
}

/**
 * Evaluates keywords that must be constants, and fills in the defaults of the rest. They are a line's `with` keys,
 * or a reference's options. `owner` starts the messages, as in "A column has no key nul."
 */
export function readKeys<P extends ParameterMap>(
  owner: string,
  parameters: P,
  keywords: readonly Keyword[],
  scope: Scope,
): Arguments<P> {
  const context = scope.contextFor(undefined);
  const values = new Map<string, unknown>();

  for (const keyword of keywords) {
    const { name, span } = keyword;
    if (!Object.hasOwn(parameters, name)) throw unknownKey(owner, keyword, parameters);
    if (values.has(name)) {
      throw new Diagnostic(
        'duplicate-argument',
        `${owner} was given ${name} twice.`,
        'Remove one.',
        span,
      );
    }
    if (name === 'correlation') refuseBareNames(keyword);
    const parameter = parameters[name];
    const constant = evaluateConstant(keyword, parameter, scope);
    const value = withSpan(keyword.value.span, () =>
      readArgument(owner, name, parameter, constant, context),
    );
    values.set(name, value);
  }

  const keys: Record<string, unknown> = {};
  for (const [name, parameter] of Object.entries(parameters)) {
    keys[name] = values.has(name)
      ? values.get(name)
      : readArgument(owner, name, parameter, undefined, context);
  }
  return keys as Arguments<P>;
}

function unknownKey(owner: string, { name, span }: Keyword, parameters: ParameterMap): Diagnostic {
  const remedy =
    name === 'unique' ? "Put a * after the column's name." : suggest(name, Object.keys(parameters));
  return new Diagnostic('unknown-argument', `${owner} has no key ${name}.`, remedy, span);
}

/** In `{age: 0.9}`, the key would be the column's value and not its name. */
function refuseBareNames({ name, value }: Keyword): void {
  if (value.kind !== 'dict') return;
  for (const [key] of value.entries) {
    if (key.kind !== 'name') continue;
    throw new Diagnostic(
      'bad-argument',
      `${name} takes the names of columns as text.`,
      `Put the name in quotes: ${quoteForMessage(key.name)}.`,
      key.span,
    );
  }
}

function evaluateConstant(
  { name, value }: Keyword,
  parameter: Parameter<unknown>,
  scope: Scope,
): Value {
  const compiled = scope.compile(value);
  if (compiled.constant) return withSpan(value.span, () => valueOfConstant(compiled));
  throw new Diagnostic(
    'bad-argument',
    `${name} must be the same for every row.`,
    `Give it ${parameter.expects}.`,
    value.span,
  );
}
