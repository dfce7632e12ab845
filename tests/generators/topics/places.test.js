import { expect, test } from 'vitest';
import { dataset } from '../../../src/index';

function rowsOf(lang, count, columns, options = {}) {
  const template = `t {${count}}\n--\n${columns.split(' ').join('\n')}`;
  return [...dataset(template, { seed: 1, realistic: true, lang, ...options }).rows('t')];
}

const distinct = (rows, column) => new Set(rows.map((row) => row[column])).size;

test.each([
  ['en_US', 'Chicago', 'Illinois', /^60\d{3}$/, 41.85, -87.65, 'America/Chicago'],
  ['en_GB', 'Glasgow', 'Scotland', /^G\d\d? \d[A-Z]{2}$/, 55.86, -4.25, 'Europe/London'],
  ['de', 'München', 'Bayern', /^8[01]\d{3}$/, 48.14, 11.58, 'Europe/Berlin'],
  ['fr', 'Lyon', 'Auvergne-Rhône-Alpes', /^6900\d$/, 45.75, 4.85, 'Europe/Paris'],
  ['es', 'Sevilla', 'Andalucía', /^410\d\d$/, 37.38, -5.97, 'Europe/Madrid'],
  ['pt_BR', 'Manaus', 'Amazonas', /^69[01]\d\d-\d{3}$/, -3.1, -60.02, 'America/Manaus'],
  ['ja', '横浜市', '神奈川県', /^2[2-4]\d-\d{4}$/, 35.44, 139.64, 'Asia/Tokyo'],
  ['zh_CN', '武汉市', '湖北省', /^4300\d\d$/, 30.58, 114.27, 'Asia/Shanghai'],
])('in %s, the rows of %s are in one place', (lang, city, state, postcode, north, east, zone) => {
  const columns = 'city state postcode latitude longitude timezone address street_address';
  const rows = rowsOf(lang, 600, columns);
  const isInAddress = (row) =>
    [row.city, row.postcode, row.street_address].every((part) => row.address.includes(part));
  expect(rows.filter((row) => !isInAddress(row))).toEqual([]);

  const inCity = rows.filter((row) => row.city === city);
  expect(inCity.length).toBeGreaterThan(1);
  for (const row of inCity) {
    expect(row).toMatchObject({ state, timezone: zone, postcode: expect.stringMatching(postcode) });
    expect(Math.hypot(row.latitude - north, row.longitude - east)).toBeLessThan(0.2);
  }
});

test.each(['es_MX', 'zh_TW', 'en_IE', 'ko'])(
  'in %s, made-up parts agree with the address',
  (lang) => {
    const rows = rowsOf(lang, 30, 'city postcode street_name address', { onWarning() {} });
    for (const { city, postcode, street_name, address } of rows) {
      for (const part of [city, postcode, street_name]) expect(address).toContain(part);
    }
  },
);

test.each(['city* postcode state', 'city postcode* state', 'city* postcode* state*'])(
  'the unique column of %s decides the place',
  (columns) => {
    const rows = rowsOf('en_US', 45, `${columns} state_abbr address`);
    const stateByCode = new Map(rowsOf('en_US', 51, 'state_abbr* state').map(Object.values));
    for (const row of rows) {
      expect(row.address).toContain(`${row.city}, ${row.state_abbr} ${row.postcode}`);
      expect(row.state).toBe(stateByCode.get(row.state_abbr));
    }
  },
);

test.each([
  ['de', 'city', 1500],
  ['fr', 'postcode', 2000],
  ['en_US', 'timezone', 100],
])('in %s, a unique %s goes on past the real ones', (lang, column, count) => {
  expect(distinct(rowsOf(lang, count, `${column}*`), column)).toBe(count);
});

test.each([
  ['en_GB', (row) => `${row.building_number} ${row.street_name}`],
  ['es', (row) => `${row.street_name}, ${row.building_number}`],
  ['zh_CN', (row) => `${row.street_name}${row.building_number}`],
])('in %s, a unique street address gives the street and the number', (lang, lineOf) => {
  const columns = 'street_address* street_name building_number secondary_address';
  for (const row of rowsOf(lang, 50, columns)) {
    const rest = row.street_address.replace(lineOf(row), '').replace(/^, |, $/, '');
    expect(['', row.secondary_address]).toContain(rest);
  }
});

test('an address is one place even where the row is not', () => {
  const addresses = rowsOf('de', 200, 'address', { coherent: false }).map((row) => row.address);
  const inBerlin = addresses.filter((address) => address.endsWith(' Berlin'));
  expect(inBerlin.length).toBeGreaterThan(1);
  for (const address of inBerlin) expect(address).toMatch(/\n1\d{4} Berlin$/);
});
