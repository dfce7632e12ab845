import type { Entry } from '../document/entry';
import type { SourceKind } from '../source-kind';
import { isPrimitiveName } from './avro-types';
import { HINTS_KEY } from './check-keys';
import { inferFromAvro } from './infer-from-avro';
import { AVRO_EXTENSION } from './neighbouring-files';
import { wrappedSchemaOf } from './parse-avro';

/** The types that only Avro has, each with the key that it needs. */
const NEEDED_KEYS: ReadonlyMap<unknown, string> = new Map([
  ['record', 'fields'],
  ['enum', 'symbols'],
  ['fixed', 'size'],
  ['map', 'values'],
]);

/** An Avro schema, a list of them, a protocol, or a schema as a registry returns it. */
export const avroSource: SourceKind = {
  description: 'an Avro file',
  options: ['guessReferences'],
  detect(input) {
    const document = input.document();
    if (!document) return false;
    if (AVRO_EXTENSION.test(input.name)) return true;
    if (document.isList) return isListOfTypes(document.asList());
    return isAvroType(document) || isProtocol(document) || wrappedSchemaOf(document) !== undefined;
  },
  read: (input) => ({ kind: 'inferred', source: inferFromAvro(input.document() as Entry) }),
};

function isListOfTypes(items: Entry[]): boolean {
  const isPrimitive = ({ scalar }: Entry): boolean => isPrimitiveName(String(scalar));
  const isRecord = (item: Entry): boolean =>
    item.isMap && item.asUncheckedMap().get('type')?.scalar === 'record';
  return items.some((item) => isRecord(item) || isPrimitive(item));
}

function isAvroType(entry: Entry): boolean {
  if (!entry.isMap) return false;
  const keys = entry.asUncheckedMap();
  const kind = keys.get('type')?.scalar;
  const items = keys.get('items');
  if (kind !== undefined && keys.has(HINTS_KEY)) return true;
  if (kind === 'array' && items) return isAvroType(items);

  const neededKey = NEEDED_KEYS.get(kind);
  return neededKey !== undefined && keys.has(neededKey);
}

function isProtocol(entry: Entry): boolean {
  return (
    entry.isMap && entry.asUncheckedMap().has('protocol') && entry.asUncheckedMap().has('types')
  );
}
