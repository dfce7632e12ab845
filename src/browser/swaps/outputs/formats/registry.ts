import type { Format } from '../../../../outputs/formats/format';

/** A browser writes no files, so it has no formats. */
export const FORMATS: readonly Format[] = [];
