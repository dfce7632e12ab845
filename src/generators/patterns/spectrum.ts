import type { WeightTable } from '../../core/random/weight-table';
import { getOrCreate } from '../../core/runtime/once';
import { isUncountable, type Pattern } from './pattern';

/** Values that are about equally likely: each has this `chance`, and together they have `mass`. */
interface Band {
  readonly chance: number;
  readonly mass: number;
}

/** How likely a generator's values are, from which its repeats can be predicted without drawing. */
export type Spectrum = readonly Band[];

/** Below this chance, no two rows of any table share a value. */
const NEGLIGIBLE_CHANCE = 1e-40;
/** Chances within a few percent of each other are one band, which keeps a spectrum short. */
const BANDS_PER_FACTOR_OF_E = 16;
/** When a value is expected fewer times than this, the exact formula loses all its digits. */
const RARE_HITS = 1e-4;

/** The spectrum of so many equally likely values. */
export const evenSpectrum = (size: number): Spectrum => [
  { chance: Math.max(1 / size, NEGLIGIBLE_CHANCE), mass: 1 },
];

const cache = new WeakMap<Pattern | readonly string[], Spectrum | null>();

/**
 * A pattern's spectrum, taking each way through it for a different string.
 * It is null if a part cannot be counted.
 */
export function spectrumOf(pattern: Pattern): Spectrum | null {
  return getOrCreate(cache, pattern, () => computeSpectrum(pattern));
}

function computeSpectrum(pattern: Pattern): Spectrum | null {
  // A narrowed pattern is salted as its source is, so that the strings that it keeps stay in their rows.
  if (pattern.kind === 'computed' && pattern.narrows) return spectrumOf(pattern.narrows.source);
  if (pattern.kind === 'computed' || isUncountable(pattern)) return null;
  if (pattern.kind === 'text') return evenSpectrum(1);
  if (pattern.kind === 'words') {
    if (pattern.weights) return spectrumOfWeightedWords(pattern.words, pattern.weights);
    return getOrCreate(cache, pattern.words, () => spectrumOfWords(pattern.words));
  }

  const children = pattern.kind === 'choice' ? pattern.branches : pattern.parts;
  const spectra = children.map(spectrumOf);
  if (!spectra.every((spectrum) => spectrum !== null)) return null;
  if (pattern.kind === 'sequence') return spectra.reduce(multiply);

  const { shares } = pattern;
  return mergeBands(spectra.flatMap((spectrum, i) => scale(spectrum, shares[i], shares[i])));
}

function spectrumOfWords(words: readonly string[]): Spectrum {
  if (new Set(words).size === words.length) return evenSpectrum(words.length);

  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const chances = [...counts.values()].map((count) => count / words.length);
  return mergeBands(chances.map((chance) => ({ chance, mass: chance })));
}

function spectrumOfWeightedWords(words: readonly string[], weights: WeightTable): Spectrum {
  const chances = new Map<string, number>();
  for (const [index, word] of words.entries()) {
    chances.set(word, (chances.get(word) ?? 0) + weights.shareOf(index));
  }
  return mergeBands([...chances.values()].map((chance) => ({ chance, mass: chance })));
}

function scale(spectrum: Spectrum, chanceFactor: number, massFactor: number): Spectrum {
  return spectrum.map((band) => ({
    chance: Math.max(band.chance * chanceFactor, NEGLIGIBLE_CHANCE),
    mass: band.mass * massFactor,
  }));
}

/** The spectrum of pairs of independent values. */
const multiply = (first: Spectrum, second: Spectrum): Spectrum =>
  mergeBands(first.flatMap((band) => scale(second, band.chance, band.mass)));

/** Joins bands of nearly the same chance, keeping their mass and their number of values. */
function mergeBands(spectrum: Spectrum): Spectrum {
  const merged = new Map<number, { valueCount: number; mass: number }>();
  for (const { chance, mass } of spectrum) {
    if (mass === 0) continue;
    const key = Math.round(Math.log(chance) * BANDS_PER_FACTOR_OF_E);
    const band = getOrCreate(merged, key, () => ({ valueCount: 0, mass: 0 }));
    band.valueCount += mass / chance;
    band.mass += mass;
  }
  return [...merged.values()].map(({ valueCount, mass }) => ({
    chance: Math.min(1, mass / valueCount),
    mass,
  }));
}

/** How many of so many draws are expected to repeat an earlier one. */
export function expectedRepeats(spectrum: Spectrum, draws: number): number {
  let repeats = 0;
  for (const { chance, mass } of spectrum) repeats += mass * repeatsAmongEqual(chance, draws);
  return repeats;
}

/** The expected repeats if every value had this chance. */
function repeatsAmongEqual(chance: number, draws: number): number {
  const hitsPerValue = draws * chance;
  if (hitsPerValue < RARE_HITS) return ((draws - 1) * hitsPerValue) / 2;
  const distinctValues = -Math.expm1(draws * Math.log1p(-chance)) / chance;
  return draws - distinctValues;
}
