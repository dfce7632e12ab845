// Finds and checks the attributes of blocks and fields, and their arguments.

import { suggest } from '../../core/errors/suggest';
import { type Attribute, type Block, type Field, mistake, type Value } from './syntax';

type Arguments = ReadonlyMap<string, readonly string[]>;

/** The arguments of each attribute. Only the first may be written without its key. */
const OF_FIELDS: Arguments = new Map([
  ['id', ['map', 'length', 'sort', 'clustered']],
  ['unique', ['map', 'length', 'sort', 'clustered', 'where']],
  ['default', ['value', 'map']],
  ['map', ['name']],
  ['relation', ['name', 'fields', 'references', 'onDelete', 'onUpdate', 'map']],
  ['updatedAt', []],
  ['ignore', []],
  ['shardKey', []],
]);
const OF_BLOCKS: Arguments = new Map([
  ['id', ['fields', 'name', 'map', 'clustered']],
  ['unique', ['fields', 'name', 'map', 'clustered', 'where']],
  ['index', ['fields', 'name', 'map', 'clustered', 'where', 'type']],
  ['fulltext', ['fields', 'map']],
  ['map', ['name']],
  ['schema', ['name']],
  ['ignore', []],
  ['shardKey', ['fields']],
]);
const REPEATABLE = ['@@unique', '@@index', '@@fulltext'];

/** A native type, such as `@db.Text`, starts with the name of the datasource. */
export const isNativeType = ({ name }: Attribute): boolean => name.includes('.');

export function checkAttributes(block: Block): void {
  checkEach(block.attributes, '@@', OF_BLOCKS);
  for (const field of block.fields) {
    const attributes = field.attributes.filter((attribute) => !isNativeType(attribute));
    checkEach(attributes, '@', OF_FIELDS);
  }
}

function checkEach(attributes: readonly Attribute[], sign: string, known: Arguments): void {
  const seen = new Set<string>();
  for (const { name, span, items } of attributes) {
    const written = sign + name;
    const keys = known.get(name);
    if (!keys) throw mistake(`${written} is not an attribute.`, suggest(name, known.keys()), span);
    if (seen.has(name) && !REPEATABLE.includes(written)) {
      throw mistake(`${written} is given twice.`, 'Remove one.', span);
    }
    seen.add(name);

    const unnamed = items.find(({ key }) => key === undefined);
    for (const item of items) {
      if (keys.length === 0)
        throw mistake(`${written} takes no argument.`, 'Remove it.', item.span);
      if (item === unnamed || keys.includes(item.key ?? '')) continue;
      const problem = item.key ? `has no argument ${item.key}` : 'needs a name for this argument';
      throw mistake(`${written} ${problem}.`, suggest(item.key ?? '', keys), item.span);
    }
  }
}

export function attributeOf(owner: Block | Field, name: string): Attribute | undefined {
  return owner.attributes.find((attribute) => attribute.name === name);
}

export function argumentOf(call: Attribute | Value | undefined, key: string): Value | undefined {
  return call?.items.find((item) => item.key === key);
}

/** The argument that may be written without its key. */
export function mainArgumentOf(call: Attribute | undefined, key: string): Value | undefined {
  return argumentOf(call, key) ?? call?.items.find((item) => item.key === undefined);
}

export function stringOf(value: Value | undefined): string | undefined {
  if (value === undefined || value.kind === 'string') return value?.text;
  throw mistake('This must be a string.', 'Put it in double quotes.', value.span);
}

/** The values of a list. Prisma takes one value for a list of one. */
export function listOf(value: Value | undefined): readonly Value[] {
  if (value === undefined) return [];
  return value.kind === 'list' ? value.items : [value];
}

/** The name in the `@map`, `@@map` or `@@schema` of a block or a field. */
export function nameIn(owner: Block | Field, attributeName: string): string | undefined {
  const attribute = attributeOf(owner, attributeName);
  if (!attribute) return undefined;
  const name = stringOf(mainArgumentOf(attribute, 'name'));
  if (name !== undefined) return name;
  const remedy = `Write it as in: ${attributeName}("name")`;
  throw mistake(`${attributeName} needs a name.`, remedy, attribute.span);
}

export const databaseNameOf = (owner: Block | Field): string => nameIn(owner, 'map') ?? owner.name;
