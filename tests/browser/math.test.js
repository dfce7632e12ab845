import { expect, test } from 'vitest';
import * as math from '../../src/browser/math/index';
import { mix } from '../../src/core/random/random';

const SIZES = [1e-9, 1e-3, 1, 1, 7, 100, 1e5];
const EDGES = [0, -0, 1, -1, 2, 0.5, 10, -5, 1000, Math.PI, Math.PI / 2, Infinity, -Infinity, NaN];

const numberAt = (i) =>
  (mix(i) / 2 ** 31 + mix(~i) / 2 ** 62) * SIZES[(mix(i * 3) >>> 0) % SIZES.length];

const PAIRS = [
  ...EDGES.flatMap((x) => EDGES.map((y) => [x, y])),
  ...Array.from({ length: 20_000 }, (_, i) => [numberAt(2 * i), numberAt(2 * i + 1)]),
];

// Later versions of Node take some of these from the system's library.
const hasFdlibm = process.versions.node.startsWith('20.') && process.arch === 'x64';

test.runIf(hasFdlibm).each(Object.entries(math))(
  "%s gives Node's result to the last bit",
  (name, compute) => {
    const differences = PAIRS.filter(([x, y]) => !Object.is(compute(x, y), Math[name](x, y)));
    expect(differences.slice(0, 5)).toEqual([]);
  },
);
