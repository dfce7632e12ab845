import { describe, expect, test } from 'vitest';
import { DAY, Duration } from '../../../src/core/values/calendar';
import { asciiName } from '../../../src/generators/parts/ascii-names';
import * as checks from '../../../src/generators/parts/check-digits';
import { uniqueValueOr } from '../../../src/generators/parts/coherence';
import { toHsl, toRgb } from '../../../src/generators/parts/color-spaces';
import { dateBound, timeBound, tzinfo } from '../../../src/generators/parts/date-parameters';
import {
  formattedMoments,
  secondsBetween,
  yearsLater,
} from '../../../src/generators/parts/date-ranges';
import { spellingsOf } from '../../../src/generators/parts/japanese-names';
import { hasNativeWords, templatePattern } from '../../../src/generators/parts/locale-patterns';
import { doubleBarrelled, forSex, withGeneric } from '../../../src/generators/parts/names';
import { Prose } from '../../../src/generators/parts/prose';
import { expandRanges, findRegionIndex, regionsOf } from '../../../src/generators/parts/regions';
import { drawText, toPattern } from '../../../src/generators/patterns/pattern';
import { contextFor, NOW, randomAt } from '../samplers';

const localeOf = (lang) => contextFor(lang).locale;

test.each([
  [checks.withLuhn, ['7992739871'], '79927398713'],
  [checks.withEanDigit, ['400638133393'], '4006381333931'],
  [checks.isbn10Digit, ['080442957'], 'X'],
  [checks.mod97, ['WEST12345698765432GB82'], 1],
  [checks.withGermanDigit, ['13669597'], '136695976'],
  [checks.withMod11, ['111444777', 11], '1114447773'],
  [checks.withMod11, ['112223330001', 9], '1122233300018'],
  [checks.withMod11, ['6', 9], '60'],
  [checks.withMod11, ['1', 9], '19'],
  [checks.spanishLetter, ['12345678'], 'Z'],
])('%o(%j) is %s', (check, args, expected) => expect(check(...args)).toBe(expected));

test.each([
  [
    [0, 100, 100],
    [255, 0, 0],
    [0, 100, 50],
  ],
  [
    [210, 50, 80],
    [102, 153, 204],
    [210, 50, 60],
  ],
  [
    [0, 0, 100],
    [255, 255, 255],
    [0, 0, 100],
  ],
  [
    [120, 100, 0],
    [0, 0, 0],
    [120, 0, 0],
  ],
])('the HSV colour %j', (hsv, rgb, hsl) => expect([toRgb(hsv), toHsl(hsv)]).toEqual([rgb, hsl]));

describe('dates', () => {
  const SECOND = 1000;

  test.each([
    [null, 0, 0],
    ['now', 0, 0],
    ['today', 0, 0],
    ['+1y', 365 * DAY, 365.24 * DAY],
    ['-1month', -30 * DAY, -30.42 * DAY],
    ['+1w-1day', 6 * DAY, 6 * DAY],
    ['+13h+1minutes+1s', DAY, (13 * 3600 + 61) * SECOND],
    [new Duration(5), 5, 5],
    [2, 2 * DAY, 2 * SECOND - NOW],
    ['2026-06-15', -DAY / 2, -DAY / 2],
  ])('the bound %s', (value, dateOffset, timeOffset) => {
    expect(dateBound(null).read(value, { now: NOW })).toBe(NOW + dateOffset);
    expect(timeBound(null).read(value, { now: NOW })).toBe(NOW + timeOffset);
  });

  test.each(['', '1d', '+1d ', '+9999y', true])('%j is no bound', (value) => {
    expect(dateBound(null).read(value, { now: NOW })).toBeUndefined();
  });

  test('a zone is None or a name', () =>
    expect([tzinfo.read(null), tzinfo.read('utc').name]).toEqual([null, 'UTC']));

  test('a leap day moves to the 28th', () => {
    const leapDay = Date.UTC(2024, 1, 29);
    expect([yearsLater(leapDay, 1), yearsLater(leapDay, 4)]).toEqual([
      Date.UTC(2025, 1, 28),
      Date.UTC(2028, 1, 29),
    ]);
  });

  test('ranges are counted in whole seconds or days', () => {
    expect(secondsBetween(500, 1999).size).toBe(1);
    const domainOf = (pattern) => formattedMoments(0, DAY, pattern).domains()[0];
    expect(domainOf('%Y-%m-%d')).toMatchObject({ size: 2, exact: true });
    expect(domainOf('%H')).toMatchObject({ size: 86_401, exact: false });
  });
});

describe('names', () => {
  test.each([
    ['Müller', 'de', 'mueller'],
    ['Müller', 'tr', 'muller'],
    ["O'Neil", 'en', 'oneil'],
    ['佐藤', 'ja', 'sato'],
    ['…', 'en', 'user'],
  ])('%s in %s is %s', (name, language, ascii) =>
    expect(asciiName('last', name, language)).toBe(ascii),
  );

  test('each half of a Japanese name is spelled', () => {
    expect(spellingsOf('last', '佐藤・X')).toEqual(['佐藤・X', 'サトウ・X', 'Sato-X']);
  });

  test.each([
    ['ja', 'a・a'],
    ['ko', 'aa'],
    ['zh_CN', 'aa'],
    ['de', 'a-a'],
  ])('%s joins two names as %s', (lang, text) => {
    expect(doubleBarrelled(['a'], localeOf(lang))).toEqual(toPattern(text));
  });

  test('lists by sex fall back on the generic one', () => {
    const lists = { female: ['f'], generic: ['g', 'f'] };
    expect(['female', 'male', undefined].map((sex) => forSex(lists, sex).join(''))).toEqual([
      'f',
      'gf',
      'fg',
    ]);
    expect(['female', 'male'].map((sex) => withGeneric(lists, sex).join(''))).toEqual(['fg', 'gf']);
  });

  test.each([
    ['Ann', 'Ann'],
    [null, 'drawn'],
  ])('a unique column that holds %s gives %s', (chosen, expected) => {
    const subject = { given: new Map([['first', () => chosen]]) };
    expect(drawText(uniqueValueOr({ subject }, 'first', toPattern('drawn')), randomAt(0))).toBe(
      expected,
    );
  });
});

describe('regions', () => {
  test('ranges keep their zeros', () =>
    expect(expandRanges('08-10 7-7')).toEqual(['08', '09', '10', '7']));

  test.each([
    ['en_US', 'Ohio', 'OH'],
    ['en_US', 'OH', 'OH'],
    ['en_US', '43001', 'OH'],
    ['en_US', 'OHX', undefined],
    ['en_CA', 'V5K 0A1', 'BC'],
    ['de', '24103', 'SH'],
    ['ja', '金沢市', '17'],
  ])('in %s, %s lies in %s', (lang, text, code) => {
    const regions = regionsOf(localeOf(lang));
    expect(findRegionIndex(regions, text)).toBe(
      regions.findIndex((region) => region.code === code),
    );
  });
});

test('templates take numbers and overrides, and know when they need English', () => {
  const pattern = templatePattern('{{a}}-{{number.int({"min":7,"max":7})}}', localeOf('de'), {
    a: () => toPattern('A'),
  });
  expect(pattern).toEqual(toPattern('A-7'));
  const templates = [
    '{{person.lastName}} {{location.streetAddress}}',
    'a and b',
    '{{company.buzzVerb}}',
  ];
  expect(templates.map((template) => hasNativeWords(template, localeOf('de')))).toEqual([
    true,
    false,
    false,
  ]);
  expect(hasNativeWords('a and b', localeOf('en_GB'))).toBe(true);
});

describe('prose', () => {
  const proseOf = (word, lang = 'en_US') => new Prose(localeOf(lang), [word]);

  test.each([
    ['ab', 0, ''],
    ['ab', 3, 'Ab ab ab.'],
    ['山', 2, '山山。'],
    ['და', 2, 'და და.'],
  ])('a sentence of %s × %i', (word, count, expected) => {
    expect(proseOf(word, 'ja').sentence(count, randomAt(0))).toBe(expected);
  });

  test.each([
    ['ab', 8, 'Ab ab.'],
    ['ab', 9, 'Ab ab ab.'],
    ['abcdefgh', 5, 'Abcd.'],
    ['abcdefghijklmnopqrst', 30, 'Abcdefghijklmnopqrst.'],
  ])('a text of %s within %i characters', (word, limit, expected) => {
    expect(proseOf(word).text(limit, randomAt(0))).toBe(expected);
  });

  test.each([
    [24, 1, false],
    [25, 2, false],
    [99, 2, false],
    [100, 2, true],
  ])(
    'a text within %i characters has %i or more sentences, and line breaks: %s',
    (limit, sentences, hasBreaks) => {
      const texts = Array.from({ length: 50 }, (_, row) => proseOf('a').text(limit, randomAt(row)));
      const most = Math.max(...texts.map((text) => text.split('.').length - 1));
      expect([Math.min(most, 2), texts.some((text) => text.includes('\n'))]).toEqual([
        sentences,
        hasBreaks,
      ]);
    },
  );
});
