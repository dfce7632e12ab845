import { describe, expect, test } from 'vitest';
import { lineOf } from '../../../src/core/errors/describe-diagnostic';
import { readCatalog } from '../../../src/sql/parse/read-catalog';

const SCHEMAS = {
  postgres: `CREATE TYPE mood AS ENUM ('calm', 'wild');
CREATE DOMAIN knots AS numeric(4, 1) CHECK (VALUE > 0);
CREATE TABLE ports (
  id serial PRIMARY KEY,
  code char(5) NOT NULL DEFAULT 'none',
  type text,
  year integer,
  "Sea" mood NOT NULL,
  UNIQUE (code, year)
);
CREATE FUNCTION touch() RETURNS trigger AS $$ BEGIN RETURN NEW; END $$ LANGUAGE plpgsql;
CREATE TABLE ships (
  home_id int REFERENCES ports (id),
  code char(5) DEFAULT '',
  speed knots DEFAULT 1,
  year int,
  area box,
  hull int8range UNIQUE,
  "Flag" text CHECK ("Flag" IN ('red', 'blue')),
  FOREIGN KEY (code, year) REFERENCES ports (code, year) ON DELETE CASCADE,
  seen timestamp with time zone DEFAULT now()
);
CREATE UNIQUE INDEX by_home ON ships (home_id, speed);
ALTER TABLE ships
  ADD COLUMN tons int DEFAULT 0,
  ADD crew int NOT NULL,
  ALTER COLUMN year SET DEFAULT 2000,
  DROP COLUMN area;
COMMENT ON TABLE ships IS 'All that floats';
CREATE UNIQUE INDEX by_code ON ships (code, year);
DROP INDEX by_home;
ALTER TABLE ports ADD CONSTRAINT recent CHECK (year > 1900);
`,
  mysql: `CREATE TABLE \`ports\` (
  \`id\` int unsigned NOT NULL AUTO_INCREMENT,
  \`kind\` enum('sea', 'river') DEFAULT 'sea' COMMENT 'Where it lies',
  comment text,
  location varchar(20) CHARACTER SET utf8,
  \`fee\` decimal(8, 2),
  KEY (kind),
  made datetime,
  UNIQUE KEY \`by_place\` (\`location\`, \`kind\`),
  PRIMARY KEY (\`id\`),
  KEY by_id (id),
  CONSTRAINT own FOREIGN KEY (id) REFERENCES ports (id)
) ENGINE=InnoDB;
DELIMITER ;;
CREATE PROCEDURE tidy() BEGIN DELETE FROM ports; END;;
DELIMITER ;
INSERT INTO ports VALUES (1,'sea','a','b',2.5,NULL);
CREATE TABLE ships (id int PRIMARY KEY, port_id int unsigned, name varchar(9) NOT NULL);
ALTER TABLE ships
  MODIFY name varchar(20),
  ADD CONSTRAINT home FOREIGN KEY (port_id) REFERENCES ports (id);
`,
  sqlite: `CREATE TABLE ports (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT,
  size UNSIGNED BIG INT,
  code NATIVE CHARACTER(5) DEFAULT 'x',
  "note" TEXT
);
CREATE TRIGGER noted AFTER INSERT ON ports BEGIN
  UPDATE ports SET note = 'new';
END;
CREATE TABLE ships (
  port_id INTEGER NOT NULL,
  home_id INTEGER REFERENCES ports (id),
  extra,
  PRIMARY KEY (port_id, home_id)
) WITHOUT ROWID;
`,
};

/** The catalog as text, and the lines of its warnings or of its error. */
function outcomeOf(text, dialect) {
  try {
    const { warnings, ...catalog } = readCatalog([{ text }], dialect);
    return { schema: JSON.stringify(catalog), lines: warnings.map(({ line }) => line) };
  } catch (error) {
    if (!error.span) throw error;
    return { lines: [lineOf(error.span)], isError: true };
  }
}

const lineAt = (text, position) => lineOf({ source: { text }, start: position });

/** Whether a line is that of the damage or next to it, or an earlier one of the same statement. */
function isNear(line, sql, position) {
  const statementStart = sql.lastIndexOf(';\n', position - 1) + 2;
  const firstLine = statementStart < 2 ? 1 : lineAt(sql, statementStart);
  return line >= firstLine && line <= lineAt(sql, position) + 1;
}

describe.each(Object.entries(SCHEMAS))('%s', (dialect, sql) => {
  const whole = outcomeOf(sql, dialect);
  const marks = Array.from(sql.matchAll(/[,();'"`]/g), ({ index }) => index);
  const lineOfDamage = (text, position) => text.split('\n')[lineAt(sql, position) - 1];

  test('is read without a warning', () => expect(whole.lines).toEqual([]));

  test.each([
    ['missing', (position) => sql.slice(0, position) + sql.slice(position + 1)],
    ['doubled', (position) => sql.slice(0, position + 1) + sql.slice(position)],
  ])('with any one mark %s, gives the same schema or names the place', (_, damage) => {
    const misread = marks.filter((position) => {
      const { schema, lines } = outcomeOf(damage(position), dialect);
      return schema !== whole.schema && !lines.some((line) => isNear(line, sql, position));
    });
    expect(misread.map((position) => lineOfDamage(damage(position), position))).toEqual([]);
  });

  test('cut short inside brackets or quotes, is refused', () => {
    const count = (text, mark) => text.split(mark).length - 1;
    const prefixes = Array.from(sql, (_, length) => sql.slice(0, length));
    const broken = prefixes.filter(
      (text) => count(text, '(') > count(text, ')') || count(text, "'") % 2 === 1,
    );
    const misread = broken.filter((text) => {
      const { isError, lines } = outcomeOf(text, dialect);
      return !isError || !isNear(lines[0], sql, text.length - 1);
    });
    expect(misread.map((text) => text.slice(-30))).toEqual([]);
  });
});

test.each([
  ['CREATE TABLE u (b int REFERENCES t (a) c int)', 'c', 'A comma is missing before c.'],
  ['CREATE TABLE u (b int DEFAULT 0 "c" text)', '"c"', 'A comma is missing'],
  ['CREATE TABLE u (b int\nc odd REFERENCES t)', 'c', 'A comma is missing'],
  ['CREATE TABLE u (b int KEY (b))', 'KEY', 'A comma is missing'],
  ['CREATE TABLE u (b int, c int, PRIMARY KEY (b c))', 'c', 'A comma is missing'],
  ['CREATE TABLE u (b int, REFERENCES t (a))', 'REFERENCES', 'here it would name a column'],
  ['CREATE TABLE u (b int;\nc int);', '(', 'never closed'],
  ['CREATE TABLE u (b int), c int);', ')', 'one too many'],
  ['ALTER TABLE t ADD b int; ADD COLUMN c int', 'ADD', 'has already ended'],
  ['ALTER TABLE t ADD b int NOT', 'NOT', 'is not whole'],
  ['ALTER TABLE t ADD b int,', ',', 'is not whole'],
  ['CREATE UNIQUE INDEX i ON', 'ON', 'is not whole'],
  ['ALTER TABLE t ADD b int DEFAULT', 'DEFAULT', 'is not whole'],
  ['CREATE TABLE u b char(1), c int)', 'b', 'opening bracket is missing'],
  ['CREATE TAB', 'TAB', 'is not whole'],
  ['INSERT INTO t VALUES (1), (2', '(', 'never closed'],
  ['COPY t FROM stdin;\n1\n', 'COPY', 'never end'],
  ['CREATE TRIGGER g ON t BEGIN a; CREATE TABLE u (b int);', 'BEGIN', 'has no END'],
  ["CREATE TABLE u (b text DEFAULT 'x,\nc int -- it's\n)", "'", 'runs on'],
])('%j is refused at %j', (statement, excerpt, message) => {
  const text = `CREATE TABLE t (a int);\n${statement}`;
  let error;
  try {
    readCatalog([{ text }], 'generic');
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({ code: 'syntax', message: expect.stringContaining(message) });
  expect(text.slice(error.span.start, error.span.end)).toBe(excerpt);
});

test.each([
  ['sqlite', 'CREATE TABLE t (a, b VARYING CHARACTER(9), c MY OWN KIND NOT NULL, d)', 'a b c d'],
  ['mysql', 'CREATE TABLE t (a varchar(9) CHARACTER SET x BINARY, KEY date (a))', 'a'],
  ['postgres', "CREATE TABLE t (a date DEFAULT DATE '2020-01-01' REFERENCES image)", 'a'],
  ['postgres', "CREATE TABLE t (a text DEFAULT 'one\ntwo'::text)", 'a'],
  [
    'postgres',
    'CREATE TABLE t (type int, b int); ALTER TABLE t\nALTER type SET NOT NULL',
    'type b',
  ],
  ['postgres', 'CREATE TABLE t (a int, domain int); ALTER TABLE t ADD b int,\nDROP domain', 'a b'],
  ['postgres', 'CREATE TABLE t (a int); CREATE RULE r AS ON INSERT TO t DO (b; c);', 'a'],
  ['postgres', 'CREATE TABLE t (a int REFERENCES t\nINITIALLY DEFERRED UNIQUE)', 'a'],
  ['oracle', 'CREATE TABLE t (a int); ALTER TABLE t ADD b int ADD c int', 'a b c'],
  ['mysql', 'CREATE PROCEDURE p() BEGIN a;\n-- +goose StatementEnd\nCREATE TABLE t (a int)', 'a'],
])('%s: %j has no mistake', (dialect, text, columns) => {
  const { tables, warnings } = readCatalog([{ text }], dialect);
  expect([tables[0].columns.map(({ name }) => name).join(' '), warnings]).toEqual([columns, []]);
});

test.each([
  ['sqlite', 'CREATE TABLE t (\na TEXT year INTEGER)', 'SQLite takes that for a part of the type'],
  [
    'mysql',
    '-- MySQL dump 10.13\nSET @OLD_SQL_MODE=1; CREATE TABLE t (a int);\n',
    'ends without its closing',
  ],
])('%s: %j is valid, but gets a warning', (dialect, text, message) =>
  expect(readCatalog([{ text }], dialect).warnings).toEqual([
    { line: 2, message: expect.stringContaining(message) },
  ]),
);

test('a missing quote is blamed on its own line, however late it shows', () => {
  const text = "SET a = 'b;\nCREATE TABLE t (a text DEFAULT ' ');";
  expect(outcomeOf(text, 'postgres')).toEqual({ isError: true, lines: [1] });
});
