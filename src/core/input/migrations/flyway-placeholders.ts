import type { Source } from '../../model/source-span';
import type { MigrationFolder } from './migration-tool';

/** Where Flyway's settings may be, seen from the scripts. An earlier file wins. */
const SETTINGS_FILES = ['flyway.conf', '../flyway.conf', '../conf/flyway.conf'];
/** `flyway.placeholders.owner=app`. Captures the name and the value. */
const SETTING = /^[ \t]*flyway\.placeholders\.([\w.-]+)[ \t]*=[ \t]*(.*?)[ \t]*$/gm;

const PLACEHOLDER = /\$\{([\w.:-]+)\}/g;
/** A placeholder that is a whole schema's name, perhaps in quotes, with the dot after it. */
const SCHEMA_PLACEHOLDER = /(?<![\w.}])(["`]?)\$\{([\w.:-]+)\}\1\./g;
/** A table with a placeholder in its own name. Captures that name. */
const UNNAMED_TABLE =
  /\bcreate\s+table\s+(?:if not exists\s+)?["`]?(\w*\$\{[\w.:-]+\}\w*)["`]?\s*\(/i;

/**
 * Makes the function that gives placeholders their values from flyway.conf. If the scripts name
 * only one schema by a placeholder that has no value, that is taken for the default schema.
 */
export function placeholderReplacer(
  scripts: readonly string[],
  folder: MigrationFolder,
): (source: Source) => Source {
  const values = readValues(folder);
  const withValues = (text: string): string =>
    text.replace(PLACEHOLDER, (written, name: string) => values.get(name.toLowerCase()) ?? written);

  const texts = scripts.map((script) => withValues(folder.read(script).text));
  warnOfUnnamedTable(texts, folder);
  const schemas = texts.flatMap((text) => [...text.matchAll(SCHEMA_PLACEHOLDER)]);
  const hasOneSchema = new Set(schemas.map((match) => match[2])).size === 1;

  return (source) => {
    const text = withValues(source.text);
    return { ...source, text: hasOneSchema ? text.replace(SCHEMA_PLACEHOLDER, '') : text };
  };
}

/** The values of placeholders, by their names in lower case. */
function readValues(folder: MigrationFolder): Map<string, string> {
  const values = new Map<string, string>();
  const file = SETTINGS_FILES.find((candidate) => folder.has(candidate));
  const settings = file ? folder.read(file).text : '';
  for (const [, name, value] of settings.matchAll(SETTING)) values.set(name.toLowerCase(), value);
  return values;
}

function warnOfUnnamedTable(texts: readonly string[], folder: MigrationFolder): void {
  const name = texts.map((text) => UNNAMED_TABLE.exec(text)?.[1]).find(Boolean);
  if (!name) return;
  folder.warn(
    `The placeholder in the table name ${name} has no value, so it stays as it is written. ` +
      `Give it one as flyway.placeholders.NAME=VALUE in ${folder.name}/flyway.conf.`,
  );
}
