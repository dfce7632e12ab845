import type { Project } from '../project';
import { checksOfField, fieldOptions } from '../pydantic/field-options';
import { readAnnotation } from '../read-annotation';
import type { PyAssignment, PyCall, PyClass, PyValue } from '../reader/syntax';
import { emptyTable, type Reference, type TableFacts } from '../table-facts';
import { addColumn, type ColumnDeclaration, columnNameOf } from './add-column';
import { addConstraint, CONSTRAINT } from './add-constraint';
import { columnCall, declaredColumn, sqlModelColumn } from './declarations';
import { type Model, ModelClasses, tableNameOf } from './model-classes';
import type { TableDraft } from './table-draft';

/** The names that a project's own function for making a column tends to have. */
const COLUMN_MAKER = /col(umn)?$|foreign_?key|primary_?key|(^|_)(fk|pk)($|_)/i;

/** Reads the tables of `Table(...)` and of mapped classes. */
export class TableReader {
  private readonly classes: ModelClasses;
  /** The table of each class, and of each call of `Table` by where it starts. */
  private readonly drafts = new Map<PyClass | string, TableDraft>();

  constructor(private readonly project: Project) {
    this.classes = new ModelClasses(project);
  }

  read(): TableFacts[] {
    const { classes, modules } = this.project;
    for (const call of modules.flatMap((module) => module.callsNamed('Table')))
      this.readCoreTable(call);
    for (const model of classes.flatMap((owner) => this.classes.modelOf(owner) ?? []))
      this.readModel(model);
    for (const call of modules.flatMap(({ body }) => body.calls)) this.readLooseConstraint(call);
    return [...new Set(this.drafts.values())].map(({ table }) => table);
  }

  private newDraft(table: TableFacts): TableDraft {
    const targetOf = (owner: PyClass, attribute: string) => this.targetOf(owner, attribute);
    return { project: this.project, table, columnNames: new Map(), targetOf };
  }

  private targetOf(owner: PyClass, attribute: string): Reference | undefined {
    const model = this.classes.modelOf(owner);
    for (let holder = model; holder; holder = holder.parent) {
      const field = holder.attributes.find(({ name }) => name === attribute);
      const declared = field && this.declarationOf(holder, field);
      if (!declared) continue;
      const column = columnNameOf(this.project, declared) ?? attribute;
      return {
        table: tableNameOf(holder),
        schema: this.drafts.get(owner)?.table.schema,
        columns: [column],
      };
    }
    return model && { table: tableNameOf(model), columns: [attribute] };
  }

  private declarationOf(model: Model, field: PyAssignment): ColumnDeclaration | undefined {
    if (model.isSqlModel) return sqlModelColumn(this.project, field);
    return declaredColumn(this.project, field, model.owner);
  }

  private readCoreTable(call: PyCall): void {
    const { project } = this;
    const [nameValue, metadata, ...items] = project.spread(call.args);
    // Flask-SQLAlchemy's `db.Table` takes no metadata.
    if (columnCall(project, metadata)) items.unshift(metadata);
    if (project.pathOf(call)[0] === 'rich' || !items.some((item) => columnCall(project, item)))
      return;

    const name = project.string(nameValue);
    if (name === undefined) {
      project.warn(
        'This table is left out, since only running the code would tell its name.',
        call.span,
      );
      return;
    }

    const draft = this.newDraft(emptyTable(name, nameValue.span));
    this.drafts.set(placeOf(call), draft);
    this.applyOptions(draft, call.keywords, metadata);
    for (const item of items) {
      const column = columnCall(project, item);
      if (column) addColumn(draft, { ...column, attribute: undefined, span: item.span });
    }
    for (const item of items.filter((each) => !columnCall(project, each)))
      addConstraint(draft, item);
  }

  private readModel(model: Model): TableDraft {
    const { owner, parent, tableName, attributes } = model;
    const { project } = this;
    const known = this.drafts.get(owner) ?? this.draftOf(project.ownAttribute(owner, '__table__'));
    const joined = tableName === undefined && parent ? this.readModel(parent) : undefined;
    const draft = known ?? joined ?? this.newDraft(emptyTable(tableNameOf(model), owner.span));
    this.drafts.set(owner, draft);
    if (known) return draft;

    this.classes.warnOfUnknownBases(model);
    for (const field of attributes) this.readAttribute(draft, model, field);
    for (const { value } of attributes) {
      if (value && CONSTRAINT.test(project.nameOf(value)) && this.takesLooseNames(model))
        addConstraint(draft, value);
    }
    for (const call of owner.body.calls) {
      const namesColumns = call.args.some(({ kind }) => kind !== 'string');
      if (namesColumns && CONSTRAINT.test(project.nameOf(call))) addConstraint(draft, call);
    }
    if (!joined) this.readTableArguments(draft, model);
    return draft;
  }

  /** Whether a constraint that is assigned to any attribute counts, as it does in Gino. */
  private takesLooseNames({ owner }: Model): boolean {
    return this.project.outsideBases(owner).some((base) => this.project.nameOf(base) === 'Model');
  }

  private readAttribute(draft: TableDraft, model: Model, field: PyAssignment): void {
    const { project } = this;
    const { name, value, span } = field;
    const declared = this.declarationOf(model, field);
    const column = declared && addColumn(draft, declared);
    if (column && model.isSqlModel) {
      const annotation = readAnnotation(project, field.annotation);
      const options = fieldOptions(project, field, annotation);
      draft.table.checks.push(...checksOfField(project, column, options, annotation));
    }
    if (declared || name.startsWith('__')) return;

    const isFunction = value?.kind === 'unknown' && value.span === span;
    const isMade = value?.kind === 'call' && COLUMN_MAKER.test(project.nameOf(value));
    if (!isFunction && !isMade) return;
    project.warn(
      `Only running the code would tell whether ${name} is a column. It is left out.`,
      span,
    );
  }

  private readTableArguments(draft: TableDraft, { owner, attributes }: Model): void {
    const { project } = this;
    const written = attributes.find(({ name }) => name === '__table_args__')?.value;
    const items = project.items(written) ?? (written ? [written] : []);
    const isOptions = (item: PyValue): boolean =>
      /^(dict|none)$/.test(project.resolve(item).kind) || project.nameOf(item) === 'dict';
    const options = new Map(items.filter(isOptions).flatMap((item) => [...project.entries(item)]));
    this.applyOptions(
      draft,
      options,
      project.attribute(owner, 'metadata') ?? this.metadataOfBase(owner),
    );
    for (const item of items.filter((each) => !isOptions(each))) addConstraint(draft, item);
  }

  /** The `metadata` of `declarative_base(...)` or `SQLAlchemy(...)`, or `Gino(...)`, which is its own. */
  private metadataOfBase(owner: PyClass): PyValue | undefined {
    const { project } = this;
    const makers = project
      .outsideBases(owner)
      .map((base) => project.as('call', base.kind === 'attribute' ? base.object : base));
    const maker = makers.find(Boolean);
    return maker?.keywords.get('metadata') ?? maker;
  }

  private applyOptions(
    { table }: TableDraft,
    options: ReadonlyMap<string, PyValue>,
    metadata: PyValue | undefined,
  ): void {
    const { project } = this;
    table.schema = project.string(
      options.get('schema') ?? project.as('call', metadata)?.keywords.get('schema'),
    );
    table.comment = project.string(options.get('comment'));
  }

  /** `Index("by_name", User.name)` outside any class. */
  private readLooseConstraint(call: PyCall): void {
    if (!CONSTRAINT.test(this.project.nameOf(call))) return;

    const columns = call.args.map((arg) =>
      arg.kind === 'call' ? (arg.args[0] ?? arg.callee) : arg,
    );
    const holders = columns.flatMap((each) =>
      each.kind === 'name' ? { ...each, path: each.path.slice(0, 1) } : [],
    );
    const draft = holders.map((holder) => this.draftOf(holder)).find(Boolean);
    if (draft) addConstraint(draft, call);
  }

  private draftOf(value: PyValue | undefined): TableDraft | undefined {
    const holder = value && this.project.resolve(value);
    return holder && this.drafts.get(holder.kind === 'class' ? holder : placeOf(holder));
  }
}

function placeOf({ span }: PyValue): string {
  return `${span.source.name}:${span.start}`;
}
