// The statistics of a list of numbers, none of them missing. Too few numbers give NaN.

/** Carries the rounding error of each addition along, so that a million prices add up to the cent. */
export function sum(numbers: readonly number[]): number {
  let total = 0;
  let error = 0;
  for (const number of numbers) {
    const next = total + number;
    error += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + error : total;
}

export const mean = (numbers: readonly number[]): number => sum(numbers) / numbers.length;

/** The variance of a sample, which divides by one less than the count. */
export function variance(numbers: readonly number[]): number {
  if (numbers.length < 2) return Number.NaN;
  const centre = mean(numbers);
  return sum(numbers.map((number) => (number - centre) ** 2)) / (numbers.length - 1);
}

export const deviation = (numbers: readonly number[]): number => Math.sqrt(variance(numbers));

/** The number that a share of the others lie below, interpolated between the two nearest. */
export function quantile(numbers: readonly number[], share: number): number {
  if (numbers.length === 0) return Number.NaN;

  const sorted = Float64Array.from(numbers).sort();
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  const weight = position % 1;
  return below === above ? below : below * (1 - weight) + above * weight;
}

export const median = (numbers: readonly number[]): number => quantile(numbers, 0.5);
