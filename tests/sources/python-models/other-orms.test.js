import { expect, test } from 'vitest';
import { readPythonModels } from '../../../src/sources/python-models/read-python-models';

const DJANGO = 'from django.db import models as m\n';

function describeTable({ name, columns, foreignKeys, uniques, checks }) {
  const parts = [
    ...columns.map((column) => `${column.name} ${column.type}${column.nullable ? '?' : ''}`),
    ...foreignKeys.map((key) => `${key.columns} -> ${key.table}`),
    ...uniques.map((key) => `unique ${key.columns}`),
    ...checks.map(({ expression }) => expression),
  ];
  return `${name}: ${parts.join('; ')}`;
}

test.each([
  [
    "Django's abstract bases, choices and checks",
    `${DJANGO}class A(m.Model):
  size = m.CharField(max_length=2, choices=[('s', 'Small')], null=True)
  class Meta:
    abstract = True
class B(A):
  n = m.IntegerField()
  class Meta:
    constraints = [m.CheckConstraint(check=m.Q(n__gt=1), name='c')]`,
    [`app_b: id integer; size varchar(2)?; n integer; "size" IN ('s'); ("n" > 1)`],
  ],
  [
    "Django's links and parent tables",
    `${DJANGO}class A(m.Model):\n  pals = m.ManyToManyField('self')\nclass B(A): pass`,
    [
      'app_a: id integer',
      'app_a_pals: id integer; from_a_id integer; to_a_id integer; from_a_id -> app_a; to_a_id -> app_a; unique from_a_id,to_a_id',
      'app_b: a_ptr_id integer; a_ptr_id -> app_a',
    ],
  ],
  [
    'peewee',
    `from peewee import *\nclass A(Model):\n  s = CharField(max_length=9)\n  up = ForeignKeyField('self', null=True)`,
    ['a: id integer; s varchar(9); up_id integer?; up_id -> a'],
  ],
  [
    'Tortoise',
    `from tortoise import Model, fields\nclass A(Model):\n  s = fields.CharField(max_length=9)\n  up = fields.ForeignKeyField('models.A', null=True)`,
    ['a: id integer; s varchar(9); up_id integer?; up_id -> a'],
  ],
  [
    'Piccolo',
    `from piccolo.table import Table\nclass A(Table):\n  s = Varchar(length=9)\n  up = ForeignKey('self')`,
    ['a: id integer; s varchar(9); up integer?; up -> a'],
  ],
  [
    "Django's own users",
    `${DJANGO}class A(m.Model):\n  by = m.ForeignKey(settings.AUTH_USER_MODEL, m.CASCADE)`,
    [
      expect.stringContaining('auth_user: id integer; password varchar(128)'),
      'app_a: id integer; by_id integer; by_id -> auth_user',
    ],
  ],
  [
    'Pony',
    `from pony.orm import *
db = Database()
class A(db.Entity):
  s = Optional(str, 9)
  b = Optional('B')
  tags = Set('C')
class B(db.Entity):
  a = Required(A)
  n = Required(int)
  PrimaryKey(a, n)
class C(db.Entity):
  owners = Set(A)`,
    [
      'A: id integer; s varchar(9)',
      'B: a integer; n integer; a -> A',
      'C: id integer',
      'A_C: a integer; c integer; a -> A; c -> C',
    ],
  ],
  [
    'PyDAL',
    "db.define_table('a', Field('s', notnull=True), Field('up', 'reference a'))",
    ['a: id integer; s varchar(512); up integer?; up -> a'],
  ],
  [
    "peewee's base from a database",
    'from peewee import *\ndb = SqliteDatabase(None)\nclass A(db.Model):\n  s = TextField()',
    ['a: id integer; s text'],
  ],
])('reads %s', (_, text, expected) => {
  const { tables } = readPythonModels([{ text: `${text}\n` }], 'models', () => {});
  expect(tables.map(describeTable)).toEqual(expected);
});
