// Finds the columns among the attributes of a class.

import { inlineCall } from '../inline-call';
import type { Project } from '../project';
import { fieldOptions, isField, sizedType } from '../pydantic/field-options';
import { pythonType, type TypeFacts } from '../python-type';
import { type Annotation, readAnnotation } from '../read-annotation';
import {
  type PyArguments,
  type PyAssignment,
  type PyCall,
  type PyClass,
  type PyValue,
  writtenText,
} from '../reader/syntax';
import type { ColumnDeclaration } from './add-column';
import { columnType } from './column-type';

const COLUMN = /^(Column|mapped_column)$/;
const COLUMN_WRAPPER = /^(deferred|column_property)$/;
/** The options of SQLModel's `Field` that are also those of a column. */
const COLUMN_OPTIONS = ['primary_key', 'nullable', 'unique', 'index', 'default', 'default_factory'];

/** The arguments of a call that makes a column, also through `deferred`, `partial` or a subclass. */
export function columnCall(project: Project, value: PyValue | undefined): PyArguments | undefined {
  const call = unwrapped(project, project.as('call', value));
  if (!call) return undefined;

  const partial = project.nameOf(call) === 'partial' ? project.as('call', call.callee) : undefined;
  const subclass = project.as('class', call.callee);
  const makers = subclass ? project.outsideBases(subclass) : [partial?.args[0] ?? call];
  if (!makers.some((maker) => COLUMN.test(project.nameOf(maker)))) return undefined;

  const preset = partial ? [{ args: partial.args.slice(1), keywords: partial.keywords }] : [];
  return merged(project, [...preset, call]);
}

/** The call that a function of the project returns, or that is inside `deferred(...)` or inside `cls.__table__.c.get(name, ...)` of a subclass. */
function unwrapped(project: Project, call: PyCall | undefined): PyCall | undefined {
  const returned = call && inlineCall(project, call);
  if (returned) return project.as('call', returned);

  const path = project.pathOf(call);
  if (path.slice(-2).join('.') === 'c.get') return project.as('call', call?.args[1]);
  return COLUMN_WRAPPER.test(path.at(-1) ?? '') ? project.as('call', call?.args[0]) : call;
}

/** The arguments of several calls as those of one. Later calls win. */
function merged(project: Project, calls: readonly PyArguments[]): PyArguments {
  const keywords = new Map(calls.flatMap((call) => [...call.keywords]));
  const spread = project.entries(keywords.get('**'));
  if (spread.size > 0) keywords.delete('**');
  const args = calls.toReversed().flatMap((call) => project.spread(call.args));
  return { args, keywords: new Map([...spread, ...keywords]) };
}

/** The column of `x = Column(...)`, `x: Mapped[T] = mapped_column(...)` or `x: Mapped[T]`. */
export function declaredColumn(
  project: Project,
  field: PyAssignment,
  model: PyClass,
): ColumnDeclaration | undefined {
  const { name: attribute, value, span } = field;
  const annotation = readAnnotation(project, field.annotation);
  const call = columnCall(project, value);
  if (!call && (value || !annotation.isMapped)) return undefined;

  // `Column` takes nothing from an annotation.
  const isClassic = project.nameOf(value) === 'Column' || !annotation.isMapped;
  if (call && isClassic) return { ...call, attribute, span };

  const ofAliases = annotation.metadata.flatMap((part) => columnCall(project, part) ?? []);
  return {
    ...merged(project, call ? [...ofAliases, call] : ofAliases),
    attribute,
    span,
    impliedType: mappedType(project, annotation, model) ?? pythonType(project, annotation, 'names'),
    isImpliedNullable: annotation.isOptional,
  };
}

/** The type that the base's `type_annotation_map` gives an annotation. */
function mappedType(
  project: Project,
  { parts }: Annotation,
  model: PyClass,
): TypeFacts | undefined {
  const registry = project.as('call', project.attribute(model, 'registry'));
  const map =
    project.attribute(model, 'type_annotation_map') ??
    registry?.keywords.get('type_annotation_map');
  const signatureOf = (type: PyValue): string =>
    type.kind === 'name' ? project.nameOf(type) : writtenText(type).replaceAll(' ', '');

  const entries = project.as('dict', map)?.entries ?? [];
  for (const part of entries.length > 0 ? parts : []) {
    const entry = entries.find(
      ({ key }) => signatureOf(project.resolve(key)) === signatureOf(part),
    );
    if (entry) return columnType(project, entry.value);
  }
  return undefined;
}

/** The column of a field of SQLModel. */
export function sqlModelColumn(
  project: Project,
  field: PyAssignment,
): ColumnDeclaration | undefined {
  const { name: attribute, value, span } = field;
  if (!isField(project, field) || /^relationship$/i.test(project.nameOf(value))) return undefined;

  const annotation = readAnnotation(project, field.annotation);
  const options = fieldOptions(project, field, annotation);
  const own = columnCall(project, options.get('sa_column') ?? value);
  if (own) return { ...own, attribute, span };

  const keywords = new Map([...options].filter(([key]) => COLUMN_OPTIONS.includes(key)));
  const type = options.get('sa_type');
  if (type) keywords.set('type_', type);
  const facts = pythonType(project, annotation, 'names');
  return {
    args: [...(project.items(options.get('sa_column_args')) ?? []), ...foreignKeyOf(options)],
    keywords: new Map([...keywords, ...project.entries(options.get('sa_column_kwargs'))]),
    attribute,
    span,
    impliedType: facts && { ...facts, type: sizedType(project, facts.type ?? '', options) },
    isImpliedNullable: annotation.isOptional,
  };
}

/** The call of `ForeignKey` that SQLModel makes for `foreign_key=`. */
function foreignKeyOf(options: PyArguments['keywords']): PyValue[] {
  const target = options.get('foreign_key');
  if (!target || target.kind === 'none') return [];

  const { span } = target;
  const callee: PyValue = {
    kind: 'attribute',
    object: { kind: 'unknown', span },
    name: 'ForeignKey',
    span,
  };
  return [{ kind: 'call', callee, args: [target], keywords: options, span }];
}
