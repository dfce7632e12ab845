// A semantic model needs no rows, so a column whose Python cannot run here can still be described.

import { Diagnostic } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import type { TranslatedCode } from './block-translator';
import { type ColumnSpec, codeOf } from './specs';
import type { TableScope } from './table-scope';

const NUMERIC_TYPE = /^(u?int|float|double|decimal|number)/i;

/** Translates a column's code. If no rows are wanted, a value of its declared type stands in for unsupported Python. */
export function translateOrStandIn(
  spec: ColumnSpec,
  { configuration, table }: TableScope,
  translate: () => TranslatedCode,
): TranslatedCode {
  try {
    return translate();
  } catch (error) {
    const isUnsupported = error instanceof Diagnostic && error.code === 'unsupported';
    if (!isUnsupported || !configuration.describesOnly) throw error;
  }

  const result = spec.type === undefined ? 'text, since it has no type' : spec.type;
  const lostKey = codeOf(spec).includes('foreign_key') ? ' Its foreign_key is left out.' : '';
  configuration.warn(
    `The Python of ${table.name}.${spec.name} cannot run here, so the column is described as ${result}.${lostKey}`,
    spec.span,
  );
  return { expression: standIn(spec), isUnique: false };
}

function standIn({ type, isKey, span }: ColumnSpec): TranslatedCode['expression'] {
  const build = new Builder(span);
  const rowId = build.call('row_id', []);
  if (NUMERIC_TYPE.test(type ?? '')) return isKey ? rowId : build.value(1);

  const isText = type === undefined || /^(str|object)/i.test(type);
  return isText ? build.call('str', [rowId]) : build.value(null);
}
