import type { SourceSpan } from '../../../core/model/source-span';
import { enumMembers } from '../enums';
import type { Project } from '../project';
import type { TypeFacts } from '../python-type';
import type { PyArguments, PyValue } from '../reader/syntax';
import { sqlDefault } from '../sql-text';
import type { ColumnFacts } from '../table-facts';
import { addConstraint, conditionOf } from './add-constraint';
import { columnType } from './column-type';
import { readReference } from './read-reference';
import { sqlExpression } from './sql-expression';
import type { TableDraft } from './table-draft';

/** What a column takes by position, apart from its name and its type. */
const SCHEMA_ITEM =
  /^(ForeignKey|Sequence|Identity|Computed|CheckConstraint|DefaultClause|ColumnDefault|FetchedValue)$/;

/** A column as it is declared: the arguments of its call, and what its annotation implies. */
export interface ColumnDeclaration extends PyArguments {
  readonly attribute: string | undefined;
  readonly span: SourceSpan;
  readonly impliedType?: TypeFacts | undefined;
  readonly isImpliedNullable?: boolean | undefined;
}

export function columnNameOf(project: Project, declared: ColumnDeclaration): string | undefined {
  const { args, keywords, attribute } = declared;
  return project.string(args[0]) ?? project.string(keywords.get('name')) ?? attribute;
}

/** Adds a column to a table, unless it has one of that name. */
export function addColumn(draft: TableDraft, declared: ColumnDeclaration): ColumnFacts | undefined {
  const { project, table } = draft;
  const { keywords, span } = declared;
  const name = columnNameOf(project, declared);
  if (name === undefined) {
    project.warn('This column is left out, since only running the code would tell its name.', span);
    return undefined;
  }
  draft.columnNames.set(declared.attribute ?? project.string(keywords.get('key')) ?? name, name);
  if (table.columns.some((column) => column.name === name)) return undefined;

  const flag = (keyword: string): boolean | undefined => project.boolean(keywords.get(keyword));
  const type = typeOf(project, declared, name);
  const column: ColumnFacts = {
    ...type,
    name,
    span,
    typeWithoutParent: declared.impliedType?.type,
    nullable: flag('nullable') ?? declared.isImpliedNullable ?? true,
    default: defaultOf(project, keywords, type),
    primaryKey: flag('primary_key'),
    identity: flag('autoincrement'),
    unique: flag('unique'),
    index: flag('index'),
    comment: project.string(keywords.get('comment')),
  };
  table.columns.push(column);
  for (const item of declared.args) applyItem(draft, column, item);
  warnOfUnknownOptions(project, declared, name);
  return column;
}

function warnOfUnknownOptions(
  project: Project,
  { keywords, span }: ColumnDeclaration,
  name: string,
): void {
  const flags = ['nullable', 'primary_key', 'unique'].filter((keyword) => keywords.has(keyword));
  const isUnknown = (value: PyValue | undefined): boolean =>
    project.boolean(value) === undefined && !project.as('none', value);
  const unknown = keywords.has('**') ? '**' : flags.find((flag) => isUnknown(keywords.get(flag)));
  if (!unknown) return;
  project.warn(
    `The option ${unknown} of ${name} cannot be read without running it, and is left out.`,
    span,
  );
}

/** A column that has a foreign key and no type of its own gets its parent's later. */
function typeOf(project: Project, declared: ColumnDeclaration, name: string): TypeFacts {
  const { args, keywords, impliedType, span } = declared;
  const isType = (arg: PyValue): boolean =>
    !SCHEMA_ITEM.test(project.nameOf(arg)) &&
    project.string(arg) === undefined &&
    !project.as('none', arg);
  const written = keywords.get('type_') ?? args.find(isType);
  const hasParent = args.some((arg) => project.nameOf(arg) === 'ForeignKey');
  const known = columnType(project, written);
  if (known) return known;
  if (!written && hasParent) return {};
  if (impliedType) return impliedType;
  if (hasParent || (!written && declared.isImpliedNullable === undefined)) return {};

  const type = project.boolean(keywords.get('primary_key')) ? 'integer' : 'text';
  project.warn(`The type of ${name} is not known, so it is read as ${type}.`, span);
  return { type };
}

function defaultOf(
  project: Project,
  keywords: PyArguments['keywords'],
  { choices }: TypeFacts,
): string | undefined {
  const onServer = keywords.get('server_default');
  const written =
    keywords.get('insert_default') ?? keywords.get('default') ?? keywords.get('default_factory');
  if (onServer && !project.as('none', onServer)) {
    return (
      literalDefault(project, onServer, choices) ??
      sqlExpression(project, onServer, () => undefined)
    );
  }
  return literalDefault(project, written, choices);
}

/** A member of an enum stands for its name, where the column stores names. */
function literalDefault(
  project: Project,
  value: PyValue | undefined,
  choices: TypeFacts['choices'],
): string | undefined {
  const isName = value?.kind === 'name' && value.path.at(-1) === 'name';
  const member = project.memberOf(isName ? { ...value, path: value.path.slice(0, -1) } : value);
  const storesName =
    member && enumMembers(project, member.owner) && (isName || choices?.includes(member.name));
  return storesName ? `'${member.name}'` : sqlDefault(project, value);
}

function applyItem(draft: TableDraft, column: ColumnFacts, item: PyValue): void {
  const { project } = draft;
  const call = project.as('call', item);
  if (!call) return;

  const kind = project.nameOf(call);
  if (kind === 'Sequence' || kind === 'Identity') column.identity = true;
  if (kind === 'Identity') column.nullable = false;
  if (kind === 'CheckConstraint') addConstraint(draft, call);
  if (kind === 'Computed') column.generated = conditionOf(draft, call.args[0]);
  if (kind !== 'ForeignKey') return;

  const target = call.args[0] ?? call.keywords.get('column');
  column.references = target && readReference(draft, [target], call.keywords);
  if (column.references) return;
  project.warn(
    `What ${column.name} refers to cannot be read. The column is kept, without its key.`,
    column.span,
  );
}
