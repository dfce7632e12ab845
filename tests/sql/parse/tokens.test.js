import { describe, expect, test } from 'vitest';
import { Cursor } from '../../../src/sql/parse/cursor';
import { detectDialect } from '../../../src/sql/parse/detect-dialect';
import { STANDARD } from '../../../src/sql/parse/dialects/read-dialect';
import { READ_DIALECTS, readDialectNamed } from '../../../src/sql/parse/dialects/registry';
import { NameIndex } from '../../../src/sql/parse/name-index';
import { namesInSql, renameInSql } from '../../../src/sql/parse/names-in-sql';
import { wordsOfProperty } from '../../../src/sql/parse/properties';
import { splitStatements } from '../../../src/sql/parse/statements';
import { findTriggerEffects } from '../../../src/sql/parse/trigger-effects';

const cursorOf = (sql, dialect = 'generic') => Cursor.of(sql, readDialectNamed(dialect));

describe('dialects', () => {
  const CLOUD = 'hive spark bigquery';

  test.each([
    ['escapesInSingleQuotes', true, `mysql ${CLOUD} redshift snowflake`],
    ['escapesInDoubleQuotes', true, `mysql ${CLOUD}`],
    ['hashComments', 'always', 'mysql bigquery'],
    ['hashComments', 'never', 'postgres'],
    ['slashComments', true, 'snowflake'],
    ['nestedComments', true, 'postgres mssql'],
    ['tripleQuotes', true, 'bigquery'],
    ['dollarQuotes', false, 'mysql'],
    ['bracketNames', 'always', 'sqlite mssql'],
    ['bracketNames', 'unless a subscript', 'mysql generic'],
    ['dotsInBackticks', true, 'bigquery generic'],
    ['separatorLines', true, 'mssql oracle db2 generic'],
    ['sqlPlusSettings', true, 'oracle generic'],
    ['schemaEnclosesStatements', false, 'mssql'],
    ['alterVerbCarriesOver', true, 'mssql snowflake generic'],
    ['modifyRestatesColumn', true, 'mysql'],
    ['alterColumnResetsNullability', true, 'mssql'],
    ['dropColumnShrinksKeys', true, 'mysql'],
    ['identityIsAlways', true, 'mssql'],
    ['integerKeyIsRowId', true, 'sqlite'],
    ['rowsNeedPartition', true, 'postgres'],
    ['typeAffinity', true, 'sqlite'],
    ['integersAre64Bits', true, 'sqlite bigquery snowflake'],
    ['tinyintIsUnsigned', true, 'mssql'],
    ['serialIsBigint', true, 'mysql'],
    ['serialIsShorthand', true, 'postgres'],
    ['defaultPrecision', 10, 'mysql mssql hive spark'],
    ['defaultPrecision', 18, 'redshift snowflake'],
    ['defaultBinaryLength', 1, 'mysql mssql'],
    ['bitIsText', true, 'postgres'],
    ['longIsText', true, 'oracle'],
    ['timestampIsRowVersion', true, 'mssql'],
    ['lengthsCountBytes', true, 'oracle redshift db2 informix'],
    ['ignoresCase', true, 'mysql mssql'],
    ['recordsAsText', true, 'postgres'],
    ['nativeShapes', true, 'postgres'],
    ['regexHasBackspace', true, 'postgres'],
    ['likeHasClasses', true, 'mssql'],
    ['roundsFloatsToEven', true, 'postgres mysql'],
    ['datesBecomeNumbers', true, 'mysql sqlite'],
  ])('%s is %s in %s', (trait, value, names) => {
    const dialects = READ_DIALECTS.filter((dialect) => dialect[trait] === value);
    expect(dialects.map(({ name }) => name).join(' ')).toBe(names);
  });

  test('one that is not registered has the standard traits', () =>
    expect(readDialectNamed('other')).toEqual({ ...STANDARD, name: 'other' }));

  test.each([
    ['a int', 'generic'],
    ['a JSONB', 'postgres'],
    ['a int DEFAULT 1, b int, USING gin', 'postgres'],
    ['FULLTEXT KEY k', 'mysql'],
    ['ON CONFLICT IGNORE', 'sqlite'],
    ['DEFAULT ON NULL 1', 'oracle'],
    ['CREATE OR REPLACE TABLE', 'snowflake'],
    ['a int\n  GO', 'mssql'],
    ['a serial, b int unsigned', 'postgres'],
    ['a jsonb, b int AUTO_INCREMENT', 'mysql'],
    ['a serial, b variant', 'snowflake'],
    ['a jsonb, b serial, c int AUTO_INCREMENT', 'postgres'],
    ['-- jsonb', 'generic'],
    ['-- MySQL dump', 'mysql'],
    ["a int COMMENT 'jsonb'", 'generic'],
    ["INSERT INTO t VALUES ('jsonb');", 'generic'],
    ['COPY t FROM stdin;\nengine=x longtext\n\\.\n', 'postgres'],
  ])('%j is detected as %s', (sql, name) => expect(detectDialect([sql]).name).toBe(name));
});

describe('tokens', () => {
  const describeTokens = (tokens) =>
    tokens.map(({ kind, text, inner }) =>
      kind === 'group' ? describeTokens(inner) : `${kind} ${text}`,
    );

  test.each([
    ['generic', 'a 1.5e3 .5 1x <', ['word a', 'number 1.5e3', 'number .5', 'word 1x', 'symbol <']],
    ['generic', 't.1', ['word t', 'symbol .', 'number 1']],
    ['generic', '-.5', ['symbol -', 'number .5']],
    ['generic', 'a (b (c)) d)', ['word a', ['word b', ['word c']], 'word d']],
    ['generic', '{{ s }}_t', ['word {{ s }}_t']],
    ['generic', `'a''b' "c""d" \`e\\\``, ["string a'b", 'name c"d', 'name e\\']],
    ['generic', '‘a’ “b”', ['string a', 'name b']],
    ['generic', "N'a\\' E'\\n\\''", ['string a\\', "string \n'"]],
    ['oracle', "q'[a']' q'!b!'", ["string a'", 'string b']],
    ['mysql', `'a\\tb''""' "c\\"d"`, ['string a\tb\'""', 'name c"d']],
    ['snowflake', '"a\\" // b', ['name a\\']],
    ['bigquery', `'''a'b''' r'\\' r"\\"`, ["string a'b", 'string \\', 'name \\']],
    ['hive', "BY '\\' a", ['word BY', 'string \\', 'word a']],
    ['hive', "'\\001\\u0041'", ['string \x01A']],
    ['mysql', "'\\001'", ['string \x0001']],
    ['hive', "'\\' a'", ["string ' a"]],
    ['postgres', "$t$a'$$$t$ b", ["string a'$$", 'word b']],
    ['mysql', '$$a$$', ['word $$a$$']],
    ['mysql', 'a #b\nc', ['word a', 'word c']],
    ['mssql', '#a # b', ['word #a']],
    ['postgres', '# b', ['word #', 'word b']],
    ['generic', '//', ['symbol /', 'symbol /']],
    ['generic', 'a -- b\n/* /* c */ d /* /*/ e', ['word a', 'word d', 'word e']],
    ['postgres', '/* /* a */ b */ c /**/', ['word c']],
    ['mysql', '/*!50100 a */ */ /*!999999 b */', ['word a', 'symbol *', 'symbol /']],
    ['mssql', '[a]]b] []', ['name a]b', 'symbol [', 'symbol ]']],
    ['generic', '[a].[b]', ['name a', 'symbol .', 'name b']],
    ['generic', 'a[b]', ['word a', 'symbol [', 'word b', 'symbol ]']],
    ['generic', 'ARRAY [b]', ['word ARRAY', 'symbol [', 'word b', 'symbol ]']],
    ['generic', '[1]', ['symbol [', 'number 1', 'symbol ]']],
    ['postgres', '[a]', ['symbol [', 'word a', 'symbol ]']],
  ])('%s %j', (dialect, sql, tokens) =>
    expect(describeTokens(cursorOf(sql, dialect).tokens)).toEqual(tokens),
  );

  test.each([
    ["a 'b", 'This quote is never closed.'],
    ['a $$b', 'This quote is never closed.'],
    ['a /* b', 'This comment is never closed.'],
    ['('.repeat(101), 'This nests deeper than the limit of 100.'],
  ])('%j is an error', (sql, message) => expect(() => cursorOf(sql)).toThrow(message));

  test('a group spans its brackets, or all that is left if it is never closed', () => {
    expect(cursorOf('a (b) c').tokens[1]).toMatchObject({ start: 2, end: 5 });
    expect(cursorOf('('.repeat(100)).span).toMatchObject({ start: 0, end: 100 });
  });
});

describe('a cursor', () => {
  test.each([
    ['a, (b, c),, d', ['a', '(b, c)', 'd']],
    ['a ARRAY[1, 2], b', ['a ARRAY[1, 2]', 'b']],
    ['a MAP<b, c<d, e>>, f', ['a MAP<b, c<d, e>>', 'f']],
    ['map < 1, a > 2, b < 3, c', ['map < 1', 'a > 2', 'b < 3', 'c']],
    ['a  /* b */ +c', ['a +c']],
  ])('splits %j', (sql, items) => {
    const cursors = cursorOf(sql, 'postgres').takeItems();
    expect(cursors.map((item) => item.takeRest())).toEqual(items);
  });

  test.each([
    ['a', 'a', null, false],
    ['db.s."A"', 'A', 's', true],
    ['db..a', 'a', 'db', false],
    ['my-project-2.a', 'a', 'my-project-2', false],
    ['a -b', 'a', null, false],
    ['a- b', 'a', null, false],
    ['a-(b)', 'a', null, false],
    ['`p.s.a`', 'a', 's', true],
    ['"s.a"', 's.a', null, true],
  ])('takes the name %s', (sql, name, schema, quoted) =>
    expect(cursorOf(sql).takeQualifiedName()).toEqual({ name, schema, quoted }),
  );

  test.each([
    ["= 'a' 'b' c", 'ab'],
    ['"a" "b"', 'a'],
    ['a', undefined],
  ])('takes the string in %s', (sql, text) => expect(cursorOf(sql).takeString()).toBe(text));

  test('stays where it is if it does not find a phrase', () => {
    const cursor = cursorOf('a b c d');
    expect([cursor.seek('B D'), cursor.take('A C'), cursor.key]).toEqual([
      undefined,
      undefined,
      'A',
    ]);
    expect([cursor.seek('B C'), cursor.key]).toEqual(['B C', 'D']);
  });
});

test.each([
  ['generic', 'a; b;; c', ['a', 'b', 'c']],
  ['mssql', 'a\nGO 2\nb (\ngo\nc', ['a', 'b ()', 'c']],
  ['oracle', 'a (1\n/\n2)\n/\nb', ['a (1 / 2)', 'b']],
  ['postgres', 'a\ngo\nb;\ngo\nc', ['a go b', 'c']],
  ['postgres', 'a\n\\echo x\nb\nexit;\nexit\nc', ['a b exit', 'c']],
  ['oracle', 'SET ECHO OFF\na', ['a']],
  ['mssql', 'SET NOCOUNT ON\na', ['SET NOCOUNT ON a']],
  [
    'mysql',
    'DELIMITER $$\na delimiter b$$c$$\nDELIMITER ;\nd; e',
    ['a delimiter b', 'c', 'd', 'e'],
  ],
  ['postgres', "COPY t FROM stdin;\nit's\n\\.\na", ['COPY t FROM stdin', 'a']],
  ['postgres', "COPY t FROM 'f'; a stdin; b", ["COPY t FROM 'f'", 'a stdin', 'b']],
  ['generic', "INSERT INTO t VALUES (1, ';'), (2); a", ['INSERT INTO t VALUES', 'a']],
  ['generic', 'INSERT INTO t VALUES (1) ALTER TABLE t', ['INSERT INTO t VALUES', 'ALTER TABLE t']],
  ['generic', 'IF a CREATE VIEW v DROP TABLE t', ['IF a', 'CREATE VIEW v', 'DROP TABLE t']],
  ['generic', 'a (b\nCREATE TABLE c', ['a (b)', 'CREATE TABLE c']],
  ['generic', 'a (CREATE TABLE b, DROP TABLE c)', ['a (CREATE TABLE b, DROP TABLE c)']],
  ['generic', 'a.create b', ['a.create b']],
  ['generic', 'SHOW CREATE VIEW v', ['SHOW CREATE VIEW v']],
  ['generic', 'GRANT a, CREATE b\nCREATE c', ['GRANT a, CREATE b', 'CREATE c']],
  ['generic', 'a COMMENT ON b\nCOMMENT ON c', ['a COMMENT ON b', 'COMMENT ON c']],
  ['generic', 'a EXEC b\nEXEC c\nEXECUTE d', ['a EXEC b', 'EXEC c', 'EXECUTE d']],
  ['generic', 'CREATE TABLE function BEGIN; a', ['CREATE TABLE function BEGIN', 'a']],
])('%s splits %j', (dialect, text, statements) => {
  const cursors = [...splitStatements({ text }, readDialectNamed(dialect))];
  expect(cursors.map((cursor) => cursor.takeRest())).toEqual(statements);
});

test.each([
  ['RETURN 1', ';'],
  ['BEGIN a; DROP TABLE t; END', ';'],
  ['BEGIN IF a THEN b; END IF; c; END', ';'],
  ['BEGIN CASE a WHEN b THEN c; END CASE; d; END', ';'],
  ['BEGIN BEGIN a; END; BEGIN b; END; END', ';'],
  ['BEGIN BEGIN TRANSACTION; a; END', ';'],
  ['AS a; b;', '\nGO\n'],
])('a routine keeps its body %s', (body, terminator) => {
  const routine = `CREATE OR REPLACE PROCEDURE p ${body}`;
  const text = `${routine}${terminator}z`;
  const cursors = [...splitStatements({ text }, readDialectNamed('generic'))];
  expect(cursors.map((cursor) => cursor.takeRest())).toEqual([routine, 'z']);
});

test('the names in SQL are not those of functions or types', () => {
  const names = namesInSql(`f(a) + "b"::int + 'c' + d (e)`, 'postgres');
  expect(names.map(({ text }) => text)).toEqual(['a', 'b', 'd', 'e']);
});

test.each([
  ['postgres', 'longer', 'longer + a(longer) + b'],
  ['postgres', 'order', '"order" + a("order") + b'],
  ['mysql', 'X', '`X` + a(`X`) + b'],
])('%s renames a to %s', (dialect, name, sql) =>
  expect(renameInSql('A + a(a) + b', readDialectNamed(dialect), 'a', name)).toBe(sql),
);

test.each([
  ['t', 'b', null, 'b.t'],
  ['T', 'b', null, 'b.T'],
  ['t', null, 'a', 'a.t'],
  ['t', null, 'c', 'public.t'],
  ['t', 'c', null, undefined],
  ['U', 'c', null, 'null.u'],
  ['v', null, null, 'a.v'],
])('the name %s in %s is, from the schema %s, %s', (name, schema, currentSchema, expected) => {
  const items = ['a.t', 'b.t', 'b.T', 'public.t', '.u', 'a.v'].map((path) => {
    const [itemSchema, itemName] = path.split('.');
    return { name: itemName, schema: itemSchema || null };
  });
  const item = new NameIndex(items).find({ name, schema }, currentSchema);
  expect(item && `${item.schema}.${item.name}`).toBe(expected);
});

test('a property has the words of its phrase', () =>
  expect(['without_rowid', 'row_format'].map(wordsOfProperty)).toEqual([
    'WITHOUT ROWID',
    'ROW_FORMAT',
  ]));

describe('the code of a trigger', () => {
  test('fills the tables that it inserts into', () => {
    const code = 'INSERT INTO s.a; insert or ignore into "b c"; MERGE INTO a';
    const inserts = findTriggerEffects(code).writes.filter(({ event }) => event === 'INSERT');
    expect([...new Set(inserts.map(({ table }) => table))]).toEqual(['a', 'b c']);
  });

  const KEY = { table: 'p', columns: ['p_id', 'shop'], references: ['id', 'shop_id'] };
  test.each([
    ['FROM p AS x WHERE x.id = NEW.p_id AND NEW.shop <> x."shop_id" RAISE', [KEY]],
    ['p.id = NEW.p_id AND q.a = NEW.a AND p.shop_id != NEW.shop SIGNAL', [KEY]],
    ['p.id = NEW.p_id AND p.shop_id <> NEW.shop', []],
    ['p.id = NEW.p_id RAISE', []],
    ['p.id <> NEW.p_id RAISE', []],
  ])('%s', (code, keys) => expect(findTriggerEffects(code).requires).toEqual(keys));
});
