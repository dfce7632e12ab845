import { expect, test } from 'vitest';
import { fakedata } from '../../../src/index';
import { profilesOfFrame } from '../../../src/outputs/dataframes/profiles-of-frame';

test('a derived frame has the summaries that a generated table has', () => {
  const template = `t {40}\n--\nrow_id as id\ndate(2025, 1, 1) + timedelta(days=id) as day
    '<b>' if id % 2 else None as tag`;
  const { t } = fakedata(template, { seed: 1 });
  const [id, day, tag] = profilesOfFrame(t.query(t.column('id').gt(20)));

  expect(id).toMatch(/<svg.*21 – 40/);
  expect(day).toMatch(/<svg.*2025-01-22 – 2025-02-10/);
  expect(tag).toMatch(/&#60;b&#62; .*50%.*50% null/);
});
