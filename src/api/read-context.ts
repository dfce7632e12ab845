import { prefixWithLine } from '../core/errors/describe-diagnostic';
import { wrongCall } from '../core/errors/diagnostic';
import { GENERATORS } from '../generators/registry';
import { FUNCTIONS } from '../language/expressions/calls';
import { catalogOf, isDatabaseUrl, using } from '../outputs/database/connect';
import { isSqliteFile } from '../outputs/database/sqlite/is-sqlite-file';
import { withoutPassword } from '../outputs/database/url';
import type { Databases, KnownFunctions, ReadContext } from '../sources/read-context';
import type { SourceOptions } from './source-options';

/** The start of any URL, such as `https://` or `jdbc:`. A drive letter is too short to match. */
const URL_SCHEME = /^(jdbc:|[a-z][\w+:.-]+:\/\/)/i;

/** Gathers what a source needs from the folders that it may not import. */
export function readContextOf(options: SourceOptions): ReadContext {
  return {
    options,
    functions: knownFunctionsOf(options),
    databases: databaseAccess(options.warn),
    targetScheme: options.targetUrl?.split(/[:+]/)[0],
    describesOnly: options.describesOnly,
    warn: (message, span) => options.warn(prefixWithLine(message, span)),
  };
}

function knownFunctionsOf({ plugins, generators = {} }: SourceOptions): KnownFunctions {
  const pluginNames = new Set([...(plugins?.generators.keys() ?? []), ...Object.keys(generators)]);
  return {
    hasPlugins: pluginNames.size > 0,
    originOf(name) {
      if (pluginNames.has(name)) return 'plugin';
      return GENERATORS.has(name) || FUNCTIONS.has(name) ? 'built in' : undefined;
    },
  };
}

function databaseAccess(warn: (message: string) => void): Databases {
  return {
    urlOf: databaseUrlOf,
    withoutPassword,
    read: (url, task) =>
      using(url, { mode: 'read', warn }, (connection) =>
        task({
          catalog: () => catalogOf(connection, url, warn),
          firstColumn: async (sql) => (await connection.rows(sql)).map(([value]) => value),
        }),
      ),
  };
}

/** The URL of a database that is named by one, or by the path of a SQLite file. */
function databaseUrlOf(name: string): string | undefined {
  if (isDatabaseUrl(name)) return name;
  if (URL_SCHEME.test(name)) {
    throw wrongCall(
      `Cannot read ${withoutPassword(name)}.`,
      'A source is a file, a folder, or a postgres://, mysql:// or sqlite: URL.',
    );
  }
  return isSqliteFile(name) ? `sqlite:${name}` : undefined;
}
