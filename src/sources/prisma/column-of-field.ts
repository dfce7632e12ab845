import { suggest } from '../../core/errors/suggest';
import type { CatalogColumn, CounterOptions } from '../../core/model/catalog';
import { setSpan } from '../../sql/parse/spans';
import {
  argumentOf,
  attributeOf,
  databaseNameOf,
  listOf,
  mainArgumentOf,
  stringOf,
} from './attributes';
import { literalOf } from './literal-of';
import type { Project } from './project';
import type { Provider } from './providers';
import { type Field, mistake, type Value } from './syntax';
import { labelsOf, typeOfField } from './type-of-field';

const CLIENT_FUNCTIONS = ['cuid', 'uuid', 'nanoid', 'ulid'];
const FUNCTIONS = [...CLIENT_FUNCTIONS, 'autoincrement', 'sequence', 'now', 'dbgenerated', 'auto'];

const SERIAL_TYPES: ReadonlyMap<string, string> = new Map([
  ['SMALLINT', 'SMALLSERIAL'],
  ['INTEGER', 'SERIAL'],
  ['BIGINT', 'BIGSERIAL'],
]);
/** The arguments of CockroachDB's `sequence()`, and their names in a catalog. */
const SEQUENCE_OPTIONS = [
  ['start', 'start'],
  ['increment', 'increment'],
  ['minValue', 'minimum'],
  ['maxValue', 'maximum'],
  ['cache', 'cache'],
] as const;

export function columnOfField(field: Field, project: Project): CatalogColumn {
  const { provider } = project;
  const column: CatalogColumn = {
    name: databaseNameOf(field),
    type: typeOfField(field, project),
    // Prisma's migrations do not declare a list NOT NULL.
    nullable: field.isOptional || (field.isList && provider.name !== 'mongodb'),
    default: null,
    quoted: true,
  };
  if (field.comment) column.comment = field.comment;

  const enumeration = project.types.get(field.type);
  const hasEnums = provider.dialect === 'postgres' || provider.dialect === 'mysql';
  if (enumeration && !hasEnums) column.clientValues = labelsOf(enumeration);
  if (attributeOf(field, 'updatedAt')) column.clientDefault = 'updatedAt()';
  if (field.attributes.some(({ name }) => name.endsWith('.ObjectId'))) {
    column.clientDefault = 'objectId()';
  }
  return setSpan({ ...column, ...defaultOf(field, column.type, project) }, field.span);
}

function defaultOf(field: Field, type: string, project: Project): Partial<CatalogColumn> {
  const attribute = attributeOf(field, 'default');
  if (!attribute) return {};
  const value = mainArgumentOf(attribute, 'value');
  if (!value) throw mistake('@default needs a value.', 'Give one, or remove it.', attribute.span);
  if (value.kind === 'call') return defaultOfCall(value, type, project.provider);

  if (field.isList) {
    const items = listOf(value).map((item) => literalOf(item, field, project));
    return { default: `ARRAY[${items.join(', ')}]::${type}` };
  }
  const literal = literalOf(value, field, project);
  // MySQL takes no constant as the default of these types, so the client supplies it.
  const isLeftToClient =
    project.provider.dialect === 'mysql' && /JSON|BLOB/.test(type) && !type.startsWith('ENUM');
  return isLeftToClient ? {} : { default: literal };
}

function defaultOfCall(call: Value, type: string, provider: Provider): Partial<CatalogColumn> {
  const { text: name, items, span } = call;
  if (CLIENT_FUNCTIONS.includes(name)) return { clientDefault: `${name}(${items[0]?.text ?? ''})` };
  switch (name) {
    case 'auto':
      return {};
    case 'autoincrement':
      return autoincrement(type, provider);
    case 'sequence':
      return { identity: 'by default', counter: counterOf(call) };
    case 'now':
      return { default: presentTime(type, provider) };
    case 'dbgenerated':
      return { default: stringOf(items[0]) || null };
    default:
      throw mistake(`${name}() is not a default of Prisma.`, suggest(name, FUNCTIONS), span);
  }
}

function autoincrement(type: string, { name }: Provider): Partial<CatalogColumn> {
  if (name === 'cockroachdb') return { default: 'unique_rowid()' };
  if (name === 'sqlserver') return { identity: 'always' };
  if (name === 'sqlite') return { identity: 'by default', autoincrement: true };
  if (name === 'mysql') return { identity: 'by default' };
  return { identity: 'by default', type: SERIAL_TYPES.get(type) ?? type };
}

function counterOf(call: Value): CounterOptions {
  const counter: CounterOptions = {};
  for (const [key, option] of SEQUENCE_OPTIONS) {
    const value = argumentOf(call, key);
    if (!value) continue;
    if (!/^-?\d+$/.test(value.text)) {
      throw mistake(`${key} must be a whole number.`, 'Write it in digits.', value.span);
    }
    counter[option] = value.text;
  }
  return counter;
}

/** MySQL insists that the default has the precision of its column. */
function presentTime(type: string, { dialect }: Provider): string {
  const precision = dialect === 'mysql' ? /\(\d\)/.exec(type)?.[0] : undefined;
  return `CURRENT_TIMESTAMP${precision ?? ''}`;
}
