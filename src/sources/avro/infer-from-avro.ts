import type { Entry } from '../document/entry';
import { type InferredSource, inferredModelOptions } from '../inferred-source';
import { AvroTables } from './avro-tables';
import { parseAvro } from './parse-avro';

/** Infers a table from each record at the top of an Avro schema. */
export function inferFromAvro(document: Entry): InferredSource {
  const { source } = document.span;
  const options = inferredModelOptions(document.span);
  return {
    options,
    hasFixedRowCounts: true,
    build(context) {
      // A document allows only so many visits, so each build parses its own.
      const tables = new AvroTables(parseAvro(source), source.name, context).all();
      return { model: { options, tables } };
    },
  };
}
