import type { Source } from '../../core/model/source-span';

const SAMPLE_LENGTH = 2 ** 20;
/** A CREATE TABLE statement up to its body, with up to four words such as TEMPORARY. */
const CREATE_TABLE =
  /create\s+(\w+\s+){0,4}table\s+(if\s+not\s+exists\s+)?("[^"\n]+"|`[^`\n]+`|\[[^\]\n]+\]|[^\s("`[])+\s*(\(|like\b|as\b|partition\b)/;
const TABLE_AT_LINE_START = new RegExp(`^[ \\t]*${CREATE_TABLE.source}`, 'im');
/** A CREATE TABLE after another statement or a comment. A template may have that in a string. */
const TABLE_WITHIN_LINE = new RegExp(`(;|\\*/)[ \\t]*${CREATE_TABLE.source}`, 'i');
/** A line that starts as SQL does, and as no line of a template does. */
const SQL_LINE =
  /^[ \t]*(\/\*|begin\s*;|(create|drop|alter|set|use|pragma|begin|start)[ \t]+[\w"`[@])/im;

/** Whether a file is SQL, by its extension or else by its text. */
export function isSql({ name = '', text }: Source): boolean {
  if (/\.(sql|ddl|hql)$/i.test(name)) return true;
  if (/\.(fake|ya?ml|json)$/i.test(name)) return false;
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (TABLE_AT_LINE_START.test(sample)) return true;
  return SQL_LINE.test(sample) && TABLE_WITHIN_LINE.test(sample);
}
