import { stringsOf } from './field-call';
import type { Framework } from './framework';
import type { Project } from './project';
import type { PyCall } from './reader/syntax';
import { sqlDefault } from './sql-text';
import { type ColumnFacts, emptyTable, type TableFacts } from './table-facts';
import { typeTable } from './type-table';

const TYPES = typeTable({
  varchar: 'string password upload',
  text: 'text list:string list:integer list:reference',
  integer: 'integer id',
  bigint: 'bigint big-id',
  'double precision': 'double float',
  boolean: 'boolean',
  date: 'date',
  time: 'time',
  timestamp: 'datetime',
  bytea: 'blob',
  jsonb: 'json jsonb',
});
const DECIMAL = /^decimal\(\d+, *\d+\)$/;
/** The parameters of `Field` that may be given by position. */
const PARAMETERS = ['fieldname', 'type', 'length', 'default'];

export const pydal: Framework = {
  libraries: ['pydal'],
  tables(project) {
    const calls = project.modules.flatMap((module) => module.callsNamed('define_table'));
    return calls.flatMap((call) => tableOf(project, call) ?? []);
  },
};

function tableOf(project: Project, { args, keywords, span }: PyCall): TableFacts | undefined {
  const name = project.string(args[0]);
  if (name === undefined) {
    project.warn('This table is left out, since only running code would tell its name.', span);
    return undefined;
  }

  const table = emptyTable(name, span);
  for (const argument of project.spread(args.slice(1))) {
    const call = project.as('call', argument);
    const column = call && columnOf(project, call);
    if (column) table.columns.push(column);
    else project.warn('This field cannot be read, so a column is missing.', argument.span);
  }
  if (keywords.has('primarykey')) table.primaryKey = stringsOf(project, keywords.get('primarykey'));
  else if (!table.columns.some((column) => column.primaryKey)) {
    const key = { nullable: false, primaryKey: true, identity: true };
    table.columns.unshift({ ...key, name: 'id', span, type: 'integer' });
  }
  return table;
}

function columnOf(project: Project, { args, keywords, span }: PyCall): ColumnFacts | undefined {
  const option = (name: string) => keywords.get(name) ?? args[PARAMETERS.indexOf(name)];
  const name = project.string(option('fieldname'));
  const written = option('type') ? project.string(option('type')) : 'string';
  if (name === undefined || written === undefined) return undefined;

  const [kind, parent] = written.split(' ');
  const isKey = kind === 'id' || kind === 'big-id';
  const column: ColumnFacts = {
    name,
    span,
    nullable: !project.boolean(option('notnull')),
    default: sqlDefault(project, option('default')),
    unique: project.boolean(option('unique')),
    primaryKey: isKey,
    identity: isKey,
  };
  if (kind.endsWith('reference') && !TYPES.has(kind) && parent) {
    const [table, parentColumn] = parent.split('.');
    return { ...column, references: { table, columns: parentColumn ? [parentColumn] : undefined } };
  }

  const type = DECIMAL.test(written) ? written.replace('decimal', 'numeric') : TYPES.get(kind);
  if (!type) project.warn(`The type of ${name} is not known, so it is read as text.`, span);
  const length = project.number(option('length')) ?? 512;
  return { ...column, type: type === 'varchar' ? `varchar(${length})` : (type ?? 'text') };
}
