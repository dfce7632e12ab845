// The examples that docs/histories.md teaches with, checked for their sums and their order.
import path from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../src/index';
import { ROOT } from '../support/command';
import { tablesOf } from '../support/sources';

const example = async (name) => tablesOf(await open(path.join(ROOT, 'examples', `${name}.fake`)));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const isInOrder = (values) => values.every((value, i) => i === 0 || values[i - 1] <= value);
const cents = (amount) => Math.round(Number(amount) * 100);

/** A function that gives the rows which have a value in a column. */
function grouped(rows, column) {
  const groups = new Map();
  for (const row of rows) groups.set(row[column], [...(groups.get(row[column]) ?? []), row]);
  return (value) => groups.get(value) ?? [];
}

test('the invoices of a subscription add up, and end in their last event', async () => {
  const { customers, invoices, charges, events } = await example('subscriptions');
  const invoicesOf = grouped(invoices, 'customer_id');
  const chargesOf = grouped(charges, 'invoice_id');
  const eventsOf = grouped(events, 'invoice_id');

  for (const { id, months, revenue } of customers) {
    expect(invoicesOf(id)).toHaveLength(months);
    expect(sum(invoicesOf(id).map(({ total }) => total))).toBe(revenue);
  }
  for (const { id, total, status } of invoices) {
    expect(sum(chargesOf(id).map(({ amount }) => amount))).toBe(total);
    expect([eventsOf(id)[0].status, eventsOf(id).at(-1).status]).toEqual(['sent', status]);
    expect(isInOrder(eventsOf(id).map(({ at }) => at))).toBe(true);
  }
});

test("a ledger is in order of time, and carries each account's balance to the cent", async () => {
  const { accounts, entries } = await example('ledger');
  expect(isInOrder(entries.map(({ booked }) => booked))).toBe(true);

  const entriesOf = grouped(entries, 'account_id');
  for (const { id, opening, closing } of accounts) {
    let balance = cents(opening);
    const wanted = [];
    for (const { amount } of entriesOf(id)) {
      balance += cents(amount);
      wanted.push(balance);
    }
    expect(entriesOf(id).map((entry) => cents(entry.balance))).toEqual(wanted);
    expect(cents(closing)).toBe(balance);
  }
});

test('a visit goes from the home page to its end, and Black Friday is the busiest day', async () => {
  const { visits, views } = await example('visits');
  const viewsOf = grouped(views, 'visit_id');
  for (const { id, started, pages, converted } of visits) {
    const own = viewsOf(id);
    expect([own.length, own[0].page, own.at(-1).page === 'ordered']).toEqual([
      pages,
      'home',
      converted,
    ]);
    expect(isInOrder([started, ...own.map(({ at }) => at)])).toBe(true);
  }

  const days = visits.map(({ started }) => ({ day: started.toISOString().slice(0, 10) }));
  const visitsOn = grouped(days, 'day');
  const [busiest] = days.toSorted((a, b) => visitsOn(b.day).length - visitsOn(a.day).length);
  expect(busiest.day).toBe('2025-11-28');
});
