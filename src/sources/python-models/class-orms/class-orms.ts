// Tortoise, peewee, Piccolo, ormar and encode/orm, which differ mostly in names.

import {
  choicesOf,
  type FieldCall,
  fieldCall,
  fieldCalls,
  metaOf,
  nameGroups,
  stringsOf,
  withSize,
} from '../field-call';
import type { Framework } from '../framework';
import type { Project } from '../project';
import type { PyClass, PyValue } from '../reader/syntax';
import { sqlDefault } from '../sql-text';
import { type ColumnFacts, emptyTable, type TableFacts } from '../table-facts';
import { isModelOf, ORMS, type OrmRules, typeOfField } from './orm-rules';

const RELATION = /ForeignKey|OneToOne/;
const COUNTER = /Auto|Serial|Identity|PrimaryKeyField/;

export const classOrms: Framework = {
  libraries: ORMS.map(({ library }) => library),
  tables: (project) => ORMS.flatMap((rules) => new OrmReader(project, rules).tables()),
};

class OrmReader {
  private readonly models: PyClass[];

  constructor(
    private readonly project: Project,
    private readonly rules: OrmRules,
  ) {
    this.models = project.classes.filter((owner) => isModelOf(project, rules, owner));
  }

  tables(): TableFacts[] {
    const hasTable = (owner: PyClass): boolean =>
      !this.project.boolean(this.option(owner, 'abstract')) && this.fieldsOf(owner).length > 0;
    return this.models.filter(hasTable).flatMap((owner) => this.tablesOf(owner));
  }

  private option(owner: PyClass, name: string): PyValue | undefined {
    const { project } = this;
    const config = project.as('call', project.ownAttribute(owner, 'ormar_config'));
    const given =
      config?.keywords.get(name) ??
      owner.keywords.get(name) ??
      project.ownAttribute(metaOf(project, owner), name);
    return (
      given ??
      (name.endsWith('name') || name.endsWith('__') ? project.ownAttribute(owner, name) : undefined)
    );
  }

  private tableName(owner: PyClass): string {
    const names = this.rules.tableOptions.map((name) =>
      this.project.string(this.option(owner, name)),
    );
    return names.find(Boolean) ?? this.rules.tableName(owner.name);
  }

  private fieldsOf(owner: PyClass): FieldCall[] {
    const { project } = this;
    const listed = [...project.entries(project.attribute(owner, 'fields'))].flatMap(
      ([name, value]) => {
        const call = project.as('call', value);
        return call ? fieldCall(project, name, call) : [];
      },
    );
    return [...fieldCalls(project, project.lineage(owner)), ...listed].filter(
      (field) =>
        typeOfField(this.rules, field) ||
        isKind(field, /Field$|ForeignKey|OneToOne|ManyToMany|^(Array|Enum)$/),
    );
  }

  private targetOf(owner: PyClass, field: FieldCall): string {
    const { project } = this;
    const written =
      field.call.args[0] ?? optionOf(field, 'model', 'model_name', 'to', 'references');
    // A lazy reference has the class's name as its first argument.
    const value = project.as('call', written)?.args[0] ?? written;
    const name = project.string(value)?.split('.').at(-1) ?? project.nameOf(value);
    if (name === 'self') return this.tableName(owner);
    const model = project.as('class', value) ?? this.models.find((each) => each.name === name);
    return model ? this.tableName(model) : this.rules.tableName(name);
  }

  private columnName(field: FieldCall): string {
    const given = optionOf(
      field,
      'source_field',
      'column_name',
      'db_column',
      'db_column_name',
      'name',
    );
    return (
      this.project.string(given) ??
      field.name + (isKind(field, RELATION) ? this.rules.keySuffix : '')
    );
  }

  private tablesOf(owner: PyClass): TableFacts[] {
    const { project } = this;
    const { span } = owner;
    const fields = this.fieldsOf(owner);
    const table = emptyTable(this.tableName(owner), span);
    const links: TableFacts[] = [];
    for (const field of fields) {
      if (isKind(field, /ManyToMany/)) links.push(...this.linkTables(owner, field));
      else table.columns.push(this.columnOf(owner, field));
    }

    const columnsOf = (names: string[]): string[] =>
      names.map((name) => {
        const field = fields.find((each) => each.name === name);
        return field ? this.columnName(field) : name;
      });
    for (const names of nameGroups(project, this.option(owner, 'unique_together'))) {
      table.uniques.push({ columns: columnsOf(names) });
    }
    for (const index of project.items(this.option(owner, 'indexes')) ?? []) {
      const [names, isUnique] = project.items(index) ?? [];
      const columns = columnsOf(stringsOf(project, project.items(names) ? names : index));
      table.indexes.push({ columns, unique: project.boolean(isUnique) });
    }

    const key = this.option(owner, 'primary_key');
    const composite = project.as('call', key);
    if (composite)
      table.primaryKey = columnsOf(composite.args.flatMap((name) => project.string(name) ?? []));
    else if (!key && !table.columns.some((column) => column.primaryKey)) {
      table.columns.unshift({
        name: 'id',
        span,
        type: 'integer',
        nullable: false,
        primaryKey: true,
        identity: true,
      });
    }
    return [table, ...links];
  }

  private columnOf(owner: PyClass, field: FieldCall): ColumnFacts {
    const { project } = this;
    const { span, args } = field.call;
    const flag = (...names: string[]) => project.boolean(optionOf(field, ...names));
    const isRelation = isKind(field, RELATION);
    const type = typeOfField(this.rules, field);
    if (!type && !isRelation)
      project.warn(`The type of ${field.name} is not known, so it is read as text.`, span);

    const isOptionalKey = isRelation && ['piccolo', 'ormar'].includes(this.rules.library);
    const isAutomaticKey = this.rules.library === 'peewee' && isKind(field, COUNTER);
    const primaryKey = flag('pk', 'primary_key') ?? isAutomaticKey;
    const choices =
      optionOf(field, 'choices', 'enum_type', 'enum_class') ??
      (isKind(field, /Enum/) ? args[0] : undefined);
    const toField = project.string(optionOf(field, 'to_field', 'field'));
    return {
      name: this.columnName(field),
      span,
      type: isRelation ? undefined : withSize(project, type ?? 'text', field),
      nullable: flag('null', 'allow_null', 'nullable') ?? isOptionalKey,
      default: sqlDefault(project, field.options.get('default')),
      primaryKey,
      identity: !isRelation && (primaryKey || isKind(field, COUNTER)),
      unique: flag('unique') ?? isKind(field, /OneToOne/),
      index: flag('index', 'db_index'),
      choices: choicesOf(project, choices),
      references: isRelation
        ? { table: this.targetOf(owner, field), columns: toField ? [toField] : undefined }
        : undefined,
    };
  }

  private linkTables(owner: PyClass, field: FieldCall): TableFacts[] {
    const { project } = this;
    const { span } = field.call;
    if (this.rules.library !== 'tortoise') {
      project.warn(`The table behind ${field.name} is read only if it has a model.`, span);
      return [];
    }

    const given = (name: string) => project.string(field.options.get(name));
    const own = this.tableName(owner);
    const target = this.targetOf(owner, field);
    const name = given('through') ?? `${own}_${target}`;
    if (this.models.some((model) => this.tableName(model) === name)) return [];

    const targetName =
      project.string(field.call.args[0])?.split('.').at(-1)?.toLowerCase() ?? target;
    const forward = given('forward_key') ?? `${targetName}_id`;
    const backward =
      given('backward_key') ?? (forward === `${own}_id` ? `${own}_rel_id` : `${own}_id`);
    const table = emptyTable(name, span);
    table.columns.push(
      { name: backward, span, nullable: false, references: { table: own } },
      { name: forward, span, nullable: false, references: { table: target } },
    );
    table.uniques.push({ columns: [backward, forward] });
    return [table];
  }
}

function isKind({ kinds }: FieldCall, pattern: RegExp): boolean {
  return kinds.some((kind) => pattern.test(kind));
}

function optionOf({ options }: FieldCall, ...names: string[]): PyValue | undefined {
  return names.map((name) => options.get(name)).find(Boolean);
}
