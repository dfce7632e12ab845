import { suggest } from '../../core/errors/suggest';
import { Builder } from '../../core/model/builder';
import type { Table } from '../../core/model/model';
import { STRING } from '../../core/model/type';
import type { Entry, Members } from '../document/entry';
import { randomBytes } from '../guess/bytes-generator';
import { type FieldIdentity, itemOf } from '../guess/field';
import type { MemberRecipe, ValueRecipe } from '../guess/value-recipe';
import {
  columnOfMember,
  dictOfMembers,
  dictWithAnyKey,
  MAX_NESTED_VALUES,
  MAX_VALUE_DEPTH,
  nestedValue,
  recipeFor,
} from '../guess/value-recipe';
import { type BuildContext, DEFAULT_INFERRED_ROWS } from '../inferred-source';
import { logicalTypeOf, PRIMITIVE_TYPES } from './avro-types';

const TYPE_KEYS = [
  'type',
  'name',
  'namespace',
  'doc',
  'aliases',
  'fields',
  'symbols',
  'default',
  'items',
  'values',
  'size',
  'logicalType',
  'precision',
  'scale',
];
const FIELD_KEYS = ['name', 'type', 'doc', 'default', 'order', 'aliases', 'logicalType'];
const NAMED_KINDS = ['record', 'error', 'enum', 'fixed'];

/**
 * Turns Avro types into tables and values. A record may hold itself. The recipe for that is
 * undefined, and the union, array or map around it ends the recursion with a null or with nothing.
 */
export class AvroReader {
  /** The types that have been defined so far, by their names without a namespace. */
  private readonly namedTypes = new Map<string, Entry>();
  /** The records that are being read, outermost first. */
  private readonly enclosingRecords: Entry[] = [];
  private valueCount = 0;

  constructor(private readonly context: BuildContext) {}

  /** The table for a record. Any other type is only noted, so that a record can name it. */
  tableOf(type: Entry): Table | undefined {
    const keys = this.declare(type);
    if (keys.required('type').scalar !== 'record') return undefined;

    const { span } = keys.required('name');
    const name = withoutNamespace(keys.required('name').asText());
    const columns = this.membersOf(type, name).map((member) =>
      columnOfMember(member, member.field.role === 'unique'),
    );
    if (columns.length === 0) type.refuse('has no fields', 'Add one.');
    return {
      name,
      rows: { kind: 'count', count: DEFAULT_INFERRED_ROWS },
      columns,
      constraints: [],
      settings: new Builder(span).keywords({ description: keys.optional('doc')?.asText() }),
      span,
    };
  }

  /** Checks a type's keys, and notes its name. */
  private declare(type: Entry): Members {
    const keys = type.asMap().checkLoosely(TYPE_KEYS, this.context.warn);
    const name = withoutNamespace(keys.optional('name')?.asText() ?? '');
    if (name && !this.namedTypes.has(name)) this.namedTypes.set(name, type);
    return keys;
  }

  private membersOf(record: Entry, recordName: string): MemberRecipe[] {
    const isTable = this.enclosingRecords.length === 0;
    this.enclosingRecords.push(record);
    const members: MemberRecipe[] = [];
    for (const entry of record.asMap().required('fields').asList()) {
      const keys = entry.asMap().checkLoosely(FIELD_KEYS, this.context.warn);
      const { span } = keys.required('name');
      const name = keys.required('name').asText();
      const role = isTable && name === 'id' ? 'unique' : undefined;
      const field: FieldIdentity = { name, table: recordName, span, role };
      const recipe =
        this.recipeOf(keys.required('type'), field) ??
        entry.refuse('holds its own record, without end', 'Make it a union with null.');
      members.push({ field, recipe, description: keys.optional('doc')?.scalar?.toString() });
    }
    this.enclosingRecords.pop();
    return members;
  }

  private recipeOf(type: Entry, field: FieldIdentity): ValueRecipe | undefined {
    this.valueCount++;
    if (this.valueCount > MAX_NESTED_VALUES || this.enclosingRecords.length > MAX_VALUE_DEPTH) {
      type.refuse('nests too many values', 'Flatten it.');
    }
    if (type.isList) return this.recipeOfUnion(type, field);
    return type.isMap ? this.recipeOfDefinition(type, field) : this.recipeOfName(type, field);
  }

  private recipeOfName(type: Entry, field: FieldIdentity): ValueRecipe | undefined {
    if (isNull(type)) return { expression: new Builder(field.span).value(null) };
    const name = type.asText();
    const primitive = PRIMITIVE_TYPES.get(name);
    if (primitive) return recipeFor({ ...field, type: primitive, limits: {} }, this.context);

    const definition = this.namedTypes.get(withoutNamespace(name));
    if (!definition) {
      const knownNames = [...PRIMITIVE_TYPES.keys(), ...this.namedTypes.keys()];
      type.refuse(`names the unknown type ${name}`, suggest(name, knownNames));
    }
    const isRecursive = this.enclosingRecords.some(
      ({ span }) => span.start === definition.span.start,
    );
    if (isRecursive) return undefined;
    if (!NAMED_KINDS.includes(String(definition.asMap().get('type')?.scalar))) {
      type.refuse(
        `names ${name}, which is no record, enum or fixed`,
        'Only those types can be named.',
      );
    }
    return this.recipeOf(definition, field);
  }

  private recipeOfDefinition(type: Entry, field: FieldIdentity): ValueRecipe | undefined {
    const build = new Builder(field.span);
    const keys = this.declare(type);
    const kind = keys.required('type');
    const logicalType = logicalTypeOf(keys);
    if (logicalType) return recipeFor({ ...field, ...logicalType, limits: {} }, this.context);

    switch (kind.scalar) {
      case 'enum': {
        const values = keys
          .required('symbols')
          .asList()
          .map((symbol) => symbol.asText());
        return recipeFor({ ...field, type: STRING, limits: { values } }, this.context);
      }
      case 'fixed':
        return { expression: randomBytes(keys.required('size').asCount(), field.span) };
      case 'record':
      case 'error':
        return { expression: dictOfMembers(this.membersOf(type, field.name), build) };
      case 'array': {
        const item = this.recipeOf(keys.required('items'), itemOf(field));
        return { expression: item ? build.listOf(nestedValue(item)) : build.value([]) };
      }
      case 'map': {
        const value = this.recipeOf(keys.required('values'), itemOf(field));
        return { expression: value ? dictWithAnyKey(value, build) : build.dict([]) };
      }
      default:
        return this.recipeOf(kind, field);
    }
  }

  private recipeOfUnion(union: Entry, field: FieldIdentity): ValueRecipe | undefined {
    const build = new Builder(field.span);
    const branches = union.asList();
    const nullable = branches.some(isNull);
    const recipes = branches
      .filter((branch) => !isNull(branch))
      .map((branch) => this.recipeOf(branch, field))
      .filter((recipe) => recipe !== undefined);

    if (recipes.length === 0) return nullable ? { expression: build.value(null) } : undefined;
    if (recipes.length === 1) return { ...recipes[0], nullable };
    const items = recipes.map(nestedValue);
    return {
      expression: build.call('choice', [{ kind: 'list', items, span: field.span }]),
      nullable,
    };
  }
}

function isNull({ scalar }: Entry): boolean {
  return scalar === 'null' || scalar === null;
}

function withoutNamespace(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
