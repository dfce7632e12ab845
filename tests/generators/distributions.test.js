import { expect, test } from 'vitest';
import { values } from '../support/data';

const ROWS = 20_000;
const draw = (call) => values(`${call} as x`, ROWS);

/** The distribution function of a density between two bounds, by the midpoint rule. */
function integrated(density, min, max) {
  const steps = 20_000;
  const totals = [0];
  for (let i = 0; i < steps; i++)
    totals.push(totals[i] + density(min + ((i + 0.5) * (max - min)) / steps));
  return (x) =>
    totals[Math.max(0, Math.min(steps, Math.round(((x - min) / (max - min)) * steps)))] /
    totals[steps];
}

const bell = (mean, std) => (x) => Math.exp(-(((x - mean) / std) ** 2) / 2);

test.each([
  ['uniform(3, 8)', () => 1, 3, 8],
  ['normal(50, 10)', bell(50, 10), -10, 110],
  ['normal(mu=0, sigma=1, min=-0.5, max=1)', bell(0, 1), -0.5, 1],
  ['normal(0, 1, min=9)', bell(0, 1), 9, 11],
  ['normal(0, 2, max=-7)', bell(0, 2), -15, -7],
  ['lognormal(1, 0.5)', (x) => bell(1, 0.5)(Math.log(x)) / x, 0, 50],
  ['lognormal(1, 2, min=2, max=9)', (x) => bell(1, 2)(Math.log(x)) / x, 2, 9],
  ['exponential(4)', (x) => Math.exp(-x / 4), 0, 80],
  ['exponential(rate=2, min=1, max=2)', (x) => Math.exp(-2 * x), 1, 2],
  ['expovariate(2)', (x) => Math.exp(-2 * x), 0, 20],
  ['random()', () => 1, 0, 1],
  ['beta(2, 6)', (x) => x * (1 - x) ** 5, 0, 1],
  ['betavariate(0.5, 0.3, min=0.1, max=0.9)', (x) => x ** -0.5 * (1 - x) ** -0.7, 0.1, 0.9],
  ['gamma(3, 2)', (x) => x ** 2 * Math.exp(-x / 2), 0, 80],
  ['gammavariate(0.2, 2, min=90)', (x) => x ** -0.8 * Math.exp(-x / 2), 90, 150],
  ['triangular(0, 9, 3)', (x) => Math.min(x / 3, (9 - x) / 6), 0, 9],
  ['triangular(0, 9, 9, min=2, max=5)', (x) => x, 2, 5],
  ['pareto(2, 10, max=90)', (x) => x ** -3, 10, 90],
  ['weibull(2, 5)', (x) => x * Math.exp(-((x / 5) ** 2)), 0, 30],
  ['weibullvariate(5, 2, min=4, max=8)', (x) => x * Math.exp(-((x / 5) ** 2)), 4, 8],
  ['vonmisesvariate(1, 2)', (x) => Math.exp(2 * Math.cos(x - 1)), 0, 2 * Math.PI],
])('%s passes a Kolmogorov-Smirnov test', (call, density, min, max) => {
  const [sorted, below] = [draw(call).sort((a, b) => a - b), integrated(density, min, max)];
  expect(sorted[0] >= min && sorted.at(-1) <= max).toBe(true);
  expect(Math.max(...sorted.map((x, i) => Math.abs(below(x) - (i + 0.5) / ROWS)))).toBeLessThan(
    1.95 / Math.sqrt(ROWS),
  );
});

const factorial = (k) => (k ? k * factorial(k - 1) : 1);

test.each([
  ['randint(1, 6)', () => 1, 1, 6],
  ['choice([1, 2, 3], weights=[1, 2, 3])', (k) => k, 1, 3],
  ["int(choice(['1', '2', '3'], weights=[1, 2, 3]))", (k) => k, 1, 3],
  ['poisson(3, max=9)', (k) => 3 ** k / factorial(k), 0, 9],
  ['poisson(40, min=30, max=50)', (k) => 40 ** k / factorial(k), 30, 50],
  ['poisson(1, min=20, max=21)', (k) => 1 / factorial(k), 20, 21],
  ['zipf(max=30)', (k) => k ** -1.2, 1, 30],
  ['zipf(1, min=5, max=25)', (k) => 1 / k, 5, 25],
  ['zipf(0.5, max=10)', (k) => k ** -0.5, 1, 10],
])('%s passes a chi-square test', (call, weight, min, max) => {
  const drawn = draw(call);
  const outcomes = Array.from({ length: max - min + 1 }, (_, i) => min + i);
  const total = outcomes.reduce((sum, k) => sum + weight(k), 0);
  const chiSquare = outcomes.reduce(
    (sum, k) =>
      sum +
      (drawn.filter((x) => x === k).length - (ROWS * weight(k)) / total) ** 2 /
        ((ROWS * weight(k)) / total),
    0,
  );
  expect(drawn.every((x) => outcomes.includes(x))).toBe(true);
  expect(chiSquare).toBeLessThan(max - min + 4 * Math.sqrt(2 * (max - min)) + 4);
});

test('a large Poisson mean is met', () => {
  expect(draw('poisson(1_000_000)').reduce((sum, x) => sum + x) / ROWS / 1e6).toBeCloseTo(1, 4);
});

test.each([
  ['binomial(20, 0.3)', 6],
  ['binomial(2, 0.5, min=1)', 4 / 3],
  ['binomialvariate(7, 1)', 7],
  ['gamma(1e12, 1)', 1e12],
  ['gamma(2, 1, min=1e200)', 1e200],
  ['beta(1e-6, 1e-6)', 0.5],
])('%s has the mean %d', (call, mean) => {
  expect(draw(call).reduce((sum, x) => sum + x) / ROWS / mean).toBeCloseTo(1, 1);
});
