import {
  getSchemaColumn,
  type Schema,
  type SchemaColumn,
  type SchemaTable,
} from '../../../core/model/schema';
import type { Type } from '../../../core/model/type';
import { getOrCreate } from '../../../core/runtime/once';
import { choicesOf, isComputed, literalDefault } from '../column-facts';
import { classNames, Namespace, pascalCase, stringLiteral } from '../names';
import type { TargetOptions } from '../target';
import { RESERVED_FOR_RELATIONS, RESERVED_IN_CLASS, RESERVED_IN_MODULE } from './reserved-names';
import { indented, pythonValue } from './syntax';

const PYTHON_TYPES: Readonly<Record<string, string>> = {
  string: 'str',
  integer: 'int',
  float: 'float',
  decimal: 'decimal.Decimal',
  boolean: 'bool',
  date: 'datetime.date',
  datetime: 'datetime.datetime',
  time: 'datetime.time',
  duration: 'datetime.timedelta',
  bytes: 'bytes',
  object: 'dict',
};
const STANDARD_MODULES = ['dataclasses', 'datetime', 'decimal', 'enum', 'typing', 'uuid'];

interface PythonEnum {
  readonly name: string;
  /** The name of each member, by its value. */
  readonly members: ReadonlyMap<string, string>;
}

/** A Python file that is being written. It has what the Python targets share: names, annotations, enums and imports. */
export class PythonModule {
  private readonly names = new Namespace(RESERVED_IN_MODULE);
  private readonly classNames: ReadonlyMap<string, string>;
  private readonly enums = new Map<string, PythonEnum>();

  constructor(
    readonly schema: Schema,
    readonly options: TargetOptions,
  ) {
    this.classNames = classNames(schema, options, this.names);
    // Every enum is named now, so that no attribute can take its name.
    for (const table of schema.tables) {
      for (const column of table.columns) this.enumOf(column, table);
    }
  }

  /** Makes a name for a variable at the top of the module. */
  variable(text: string): string {
    return this.names.claim(text, 'table_');
  }

  /** Names an attribute for each column. None hides a class that an annotation names. */
  attributes({ columns }: SchemaTable): Map<SchemaColumn, string> {
    const enumNames = Array.from(this.enums.values(), ({ name }) => name);
    const namespace = new Namespace([...RESERVED_IN_CLASS, ...enumNames]);
    return new Map(columns.map((column) => [column, namespace.claim(column.name, 'f_')]));
  }

  attribute(table: SchemaTable, column: string): string {
    return this.attributes(table).get(getSchemaColumn(table, column)) as string;
  }

  /** Makes a namespace for a class's attributes that are not columns. */
  freeAttributes(table: SchemaTable): Namespace {
    const columnNames = this.attributes(table).values();
    return new Namespace([...RESERVED_IN_CLASS, ...RESERVED_FOR_RELATIONS, ...columnNames]);
  }

  className({ name }: SchemaTable): string {
    return this.classNames.get(name) as string;
  }

  /** Returns the enum of a column that has only certain values. Columns of one SQL enum type share it. */
  enumOf(column: SchemaColumn, table: SchemaTable): PythonEnum | undefined {
    const values = choicesOf(column);
    if (!values) return undefined;
    const wantedName = column.enumName ?? `${this.classNames.get(table.name)}_${column.name}`;
    return getOrCreate(this.enums, JSON.stringify([wantedName, values]), () => {
      const memberNames = new Namespace();
      return {
        name: this.names.claim(pascalCase(wantedName), 'Enum'),
        members: new Map(
          values.map((value) => [value, memberNames.claim(value.toUpperCase(), 'V_')]),
        ),
      };
    });
  }

  /** Writes the type annotation of a column's attribute. */
  annotation(column: SchemaColumn, table: SchemaTable, optional = column.nullable): string {
    const text = this.typeText(column.type, column, table);
    return optional ? `typing.Optional[${text}]` : text;
  }

  /** Writes the default of an attribute as an argument of its field: `default=3` or `default_factory=…`. */
  defaultArgument(column: SchemaColumn, table: SchemaTable): string | undefined {
    const constant = this.constantDefault(column, table);
    if (constant !== undefined) return `default=${constant}`;
    const isNow = this.options.defaults !== false && column.default?.kind === 'now';
    const factory = isNow && nowFactory(column);
    if (factory) return `default_factory=${factory}`;
    return isOptional(column) ? 'default=None' : undefined;
  }

  /** Writes a table's class, with its description as the docstring. */
  classText(table: SchemaTable, bases: string, lines: readonly string[]): string {
    const name = this.classNames.get(table.name);
    const heading = bases ? `class ${name}(${bases}):` : `class ${name}:`;
    const docstring = table.description ? [stringLiteral(table.description), ''] : [];
    return `${heading}\n${indented([...docstring, ...lines])}`;
  }

  /** Writes the whole file: the imports, with the standard modules that it uses, then the enums and the `blocks`. */
  text(imports: readonly string[], blocks: readonly string[]): string {
    const body = [...Array.from(this.enums.values(), enumText), ...blocks].join('\n\n');
    const standardImports = STANDARD_MODULES.filter((name) => usesModule(body, name)).map(
      (name) => `import ${name}`,
    );
    const groups = [standardImports, imports].filter((group) => group.length > 0);
    const heading = groups.map((group) => `${group.join('\n')}\n`).join('\n');
    return `${heading}\n\n${body}`;
  }

  private typeText(type: Type, column: SchemaColumn, table: SchemaTable): string {
    if (type.kind === 'list') return `list[${this.typeText(type.of, column, table)}]`;
    const pythonEnum = this.enumOf(column, table);
    if (pythonEnum) return pythonEnum.name;
    if (type.kind === 'string' && column.holds === 'uuid') return 'uuid.UUID';
    return PYTHON_TYPES[type.kind] ?? 'typing.Any';
  }

  private constantDefault(column: SchemaColumn, table: SchemaTable): string | undefined {
    const value = literalDefault(column, this.options);
    if (value === undefined || column.holds) return undefined;
    const pythonEnum = this.enumOf(column, table);
    if (pythonEnum) {
      const member = pythonEnum.members.get(String(value));
      return member && `${pythonEnum.name}.${member}`;
    }
    return column.type.kind === 'decimal' ? `decimal.Decimal("${value}")` : pythonValue(value);
  }
}

/** Whether an object can be made without a value for the column. */
export const isOptional = (column: SchemaColumn): boolean => column.nullable || isComputed(column);

/** Writes the function that gives the present moment in a column's type. */
function nowFactory({ type, naive }: SchemaColumn): string | undefined {
  if (type.kind === 'date') return 'datetime.date.today';
  if (type.kind !== 'datetime') return undefined;
  return naive ? 'datetime.datetime.now' : 'lambda: datetime.datetime.now(datetime.timezone.utc)';
}

function enumText({ name, members }: PythonEnum): string {
  const lines = Array.from(members, ([value, member]) => `${member} = ${stringLiteral(value)}`);
  return `class ${name}(str, enum.Enum):\n${indented(lines)}`;
}

/** Whether code has `name.`, other than inside a longer name or at the start of a string. */
function usesModule(code: string, name: string): boolean {
  return new RegExp(`(?<![\\w."])${name}\\.`).test(code);
}
