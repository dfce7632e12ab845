import { expect, test } from 'vitest';
import { opened, tablesOf } from '../support/sources';

const MOMENT = { type: 'string', format: 'date-time' };
const UUID = { type: 'string', format: 'uuid' };
const object = (properties) => ({ type: 'object', required: Object.keys(properties), properties });
const openApi = (schemas) => ({
  'api.json': JSON.stringify({ openapi: '3.0.0', components: { schemas } }),
});

const SHOP = openApi({
  Customer: object({ id: UUID, createdAt: MOMENT }),
  Order: object({
    id: { type: 'integer' },
    customerId: UUID,
    updatedAt: MOMENT,
    createdAt: MOMENT,
    minPrice: { type: 'number' },
    maxPrice: { type: 'number' },
    parcels: { type: 'array', items: object({ ended: MOMENT, started: MOMENT, created: MOMENT }) },
  }),
  Note: object({ orderId: { type: 'integer', minimum: 500, maximum: 600 } }),
});

test('the schemas of an API refer to each other, with their dates and ranges in order', async () => {
  const { Customer, Order } = tablesOf(await opened(SHOP));
  for (const order of Order) {
    const customer = Customer.find(({ id }) => id === order.customerId);
    expect(customer.createdAt <= order.createdAt && order.createdAt <= order.updatedAt).toBe(true);
    expect(order.minPrice).toBeLessThanOrEqual(order.maxPrice);
    for (const { created, started, ended } of order.parcels) {
      expect(created < started && started < ended).toBe(true);
    }
  }
  expect(Order.flatMap(({ parcels }) => parcels).length).toBeGreaterThan(50);
});

test('what a schema demands of a column wins over its name', async () => {
  const { Note } = tablesOf(await opened(SHOP));
  expect(Note.filter(({ orderId }) => orderId < 500)).toEqual([]);
});

test('guessing references can be turned off', async () => {
  const data = await opened(SHOP, { guessReferences: false });
  expect(data.convert('template')).not.toContain('ref(');
});

test("an Avro record's required date is never null for following one that may be", async () => {
  const moment = { type: 'long', logicalType: 'timestamp-millis' };
  const fields = [
    { name: 'started_at', type: ['null', moment] },
    { name: 'ended_at', type: moment },
    { name: 'last4', type: 'string' },
  ];
  const { run } = tablesOf(
    await opened({ 'run.avsc': JSON.stringify({ type: 'record', name: 'run', fields }) }),
  );
  expect(run.filter((row) => row.ended_at === null || row.ended_at < row.started_at)).toEqual([]);
  expect(run.filter((row) => row.started_at === null)).toHaveLength(10);
  expect(run.filter((row) => !/^\d{4}$/.test(row.last4))).toEqual([]);
});

test('limits on a pair of columns do not undo its order', async () => {
  const day = { type: 'string', pattern: '^\\d{4}-\\d{2}-\\d{2}$' };
  const moment = { ...MOMENT, maxLength: 40 };
  const price = { type: 'number', minimum: 0, maximum: 50 };
  const properties = { start_date: day, end_date: day, created_at: moment, updated_at: moment };
  const { T } = tablesOf(
    await opened(openApi({ T: object({ ...properties, min_price: price, max_price: price }) })),
  );
  for (const row of T) {
    expect(row.start_date <= row.end_date && row.created_at <= row.updated_at).toBe(true);
    expect(row.min_price <= row.max_price && row.max_price <= 50).toBe(true);
  }
});

test.each([
  [undefined, '^(?=.*[A-Z])(?=.*\\d)(?=.*[!@#]).{8,12}$', /./],
  ['date', '^2019-', /^\d{4}-\d\d-\d\d$/],
  ['uuid', '^[0-9A-F-]+$', /^.{8}-.{4}-.{4}-.{4}-.{12}$/],
  ['date-time', '\\+01:00$', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\+/],
  ['ipv4', '^10\\.', /^(\d+\.){3}\d+$/],
])('a text of format %s meets %s', async (format, pattern, shape) => {
  const { T } = tablesOf(
    await opened(openApi({ T: object({ a: { type: 'string', format, pattern } }) })),
  );
  expect(T.filter(({ a }) => !new RegExp(pattern).test(a) || !shape.test(a))).toEqual([]);
});
