// Reads the rows that a SQL script inserts. Whatever only a database could work out is refused.
import { Diagnostic } from '../../../../core/errors/diagnostic';
import { suggest } from '../../../../core/errors/suggest';
import type { Source } from '../../../../core/model/source-span';
import { getOrCreate } from '../../../../core/runtime/once';
import type { Dict, Value } from '../../../../core/values/value';
import { detectDialect } from '../../../../sql/parse/detect-dialect';
import type { ReadDialect } from '../../../../sql/parse/dialects/read-dialect';
import { Lexer } from '../../../../sql/parse/lexer';
import { groupBrackets, isIdentifier, type Token } from '../../../../sql/parse/tokens';
import { columnsOfRecords, withIsoTextsAsDates } from '../../columns-of-data';
import type { DataFormat, DataRequest } from '../../data-format';
import { textOfFile } from '../text-of-file';
import { readLiteral, splitTokens } from './read-literal';

const EXPORT = 'Run the script in a database, and export the rows as CSV or Parquet.';
const FILLING_WORDS = ['INSERT', 'REPLACE'];
const CHANGING_WORDS = ['UPDATE', 'DELETE', 'MERGE', 'COPY'];
/** What may stand between a statement's first word and its table. */
const BEFORE_TABLE = ['FROM', 'INTO', 'ONLY', 'ALL', 'IGNORE'];

/** A clause that gives a table rows or changes them. */
interface Clause {
  readonly verb: Token;
  /** The tokens after the table's name. */
  readonly rest: readonly Token[];
}

export const sqlData: DataFormat = {
  description: 'a SQL script',
  keys: ['encoding', 'table'],
  read(file, request) {
    const source = textOfFile(file, request);
    const dialect = detectDialect([source.text]);
    const clauses = chooseTable(clausesByTable(source, dialect), file.name, request);
    const records = clauses.flatMap((clause) => recordsOf(clause, source, dialect));
    return { columns: columnsOfRecords(records) };
  },
  settleTypes: ({ columns }) =>
    new Map([...columns].map(([name, values]) => [name, withIsoTextsAsDates(values)])),
};

function* statementsOf(source: Source, dialect: ReadDialect): Generator<Token[]> {
  const lexer = new Lexer(source, dialect);
  let tokens: Token[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) {
    // SQL Server needs no semicolons.
    const startsInsert = token.key === 'INSERT' && token.startsLine;
    const endsBatch = token.key === 'GO' && token.startsLine;
    if (token.key === ';' || endsBatch || startsInsert) {
      yield groupBrackets(tokens, source);
      tokens = startsInsert ? [token] : [];
    } else {
      tokens.push(token);
    }
  }
  yield groupBrackets(tokens, source);
}

/** The keys are the tables' names, in lower case and without their schemas. */
function clausesByTable(source: Source, dialect: ReadDialect): Map<string, Clause[]> {
  const tables = new Map<string, Clause[]>();
  for (const [verb, ...tokens] of statementsOf(source, dialect)) {
    if (![...FILLING_WORDS, ...CHANGING_WORDS].includes(verb?.key)) continue;
    // Oracle's INSERT ALL has an INTO for each row.
    for (const clause of splitTokens(tokens, 'INTO')) {
      let last = clause.findIndex(({ key }) => !BEFORE_TABLE.includes(key));
      while (clause[last + 1]?.key === '.') last += 2;
      const isConflictRule = clause[last]?.key === 'OR';
      if (!clause[last] || isConflictRule) continue;
      getOrCreate(tables, clause[last].text.toLowerCase(), () => []).push({
        verb,
        rest: clause.slice(last + 1),
      });
    }
  }
  return tables;
}

function chooseTable(
  tables: Map<string, Clause[]>,
  file: string,
  { table, keys }: DataRequest,
): Clause[] {
  if (keys.table === false) {
    throw new Diagnostic(
      'bad-argument',
      `table=False has no effect on ${file}, which is a SQL script.`,
      'Remove it.',
    );
  }
  const wanted = keys.table ?? table;
  const named = tables.get(wanted.toLowerCase());
  if (named) return named;
  if (tables.size === 0) {
    throw new Diagnostic(
      'bad-data',
      `${file} is a SQL script that inserts no rows.`,
      'Name a file that has rows.',
    );
  }
  if (tables.size === 1 && keys.table === null) return [...tables.values()][0];
  throw new Diagnostic(
    'bad-data',
    `${file} has no rows for a table ${wanted}.`,
    `Choose one with table=. ${suggest(wanted, tables.keys())}`,
  );
}

function recordsOf({ verb, rest }: Clause, source: Source, dialect: ReadDialect): Dict[] {
  const refuse = (message: string, { start, end }: Token): never => {
    throw new Diagnostic('bad-data', message, EXPORT, { source, start, end });
  };
  if (verb.key !== 'INSERT')
    refuse(`Only INSERT is read as existing data, and not ${verb.key}.`, verb);
  const [list] = rest;
  if (list?.kind !== 'group') refuse('This INSERT does not name its columns.', verb);
  const start = rest.findIndex(({ key }) => key === 'VALUES') + 1;
  if (start === 0) refuse('This INSERT has no VALUES.', verb);

  // Oracle keeps in capitals the names that were given in any case.
  const spell = (name: string): string =>
    dialect.name === 'oracle' && name === name.toUpperCase() ? name.toLowerCase() : name;
  const names = list.inner.filter(isIdentifier).map(({ text }) => spell(text));
  const tokens = rest.slice(start).filter(({ key }) => key !== ',');
  const end = tokens.findIndex(({ kind }) => kind !== 'group');
  if (tokens[end]?.key === 'ON')
    refuse('Only a database can tell which of these rows are kept.', tokens[end]);

  return tokens.slice(0, end < 0 ? undefined : end).map((row) => {
    const cells = splitTokens(row.inner, ',');
    if (cells.length !== names.length)
      refuse(`This row has ${cells.length} values for ${names.length} columns.`, row);
    const record = new Map<Value, Value>();
    for (const [i, cell] of cells.entries()) {
      const value = readLiteral(cell);
      if (value === undefined) refuse('Only a database can tell this value.', cell[0] ?? row);
      record.set(names[i], value as Value);
    }
    return record;
  });
}
