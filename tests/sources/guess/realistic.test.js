import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { open } from '../../../src/index';
import { scratch } from '../../support/command';

const SCHEMA = `
  CREATE TABLE customers (
    id serial PRIMARY KEY, first_name text NOT NULL, born timestamp NOT NULL, age int NOT NULL,
    city text NOT NULL, lat numeric(9, 6) NOT NULL, created_at timestamp NOT NULL
  );
  CREATE TABLE pupils (first_name text, age int NOT NULL CHECK (age BETWEEN 20 AND 30));
  CREATE TABLE products (
    name text NOT NULL, category text NOT NULL, price numeric(4, 2) NOT NULL CHECK (price >= 5)
  );
  CREATE TABLE companies (name text NOT NULL, website text NOT NULL);
  CREATE TABLE emp (full_name text NOT NULL, email varchar(25) NOT NULL UNIQUE);
  CREATE TABLE caches (age int NOT NULL, lat numeric(3, 2) NOT NULL);`;

let data;
beforeAll(async () => {
  const file = path.join(scratch({ 'shop.sql': SCHEMA }), 'shop.sql');
  data = await open(file, { seed: 1, realistic: true, rows: 300, now: '2026-12-31' });
});
const rowsOf = (table) => [...data.rows(table)];

test('an age agrees with a birthday, and keeps within its check', () => {
  for (const { born, age } of rowsOf('customers')) {
    expect(age).toBe(2026 - new Date(born).getUTCFullYear());
  }
  expect(rowsOf('pupils').every(({ age }) => age >= 20 && age <= 30)).toBe(true);
});

test('a latitude is that of the city, where the type can hold it', () => {
  const newYorkers = rowsOf('customers').filter(({ city }) => city.startsWith('New York'));
  expect(newYorkers.length).toBeGreaterThan(0);
  for (const { lat } of newYorkers) expect(Math.abs(lat - 40.7)).toBeLessThan(0.5);
  expect(rowsOf('caches').every(({ lat }) => Math.abs(lat) < 10)).toBe(true);
});

test('a product has one category, and a price that its column allows', () => {
  const products = rowsOf('products');
  const categories = new Map(products.map(({ name, category }) => [name, category]));
  for (const { name, category, price } of products) {
    expect(category).toBe(categories.get(name));
    expect(price >= 5 && price < 100).toBe(true);
  }
});

test("a website is the company's", () => {
  for (const { name, website } of rowsOf('companies')) {
    const lastWordOfDomain = /([a-z]+)\.example/.exec(website)[1];
    expect(name.toLowerCase().replace(/[^a-z]/g, '')).toContain(lastWordOfDomain);
  }
});

test("a short email starts with one of the row's names, or an initial", () => {
  for (const { full_name: name, email } of rowsOf('emp')) {
    expect(email).toMatch(/^[a-z][a-z._]{0,7}\d{1,4}@example\.com$/);
    expect(name).toMatch(/^\p{Lu}\S+ \p{Lu}/u);
    expect(name).toContain(email[0].toUpperCase());
  }
});
