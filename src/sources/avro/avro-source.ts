import type { Entry } from '../document/entry';
import type { SourceKind } from '../source-kind';
import { inferFromAvro } from './infer-from-avro';

/** An Avro schema: a record, or a list of types among which is a record. */
export const avroSource: SourceKind = {
  description: 'an Avro file',
  options: ['guessReferences'],
  detect(input) {
    const document = input.document();
    if (document?.isList) return document.asList().some(isRecord);
    const keys = input.topKeys();
    return keys?.get('type')?.scalar === 'record' && keys.has('fields');
  },
  read: (input) => ({ kind: 'inferred', source: inferFromAvro(input.document() as Entry) }),
};

function isRecord(entry: Entry): boolean {
  return entry.isMap && entry.asMap().get('type')?.scalar === 'record';
}
