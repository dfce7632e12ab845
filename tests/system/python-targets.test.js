import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { open } from '../../src/index';
import { output, scratch, spawn } from '../support/command';
import { BAD_CHANGES, CONSTRAINED_SQL, GOOD_CHANGES, rowWith } from '../support/constrained-rows';
import { opened, SOURCES } from '../support/sources';

const DATACLASSES = `import dataclasses, json, typing, models
classes = [each for each in vars(models).values() if dataclasses.is_dataclass(each)]
for each, rows in zip(classes, json.load(open('rows.json')).values(), strict=True):
    typing.get_type_hints(each)
    each(**{field.name: rows[0].get(field.metadata.get('column', field.name)) for field in dataclasses.fields(each)})
print(len(classes))`;

const CORE = `import sqlalchemy as sa, models
engine = sa.create_engine('sqlite://')
for schema in {table.schema for table in models.metadata.tables.values()} - {None}:
    engine.execute(f"ATTACH ':memory:' AS {schema}")
models.metadata.create_all(engine)
print(sum(len(engine.execute(table.select()).all()) + 1 for table in models.metadata.tables.values()))`;

const PYFLAKES = "import pyflakes.api; print(pyflakes.api.checkPath('models.py'))";

describe.each(SOURCES.map((file) => [path.basename(file), file]))('%s', async (_, file) => {
  const data = await open(file, { seed: 1, onWarning() {} });
  const python = (target, code, cwd = scratch({ 'models.py': data.convert(target) })) =>
    output(spawn('/usr/bin/python3', ['-c', code], { cwd })).trim();

  test('dataclasses take its rows', async () => {
    const cwd = scratch({ 'models.py': data.convert('dataclass') });
    await data.write(path.join(cwd, 'rows.json'));
    expect(python('dataclass', DATACLASSES, cwd)).toBe(String(data.tables.length));
  });

  test('SQLAlchemy Core creates its tables in SQLite', () =>
    expect(python('sqlalchemy-core', CORE)).toBe(String(data.tables.length)));

  // Debian has only the versions before these, or none.
  test.each(['pydantic', 'sqlalchemy', 'sqlmodel', 'gino'])(
    '%s compiles, and uses no name that it lacks',
    (target) => expect(python(target, PYFLAKES)).toBe('0'),
  );

  test.each(['sqlalchemy', 'sqlmodel', 'gino'])('%s compiles with relationships', (target) => {
    const cwd = scratch({ 'models.py': data.convert(target, { relationships: true }) });
    expect(python(target, PYFLAKES, cwd)).toBe('0');
  });
});

const FAILING_COLUMNS = `import json, pydantic, models
def failing(row):
    try:
        models.T.model_validate(row)
        return []
    except pydantic.ValidationError as error:
        return sorted({problem['loc'][0] for problem in error.errors()})
print(json.dumps([failing(row) for row in json.load(open('rows.json'))]))`;

// Debian's Pydantic is too old, so this takes the Python on the PATH if that has version 2.
const hasPydantic =
  spawn('python3', ['-c', 'from pydantic import ConfigDict, TypeAdapter']).status === 0;

test.skipIf(!hasPydantic)(
  'Pydantic takes good rows, and rejects each bad one at its column',
  async () => {
    const data = await opened({ 'a.sql': CONSTRAINED_SQL }, { fromDialect: 'postgres' });
    const malformed = ['day', 'moment', 'clock', 'span', 'token'].map((name) => [name, 'soon']);
    const bad = [...BAD_CHANGES, ...malformed];
    const rows = [...GOOD_CHANGES, ...bad].map(([name, value]) => rowWith(name, value));
    const cwd = scratch({
      'models.py': data.convert('pydantic'),
      'rows.json': JSON.stringify(rows),
    });
    expect(JSON.parse(output(spawn('python3', ['-c', FAILING_COLUMNS], { cwd })))).toEqual([
      ...GOOD_CHANGES.map(() => []),
      ...bad.map(([name]) => [name]),
    ]);
  },
);
