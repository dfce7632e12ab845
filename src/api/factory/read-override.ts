import { Diagnostic } from '../../core/errors/diagnostic';
import { type Type, typeName } from '../../core/model/type';
import { DAY, Duration, HOUR, MINUTE, SECOND } from '../../core/values/calendar';
import { createCaster } from '../../core/values/cast';
import { fromJavaScript } from '../../core/values/javascript';
import { quoteForMessage } from '../../core/values/text';
import { isList, typeOf, type Value } from '../../core/values/value';

type Kind = Type['kind'];

/** For each type, the kinds of value that it takes, and how to say so. A cast alone would make text of a number. */
const ACCEPTED: Partial<Record<Kind, { kinds: readonly Kind[]; advice: string }>> = {
  string: { kinds: ['string'], advice: 'a string' },
  boolean: { kinds: ['boolean'], advice: 'true or false' },
  integer: { kinds: ['integer', 'float'], advice: 'a whole number or a bigint' },
  float: { kinds: ['integer', 'float'], advice: 'a number' },
  decimal: {
    kinds: ['integer', 'float', 'string'],
    advice: "a number, or a string such as '12.50'",
  },
  date: { kinds: ['datetime', 'string'], advice: "a Date, or a string such as '2026-06-15'" },
  datetime: {
    kinds: ['datetime', 'string'],
    advice: "a Date, or a string such as '2026-06-15T12:00:00Z'",
  },
  time: { kinds: ['string'], advice: "a string such as '12:00:00'" },
  duration: { kinds: ['string'], advice: "a string such as 'P2DT3H'" },
  bytes: { kinds: ['bytes'], advice: 'a Uint8Array' },
  list: { kinds: ['list'], advice: 'an array' },
  object: { kinds: ['object'], advice: 'an object' },
};

/** An ISO 8601 duration: a sign, then days, hours, minutes and seconds, each of which may be missing. */
const ISO_DURATION = /^(-?)P(?=.)(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const DURATION_UNITS = [DAY, HOUR, MINUTE, SECOND];

/** Makes the function that converts a JavaScript value to a column's type, and refuses one of another type. */
export function overrideReader(type: Type): (value: unknown) => Value {
  const convert = converterTo(type);
  return (value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new Diagnostic(
        'bad-value',
        `${value} is not a value that a table can hold.`,
        'Give a finite number.',
      );
    }
    return convert(fromJavaScript(value));
  };
}

function converterTo(type: Type): (value: Value) => Value {
  const accepted = ACCEPTED[type.kind];
  // An open integer, such as a drawn power, may be a fraction.
  if (!accepted || (type.kind === 'integer' && type.open)) return (value) => value;

  const remedy = `Give ${accepted.advice} that fits.`;
  const cast = createCaster(type, remedy);
  const convertItem = type.kind === 'list' ? converterTo(type.of) : undefined;
  return (value) => {
    if (value === null) return null;
    if (!accepted.kinds.includes(typeOf(value).kind)) {
      const message = `${quoteForMessage(value)} is not of the type ${typeName(type)}.`;
      throw new Diagnostic('wrong-type', message, `Give ${accepted.advice}.`);
    }
    if (convertItem && isList(value)) return value.map(convertItem);
    return cast(type.kind === 'duration' ? (parseDuration(String(value)) ?? value) : value);
  };
}

function parseDuration(text: string): Duration | undefined {
  const match = ISO_DURATION.exec(text);
  if (!match) return undefined;
  const [, sign, ...amounts] = match;
  const ms = DURATION_UNITS.reduce((sum, unit, i) => sum + unit * Number(amounts[i] ?? 0), 0);
  return new Duration(Math.round(sign ? -ms : ms));
}
