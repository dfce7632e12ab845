import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { SchemaColumn } from '../../core/model/schema';
import { isNumeric, type Type } from '../../core/model/type';
import { maxLengthOf } from '../guess/bounds';
import { soundsLikeCode } from '../guess/column-traits';
import type { ColumnRules } from './column-rules';

type DefaultValue = string | number | boolean;

/** A column's default, if it is the one value that the checks, or the application, are known to take. */
export function keptDefault(
  column: SchemaColumn,
  rules: ColumnRules,
  isDoubtful: boolean,
): Expression | undefined {
  if (column.default?.kind !== 'value' || column.default.value === '') return undefined;
  if (rules.isInKey(column)) return undefined;
  // SQLite takes a default that is longer than its column.
  const { value } = column.default;
  if (typeof value === 'string' && value.length > maxLengthOf(rules.fieldOf(column))) {
    return undefined;
  }

  const isApplicationCode = soundsLikeCode(column.name) && rules.isUnrestricted(column);
  if (!isDoubtful && !isApplicationCode) return undefined;
  return expressionOfDefault(value, column.type, new Builder(column.span));
}

/** Undefined if the default would have to be parsed to be a value of the type. */
function expressionOfDefault(
  value: DefaultValue,
  type: Type,
  build: Builder,
): Expression | undefined {
  if (type.kind === 'string' || type.kind === 'boolean' || isNumeric(type)) {
    return build.value(value);
  }
  if (type.kind !== 'any') return undefined;
  if (value === '{}') return build.dict([]);
  return value === '[]' ? build.value([]) : undefined;
}
