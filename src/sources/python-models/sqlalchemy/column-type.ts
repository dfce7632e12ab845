import type { Project } from '../project';
import { enumType, type TypeFacts, typeOfChoices } from '../python-type';
import type { PyArguments, PyClass, PyValue } from '../reader/syntax';
import { typeTable } from '../type-table';

/** By lower-case name: SQLAlchemy's own types, those of its dialects, and SQLAlchemy-Utils's. */
const TYPES = typeTable({
  integer: 'integer int mediumint',
  smallint: 'smallinteger smallint tinyint year',
  bigint: 'biginteger bigint',
  numeric: 'numeric decimal number',
  real: 'real',
  'double precision': 'float double double_precision',
  money: 'money',
  varchar: 'string unicode varchar nvarchar varchar2 autostring',
  'varchar(255)': 'emailtype',
  'varchar(50)': 'ipaddresstype timezonetype',
  'varchar(20)': 'phonenumbertype colortype',
  char: 'char nchar',
  text: 'text unicodetext clob ntext tinytext mediumtext longtext urltype',
  citext: 'citext',
  boolean: 'boolean bool',
  date: 'date',
  time: 'time',
  timestamp: 'datetime timestamp datetime2 arrowtype',
  timestamptz: 'datetimeoffset utcdatetime',
  interval: 'interval',
  uuid: 'uuid guid uuidtype uniqueidentifier',
  json: 'json jsontype',
  jsonb: 'jsonb',
  bytea:
    'largebinary binary varbinary blob bytea tinyblob mediumblob longblob pickletype passwordtype',
  tsvector: 'tsvector tsvectortype',
  ltree: 'ltree ltreetype',
  vector: 'vector',
});
/** The types of PostgreSQL that have the same name in SQLAlchemy. */
const SAME_NAME =
  /^(inet|cidr|macaddr8?|hstore|oid|geometry|geography|(int4|int8|num|ts|tstz|date)(multi)?range)$/;
const NO_ARGUMENTS: PyArguments = { args: [], keywords: new Map() };
const MAX_DEPTH = 10;

/** What one of SQLAlchemy's types, bare or called, is in SQL. Undefined if it is not known. */
export function columnType(
  project: Project,
  written: PyValue | undefined,
  depth = 0,
): TypeFacts | undefined {
  if (!written || depth > MAX_DEPTH) return undefined;

  const value = project.resolve(written);
  const call = project.as('call', value);
  const callee = call ? project.resolve(call.callee) : value;
  const { args, keywords } = call ?? NO_ARGUMENTS;
  const inner = (type: PyValue | undefined) => columnType(project, type, depth + 1);
  if (callee.kind === 'class') return customType(project, callee, call, depth);

  const name = project.nameOf(callee).toLowerCase();
  if (name === 'with_variant' && callee.kind === 'attribute') return inner(callee.object);
  if (name === 'with_variant' && callee.kind === 'name') {
    return builtInType(project, callee.path.at(-2) ?? '', NO_ARGUMENTS);
  }
  if (name === 'as_mutable') return inner(args[0]);
  if (name === 'array') {
    const item = inner(args[0] ?? keywords.get('item_type'));
    return item && { ...item, type: `${item.type}[]` };
  }
  return builtInType(project, name, { args, keywords });
}

/** A subclass of a type, or a TypeDecorator, which passes its arguments to its `impl`. */
function customType(
  project: Project,
  owner: PyClass,
  call: PyArguments | undefined,
  depth: number,
): TypeFacts | undefined {
  const impl = project.attribute(owner, 'impl');
  for (const type of impl ? [impl] : project.outsideBases(owner)) {
    const isBare = project.resolve(type).kind !== 'call';
    const called: PyValue = {
      kind: 'call',
      callee: type,
      span: type.span,
      ...(call ?? NO_ARGUMENTS),
    };
    const facts = columnType(project, isBare ? called : type, depth + 1);
    if (!facts) continue;

    // Such a type is a UUID in PostgreSQL, and text or bytes only where there is none.
    if (/guid|uuid/i.test(owner.name)) return { type: 'uuid' };
    // A bare CHAR is only a placeholder for what `load_dialect_impl` returns.
    return facts.type === 'char' ? { type: 'varchar' } : facts;
  }
  return undefined;
}

function builtInType(project: Project, written: string, call: PyArguments): TypeFacts | undefined {
  const name = written.toLowerCase();
  if (name === 'enum') return declaredEnum(project, call);
  if (name === 'choicetype') return choiceType(project, call);
  if (SAME_NAME.test(name)) return { type: name };

  const type = TYPES.get(name);
  if (!type) return undefined;

  const argument = (position: number, keyword: string) =>
    call.keywords.get(keyword) ?? call.args[position];
  const length = project.number(argument(0, type === 'vector' ? 'dim' : 'length'));
  if (/^(varchar|char|vector)$/.test(type) && length) return { type: `${type}(${length})` };

  const precision = project.number(argument(0, 'precision'));
  const scale = project.number(argument(1, 'scale')) ?? 0;
  if (type === 'numeric' && precision) return { type: `numeric(${precision},${scale})` };

  const hasZone = /^(time|timestamp)$/.test(type) && project.boolean(argument(0, 'timezone'));
  return { type: hasZone ? `${type}tz` : type };
}

/** `Enum(Color)`, which stores names unless it has a `values_callable`, or `Enum("a", "b")`. */
function declaredEnum(project: Project, { args, keywords }: PyArguments): TypeFacts | undefined {
  const form = keywords.has('values_callable') ? 'values' : 'names';
  const facts =
    (args[0] && enumType(project, args[0], form)) ??
    typeOfChoices(project.spread(args).map((arg) => project.string(arg)));
  if (!facts.choices) return undefined;

  const isNative = project.boolean(keywords.get('native_enum')) !== false;
  const enumName = project.string(keywords.get('name')) ?? facts.enumName;
  return {
    type: 'varchar',
    choices: facts.choices.map(String),
    enumName: isNative ? enumName : undefined,
  };
}

function choiceType(project: Project, { args, keywords }: PyArguments): TypeFacts {
  const written = args[0] ?? keywords.get('choices');
  const firsts = (project.items(written) ?? []).map((pair) => project.items(pair)?.[0]);
  const { type, choices } =
    (written && enumType(project, written, 'values')) ??
    typeOfChoices(firsts.map((first) => project.string(first) ?? project.number(first)));
  return { type: type === 'varchar' ? 'varchar(255)' : type, choices };
}
