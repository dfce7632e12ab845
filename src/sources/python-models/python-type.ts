// The SQL types of Python's and Pydantic's own types.

import { enumMembers } from './enums';
import type { Project } from './project';
import { type Annotation, readAnnotation } from './read-annotation';
import type { PyValue } from './reader/syntax';
import type { ColumnFacts } from './table-facts';
import { typeTable } from './type-table';

export type TypeFacts = Pick<ColumnFacts, 'type' | 'choices' | 'enumName'>;

/** What stands for an enum's member in a row. SQLAlchemy stores names, and Pydantic values. */
export type EnumForm = 'names' | 'values';

const TYPES = typeTable({
  integer: 'int conint StrictInt PositiveInt NegativeInt NonNegativeInt NonPositiveInt',
  'double precision':
    'float confloat StrictFloat FiniteFloat PositiveFloat NegativeFloat NonNegativeFloat NonPositiveFloat',
  numeric: 'Decimal condecimal',
  varchar:
    'str constr StrictStr SecretStr AnyStr NameEmail Path FilePath DirectoryPath AnyUrl AnyHttpUrl HttpUrl',
  'varchar(255)': 'EmailStr',
  boolean: 'bool StrictBool',
  timestamp: 'datetime NaiveDatetime PastDatetime FutureDatetime',
  timestamptz: 'AwareDatetime',
  date: 'date condate PastDate FutureDate',
  time: 'time',
  interval: 'timedelta',
  uuid: 'UUID UUID1 UUID3 UUID4 UUID5 UUID7',
  bytea: 'bytes bytearray conbytes StrictBytes SecretBytes',
  inet: 'IPv4Address IPv6Address IPvAnyAddress',
  cidr: 'IPv4Network IPv6Network IPvAnyNetwork',
  jsonb:
    'dict Dict Mapping MutableMapping DefaultDict OrderedDict Any Json JsonValue object tuple Tuple',
});
const LISTS =
  /^(list|List|set|Set|frozenset|FrozenSet|Sequence|Iterable|Collection|conlist|conset)$/;

/** The type of a column with this annotation, or undefined if it is not known. */
export function pythonType(
  project: Project,
  { types }: Annotation,
  enums: EnumForm,
  isItem = false,
): TypeFacts | undefined {
  const each = types.map((type) => singleType(project, type, enums, isItem));
  if (each.length <= 1) return each[0];

  const sqlTypes = new Set(each.map((facts) => facts?.type));
  if (sqlTypes.size === 2 && sqlTypes.has('integer') && sqlTypes.has('double precision')) {
    return { type: 'double precision' };
  }
  if (sqlTypes.size > 1 || !each[0]) return { type: 'jsonb' };
  const hasChoices = each.every((facts) => facts?.choices);
  const choices = hasChoices ? each.flatMap((facts) => facts?.choices ?? []) : undefined;
  return { type: each[0].type, choices };
}

export function isList(project: Project, type: PyValue | undefined): boolean {
  return LISTS.test(project.nameOf(type));
}

/** The type that holds these values. If one of them is not known, any text may stand in. */
export function typeOfChoices(values: readonly (string | number | undefined)[]): TypeFacts {
  const known = [...new Set(values.filter((value) => value !== undefined))];
  if (known.length === 0) return { type: 'varchar' };
  if (known.every(Number.isInteger)) return { type: 'integer', choices: known };
  if (known.every(Number.isFinite)) return { type: 'double precision', choices: known };
  return { type: 'varchar', choices: known.map(String) };
}

export function enumType(project: Project, type: PyValue, form: EnumForm): TypeFacts | undefined {
  const members = enumMembers(project, type);
  if (!members) return undefined;

  const facts = typeOfChoices(members.map(({ name, value }) => (form === 'names' ? name : value)));
  const enumName = facts.type === 'varchar' ? project.nameOf(type).toLowerCase() : undefined;
  return { ...facts, enumName };
}

function singleType(
  project: Project,
  type: PyValue,
  enums: EnumForm,
  isItem: boolean,
): TypeFacts | undefined {
  const name = project.nameOf(type);
  if (type.kind === 'class') {
    const base = project.outsideBases(type).map((each) => TYPES.get(project.nameOf(each)));
    const inherited = base.find(Boolean);
    return enumType(project, type, enums) ?? (inherited ? { type: inherited } : undefined);
  }
  if (type.kind === 'subscript' && name === 'Literal') {
    const items = type.items.filter(({ kind }) => kind !== 'none');
    if (items.every(({ kind }) => kind === 'boolean')) return { type: 'boolean' };
    return typeOfChoices(items.map((item) => project.string(item) ?? project.number(item)));
  }
  if (isList(project, type)) return isItem ? { type: 'jsonb' } : listType(project, type, enums);

  const known = TYPES.get(name);
  return known ? { type: known } : undefined;
}

function listType(project: Project, list: PyValue, enums: EnumForm): TypeFacts {
  const written = project.as('subscript', list)?.items[0] ?? project.as('call', list)?.args[0];
  const item = pythonType(project, readAnnotation(project, written), enums, true);
  if (!item || item.type === 'jsonb') return { type: 'jsonb' };
  return { ...item, type: `${item.type}[]` };
}
