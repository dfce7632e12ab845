import { Diagnostic } from '../../core/errors/diagnostic';
import type { Schema } from '../../core/json-schema/schema';
import { Builder } from '../../core/model/builder';
import type { Table } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { once } from '../../core/runtime/once';
import type { Entry } from '../document/entry';
import {
  DEFAULT_INFERRED_ROWS,
  type InferredSource,
  inferredModelOptions,
} from '../inferred-source';
import type { Warn } from '../read-context';
import { columnMaker } from './column-maker';
import { columnsOfShapes } from './columns-of-shapes';
import { withDeclaredColumns } from './declared-columns';
import { allOf, partsOf, propertyNamesOf, statedSchemasOf } from './parts';
import type { Maker } from './recipe';
import { type RowSchemas, rowSchemasIn } from './row-schemas';
import { nearestShapeOf, type RowShape, validShapesOf } from './row-shapes';
import { SchemaValues } from './schema-values';

/** The values that all the columns of a document share, and the least and the most that one gets. */
const SIZE = { document: 60_000, least: 30, most: 2000 };

interface Tools {
  readonly values: SchemaValues;
  readonly columns: Maker;
  readonly warn: Warn;
  readonly isOnlyTable: boolean;
}

/** Infers a table for the object that a schema describes, or for each one that it defines. */
export function inferFromJsonSchema(document: Entry): InferredSource {
  const options = inferredModelOptions(document.span);
  const readingWarnings: Parameters<Warn>[] = [];
  const keepWarning: Warn = (...warning) => readingWarnings.push(warning);
  const read = once(() => rowSchemasIn(document.tolerantly(keepWarning), keepWarning));
  return {
    options,
    hasFixedRowCounts: true,
    describe: (schema) => withDeclaredColumns(schema, read()),
    build(context) {
      const rowSchemas = read();
      for (const warning of readingWarnings) context.warn(...warning);

      const values = new SchemaValues(context);
      const columns = columnMaker(values, columnSizeFor(rowSchemas));
      const tools = { values, columns, warn: context.warn, isOnlyTable: rowSchemas.size === 1 };
      const tables = [...rowSchemas]
        .map(([name, schemas]) =>
          tableOf(name, schemas, allOf(schemas, 'span')[0] ?? document.span, tools),
        )
        .filter((table) => table.columns.length > 0);
      if (tables.length === 0) {
        const unread = readingWarnings.find(([message]) => message.startsWith('$ref'));
        document.refuse(
          'describes no object with properties',
          unread?.[0] ??
            'Each table needs a schema with type: object, and a property for each column.',
        );
      }
      return { model: { options, tables } };
    },
  };
}

function columnSizeFor(rowSchemas: RowSchemas): number {
  const counts = [...rowSchemas.values()].map((schemas) => propertyNamesOf(partsOf(schemas)).size);
  const columnCount = counts.reduce((sum, count) => sum + count, 1);
  return Math.max(SIZE.least, Math.min(SIZE.most, SIZE.document / columnCount));
}

function tableOf(name: string, schemas: readonly Schema[], span: SourceSpan, tools: Tools): Table {
  const build = new Builder(span);
  const shapes = shapesOf(name, schemas, span, tools);
  const columns = columnsOfShapes(shapes, build, tools.values.trials, tools.warn);
  warnOfMissingColumns(name, schemas, new Set(columns.map((column) => column.name)), tools.warn);
  return {
    name,
    rows: { kind: 'count', count: DEFAULT_INFERRED_ROWS },
    columns,
    constraints: [],
    settings: build.keywords({ description: allOf(partsOf(schemas), 'description')[0] }),
    span,
  };
}

function shapesOf(
  name: string,
  schemas: readonly Schema[],
  span: SourceSpan,
  tools: Tools,
): RowShape[] {
  const { values, columns, warn } = tools;
  const slot = { name, table: name, span, reach: 1 };
  const cyclesBefore = values.cycleCount;
  const shapes = validShapesOf(schemas, slot, values, columns);
  if (shapes.length > 0) return shapes;

  if (tools.isOnlyTable && values.cycleCount > cyclesBefore) {
    const remedy = 'Make that property optional, or nullable.';
    throw new Diagnostic('bad-source', `${name} requires itself, without end.`, remedy, span);
  }
  return [nearestShapeOf(schemas, slot, columns, warn)];
}

function warnOfMissingColumns(
  table: string,
  schemas: readonly Schema[],
  made: ReadonlySet<string>,
  warn: Warn,
): void {
  const parts = partsOf(schemas);
  for (const name of propertyNamesOf(parts)) {
    if (made.has(name)) continue;
    const own = statedSchemasOf(parts, name);
    const isForbidden = partsOf(own).some((part) => part.enum?.length === 0);
    if (!isForbidden)
      warn(
        `${table}.${name} is left out, since no valid row was found that has it.`,
        allOf(own, 'span')[0],
      );
  }
}
