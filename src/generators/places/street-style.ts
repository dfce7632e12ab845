// How a locale writes a street address. locale-data/streets/ has the rules of some, and faker-js the rest.

import type { Locale } from '../locales/locale';
import { type DataRows, readLocaleData } from '../locales/locale-data';
import { placeholderPattern, templatePattern } from '../parts/locale-patterns';
import { numerals } from '../patterns/characters';
import { concatAll, oneOf, type Pattern, weighted } from '../patterns/pattern';

export type StreetPart = 'streetName' | 'houseNumber' | 'flat';

export interface StreetStyle {
  /** Layouts such as `{number} {name}`, with their weights. The first has no flat. */
  readonly lines: readonly (readonly [weight: number, layout: string])[];
  readonly part: (part: StreetPart) => Pattern;
  readonly neighbourhood?: Pattern | undefined;
}

/** The part that each placeholder of a line stands for. */
export const LINE_PARTS: Readonly<Record<string, StreetPart | undefined>> = {
  name: 'streetName',
  number: 'houseNumber',
  flat: 'flat',
};

const RULES = { streetName: 'name', houseNumber: 'number', flat: 'flat' };
const FAKER_NAMES = {
  streetName: 'location.street',
  houseNumber: 'location.buildingNumber',
  flat: 'location.secondaryAddress',
};

/** Countries whose streets are named like another's. */
export const SISTERS: Readonly<Record<string, string | undefined>> = {
  de_AT: 'de_DE',
  en_AU: 'en_GB',
  en_CA: 'en_US',
  en_IE: 'en_GB',
  fr_LU: 'fr_FR',
};

/** `{name}`, but not faker-js's `{{name}}`. */
export const PLACEHOLDER = /(?<!\{)\{([\w-]+)\}/;
const NUMBER_RANGE = /^(\d+)-(\d+)$/;

/** The pattern for a layout. `fill` gives that of each placeholder, and `readText` that of the text between them. */
export function fillLayout(
  layout: string,
  fill: (name: string) => Pattern,
  readText: (text: string) => Pattern | string = String,
): Pattern {
  const pieces = layout.split(PLACEHOLDER);
  return concatAll(pieces.map((piece, i) => (i % 2 === 0 ? readText(piece) : fill(piece))));
}

function rulePattern(rows: DataRows, rule: string): Pattern {
  const range = NUMBER_RANGE.exec(rule);
  if (range) return numerals(Number(range[1]), Number(range[2]));

  const toPattern = (text: string): Pattern => fillLayout(text, (name) => rulePattern(rows, name));
  const options = rows
    .filter(([name]) => name === rule)
    .map(([, weight, texts]) => [Number(weight), oneOf(texts.split('|').map(toPattern))] as const);
  return weighted(options);
}

function styleOfRules(locale: Locale, rows: DataRows): StreetStyle {
  const rule = (name: string): Pattern =>
    locale.cached(`street ${name}`, () => rulePattern(rows, name));
  const lines = rows.filter(([name]) => name === 'line');
  return {
    lines: lines.map(([, weight, layout]) => [Number(weight), layout]),
    part: (part) => rule(RULES[part]),
    neighbourhood: rows.some(([name]) => name === 'neighbourhood')
      ? rule('neighbourhood')
      : undefined,
  };
}

function styleOfFaker(locale: Locale): StreetStyle {
  const { normal, full } = locale.neutralData<Record<string, string>>('location.street_address');
  const toLayout = (template: string): string =>
    template
      .replace(`{{${FAKER_NAMES.streetName}}}`, '{name}')
      .replace(`{{${FAKER_NAMES.houseNumber}}}`, '{number}')
      .replace(`{{${FAKER_NAMES.flat}}}`, '{flat}');
  const lines: [number, string][] = [[3, toLayout(normal)]];
  if (locale.has('location.secondary_address')) lines.push([1, toLayout(full)]);
  return { lines, part: (part) => placeholderPattern(locale, FAKER_NAMES[part]) };
}

export function streetStyleOf(locale: Locale): StreetStyle {
  const key = `${locale.language}_${locale.country}`;
  const rows = readLocaleData('streets', SISTERS[key] ?? key);
  return rows ? styleOfRules(locale, rows) : styleOfFaker(locale);
}

/** The pattern for one of a style's lines, from those of its parts. */
export const linePattern = (
  locale: Locale,
  layout: string,
  partPattern: (part: StreetPart) => Pattern,
): Pattern =>
  fillLayout(
    layout,
    (name) => partPattern(LINE_PARTS[name] as StreetPart),
    (text) => templatePattern(text, locale),
  );
