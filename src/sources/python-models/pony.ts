// Pony, whose attributes are `Required(str)`, `Optional('Team')` and the like. A relation is declared on both sides.

import { type FieldCall, fieldCalls } from './field-call';
import type { Framework } from './framework';
import type { Project } from './project';
import { type PyClass, type PyValue, writtenText } from './reader/syntax';
import { sqlDefault } from './sql-text';
import { type ColumnFacts, emptyTable, type TableFacts } from './table-facts';
import { typeTable } from './type-table';

const TYPES = typeTable({
  text: 'str unicode LongStr LongUnicode',
  integer: 'int',
  'double precision': 'float',
  numeric: 'Decimal',
  boolean: 'bool',
  date: 'date',
  time: 'time',
  timestamp: 'datetime',
  interval: 'timedelta',
  bytea: 'bytes buffer',
  uuid: 'UUID',
  jsonb: 'Json',
});
const ATTRIBUTE_KINDS = ['Required', 'Optional', 'PrimaryKey', 'Set'];
const DEFAULT_PRECISION = 12;
const DEFAULT_SCALE = 2;

const isKind = ({ kinds }: FieldCall, kind: string): boolean => kinds.includes(kind);

export const pony: Framework = {
  libraries: ['pony'],
  tables: (project) => new PonyReader(project).tables(),
};

class PonyReader {
  private readonly entities: PyClass[];

  constructor(private readonly project: Project) {
    this.entities = project.classes.filter((owner) =>
      project.outsideBases(owner).some((base) => project.nameOf(base) === 'Entity'),
    );
  }

  tables(): TableFacts[] {
    const roots = this.entities.filter((entity) => this.rootOf(entity) === entity);
    const links = this.entities.flatMap((entity) => this.linkTablesOf(entity));
    return [...roots.map((root) => this.tableOf(root)), ...links];
  }

  /** Subclasses keep their rows in the table of the entity that they come from. */
  private rootOf(entity: PyClass): PyClass {
    const { project, entities } = this;
    const entitiesIn = (owner: PyClass): PyClass[] =>
      project.lineage(owner).filter((base) => entities.includes(base));
    return entitiesIn(entity).find((base) => entitiesIn(base).length === 1) ?? entity;
  }

  private tableName(entity: PyClass): string {
    const root = this.rootOf(entity);
    return this.project.string(this.project.ownAttribute(root, '_table_')) ?? root.name;
  }

  private attributesOf(entity: PyClass): FieldCall[] {
    return fieldCalls(this.project, [entity]).filter((field) =>
      ATTRIBUTE_KINDS.some((kind) => isKind(field, kind)),
    );
  }

  private typeNameOf({ call }: FieldCall): string {
    return this.project.string(call.args[0]) ?? this.project.nameOf(call.args[0]);
  }

  private targetOf(field: FieldCall): PyClass | undefined {
    return this.entities.find(({ name }) => name === this.typeNameOf(field));
  }

  /** The attribute on the other side of a relation. */
  private reverseOf(owner: PyClass, field: FieldCall, target: PyClass): FieldCall | undefined {
    const named = ({ options }: FieldCall) => this.project.string(options.get('reverse'));
    const candidates = this.attributesOf(target).filter((other) => this.targetOf(other) === owner);
    const paired = candidates.find(
      (other) => named(field) === other.name || named(other) === field.name,
    );
    return paired ?? candidates.find((other) => !named(other) && other.call !== field.call);
  }

  /** Of two attributes that make a relation one-to-one, only one has a column. */
  private hasColumn(owner: PyClass, field: FieldCall): boolean {
    if (isKind(field, 'Set')) return false;
    const target = this.targetOf(field);
    if (!target || !isKind(field, 'Optional') || field.options.has('column')) return true;

    const reverse = this.reverseOf(owner, field, target);
    if (!reverse || isKind(reverse, 'Set')) return true;
    if (!isKind(reverse, 'Optional') || reverse.options.has('column')) return false;
    return owner === target ? field.name <= reverse.name : owner.name < target.name;
  }

  private tableOf(root: PyClass): TableFacts {
    const { span } = root;
    const table = emptyTable(this.tableName(root), span);
    const family = this.entities.filter((entity) => this.rootOf(entity) === root);
    for (const entity of family) {
      const fields = this.attributesOf(entity).filter((field) => this.hasColumn(entity, field));
      const columns = fields.map((field) => this.columnOf(field));
      table.columns.push(
        ...columns.map((column) => (entity === root ? column : { ...column, nullable: true })),
      );
      for (const names of this.keysIn(entity, 'composite_key')) {
        table.uniques.push({ columns: names });
      }
    }
    if (family.length > 1) {
      const choices = family.map(({ name }) => name);
      table.columns.push({ name: 'classtype', span, type: 'text', nullable: false, choices });
    }

    [table.primaryKey] = this.keysIn(root, 'PrimaryKey');
    if (!table.primaryKey && !table.columns.some((column) => column.primaryKey)) {
      const key = { nullable: false, primaryKey: true, identity: true };
      table.columns.unshift({ ...key, name: 'id', span, type: 'integer' });
    }
    return table;
  }

  /** The columns of each call such as `composite_key(a, b)` in an entity's body. */
  private keysIn(entity: PyClass, functionName: string): string[][] {
    const fields = this.attributesOf(entity);
    const columnOf = (argument: PyValue): string => {
      const written = writtenText(argument).replace(/["']/g, '');
      const field = fields.find(({ name }) => name === written);
      return field ? this.columnName(field) : written;
    };
    return entity.body.calls
      .filter(({ callee }) => this.project.nameOf(callee) === functionName)
      .map(({ args }) => args.map(columnOf));
  }

  private columnName({ name, options }: FieldCall): string {
    return this.project.string(options.get('column')) ?? name;
  }

  private columnOf(field: FieldCall): ColumnFacts {
    const { project } = this;
    const flag = (name: string): boolean | undefined => project.boolean(field.options.get(name));
    const target = this.targetOf(field);
    const type = target ? undefined : this.typeOf(field);
    // An optional text is empty in place of null, unless it is unique.
    const isEmptyText = /^(text|varchar)/.test(type ?? '') && !flag('unique');
    return {
      name: this.columnName(field),
      span: field.call.span,
      type,
      nullable: flag('nullable') ?? (isKind(field, 'Optional') && !isEmptyText),
      default: sqlDefault(project, field.options.get('default')),
      primaryKey: isKind(field, 'PrimaryKey'),
      identity: flag('auto'),
      unique: flag('unique'),
      index: flag('index'),
      references: target && { table: this.tableName(target) },
    };
  }

  private typeOf(field: FieldCall): string {
    const { project } = this;
    const size = (position: number, keyword: string): number | undefined =>
      project.number(field.options.get(keyword) ?? field.call.args[position]);
    const type = TYPES.get(this.typeNameOf(field));
    if (type === 'text' && size(1, 'max_len')) return `varchar(${size(1, 'max_len')})`;
    if (type === 'integer' && project.number(field.options.get('size')) === 64) return 'bigint';
    if (type === 'numeric') {
      return `numeric(${size(1, 'precision') ?? DEFAULT_PRECISION},${size(2, 'scale') ?? DEFAULT_SCALE})`;
    }
    if (!type) {
      project.warn(
        `The type of ${field.name} is not known, so it is read as text.`,
        field.call.span,
      );
    }
    return type ?? 'text';
  }

  /** A table for each `Set` whose other side is one too. The entity whose name is first makes it. */
  private linkTablesOf(owner: PyClass): TableFacts[] {
    return this.attributesOf(owner).flatMap((field) => {
      const target = isKind(field, 'Set') ? this.targetOf(field) : undefined;
      const reverse = target && this.reverseOf(owner, field, target);
      if (!target || !reverse || !isKind(reverse, 'Set') || owner.name > target.name) return [];

      const { span } = field.call;
      if (owner === target) {
        this.project.warn(`The table behind ${field.name} is left out.`, span);
        return [];
      }
      const given = ({ options }: FieldCall, name: string) =>
        this.project.string(options.get(name));
      const name = given(field, 'table') ?? given(reverse, 'table');
      const table = emptyTable(name ?? `${owner.name}_${target.name}`, span);
      const keyTo = (entity: PyClass, set: FieldCall): ColumnFacts => ({
        name: given(set, 'column') ?? entity.name.toLowerCase(),
        span,
        nullable: false,
        primaryKey: true,
        references: { table: this.tableName(entity) },
      });
      table.columns.push(keyTo(owner, reverse), keyTo(target, field));
      return [table];
    });
  }
}
