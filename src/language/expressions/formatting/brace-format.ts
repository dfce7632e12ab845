import { STRING, type Type } from '../../../core/model/type';
import type { Value } from '../../../core/values/value';
import { throwBadValue } from '../errors';
import { createFormatter } from './formatter';
import { pythonRepr, pythonText } from './python-text';

/** A doubled brace, or a field with a position or name, a conversion and a specification, each of which may be missing. */
const BRACES = /\{\{|\}\}|\{([\p{L}\p{N}_]*)(?:!([rs]))?(?::([^{}]*))?\}/gu;

/** Python's `'{} {1:03d} {n}'.format(a, b, n=c)`. The last values are those that have the `names`. */
export function braceFormat(
  template: string,
  values: readonly Value[],
  types: readonly Type[],
  names: readonly string[] = [],
): string {
  const positionalCount = values.length - names.length;
  let nextIndex = 0;

  function indexOf(label: string, field: string): number {
    if (names.includes(label)) return positionalCount + names.indexOf(label);
    const index = label === '' ? nextIndex++ : Number(label);
    if (index < positionalCount) return index;
    const remedy = Number.isNaN(index) ? `Pass it as ${label}=….` : 'Pass a value for each field.';
    return throwBadValue(`format has no value for ${field}.`, remedy);
  }

  return template.replace(BRACES, (field, label: string | undefined, conversion, spec = '') => {
    if (label === undefined) return field[0];

    const index = indexOf(label, field);
    if (!conversion) return createFormatter(spec, types[index])(values[index]);
    const convert = conversion === 'r' ? pythonRepr : pythonText;
    return createFormatter(spec, STRING)(convert(values[index], types[index]));
  });
}
