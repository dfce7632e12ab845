import type { SchemaColumn, SchemaTable } from '../../core/model/schema';

/** The first argument of a function such as `json_extract`, perhaps inside a cast. */
const JSON_FUNCTION_INPUT =
  /\bjsonb?_(?:extract|value|query|type|valid)\s*\(\s*(?:cast\s*\(\s*)?["`[]?(\w+)/gi;
/** The left side of `->` or `->>`, perhaps cast to JSON. */
const JSON_OPERATOR_INPUT = /(\w+)["`\]]?\)?(?:::jsonb?\)?)?\s*->/g;

/** The texts and blobs that an index, a check or a computed column reads as JSON, and so fails on anything else. */
export function columnsReadAsJson({ columns, indexes, checks }: SchemaTable): SchemaColumn[] {
  const sql = [
    ...indexes.flatMap(({ parts = [], where }) => [...parts, where]),
    ...checks.map((check) => check.sql),
    ...columns.map(({ generated }) => generated),
  ].join('\n');
  const matches = [...sql.matchAll(JSON_FUNCTION_INPUT), ...sql.matchAll(JSON_OPERATOR_INPUT)];
  const names = new Set(matches.map(([, name]) => name.toLowerCase()));
  return columns.filter(({ name, type, holds }) => {
    const isUntyped = (type.kind === 'string' && !holds) || type.kind === 'bytes';
    return isUntyped && names.has(name.toLowerCase());
  });
}
