import type * as real from '../../../api/convert-source';
import { sqlPart } from '../../imported-parts';

export const convertSource: typeof real.convertSource = (...args) =>
  sqlPart('convert').convertSource(...args);
