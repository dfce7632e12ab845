import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import type { AlchemyModule } from './alchemy-module';
import { declaredType, type NativeType } from './native-types';
import { pythonCall } from './syntax';

/** What a column's definition gains so that the database numbers it. */
export interface Numbering {
  /** A type that includes the numbering, where SQLAlchemy has no other way to say it. */
  readonly native?: NativeType;
  readonly identity?: string;
  readonly keyword?: string;
}

const FILLED_BY_DATABASE = 'server_default=sa.FetchedValue()';

/** SQLAlchemy numbers an integer that is the whole primary key by itself. Any other identity has to be spelled out. */
export function alchemyIdentity(
  column: SchemaColumn,
  { primaryKey }: SchemaTable,
  module: AlchemyModule,
): Numbering {
  if (column.type.kind !== 'integer') return {};
  const isInKey = primaryKey.includes(column.name);
  if (!column.identity) return isInKey ? { keyword: 'autoincrement=False' } : {};

  const { dialect } = module.schema;
  const isWholeKey = isInKey && primaryKey.length === 1;
  if (dialect === 'mysql') {
    if (isInKey) return isWholeKey ? {} : { keyword: 'autoincrement=True' };
    const type = declaredType(`${column.declared} AUTO_INCREMENT`);
    return { native: { type, database: 'mysql' }, keyword: FILLED_BY_DATABASE };
  }

  const isAlways = column.identity === 'always';
  const { start = '1', increment = '1' } = column.counter ?? {};
  const isOrdinary = !isAlways && start === '1' && increment === '1' && dialect !== 'oracle';
  if (isWholeKey && isOrdinary) return {};

  // PostgreSQL starts a counter below 1 only if it is given that minimum.
  const minimum = Number(start) < 1 && Number(increment) > 0 ? start : undefined;
  if (module.library.oldestVersion >= 1.4) {
    const identity = pythonCall(
      'sa.Identity',
      isAlways && 'always=True',
      start !== '1' && `start=${start}`,
      increment !== '1' && `increment=${increment}`,
      dialect === 'postgres' && minimum && `minvalue=${minimum}`,
    );
    return { identity };
  }

  const integer = (column.type.bits ?? 64) < 64 ? 'integer' : 'bigint';
  const when = isAlways ? 'ALWAYS' : 'BY DEFAULT';
  const counter = `START ${start} INCREMENT ${increment}${minimum ? ` MINVALUE ${minimum}` : ''}`;
  const type = declaredType(`${integer} GENERATED ${when} AS IDENTITY (${counter})`);
  return {
    native: { type, database: 'postgresql' },
    keyword: `autoincrement=False, ${FILLED_BY_DATABASE}`,
  };
}
