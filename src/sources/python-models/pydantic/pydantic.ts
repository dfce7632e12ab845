import { isEnum } from '../enums';
import type { Framework } from '../framework';
import type { Project } from '../project';
import { isList, pythonType } from '../python-type';
import { type Annotation, readAnnotation } from '../read-annotation';
import type { PyAssignment, PyClass } from '../reader/syntax';
import { sqlDefault, sqlName, sqlValue } from '../sql-text';
import { type ColumnFacts, emptyTable, type TableFacts } from '../table-facts';
import { checksOfField, fieldOptions, isField, sizedType } from './field-options';

const MODEL_BASES = /^(BaseModel|GenericModel|SQLModel)$/;
/** Bases that give a model no fields. */
const EMPTY_BASES = /^(Generic|ABC|object|Protocol)$/;

/** Pydantic's models and dataclasses. Each class is a table of its own name. */
export const pydantic: Framework = {
  libraries: ['pydantic', 'dataclasses'],
  isLastResort: true,
  tables(project) {
    const models = project.classes.filter((owner) => isModel(project, owner));
    return models
      .map((owner) => tableOf(project, owner))
      .filter(({ columns }) => columns.length > 0);
  },
};

function isModel(project: Project, owner: PyClass): boolean {
  if (isEnum(project, owner)) return false;
  if (owner.decorators.some((decorator) => project.nameOf(decorator) === 'dataclass')) return true;
  return project.outsideBases(owner).some((base) => MODEL_BASES.test(project.nameOf(base)));
}

function fieldsOf(project: Project, owner: PyClass): PyAssignment[] {
  const assignments = project
    .lineage(owner)
    .toReversed()
    .flatMap((each) => project.assignmentsOf(each));
  const fields = assignments.filter((assignment) => isField(project, assignment));
  return [...new Map(fields.map((field) => [field.name, field])).values()];
}

function tableOf(project: Project, owner: PyClass): TableFacts {
  for (const base of project.outsideBases(owner)) {
    const name = project.nameOf(base);
    if (MODEL_BASES.test(name) || EMPTY_BASES.test(name)) continue;
    project.warn(`The base ${name} is not in this source, so its fields are missing.`, owner.span);
  }

  const table = emptyTable(owner.name, owner.span);
  for (const field of fieldsOf(project, owner)) addField(project, field, table);
  return table;
}

function addField(project: Project, field: PyAssignment, table: TableFacts): void {
  const annotation = readAnnotation(project, field.annotation);
  const options = fieldOptions(project, field, annotation);
  const nested = project.as('class', annotation.types[0]);
  const facts = pythonType(project, annotation, 'values') ?? (nested && { type: 'jsonb' });
  if (!facts)
    project.warn(`The type of ${field.name} is not known, so it is read as text.`, field.span);

  const defaultValue = options.get('default') ?? options.get('default_factory');
  const column: ColumnFacts = {
    ...facts,
    name: project.string(options.get('alias')) ?? field.name,
    span: field.span,
    type: sizedType(project, facts?.type ?? 'text', options),
    nullable: annotation.isOptional || project.as('none', defaultValue) !== undefined,
    default: sqlDefault(project, defaultValue),
    comment: project.string(options.get('description')),
  };
  table.columns.push(column);
  table.checks.push(...checksOfField(project, column, options, annotation));

  const shape = column.type === 'jsonb' && shapeOf(project, annotation, sqlName(column.name));
  if (!shape) return;

  table.checks.push({ expression: shape, span: field.span });
  if (nested && !hasOnlyText(project, nested)) {
    const message = `${field.name} gets the keys of ${nested.name}, but its values are text, whatever their types.`;
    project.warn(message, field.span);
  }
}

function hasOnlyText(project: Project, owner: PyClass): boolean {
  const types = fieldsOf(project, owner).flatMap(
    ({ annotation }) => readAnnotation(project, annotation).types,
  );
  return types.every((type) => project.nameOf(type) === 'str');
}

/** The condition that makes some JSON a list, or an object with the keys of a nested model. */
function shapeOf(project: Project, { types }: Annotation, column: string): string | undefined {
  if (types.length !== 1) return undefined;
  if (isList(project, types[0])) return `jsonb_typeof(${column}) = 'array'`;

  const keys = types[0].kind === 'class' ? fieldsOf(project, types[0]) : [];
  if (keys.length === 0) return undefined;
  return `${column} ?& ARRAY[${keys.map(({ name }) => sqlValue(name)).join(', ')}]`;
}
