import { wrongCall } from '../../core/errors/diagnostic';
import type { Template } from '../../language/syntax/template';
import { isSql } from '../../sources/sql/is-sql';
import { type PreparedRun, prepareTemplate, type RunOptions } from './prepare-run';
import { prepareSql } from './prepare-sql';

/** Prepares the text of a call or a cell, which is a template or CREATE TABLE statements. */
export function prepareText(template: Template, options: RunOptions): PreparedRun {
  if (isSql({ text: template.source.text })) return prepareSql(template, options);
  if (options.guessReferences !== undefined) {
    throw wrongCall('guessReferences has no effect on a template.', 'Remove it.');
  }
  return prepareTemplate(template, options);
}
