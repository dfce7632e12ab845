import { choicesOf, type FieldCall } from '../field-call';
import type { PyClass } from '../reader/syntax';
import { CURRENT_TIME, sqlDefault, sqlName } from '../sql-text';
import type { ColumnFacts, Reference, TableFacts } from '../table-facts';
import type { Apps } from './apps';
import { fieldType } from './field-type';

const RELATION = /(?<!Generic)ForeignKey$|OneToOneField$/;
const ACTIONS = new Map([
  ['CASCADE', 'CASCADE'],
  ['SET_NULL', 'SET NULL'],
]);
const BOUNDS = new Map([
  ['MinValueValidator', '>='],
  ['MaxValueValidator', '<='],
]);

export function isRelation({ kinds }: FieldCall): boolean {
  return kinds.some((kind) => RELATION.test(kind));
}

export function columnName({ project }: Apps, field: FieldCall): string {
  const usual = isRelation(field) ? `${field.name}_id` : field.name;
  return project.string(field.options.get('db_column')) ?? usual;
}

/** Adds the column of a field. A call that is no field, such as a manager, adds nothing. */
export function addField(apps: Apps, owner: PyClass, field: FieldCall, table: TableFacts): void {
  const { project } = apps;
  const { kinds, options, call } = field;
  const isSet = (option: string): boolean => project.boolean(options.get(option)) === true;
  const isKind = (pattern: RegExp): boolean => kinds.some((kind) => pattern.test(kind));
  const references = isRelation(field) ? referenceOf(apps, owner, field) : undefined;
  let type = fieldType(project, field);
  if (!type && !references) {
    if (!isKind(/Field$/) && !options.has('null')) return;
    project.warn(`The type of ${field.name} is not known, so it is read as text.`, call.span);
    type = 'text';
  }

  const isStamped = type === 'timestamptz' && (isSet('auto_now') || isSet('auto_now_add'));
  const writtenDefault = options.get('db_default') ?? options.get('default');
  const column: ColumnFacts = {
    name: columnName(apps, field),
    span: call.span,
    type,
    nullable: isSet('null') || isKind(/^NullBooleanField$/),
    default: isStamped ? CURRENT_TIME : sqlDefault(project, writtenDefault),
    primaryKey: isSet('primary_key'),
    identity: isKind(/AutoField$/),
    unique: isSet('unique') || isKind(/OneToOneField$/),
    index: isSet('db_index'),
    choices: type === 'boolean' ? undefined : choicesOf(project, options.get('choices')),
    comment: project.string(options.get('db_comment')),
    references,
  };
  if (type?.startsWith('varchar') || type === 'text') column.choices = column.choices?.map(String);
  table.columns.push(column);

  const addCheck = (condition: string): void => {
    table.checks.push({ expression: `${sqlName(column.name)} ${condition}`, span: call.span });
  };
  if (isKind(/^Positive/)) addCheck('>= 0');
  for (const validator of project.items(options.get('validators')) ?? []) {
    const operator = BOUNDS.get(project.nameOf(validator));
    const bound = project.as('number', project.as('call', validator)?.args[0]);
    if (operator && bound && isKind(/Integer|Decimal|Float/)) addCheck(`${operator} ${bound.text}`);
  }
}

function referenceOf(apps: Apps, owner: PyClass, { options, call }: FieldCall): Reference {
  const { project } = apps;
  const toField = project.string(options.get('to_field'));
  return {
    table: apps.target(options.get('to') ?? call.args[0], owner).table,
    columns: toField ? [toField] : undefined,
    onDelete: ACTIONS.get(project.nameOf(options.get('on_delete') ?? call.args[1])),
  };
}
