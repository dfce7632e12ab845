// Zod schemas for the rows as `rows()` gives them.

import { regexOf } from '../../core/json-schema/regex-of';
import type { SchemaColumn, SchemaTable, ValueRules } from '../../core/model/schema';
import type { Type } from '../../core/model/type';
import { exceedsDouble } from '../../core/values/javascript';
import {
  type Bounds,
  boundsOf,
  choicesOf,
  heldType,
  literalDefault,
  mayBeAbsent,
  takesNull,
} from './column-facts';
import { propertyName, rowTypeNames } from './javascript-names';
import { stringLiteral } from './names';
import type { Target, TargetOptions } from './target';

const FIXED_VALIDATORS: Readonly<Record<string, string>> = {
  boolean: 'z.boolean()',
  date: 'z.date()',
  datetime: 'z.date()',
  time: 'z.string()',
  duration: 'z.string()',
  bytes: 'z.instanceof(Uint8Array)',
  object: 'z.record(z.string(), z.unknown())',
};

const FORMAT_CHECKS = new Map([
  ['email', '.check(z.email())'],
  ['uuid', '.check(z.guid())'],
  ['uri', '.check(z.url())'],
  ['ipv4', '.check(z.ipv4())'],
  ['ipv6', '.check(z.ipv6())'],
]);

function validatorText(type: Type, column: SchemaColumn): string {
  switch (type.kind) {
    case 'list':
      return `z.array(${validatorText(type.of, column)}.nullable())`;
    case 'string':
      return stringValidator(choicesOf(column), type.length);
    case 'integer':
      return type.big ? 'z.bigint()' : bounded('z.number().int()', boundsOf(column));
    case 'float':
      return bounded('z.number()', boundsOf(column));
    case 'decimal':
      // A decimal with more digits than a number holds comes as text.
      if (exceedsDouble(type)) return 'z.string()';
      if (!type.precision) return 'z.union([z.number(), z.string()])';
      return bounded('z.number()', boundsOf(column));
    default:
      return FIXED_VALIDATORS[type.kind] ?? 'z.unknown()';
  }
}

function stringValidator(
  choices: readonly string[] | undefined,
  length: number | undefined,
): string {
  if (choices) return `z.enum([${choices.map(stringLiteral).join(', ')}])`;
  return bounded('z.string()', { maximum: length });
}

function bounded(validator: string, { minimum, maximum }: Bounds): string {
  let text = validator;
  if (minimum !== undefined) text += `.min(${minimum})`;
  if (maximum !== undefined) text += `.max(${maximum})`;
  return text;
}

/** Writes a column's default, unless the column's own validator would refuse it. */
function defaultText(column: SchemaColumn, options: TargetOptions): string {
  const value = literalDefault(column, options);
  if (value === undefined || exceedsDouble(heldType(column))) return '';
  const choices = choicesOf(column);
  if (choices && !choices.includes(String(value))) return '';
  return `.default(${typeof value === 'string' ? stringLiteral(value) : value})`;
}

/** Writes the validator of a column's values, with the nested values and the rules that it declares. */
function declaredValidator(column: SchemaColumn, options: TargetOptions): string {
  const { members, item, rules = {} } = column.property ?? {};
  if (members) {
    const entries = members.map((member) => entryText(member, options));
    return `z.looseObject({ ${entries.join(', ')} })`;
  }
  if (item) return `z.array(${valueText(item, options)})${rulesText(rules)}`;
  if (rules.enum?.length) return `z.literal([${rules.enum.join(', ')}])`;
  const type = heldType(column);
  const validator = validatorText(type, column);
  return choicesOf(column) || exceedsDouble(type) ? validator : validator + rulesText(rules);
}

function rulesText(rules: ValueRules): string {
  const calls = {
    min: rules.minLength ?? rules.minItems,
    max: rules.maxItems,
    gt: rules.exclusiveMinimum,
    lt: rules.exclusiveMaximum,
    multipleOf: rules.multipleOf,
    regex: rules.pattern && regexText(rules.pattern),
  };
  const given = Object.entries(calls).filter(([, argument]) => argument !== undefined);
  const format = FORMAT_CHECKS.get(rules.format ?? '') ?? '';
  return given.map(([method, argument]) => `.${method}(${argument})`).join('') + format;
}

function regexText(pattern: string): string {
  const flags = regexOf(pattern)?.unicode ? ', "u"' : '';
  return `new RegExp(${stringLiteral(pattern)}${flags})`;
}

function valueText(column: SchemaColumn, options: TargetOptions): string {
  let text = declaredValidator(column, options);
  if (takesNull(column)) text += '.nullable()';
  if (mayBeAbsent(column)) text += '.optional()';
  text += defaultText(column, options);
  if (column.description) text += `.describe(${stringLiteral(column.description)})`;
  return text;
}

function entryText(column: SchemaColumn, options: TargetOptions): string {
  return `${propertyName(column.name)}: ${valueText(column, options)}`;
}

function rowSchemaText(name: string, { columns }: SchemaTable, options: TargetOptions): string {
  const properties = columns.map((column) => `  ${entryText(column, options)},\n`);
  const schema = `export const ${name} = z.object({\n${properties.join('')}});\n`;
  return `${schema}export type ${name} = z.infer<typeof ${name}>;\n`;
}

export const zod: Target = {
  name: 'zod',
  options: ['singular', 'defaults'],
  convert(source, options) {
    const schema = source.schema();
    const names = rowTypeNames(schema, options);
    const rowSchemas = schema.tables.map((table) =>
      rowSchemaText(names.get(table.name) as string, table, options),
    );
    const tables = Array.from(names, ([table, name]) => `  ${propertyName(table)}: ${name},\n`);
    return [
      'import { z } from "zod";\n',
      ...rowSchemas,
      `export const tables = {\n${tables.join('')}};\n`,
    ].join('\n');
  },
};
