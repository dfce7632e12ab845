import { suggest } from '../../core/errors/suggest';
import { databaseNameOf, isNativeType } from './attributes';
import { objectNameOf, type Project } from './project';
import { type Provider, SCALAR_TYPES } from './providers';
import { quoteName, quoteText } from './quoting';
import { type Attribute, type Block, type Field, mistake } from './syntax';

/** Composite types are spelt out to this depth, and are any JSON below it. */
const MAX_NESTING = 4;

/** The SQL type of a field's column. `enclosing` has the composite types that the field is inside. */
export function typeOfField(
  field: Field,
  project: Project,
  enclosing: readonly Block[] = [],
): string {
  const type = typeOfItem(field, project, enclosing);
  if (!field.isList) return type;
  if (project.provider.dialect === 'postgres') return `${type}[]`;
  throw mistake(
    `${field.name} is a list of ${field.type}, which ${project.provider.name} cannot store.`,
    'Move its items to a model of their own.',
    field.span,
  );
}

export const labelsOf = (enumeration: Block): string[] => enumeration.fields.map(databaseNameOf);

function typeOfItem(field: Field, project: Project, enclosing: readonly Block[]): string {
  const { provider, types } = project;
  if (field.sqlType !== undefined) return field.sqlType;
  const declared = types.get(field.type);
  if (declared?.keyword === 'type') {
    if (provider.name === 'mongodb') return structType(declared, project, enclosing);
    throw mistake('Only mongodb has composite types.', 'Use a model, or Json.', field.span);
  }
  if (declared) return enumType(declared, provider);

  if (!SCALAR_TYPES.includes(field.type)) {
    const otherwise = 'Declare it, or name the folder that has all the files of the schema.';
    const remedy = suggest(field.type, [...SCALAR_TYPES, ...types.keys()], otherwise);
    throw mistake(`The type ${field.type} is not declared.`, remedy, field.span);
  }
  const native = field.attributes.find(isNativeType);
  const type = native ? nativeType(native, provider) : provider.types.get(field.type);
  // MySQL's BOOLEAN is a TINYINT, and Prisma writes it so for a Boolean.
  if (field.type === 'Boolean' && type?.startsWith('TINYINT')) return 'BOOLEAN';
  if (type) return type;
  throw mistake(`${provider.name} has no type for ${field.type}.`, 'Use String.', field.span);
}

function structType(block: Block, project: Project, enclosing: readonly Block[]): string {
  const fields = project.storedFieldsOf(block);
  const isEndless = enclosing.includes(block) || enclosing.length >= MAX_NESTING;
  if (isEndless || fields.length === 0) return 'JSONB';

  const members = fields.map((field) => {
    const name = quoteName(databaseNameOf(field), project.provider);
    return `${name} ${typeOfField(field, project, [...enclosing, block])}`;
  });
  return `STRUCT<${members.join(', ')}>`;
}

function enumType(block: Block, provider: Provider): string {
  if (provider.dialect === 'mysql') {
    const labels = labelsOf(block).map((label) => quoteText(label, provider));
    return `ENUM(${labels.join(', ')})`;
  }
  if (provider.dialect !== 'postgres') return provider.types.get('String') as string;

  const { name, schema } = objectNameOf(block);
  const path = schema === null ? [name] : [schema, name];
  return path.map((part) => quoteName(part, provider)).join('.');
}

function nativeType({ name, span, items }: Attribute, provider: Provider): string {
  const typeName = name.slice(name.indexOf('.') + 1);
  const type = provider.nativeTypes.get(typeName);
  if (!type) {
    const known = [...provider.nativeTypes.keys()];
    const remedy = known.length > 0 ? suggest(typeName, known) : 'Remove it.';
    throw mistake(`${provider.name} has no native type ${typeName}.`, remedy, span);
  }

  const sizes = items.map(({ text }) => text.toUpperCase());
  if (!sizes.every((size) => /^(\d+|MAX)$/.test(size))) {
    throw mistake(`The size of ${typeName} must be a whole number.`, 'Write it in digits.', span);
  }
  if (sizes.length === 0) return type;
  const [word, ...modifiers] = type.split(' ');
  return [`${word}(${sizes.join(',')})`, ...modifiers].join(' ');
}
