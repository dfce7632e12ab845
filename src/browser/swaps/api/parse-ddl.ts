import type * as real from '../../../api/parse-ddl';
import { sqlPart } from '../../imported-parts';

export const parseDdl: typeof real.parseDdl = (...args) => sqlPart('parseDdl').parseDdl(...args);
