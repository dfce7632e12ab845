import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyOf, Random, sharedBits, subjectWith } from '../../../src/core/random/random';
import { WeightTable } from '../../../src/core/random/weight-table';

const newRandom = () => new Random().seek(keyOf('weights'), 0, 0);
const SEEDED = { seed: 1, numRuns: 100 };

test('entries are drawn in proportion to their weights', () => {
  const table = new WeightTable([70, 0.5, 20, 9.5]);
  const random = newRandom();
  const counts = [0, 0, 0, 0];
  for (let i = 0; i < 100_000; i++) counts[table.indexFor(random.bits())]++;

  for (const [index, share] of [0.7, 0.005, 0.2, 0.095].entries()) {
    expect(counts[index] / 100_000).toBeCloseTo(share, 2);
    expect(table.shareOf(index)).toBeCloseTo(share, 3);
  }
});

test('the lowest and the highest bits choose the first and the last entry', () => {
  const table = new WeightTable([1e-12, 1, 1e-12]);
  expect([table.indexFor(0), table.indexFor(-1)]).toEqual([0, 2]);
});

test('the bits for an entry choose that entry, however small its weight is', () => {
  const weights = fc.array(fc.double({ min: 1e-12, max: 1e9, noNaN: true }), { minLength: 1 });
  const property = fc.property(weights, (list) => {
    const table = new WeightTable(list);
    const random = newRandom();
    return list.every((_, index) => table.indexFor(table.bitsFor(index, random)) === index);
  });
  fc.assert(property, SEEDED);
});

test('a subject can be made to have any bits in a lane', () => {
  const property = fc.property(fc.nat(20), fc.integer(), (lane, bits) => {
    expect(sharedBits(subjectWith(lane, bits), lane)).toBe(bits);
  });
  fc.assert(property, SEEDED);
});
