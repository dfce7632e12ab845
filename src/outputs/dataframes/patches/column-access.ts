// danfo makes a property of each column, even if that hides one of the frame's own members, and
// leaves it there when the column is gone. A column's Series shares its values with the frame, and
// has lists and objects turned into strings.

import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { columnsOf, createSeries } from './create';
import { columnsNamed } from './find-positions';

/** The names of the properties that stand for each frame's columns. */
const columnProperties = new WeakMap<Frame, string[]>();

/** Gives no property to a column named like a member, such as `head`. `column(name)` reads it. */
function defineColumnProperties(this: Frame): void {
  for (const name of columnProperties.get(this) ?? []) Reflect.deleteProperty(this, name);

  const names = this.$columns.filter((name) => name !== '' && !(name in this));
  columnProperties.set(this, names);
  for (const name of names) {
    Object.defineProperty(this, name, {
      get: () => this.$getColumnData(name),
      set: (values: unknown) => this.$setColumnData(name, values),
      configurable: true,
    });
  }
}

function getColumnData(this: Frame, name: string, asSeries = true): unknown {
  if (Array.isArray(name)) {
    throw wrongCall('column takes one name.', 'Take several with loc({ columns: names }).');
  }
  const [column] = columnsNamed(this, name);
  const values = columnsOf(this)[column].slice();
  if (!asSeries) return values;
  return createSeries({ values, name, dtype: this.$dtypes[column], index: this.$index }, this);
}

export function patchColumnAccess({ BaseFrame }: DanfoBundle): void {
  BaseFrame.prototype.$setInternalColumnDataProperty = defineColumnProperties;
  BaseFrame.prototype.$getColumnData = getColumnData;
}
