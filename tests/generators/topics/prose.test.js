import { describe, expect, test } from 'vitest';
import { dataset } from '../../../src/index';

const SPACED = ['en_US', 'en_GB', 'de', 'fr', 'es', 'pt_BR', 'pt_PT'];
const LANGS = [...SPACED, 'ja', 'zh_CN'];

function rowsOf(columns, lang, count, realistic = true) {
  const template = `t {${count}}\n--\n${columns.join('\n')}`;
  return [...dataset(template, { seed: 1, repeat: 0, lang, realistic }).rows('t')];
}

const valuesOf = (column, ...rest) => rowsOf([column], ...rest).map((row) => Object.values(row)[0]);
const wordCounts = (texts) => [...new Set(texts.map((text) => text.split(' ').length))];

describe('sentences', () => {
  test.each(SPACED)('have exactly as many words as asked for in %s', (lang) => {
    const counts = [1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 40];
    const columns = counts.map((count) => `sentence(${count}, False) as s${count}`);
    const rows = rowsOf(columns, lang, 50);
    for (const count of counts) {
      expect(wordCounts(rows.map((row) => row[`s${count}`]))).toEqual([count]);
    }
  });

  test('vary from 60% to 140%', () => {
    const counts = wordCounts(valuesOf('sentence(10)', 'en_US', 200));
    expect([Math.min(...counts), Math.max(...counts)]).toEqual([6, 14]);
  });

  test.each(LANGS)('are whole and keep to their limits in %s', (lang) => {
    const limits = [5, 12, 25, 60, 400];
    const texts = limits.map((limit) => `text(${limit}) as t${limit}`);
    const others = ['sentence', 'sentence(2) as title', 'sentence(20) as long', 'paragraph'];
    for (const row of rowsOf([...texts, ...others], lang, 40)) {
      for (const text of Object.values(row)) expect(text).toMatch(/^[^\p{Ll} ][^{}[\]~|]*[.。]$/u);
      for (const limit of limits) expect(row[`t${limit}`].length).toBeLessThanOrEqual(limit);
    }
  });

  test('are made of ext_word_list if there is one', () => {
    expect(valuesOf("sentence(3, False, ['go'])", 'de', 1)).toEqual(['Go go go.']);
  });

  test('are spelt as the country spells', () => {
    expect(valuesOf('word', 'en_GB', 2000)).toContain('colour');
    expect(valuesOf('word', 'en_US', 2000)).not.toContain('colour');
  });
});

test('unique words go on after the everyday ones', () => {
  expect(new Set(valuesOf('word*', 'en_US', 2000)).size).toBe(2000);
  expect(new Set(valuesOf('words(1000, unique=True)', 'en_US', 1)[0]).size).toBe(1000);
});

describe('jobs', () => {
  test.each(LANGS)('are 200 or more in %s', (lang) => {
    expect(new Set(valuesOf('job*', lang, 200)).size).toBe(200);
  });

  test("have the form for the row's sex", () => {
    const rows = rowsOf(['sex', 'job'], 'de', 500);
    const sexesOf = (title) =>
      new Set(rows.filter(({ job }) => job === title).map(({ sex }) => sex));
    expect([...sexesOf('Verkäuferin')]).toEqual(['F']);
    expect([...sexesOf('Verkäufer')]).toEqual(['M']);
  });

  test.each([
    ['de', 'Erzieherin'],
    ['pl', 'Nauczycielka'],
    ['tr', 'Öğretmen'],
    ['zh_TW', '護理師'],
  ])('are in the language without the option in %s', (lang, title) => {
    expect(valuesOf('job_female', lang, 600, false)).toContain(title);
  });
});
