import {
  type Index,
  indexesWholeValues,
  isPlainIndex,
  type SchemaTable,
} from '../../../core/model/schema';
import { findDialect } from '../../../sql/dialects/registry';
import { stringLiteral } from '../names';
import type { AlchemyModule } from './alchemy-module';
import { type Argument, pythonCall, pythonDict, sqlText } from './syntax';

/** The databases, under SQLAlchemy's names, in which an index can have a WHERE. */
const PARTIAL_INDEX_DATABASES = ['postgresql', 'sqlite', 'mssql'];

export interface IndexPlace {
  readonly module: AlchemyModule;
  readonly table: SchemaTable;
  /** Writes the string by which SQLAlchemy knows a column of the table. */
  keyLiteral(column: string): string;
}

/** Writes an index or a unique constraint, unless the models cannot create it. */
export function alchemyIndex(index: Index, place: IndexPlace): string | undefined {
  const { module, table, keyLiteral } = place;
  const { unique, columns, parts = [], where = '' } = index;
  if (index.implied) return undefined;
  if (unique && isPlainIndex(index)) {
    return pythonCall('sa.UniqueConstraint', ...columns.map(keyLiteral));
  }

  const name = wantedName(index, place);
  if (module.leavesOut([...parts, where].join(' '), `the index ${name}`, table)) return undefined;
  const conditions = where
    ? PARTIAL_INDEX_DATABASES.map((database) => `${database}_where=${sqlText(where)}`)
    : [];
  return pythonCall(
    'sa.Index',
    stringLiteral(module.objectName(name)),
    ...partsOf(index, place),
    unique && 'unique=True',
    ...conditions,
    ...(module.schema.dialect === 'postgres' ? postgresOptions(index, place) : []),
    ...mysqlOptions(index, place),
  );
}

/** Where an index is a part of its table, as in MySQL, another table may use its name too, so it gets a prefix. */
function wantedName(index: Index, { module, table }: IndexPlace): string {
  const isLocalName = findDialect(module.schema.dialect)?.ddl.indexesInTable;
  if (index.name && !isLocalName) return index.name;
  return `${table.name}_${index.name ?? table.indexes.indexOf(index) + 1}`;
}

function partsOf({ parts, columns, elements }: Index, { keyLiteral }: IndexPlace): string[] {
  if (!parts) return columns.map(keyLiteral);
  return parts.map((part, position) => {
    const { column, length, expression, operatorClass } = elements?.[position] ?? {};
    if (column !== undefined && (length || part === column)) return keyLiteral(column);
    return sqlText(expression && operatorClass ? `${part} ${operatorClass}` : part);
  });
}

function postgresOptions(index: Index, { keyLiteral }: IndexPlace): Argument[] {
  const classes = (index.elements ?? []).flatMap(({ column, operatorClass }) =>
    column && operatorClass ? [`${keyLiteral(column)}: ${stringLiteral(operatorClass)}`] : [],
  );
  const { method = 'btree' } = index;
  return [
    method !== 'btree' && `postgresql_using=${stringLiteral(method)}`,
    classes.length > 0 && `postgresql_ops=${pythonDict(classes)}`,
  ];
}

function mysqlOptions(index: Index, { module, keyLiteral }: IndexPlace): Argument[] {
  const lengths = (index.elements ?? []).flatMap(({ column, length }) =>
    column && length ? [`${keyLiteral(column)}: ${length}`] : [],
  );
  const kind = module.schema.dialect === 'mysql' && !indexesWholeValues(index) && index.method;
  return [
    kind && `mysql_prefix=${stringLiteral(kind.toUpperCase())}`,
    lengths.length > 0 && `mysql_length=${pythonDict(lengths)}`,
  ];
}
