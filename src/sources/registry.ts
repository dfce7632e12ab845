import { Diagnostic } from '../core/errors/diagnostic';
import { nearestNames, suggest } from '../core/errors/suggest';
import { avroSource } from './avro/avro-source';
import { dataCheckSource } from './data-check/data-check-source';
import { databaseSource } from './database/database-source';
import { fakemeSource } from './fakeme/fakeme-source';
import { jsonSchemaSource } from './json-schema/json-schema-source';
import { prismaSource } from './prisma/prisma-source';
import { pythonModelsSource } from './python-models/python-models-source';
import type { SourceInput } from './source-input';
import type { SourceKind } from './source-kind';
import { sqlSource } from './sql/sql-source';
import { definitionsSource } from './tablefaker/definitions-source';
import { tablefakerSource } from './tablefaker/tablefaker-source';
import { templateSource } from './template/template-source';

/**
 * Every kind of source. The first that detects an input reads it, so the order matters:
 * - `sqlSource` takes any folder. Kinds for URLs and for particular folders go before it, and must
 *   check `isFolder` before they ask for `file()`. Only files reach the kinds after it.
 * - Asking for `document()` parses a file that starts like YAML, and throws if it is not YAML. So
 *   kinds for other text go before `avroSource`.
 */
export const SOURCE_KINDS: readonly SourceKind[] = [
  databaseSource,
  pythonModelsSource,
  prismaSource,
  sqlSource,
  definitionsSource,
  avroSource,
  jsonSchemaSource,
  fakemeSource,
  tablefakerSource,
  dataCheckSource,
  templateSource,
];

export function detectSourceKind(input: SourceInput): SourceKind {
  const kind = SOURCE_KINDS.find((candidate) => candidate.detect(input));
  if (!kind) throw unknownDocument(input);
  return kind;
}

const TABLE_KEYS = ['tables', 'table'];
const KNOWN_DOCUMENTS =
  'Give a tablefaker, data_check or fakeme configuration, an Avro or BigQuery schema, ' +
  'a JSON Schema or OpenAPI.';

/** The error for YAML or JSON of no known kind. Any other file is taken for a template. */
function unknownDocument(input: SourceInput): Diagnostic {
  const members = [...(input.topKeys() ?? [])];
  const [misspeltKey, entry] =
    members.find(([key]) => nearestNames(key, TABLE_KEYS).length > 0) ?? [];
  return new Diagnostic(
    'bad-source',
    'This is not a configuration or a schema of any kind that is known.',
    misspeltKey ? suggest(misspeltKey, TABLE_KEYS) : KNOWN_DOCUMENTS,
    entry?.keySpan ?? input.document()?.span,
  );
}
