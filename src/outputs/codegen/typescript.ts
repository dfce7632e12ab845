// TypeScript interfaces for the rows as `rows()` gives them.

import type { SchemaColumn } from '../../core/model/schema';
import type { Type } from '../../core/model/type';
import { exceedsDouble } from '../../core/values/javascript';
import { choicesOf, heldType, mayBeAbsent, takesNull } from './column-facts';
import { propertyName, rowTypeNames } from './javascript-names';
import { oneLine, stringLiteral } from './names';
import type { Target } from './target';

const FIXED_TYPES: Readonly<Record<string, string>> = {
  float: 'number',
  boolean: 'boolean',
  date: 'Date',
  datetime: 'Date',
  time: 'string',
  duration: 'string',
  bytes: 'Uint8Array',
  object: 'Record<string, unknown>',
};

function typeText(type: Type, column: SchemaColumn): string {
  const { members, item, rules } = column.property ?? {};
  if (members) return `{ ${members.map(signatureText).join('; ')} }`;
  if (item) return `Array<${valueText(item)}>`;
  if (rules?.enum?.length) return rules.enum.join(' | ');
  switch (type.kind) {
    case 'list':
      return `Array<${typeText(type.of, column)} | null>`;
    case 'string':
      return choicesOf(column)?.map(stringLiteral).join(' | ') || 'string';
    case 'integer':
      return type.big ? 'bigint' : 'number';
    case 'decimal':
      // A decimal with more digits than a number holds comes as text.
      if (exceedsDouble(type)) return 'string';
      return type.precision ? 'number' : 'number | string';
    default:
      return FIXED_TYPES[type.kind] ?? 'unknown';
  }
}

function docComment(text: string | undefined, indent = ''): string {
  if (!text) return '';
  const safeText = oneLine(text).replaceAll('*/', '*\\/');
  return `${indent}/** ${safeText} */\n`;
}

function valueText(column: SchemaColumn): string {
  return typeText(heldType(column), column) + (takesNull(column) ? ' | null' : '');
}

function signatureText(column: SchemaColumn): string {
  const key = propertyName(column.name) + (mayBeAbsent(column) ? '?' : '');
  return `${key}: ${valueText(column)}`;
}

function propertyText(column: SchemaColumn): string {
  return `${docComment(column.description, '  ')}  ${signatureText(column)};\n`;
}

function interfaceText(
  name: string,
  properties: readonly string[],
  description: string | undefined,
): string {
  return `${docComment(description)}export interface ${name} {\n${properties.join('')}}\n`;
}

export const typescript: Target = {
  name: 'typescript',
  options: ['singular'],
  convert(source, options) {
    const schema = source.schema();
    const names = rowTypeNames(schema, options);
    const rowInterfaces = schema.tables.map(({ name, columns, description }) =>
      interfaceText(names.get(name) as string, columns.map(propertyText), description),
    );
    const tables = Array.from(names, ([table, name]) => `  ${propertyName(table)}: ${name};\n`);
    const tablesInterface = interfaceText(
      'Tables',
      tables,
      'The type argument of `dataset` and `open`.',
    );
    return [...rowInterfaces, tablesInterface].join('\n');
  },
};
