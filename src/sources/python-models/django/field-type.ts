import { type FieldCall, fieldCall, withSize } from '../field-call';
import type { Project } from '../project';
import { typeTable } from '../type-table';

const TYPES = typeTable({
  varchar: 'CharField',
  'varchar(254)': 'EmailField',
  'varchar(200)': 'URLField',
  'varchar(100)': 'FileField ImageField FilePathField',
  'varchar(50)': 'SlugField AutoSlugField',
  text: 'TextField CITextField CICharField CIEmailField',
  smallint: 'SmallIntegerField PositiveSmallIntegerField SmallAutoField',
  integer: 'IntegerField PositiveIntegerField AutoField',
  bigint: 'BigIntegerField PositiveBigIntegerField BigAutoField',
  numeric: 'DecimalField',
  'double precision': 'FloatField',
  boolean: 'BooleanField NullBooleanField',
  date: 'DateField',
  timestamptz: 'DateTimeField CreationDateTimeField ModificationDateTimeField',
  time: 'TimeField',
  interval: 'DurationField',
  uuid: 'UUIDField',
  jsonb: 'JSONField',
  bytea: 'BinaryField',
  inet: 'GenericIPAddressField IPAddressField',
  tsvector: 'SearchVectorField',
});

/** The type of a field that is no relation, if its class is known. */
export function fieldType(project: Project, field: FieldCall): string | undefined {
  if (field.kinds.includes('ArrayField')) {
    const item = project.as('call', field.options.get('base_field') ?? field.call.args[0]);
    const itemField = item && fieldCall(project, field.name, item);
    return `${(itemField && plainType(project, itemField)) ?? 'text'}[]`;
  }
  const output = project.as('call', field.options.get('output_field'));
  return plainType(project, output ? fieldCall(project, field.name, output) : field);
}

function plainType(project: Project, field: FieldCall): string | undefined {
  const type = field.kinds.map((kind) => TYPES.get(kind)).find(Boolean);
  return type && withSize(project, type, field);
}
