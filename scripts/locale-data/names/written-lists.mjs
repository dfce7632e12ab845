// The model-written lists of written/, for the names of which no open statistics are at hand.

import fs from 'node:fs';

/** The lists of one file, by the heading that each has in square brackets. */
export function writtenLists(name) {
  const text = fs.readFileSync(new URL(`written/${name}.txt`, import.meta.url), 'utf8');
  const sections = text.split('[').slice(1);
  return Object.fromEntries(
    sections.map((section) => {
      const [heading, body] = section.split(']');
      const words = body.match(/\S+/g).map((word) => word.replaceAll('_', ' '));
      return [heading, [...new Set(words)]];
    }),
  );
}

/**
 * Weights for a list that is in order of frequency, by the Zipf-Mandelbrot law. They add up to `total`.
 * The greater `offset` is, the less the first names stand out.
 */
export function byRank(names, offset, { exponent = 1, total = 1 } = {}) {
  const weights = names.map((_, i) => (i + 1 + offset) ** -exponent);
  const sum = weights.reduce((a, b) => a + b);
  return names.map((name, i) => [name, (weights[i] / sum) * total]);
}

const withoutMarks = (word) => word.normalize('NFD').replace(/[\p{M}']/gu, '');
const PARTICLES = new Set(['de', 'del', 'la', 'las', 'los', 'da', 'dos']);

/** A function that turns `GARCIA` into `García`, by the spellings that are written for a language. */
export function speller(language) {
  const spellings = writtenLists('spellings')[language];
  const byLetters = new Map(spellings.map((word) => [withoutMarks(word).toLowerCase(), word]));
  const spellWord = (word, _position, name) => {
    if (PARTICLES.has(word) && name.includes(' ')) return word;
    return byLetters.get(withoutMarks(word)) ?? word[0].toUpperCase() + word.slice(1);
  };
  return (name) => name.toLowerCase().replace(/[\p{L}']+/gu, spellWord);
}
