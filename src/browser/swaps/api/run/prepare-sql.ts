import type * as real from '../../../../api/run/prepare-sql';
import { sqlPart } from '../../../imported-parts';

export const prepareSql: typeof real.prepareSql = (...args) =>
  sqlPart('The reader of SQL').prepareSql(...args);
