import { types } from 'node:util';
import { DATETIME, FLOAT, INTEGER, STRING, type Type } from '../../core/model/type';
import { DateTime } from '../../core/values/calendar';
import type { Value } from '../../core/values/value';
import { MAX_COLUMNS } from '../preview/grid';
import { renderHtmlProfile } from '../preview/html-profile';
import { cellText } from './cell-text';
import type { Frame } from './danfo-bundle';
import { isMissing } from './missing-values';

const TYPES_BY_DTYPE: Readonly<Record<string, Type>> = {
  int32: INTEGER,
  float32: FLOAT,
  datetime: DATETIME,
};

function toValue(cell: unknown): Value {
  if (isMissing(cell)) return null;
  if (types.isDate(cell)) return Number.isNaN(cell.getTime()) ? null : new DateTime(cell.getTime());
  return typeof cell === 'number' ? cell : cellText(cell, false);
}

/** The histogram or the top values of each column of a frame, as a generated table's preview has them. */
export function profilesOfFrame({ $data, $dtypes, $isSeries }: Frame): string[] {
  return $dtypes.slice(0, MAX_COLUMNS).map((dtype, column) => {
    const at = (row: number): Value =>
      toValue($isSeries ? $data[row] : ($data[row] as unknown[])[column]);
    const type = TYPES_BY_DTYPE[dtype] ?? STRING;
    return renderHtmlProfile({ type, cells: { at } }, $data.length);
  });
}
