import { expect, test } from 'vitest';
import { parseDdl } from '../../../src/index';

const routine = (name, body) => `CREATE OR REPLACE FUNCTION ${name} RETURNS void AS $$ ${body} $$;`;
const trigger = (event, table, call, name = 't') =>
  `CREATE TRIGGER ${name} AFTER ${event} ON ${table} FOR EACH ROW EXECUTE FUNCTION ${call}();`;
const FILLS_B = routine('f()', 'INSERT INTO b VALUES (1)');
const ON_A = trigger('INSERT', 'a', 'f');

test.each([
  [
    'nested calls, which may lead round in a circle',
    routine('f()', 'PERFORM s."G"(1)') +
      routine('s."G"(n int)', 'SELECT h()') +
      routine('h()', 'SELECT f(); INSERT INTO "s"."b" VALUES (1)') +
      ON_A,
    ['b'],
  ],
  [
    'only the schema that a call names',
    routine('f()', 'PERFORM s.g()') +
      routine('s.g()', 'INSERT INTO b VALUES (1)') +
      routine('r.g()', 'INSERT INTO c VALUES (1)') +
      ON_A,
    ['b'],
  ],
  [
    'the last version of a function',
    routine('f()', 'INSERT INTO b VALUES (1)') +
      ON_A +
      routine('public.f()', 'INSERT INTO c VALUES (1)'),
    ['c'],
  ],
  [
    'an update that fires another trigger',
    routine('f()', 'UPDATE b SET n = 1') +
      routine('g()', 'INSERT INTO c VALUES (1)') +
      routine('h()', 'INSERT INTO d VALUES (1)') +
      ON_A +
      trigger('UPDATE', 'b', 'g') +
      trigger('DELETE', 'b', 'h', 'u'),
    ['c'],
  ],
  [
    'a trigger whose namesake on another table is dropped',
    `${routine('f()', 'INSERT INTO c VALUES (1)') + ON_A + trigger('INSERT', 'b', 'f')} DROP TRIGGER t ON b;`,
    ['c'],
  ],
  [
    'a trigger whose namesake on a table in another schema is dropped',
    `CREATE TABLE s.a (id int); ${FILLS_B + ON_A + trigger('INSERT', 's.a', 'f')} DROP TRIGGER t ON s.a;`,
    ['b'],
  ],
  [
    'a trigger that shares its name with a dropped rule',
    `${FILLS_B + ON_A} DROP RULE t ON a;`,
    ['b'],
  ],
  ['no trigger of a dropped table', `${FILLS_B + ON_A} DROP TABLE a; CREATE TABLE a (id int);`, []],
  [
    'no trigger that went with its function',
    `${FILLS_B + ON_A} DROP FUNCTION IF EXISTS g, public.f() CASCADE; ${FILLS_B}`,
    [],
  ],
  [
    'a trigger whose function only has a dropped namesake',
    `${FILLS_B + routine('f(n int)', 'INSERT INTO c VALUES (1)') + ON_A} DROP FUNCTION f(int) CASCADE;`,
    ['b'],
  ],
  ['a rule', 'CREATE RULE r AS ON INSERT TO a DO ALSO INSERT INTO b VALUES (NEW.id);', ['b']],
  ['no trigger on UPDATE', 'CREATE TRIGGER t AFTER UPDATE ON a INSERT INTO b VALUES (1);', []],
  [
    "MySQL's CALL",
    'CREATE PROCEDURE p() INSERT b SET n = 1; CREATE TRIGGER t AFTER INSERT ON a FOR EACH ROW CALL p;',
    ['b'],
  ],
])('what an INSERT fills follows %s', (_, sql, filled) => {
  const { triggers } = parseDdl(`CREATE TABLE a (id int); ${sql}`);
  expect(triggers.flatMap(({ fills }) => fills)).toEqual(filled);
});

const REFUSE = "RAISE(ABORT, 'no')";
const B_ID = [{ table: 'b', columns: ['owner'], references: ['id'] }];

test.each([
  [`SELECT CASE WHEN (SELECT id FROM b WHERE id=NEW.owner) IS NULL THEN ${REFUSE} END`, B_ID],
  [`SELECT ${REFUSE} WHERE NOT EXISTS (SELECT 1 FROM "b" p WHERE NEW.owner = p.id)`, B_ID],
  [`SELECT ${REFUSE} WHERE NEW.owner NOT IN (SELECT id FROM b)`, B_ID],
  [`SELECT ${REFUSE} WHERE EXISTS (SELECT 1 FROM b WHERE id = NEW.owner)`, []],
  ['INSERT INTO b SELECT NEW.owner WHERE NOT EXISTS (SELECT 1 FROM b WHERE id = NEW.owner)', []],
])('the parents that %s requires', (body, expected) => {
  const sql = `CREATE TABLE a (owner int); CREATE TRIGGER t BEFORE INSERT ON a BEGIN ${body}; END;`;
  expect(parseDdl(sql).triggers[0].requires).toEqual(expected);
});
