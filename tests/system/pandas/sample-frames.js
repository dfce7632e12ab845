// The seeded frames on which danfo's methods are compared with pandas.
import { fakedata } from '../../../src/index';

/** A dense table has no nulls. Money has more digits than 32 bits hold, and so has `big`. */
function template(rows, isDense) {
  const nulls = isDense ? '' : ' with null=0.25';
  return `t {${rows}}
    --
    row_id as id
    randint(-9, 9) as small${nulls}
    randint(1, 4) as rank
    randint(2_200_000_000, 9_000_000_000) as big${nulls}
    round(uniform(-900_000, 900_000), 2) as money${nulls}
    uniform(0.5, 4) as ratio
    boolean as flag${nulls}
    choice(['north', 'South', 'east side', '007', '']) as area${nulls}
    name as person${nulls}
    date_between('2024-12-20', '2025-01-10') as day${nulls}
    date_time_between('1960-01-01', '2040-01-01') as at${nulls}`;
}

const generate = (rows, isDense, seed) => () =>
  fakedata(template(rows, isDense), { seed, repeat: 0 }).t;

/** Makes a new copy of each frame, so that a call may change it. */
export const SAMPLE_FRAMES = {
  dense: generate(23, true, 1),
  sparse: generate(40, false, 2),
  single: generate(1, true, 3),
  empty: generate(0, true, 4),
  /** Its index has gaps and is out of order. */
  derived: () =>
    generate(30, false, 5)().iloc({ rows: [17, 3, 29, 8, 9, 0, 22, 14, 5, 26, 11, 20] }),
};
