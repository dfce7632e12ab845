// The errors that operators and built-in functions throw. Each returns `never`, so that it can end an expression.

import { Diagnostic } from '../../core/errors/diagnostic';
import { isListOfChildren, isNumeric, type Type, typeName } from '../../core/model/type';
import { quoteForMessage } from '../../core/values/text';
import type { Value } from '../../core/values/value';

const CONVERT_REMEDY = 'Convert a value first, with str(…), int(…) or float(…).';

/** Refuses a value that has the right type, such as an index past the end of a list. */
export function throwBadValue(message: string, remedy: string): never {
  throw new Diagnostic('bad-value', message, remedy);
}

/** Refuses an operation at compile time, when the types of its operands already rule it out. */
export function throwWrongTypes(operation: string, ...types: Type[]): never {
  const names = types.map(typeName).join(' and ');
  if (types.some(isListOfChildren)) {
    const remedy =
      "Take its sum, min, max, mean or count, or compute this in a column of the child's table.";
    throw new Diagnostic('wrong-type', `${operation} cannot take ${names}.`, remedy);
  }
  const hasDate = types.some(({ kind }) => kind === 'date' || kind === 'datetime');
  const addsNumberToDate = ['+', '-'].includes(operation) && hasDate && types.some(isNumeric);
  throw new Diagnostic(
    'wrong-type',
    `${operation} cannot take ${names}.`,
    addsNumberToDate ? 'To move a date, use timedelta(days=…).' : CONVERT_REMEDY,
  );
}

/** Refuses an operation when only the values of its operands show that their types are wrong. */
export function throwWrongValues(operation: string, ...values: Value[]): never {
  const message = `${operation} cannot take ${values.map(quoteForMessage).join(' and ')}.`;
  throw new Diagnostic('wrong-type', message, CONVERT_REMEDY);
}
