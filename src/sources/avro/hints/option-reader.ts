import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import type { Entry } from '../../document/entry';
import type { Warn } from '../../read-context';
import type { AvroType, DefinedType, FixedType, PrimitiveType, RecordType } from '../avro-types';
import type { NamedTypes } from '../named-types';
import { type Scalar, scalarOf } from '../scalar-of';
import type { Options } from './options-of';
import { fromStored, wholeBoundsOf } from './whole-numbers';

/** Turns listed values into expressions of their Avro type. A value that does not fit is undefined. */
export class OptionReader {
  constructor(
    private readonly types: NamedTypes,
    private readonly bytesEncoding: Options['bytesEncoding'],
    private readonly warn: Warn,
  ) {}

  require(entry: Entry, type: AvroType): Expression {
    return this.read(entry, type) ?? refuseMisfit(entry, this.types.definitionOf(type));
  }

  /** The values of a record's fields, in their order. */
  requireFields(entry: Entry, record: RecordType): Expression[] {
    if (!entry.isMap) refuseMisfit(entry, record);
    const values = this.fieldEntriesOf(entry, record);
    return record.fields.map(({ name, type }, index) => {
      const value =
        values[index] ?? entry.refuse(`has no ${name}`, 'Add it, or give it a default.');
      return this.require(value, type);
    });
  }

  private read(entry: Entry, written: AvroType): Expression | undefined {
    const type = this.types.definitionOf(written);
    const build = new Builder(entry.span);
    switch (type.kind) {
      case 'null':
        return entry.scalar === null ? build.value(null) : undefined;
      case 'enum':
        return type.symbols.some((name) => name === entry.scalar)
          ? entry.asExpression()
          : undefined;
      case 'union':
        return this.readUnion(entry, type.branches);
      case 'record':
        return entry.isMap ? this.readRecord(entry, type) : undefined;
      case 'array':
      case 'map':
        return type.kind === 'array'
          ? this.readArray(entry, type.of)
          : this.readMap(entry, type.of);
      default:
        return this.readScalar(entry, type);
    }
  }

  /** Avro's JSON encoding wraps a value in an object whose one key names its branch. */
  private readUnion(entry: Entry, branches: readonly AvroType[]): Expression | undefined {
    const members = entry.isMap ? [...entry.asMap()] : [];
    if (members.length === 1) {
      const [[name, wrapped]] = members;
      const named = branches.find((branch) => labelOf(this.types.definitionOf(branch)) === name);
      if (named) return this.read(wrapped, named);
    }
    for (const branch of branches) {
      const value = this.read(entry, branch);
      if (value) return value;
    }
    return undefined;
  }

  private readRecord(entry: Entry, record: RecordType): Expression | undefined {
    const values = this.fieldEntriesOf(entry, record).map(
      (value, index) => value && this.read(value, record.fields[index].type),
    );
    const names = record.fields.map(({ name }) => name);
    return dictOf(names, values, entry);
  }

  private fieldEntriesOf(entry: Entry, record: RecordType): (Entry | undefined)[] {
    const members = entry.asMap();
    const values = record.fields.map(({ name, keys }) => members.get(name) ?? keys.get('default'));
    if (values.includes(undefined)) return values;

    for (const key of members.keys()) {
      if (record.fields.some(({ name }) => name === key)) continue;
      const problem = `The options of ${record.fullName} give ${key}, which is not one of its fields`;
      this.warn(`${problem}, and is left out.`, record.entry.span);
    }
    return values;
  }

  private readArray(entry: Entry, itemType: AvroType): Expression | undefined {
    if (!entry.isList) return undefined;
    const items = entry.asList().map((item) => this.read(item, itemType));
    const allFit = items.every((item) => item !== undefined);
    return allFit ? { kind: 'list', items, span: entry.span } : undefined;
  }

  private readMap(entry: Entry, valueType: AvroType): Expression | undefined {
    if (!entry.isMap) return undefined;
    const members = entry.asMap();
    const values = [...members.values()].map((value) => this.read(value, valueType));
    return dictOf([...members.keys()], values, entry);
  }

  private readScalar(entry: Entry, type: PrimitiveType | FixedType): Expression | undefined {
    const value = entry.scalar;
    const scalar = scalarOf(type, this.warn);
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    switch (type.kind) {
      case 'boolean':
      case 'string':
        return typeof value === type.kind ? entry.asExpression() : undefined;
      case 'float':
      case 'double':
        return isNumber ? entry.asExpression() : undefined;
      case 'int':
      case 'long':
        return isNumber ? wholeValue(value, scalar, new Builder(entry.span)) : undefined;
      default:
        if (isNumber && scalar.type.kind === 'decimal') return entry.asExpression();
        if (typeof value !== 'string') return undefined;
        return scalar.holds ? entry.asExpression() : this.readBytes(entry, type, scalar);
    }
  }

  private readBytes(entry: Entry, type: DefinedType, scalar: Scalar): Expression | undefined {
    const build = new Builder(entry.span);
    const text = String(entry.scalar);
    const isDecimal = scalar.type.kind === 'decimal';
    const bytes = Buffer.from(text, isDecimal ? 'latin1' : this.bytesEncoding);
    if (type.kind === 'fixed' && bytes.length !== type.size) return undefined;
    if (!isDecimal) return build.call('bytes.fromhex', [build.value(bytes.toString('hex'))]);

    // A decimal is stored as its digits, in two's complement.
    const digits = BigInt.asIntN(bytes.length * 8, BigInt(`0x0${bytes.toString('hex')}`));
    const { precision = 0, scale = 0 } = scalar.type;
    if (String(digits).replace('-', '').length > precision) return undefined;
    return build.call('Decimal', [build.value(`${digits}e-${scale}`)]);
  }
}

function wholeValue(
  value: number | bigint,
  scalar: Scalar,
  build: Builder,
): Expression | undefined {
  const { min, end } = wholeBoundsOf(scalar);
  const fits = Number.isInteger(Number(value)) && value >= min && value < end;
  return fits ? fromStored(build.value(value), scalar, build) : undefined;
}

function dictOf(
  names: readonly string[],
  values: readonly (Expression | undefined)[],
  { span }: Entry,
): Expression | undefined {
  if (!values.every((value) => value !== undefined)) return undefined;
  return new Builder(span).dict(names.map((name, index) => [name, values[index]]));
}

function labelOf(type: DefinedType): string {
  return 'fullName' in type ? type.fullName : type.kind;
}

function refuseMisfit(entry: Entry, type: DefinedType): never {
  entry.refuse(`is not a valid ${labelOf(type)}`, 'Correct it, or change the type.');
}
