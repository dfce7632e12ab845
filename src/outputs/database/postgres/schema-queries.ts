// Queries whose rows are the statements of a schema. With an empty search path, they qualify every name.
// They read the catalogs by OID and never look an object up by its name, so they need no rights on what they describe.

const OURS = `n.nspname !~ '^pg_|^information_schema$'`;

const notOfExtension = (catalog: string, oid: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend d
     WHERE d.classid = '${catalog}'::regclass AND d.objid = ${oid} AND d.deptype = 'e')`;

const relations = (kinds: string): string =>
  `pg_class c JOIN pg_namespace n
     ON n.oid = c.relnamespace AND ${OURS} AND c.relkind IN (${kinds}) AND ${notOfExtension('pg_class', 'c.oid')}`;

/** The caller lists the tables that other sessions have locked in this setting, since describing one would wait. */
const NOT_SKIPPED = `c.oid <> ALL (current_setting('fakermaker.skipped')::oid[])`;

const TABLES = `${relations(`'r', 'p'`)} AND ${NOT_SKIPPED}`;
const TYPES = `pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace AND ${OURS}`;
const OWN_TYPE = notOfExtension('pg_type', 't.oid');

const SCHEMAS = `SELECT format('CREATE SCHEMA %I', n.nspname) FROM pg_namespace n WHERE ${OURS} ORDER BY oid`;

const EXTENSIONS = `
  SELECT format('CREATE EXTENSION %I WITH SCHEMA %s', extname, extnamespace::regnamespace)
  FROM pg_extension WHERE extname <> 'plpgsql' ORDER BY oid`;

const ENUMS = `
  SELECT format('CREATE TYPE %s AS ENUM (%s)', t.oid::regtype,
    string_agg(quote_literal(e.enumlabel), ', ' ORDER BY e.enumsortorder))
  FROM ${TYPES} JOIN pg_enum e ON e.enumtypid = t.oid GROUP BY t.oid ORDER BY t.oid`;

const COMPOSITES = `
  SELECT format('CREATE TYPE %s AS (%s)', t.oid::regtype,
    string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' ORDER BY attnum))
  FROM ${TYPES}
  JOIN pg_class c ON c.oid = t.typrelid AND c.relkind = 'c'
  JOIN pg_attribute ON attrelid = c.oid AND NOT attisdropped
  GROUP BY t.oid ORDER BY t.oid`;

const RANGES = `
  SELECT format('CREATE TYPE %s AS RANGE (subtype = %s)', t.oid::regtype, rngsubtype::regtype)
  FROM ${TYPES} JOIN pg_range ON rngtypid = t.oid WHERE ${OWN_TYPE} ORDER BY t.oid`;

const DOMAINS = `
  SELECT concat_ws(' ', 'CREATE DOMAIN', t.oid::regtype, 'AS', format_type(t.typbasetype, t.typtypmod),
    'DEFAULT ' || t.typdefault,
    CASE WHEN t.typnotnull THEN 'NOT NULL' END,
    (SELECT string_agg(format('CONSTRAINT %I %s', conname, pg_get_constraintdef(oid)), ' ')
     FROM pg_constraint WHERE contypid = t.oid AND contype = 'c'))
  FROM ${TYPES} WHERE t.typtype = 'd' ORDER BY t.oid`;

/** The options of the sequence `s`, without the limits that it has by default. */
const SEQUENCE_OPTIONS = `
  concat_ws(' ', 'START', s.seqstart, 'INCREMENT', s.seqincrement,
    CASE WHEN s.seqincrement < 0 OR s.seqmin <> 1 THEN 'MINVALUE ' || s.seqmin END,
    CASE WHEN s.seqincrement < 0
      OR s.seqmax <> (2::numeric ^ (8 * (SELECT typlen FROM pg_type WHERE oid = s.seqtypid) - 1)) - 1
      THEN 'MAXVALUE ' || s.seqmax END,
    CASE WHEN s.seqcache <> 1 THEN 'CACHE ' || s.seqcache END,
    CASE WHEN s.seqcycle THEN 'CYCLE' END)`;

/** The condition that `o` ties the sequence `s` to the column of a serial or an identity. */
const OWNS_SEQUENCE = `o.classid = 'pg_class'::regclass AND o.refclassid = 'pg_class'::regclass
  AND o.objid = s.seqrelid AND o.deptype IN ('a', 'i')`;

const SEQUENCES = `
  SELECT concat_ws(' ', 'CREATE SEQUENCE', s.seqrelid::regclass, ${SEQUENCE_OPTIONS},
    CASE WHEN s.seqtypid <> 'bigint'::regtype THEN 'AS ' || s.seqtypid::regtype END,
    'OWNED BY ' || a.attrelid::regclass || '.' || quote_ident(a.attname))
  FROM pg_sequence s
  LEFT JOIN pg_depend o ON ${OWNS_SEQUENCE}
  LEFT JOIN pg_attribute a ON a.attrelid = o.refobjid AND a.attnum = o.refobjsubid
  ORDER BY s.seqrelid`;

/** A collation that is not deterministic goes by a name that tells the reader what it does. */
const COLLATION = `
  (SELECT 'COLLATE ' || CASE WHEN collisdeterministic THEN quote_ident(collname) ELSE 'case_insensitive' END
   FROM pg_collation
   WHERE oid = a.attcollation
     AND (NOT collisdeterministic OR oid <> (SELECT typcollation FROM pg_type WHERE oid = a.atttypid)))`;

const IDENTITY = `
  CASE WHEN a.attidentity <> '' THEN
    (SELECT format('GENERATED %s AS IDENTITY (%s)',
       CASE a.attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END, ${SEQUENCE_OPTIONS})
     FROM pg_depend o JOIN pg_sequence s ON ${OWNS_SEQUENCE}
     WHERE o.refobjid = c.oid AND o.refobjsubid = a.attnum AND o.deptype = 'i')
  END`;

const COLUMN = `
  concat_ws(' ', quote_ident(a.attname), format_type(a.atttypid, a.atttypmod), ${COLLATION},
    CASE a.attgenerated
      WHEN '' THEN 'DEFAULT ' || pg_get_expr(d.adbin, c.oid)
      WHEN 's' THEN format('GENERATED ALWAYS AS (%s) STORED', pg_get_expr(d.adbin, c.oid))
      ELSE format('GENERATED ALWAYS AS (%s) VIRTUAL', pg_get_expr(d.adbin, c.oid))
    END,
    ${IDENTITY},
    CASE WHEN a.attnotnull THEN 'NOT NULL' END,
    'COMMENT ' || quote_literal(col_description(c.oid, a.attnum)))`;

const CREATE_TABLES = `
  SELECT format(E'CREATE %sTABLE %s (\\n  %s\\n)%s',
    CASE WHEN c.relpersistence = 'u' THEN 'UNLOGGED ' END,
    c.oid::regclass,
    string_agg(${COLUMN}, E',\\n  ' ORDER BY a.attnum),
    concat(
      ' PARTITION BY ' || pg_get_partkeydef(c.oid),
      ' WITH (' || array_to_string(c.reloptions, ', ') || ')',
      (SELECT ' TABLESPACE ' || quote_ident(spcname) FROM pg_tablespace WHERE oid = c.reltablespace),
      ' COMMENT ' || quote_literal(obj_description(c.oid, 'pg_class'))))
  FROM ${TABLES}
  JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
  LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum
  GROUP BY c.oid, c.relpersistence, c.reloptions, c.reltablespace ORDER BY c.oid`;

const PARENTS = `
  SELECT CASE WHEN c.relispartition
    THEN format('ALTER TABLE %s ATTACH PARTITION %s %s',
      i.inhparent::regclass, c.oid::regclass, pg_get_expr(c.relpartbound, c.oid))
    ELSE format('ALTER TABLE %s INHERIT %s', c.oid::regclass, i.inhparent::regclass) END
  FROM ${TABLES} JOIN pg_inherits i ON i.inhrelid = c.oid ORDER BY c.oid, i.inhseqno`;

const CONSTRAINTS = `
  SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.oid::regclass, k.conname, pg_get_constraintdef(k.oid))
  FROM ${TABLES} JOIN pg_constraint k ON k.conrelid = c.oid
  WHERE k.contype IN ('p', 'u', 'f', 'c', 'x') AND k.conparentid = 0 ORDER BY k.oid`;

const INDEXES = `
  SELECT pg_get_indexdef(i.indexrelid) FROM ${TABLES} JOIN pg_index i ON i.indrelid = c.oid
  WHERE NOT EXISTS (SELECT FROM pg_constraint k WHERE k.conindid = i.indexrelid AND k.contype <> 'f')
  ORDER BY i.indexrelid`;

const ROW_SECURITY = `
  SELECT format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', c.oid::regclass)
  FROM ${TABLES} WHERE c.relrowsecurity ORDER BY c.oid`;

/** Views and policies, of which the reader keeps only the names. */
const OTHER_OBJECTS = [
  `SELECT format('CREATE VIEW %s', c.oid::regclass) FROM ${relations(`'v', 'm'`)} ORDER BY c.oid`,
  `SELECT format('CREATE POLICY %I ON %s', p.polname, c.oid::regclass)
   FROM ${TABLES} JOIN pg_policy p ON p.polrelid = c.oid ORDER BY p.oid`,
];

/** A body in standard SQL is kept parsed, and not as text. */
const ROUTINE_BODY = `CASE WHEN p.prosrc = '' THEN pg_get_functiondef(p.oid) ELSE p.prosrc END`;

/** The routines of one name are given as one, with all of their code, since a call is known only by its name. */
const ROUTINES = `
  SELECT format('CREATE FUNCTION %I.%I() AS %L', n.nspname, p.proname,
    translate(string_agg(${ROUTINE_BODY}, ' ' ORDER BY p.oid), E'\\n', ' '))
  FROM pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace AND ${OURS}
  WHERE EXISTS (SELECT FROM pg_trigger g WHERE g.tgfoid = p.oid)
    OR NOT EXISTS (SELECT FROM pg_depend d
      WHERE d.classid = 'pg_proc'::regclass AND d.objid = p.oid AND d.deptype IN ('e', 'i'))
  GROUP BY n.nspname, p.proname ORDER BY min(p.oid)`;

const RULES = `
  SELECT translate(rtrim(pg_get_ruledef(r.oid), ';'), E'\\n;', '  ')
  FROM ${TABLES} JOIN pg_rewrite r ON r.ev_class = c.oid ORDER BY r.oid`;

const TRIGGERS = `
  SELECT pg_get_triggerdef(g.oid) FROM ${TABLES}
  JOIN pg_trigger g ON g.tgrelid = c.oid AND NOT g.tgisinternal AND g.tgenabled <> 'D'
  ORDER BY g.oid`;

export const POSTGRES_DDL: readonly string[] = [
  SCHEMAS,
  EXTENSIONS,
  ENUMS,
  COMPOSITES,
  RANGES,
  DOMAINS,
  SEQUENCES,
  CREATE_TABLES,
  PARENTS,
  CONSTRAINTS,
  INDEXES,
  ROW_SECURITY,
  ...OTHER_OBJECTS,
  ROUTINES,
  RULES,
  TRIGGERS,
];
