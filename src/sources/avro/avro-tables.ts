import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { isCounter } from '../../core/model/known-calls';
import type { Column, Table } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { tableNameOfFile } from '../document/table-name-of-file';
import { columnOfMember } from '../guess/value-recipe';
import { type BuildContext, DEFAULT_INFERRED_ROWS } from '../inferred-source';
import type { AvroMember, Place } from './avro-recipe';
import { type AvroType, type RecordType, shortNameOf } from './avro-types';
import { AvroValues } from './avro-values';
import { checkKeys, HINTS_KEY, TYPE_KEYS } from './check-keys';
import { Hints } from './hints/hints';
import { OptionReader } from './hints/option-reader';
import { type Options, optionsOf } from './hints/options-of';
import { NamedTypes } from './named-types';
import type { AvroFile } from './parse-avro';

/** Makes a table of each record at the top of a schema. */
export class AvroTables {
  private readonly types: NamedTypes;
  private readonly values: AvroValues;

  constructor(
    private readonly schema: AvroFile,
    private readonly schemaPath: string | undefined,
    private readonly context: BuildContext,
  ) {
    this.types = new NamedTypes(schema, schemaPath, context.warn);
    this.values = new AvroValues(this.types, context);
  }

  all(): Table[] {
    const { root, topTypes } = this.schema;
    const defined = topTypes.map((type) => this.types.definitionOf(type));
    const records = [...new Set(defined)].filter(isRow);
    if (records.length === 0) {
      if (topTypes.length === 0) root.refuse('defines no type', 'Add one.');
      return [this.tableOfValue({ kind: 'union', branches: topTypes, entry: root })];
    }

    const filled = records.filter((record) => record.fields.length > 0);
    if (filled.length === 0) records[0].entry.refuse('has no fields', 'Add one.');
    for (const { fullName, entry } of records.filter((record) => !filled.includes(record))) {
      this.context.warn(`${fullName} has no fields, so it gives no table.`, entry.span);
    }
    return filled.map((record) => this.tableOfRecord(record, tableNameOf(record, filled)));
  }

  /** A schema that is no record, as that of a message's key often is, gives one column. */
  private tableOfValue(type: AvroType): Table {
    const name = tableNameOfFile(this.schemaPath);
    const { span } = type.entry;
    const field = { name: 'value', table: name, span };
    const recipe = this.values.recipeOf(type, this.placeOf(field, [])) ?? refuseEndless(type);
    return tableOf(name, [columnOfMember({ field, recipe, description: undefined }, false)], span);
  }

  private tableOfRecord(record: RecordType, name: string): Table {
    const { keys } = record;
    checkKeys(keys, TYPE_KEYS, this.context.warn);
    const hints = new Hints(keys.optional(HINTS_KEY), this.context.warn);
    const options = optionsOf(hints, false);
    hints.warnOfUntaken('record');

    const columns = options ? this.listedColumns(record, options) : this.drawnColumns(record, name);
    const description = keys.optional('doc')?.scalar?.toString() || undefined;
    return tableOf(name, columns, keys.required('name').span, description);
  }

  private drawnColumns(record: RecordType, table: string): Column[] {
    return record.fields.map((avroField) => {
      const { name, keys } = avroField;
      const role = name === 'id' ? 'unique' : undefined;
      const place = this.placeOf({ name, table, role, span: keys.required('name').span }, [record]);
      const member = this.values.memberOf(avroField, place) ?? refuseEndless(avroField);
      return columnOfMember(member, isKey(member));
    });
  }

  /** Where whole records are listed, a hidden column picks one, and the others read from it. */
  private listedColumns(record: RecordType, options: Options): Column[] {
    const reader = new OptionReader(this.types, options.bytesEncoding, this.context.warn);
    const rows = options.entries.map((entry) => reader.requireFields(entry, record));
    let picker = 'option';
    while (record.fields.some(({ name }) => name === picker)) picker += '_';

    const columns = record.fields.map(({ name, type, keys }, index) => {
      const { span } = keys.required('name');
      const field = { name, table: record.fullName, span };
      const target: Expression = { kind: 'list', items: rows.map((row) => row[index]), span };
      const expression: Expression = {
        kind: 'index',
        target,
        index: new Builder(span).name(picker),
        span,
      };
      const recipe = { expression, type: this.values.typeSettingOf(type, field) };
      const description = keys.optional('doc')?.scalar?.toString();
      return columnOfMember({ field, recipe, description }, false);
    });

    const build = new Builder(record.entry.span);
    const pick = build.call('randint', [build.value(0), build.value(rows.length - 1)]);
    return [...columns, build.column(picker, pick, { hidden: true })];
  }

  private placeOf(field: Place['field'], records: Place['records']): Place {
    const position = { perRow: 1, offset: 0, rows: this.context.rowsOf(field.table) };
    return { field, records, position };
  }
}

/** A protocol's errors are records too, but hold no data. */
function isRow(type: AvroType): type is RecordType {
  return type.kind === 'record' && type.keys.required('type').scalar === 'record';
}

/** The namespace is kept only where it tells two tables apart. */
function tableNameOf({ fullName }: RecordType, records: readonly RecordType[]): string {
  const name = shortNameOf(fullName);
  const namesakes = records.filter((record) => shortNameOf(record.fullName) === name);
  return namesakes.length > 1 ? fullName.replaceAll('.', '_') : name;
}

/** Hints may ask for an `id` that repeats. */
function isKey({ field, recipe }: AvroMember): boolean {
  return field.role === 'unique' && (!recipe.isHinted || isCounter(recipe.expression));
}

function tableOf(name: string, columns: Column[], span: SourceSpan, description?: string): Table {
  return {
    name,
    rows: { kind: 'count', count: DEFAULT_INFERRED_ROWS },
    columns,
    constraints: [],
    settings: new Builder(span).keywords({ description }),
    span,
  };
}

function refuseEndless({ entry }: Pick<AvroType, 'entry'>): never {
  return entry.refuse('holds its own record, without end', 'Make it a union with null.');
}
