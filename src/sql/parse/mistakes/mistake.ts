import { Diagnostic } from '../../../core/errors/diagnostic';
import type { Source } from '../../../core/model/source-span';

/** The error for SQL that no database would take, and that would be read as another schema. */
export function mistake(
  source: Source,
  { start, end }: { start: number; end: number },
  message: string,
  remedy: string,
): Diagnostic {
  return new Diagnostic('syntax', message, remedy, { source, start, end });
}
