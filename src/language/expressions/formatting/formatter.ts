// Python's format mini-language, for f-strings, `format` and `%`.

import type { Type } from '../../../core/model/type';
import { dateTimeOf, isMoment, TimeOfDay } from '../../../core/values/calendar';
import { isNumber } from '../../../core/values/numbers';
import { strftime } from '../../../core/values/strftime';
import type { Value } from '../../../core/values/value';
import { booleanToNumber } from '../coerce';
import { formatNumber } from './format-number';
import { type FormatSpec, parseFormatSpec, throwWrongFormat } from './format-spec';
import { padToWidth } from './pad-to-width';
import { pythonText } from './python-text';

export type Formatter = (value: Value) => string;

/** Makes the function that writes values of a type by a specification, such as `,.2f` or `%Y-%m`. */
export function createFormatter(specText: string, type: Type): Formatter {
  if (specText === '') return (value) => pythonText(value, type);
  if (isDatePattern(specText, type)) return createDateFormatter(specText);

  const spec = parseFormatSpec(specText);
  return (argument) => {
    const value = booleanToNumber(argument);
    return isNumber(value) ? formatNumber(value, type, spec) : formatText(value, type, spec);
  };
}

function isDatePattern(specText: string, type: Type): boolean {
  if (type.kind === 'date' || type.kind === 'datetime' || type.kind === 'time') return true;
  // In any other specification, `%` is either the fill before an alignment or the last character.
  const withoutFill = specText.replace(/^%[<>^=]/, '');
  return /%./.test(withoutFill);
}

function createDateFormatter(pattern: string): Formatter {
  const format = strftime(pattern);
  return (value) =>
    isMoment(value) || value instanceof TimeOfDay
      ? format(dateTimeOf(value))
      : throwWrongFormat(pattern, value);
}

/** For text, the precision is the most characters to keep. */
function formatText(value: Value, type: Type, spec: FormatSpec): string {
  if (spec.style !== '' && spec.style !== 's') throwWrongFormat(spec.text, value);
  const text = [...pythonText(value, type)].slice(0, spec.precision).join('');
  return padToWidth('', text, spec.fill, spec.alignment ?? '<', spec.width);
}
