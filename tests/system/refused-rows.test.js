import { afterAll, describe, expect, test } from 'vitest';
import { startMariadb, startPostgres } from '../../scripts/servers.mjs';
import { dataset, open } from '../../src/index';
import { run } from '../support/command';

const servers = { postgres: await startPostgres(), mysql: await startMariadb() };
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

async function loaded(server, schema) {
  const database = server.create();
  database.sql(schema);
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  await (await open(database.url, { seed: 1, onWarning })).load(database.url);
  return { ...database, warnings };
}

describe('PostgreSQL', () => {
  const A = 'CREATE TABLE a (id serial PRIMARY KEY, n int NOT NULL);';
  const B = 'CREATE TABLE b (id serial PRIMARY KEY, a_id int NOT NULL REFERENCES a);';
  const guard = (condition, action = "RAISE 'not so'") =>
    `CREATE FUNCTION guard() RETURNS trigger LANGUAGE plpgsql AS $$
     BEGIN IF ${condition} THEN ${action}; END IF; RETURN NEW; END $$;`;
  const on = (event) => `CREATE TRIGGER guard ${event} ON a FOR EACH ROW EXECUTE FUNCTION guard();`;
  const ODD = 'NEW.n % 2 = 1';
  const EVEN_ROWS = 'SELECT count(*) FROM a WHERE n % 2 = 0';

  test.each([
    ['a trigger', guard(ODD) + on('BEFORE INSERT'), EVEN_ROWS, '100'],
    ['a skip', guard(ODD, 'RETURN NULL') + on('BEFORE INSERT'), EVEN_ROWS, '100'],
    ['an error in code', guard('1 / (NEW.n % 2 - 1) = 9') + on('AFTER INSERT'), EVEN_ROWS, '100'],
    [
      'a deferred trigger',
      `${guard(ODD)} CREATE CONSTRAINT TRIGGER guard AFTER INSERT ON a
       DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION guard()`,
      EVEN_ROWS,
      '100',
    ],
    [
      'a check through a function',
      `CREATE FUNCTION even(int) RETURNS bool LANGUAGE sql AS 'SELECT $1 % 2 = 0'; ALTER TABLE a ADD CHECK (even(n))`,
      EVEN_ROWS,
      '100',
    ],
    [
      'a trigger in a cycle that goes in by one statement',
      `ALTER TABLE a ADD b_id int NOT NULL REFERENCES b; ${guard(ODD) + on('BEFORE INSERT')}`,
      EVEN_ROWS,
      '100',
    ],
    [
      'a trigger on the update that closes a cycle',
      `ALTER TABLE a ADD b_id int REFERENCES b; ${guard('NEW.b_id % 2 = 1') + on('BEFORE UPDATE')}`,
      'SELECT count(b_id) > 20 AND bool_and(b_id % 2 = 0) FROM a',
      't',
    ],
    [
      'a trigger that wants few rows',
      guard('NEW.id > 3') + on('BEFORE INSERT'),
      'SELECT count(DISTINCT a_id) FROM b',
      '3',
    ],
    [
      'a trigger that passes rows on to an heir',
      `ALTER TABLE b DROP a_id; CREATE TABLE heir () INHERITS (a);
       ${guard('true', 'INSERT INTO heir VALUES (NEW.*); RETURN NULL') + on('BEFORE INSERT')}`,
      'SELECT count(*) >= 100 FROM a',
      't',
    ],
    [
      'a rule that fills a table',
      'CREATE RULE r AS ON INSERT TO a DO ALSO (INSERT INTO b (a_id) VALUES (NEW.id); SELECT 1)',
      'SELECT count(DISTINCT a_id) FROM b',
      '100',
    ],
    [
      'a trigger that fills a table by dynamic SQL',
      guard('true', "EXECUTE 'INSERT ' || 'INTO b VALUES ($1, $1)' USING NEW.id") +
        on('AFTER INSERT'),
      'SELECT count(DISTINCT a_id) FROM b',
      '100',
    ],
  ])('is filled despite %s', async (_, schema, query, expected) => {
    const { sql } = await loaded(servers.postgres, A + B + schema);
    expect(sql(query)).toBe(expected);
    expect(sql('SELECT count(*) FROM b')).toBe('100');
  });

  const WANTS_CHILD = `${guard('NOT EXISTS (SELECT FROM b WHERE a_id = NEW.id)')}
    CREATE CONSTRAINT TRIGGER guard AFTER INSERT ON a
    DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION guard();`;

  test('leaves out the rows for which a deferred trigger finds no child', async () => {
    const other = 'CREATE TABLE c (a_id int NOT NULL REFERENCES a);';
    const { sql, warnings } = await loaded(servers.postgres, A + B + other + WANTS_CHILD);
    const kept = Number(sql('SELECT count(*) FROM a'));
    expect(kept).toBeGreaterThan(50);
    expect(sql('SELECT count(*) FROM b')).toBe('100');
    expect(sql('SELECT count(*) FROM c')).toBe('100');
    expect(warnings).toEqual([expect.stringContaining(`Left out: ${100 - kept} rows of a (`)]);
  });

  test('does not advise other values for a trigger whose table is missing', async () => {
    const schema = A + guard('true', 'INSERT INTO gone VALUES (1)') + on('AFTER INSERT');
    await expect(loaded(servers.postgres, schema)).rejects.toThrow(/lacks it. Create it first/);
  });

  const partitioned = (method, first, second) =>
    `CREATE TABLE p (id int PRIMARY KEY) PARTITION BY ${method} (id);
     CREATE TABLE p1 PARTITION OF p FOR VALUES ${first}; CREATE TABLE p2 PARTITION OF p ${second};
     CREATE TABLE t (x int NOT NULL REFERENCES p1)`;
  const ALWAYS_NULL = 'b int CHECK (b IS NULL)';

  test.each([
    ['a key to a range partition', partitioned('RANGE', 'FROM (1) TO (3)', 'DEFAULT'), '200'],
    [
      'a key to a hash partition',
      partitioned(
        'HASH',
        'WITH (MODULUS 2, REMAINDER 0)',
        'FOR VALUES WITH (MODULUS 2, REMAINDER 1)',
      ),
      '200',
    ],
    [
      'partitions that only old parents suit',
      `${A} CREATE TABLE t (a_id int NOT NULL REFERENCES a) PARTITION BY RANGE (a_id);
       CREATE TABLE t1 PARTITION OF t FOR VALUES FROM (1) TO (50)`,
      '200',
    ],
    [
      'a unique key that only old parents suit',
      `${A} CREATE TABLE t (a_id int PRIMARY KEY REFERENCES a CHECK (a_id < 10))`,
      '9',
    ],
    ['a key of nulls', `CREATE TABLE t (${ALWAYS_NULL}, UNIQUE NULLS NOT DISTINCT (b))`, '1'],
    [
      'a key with a null',
      `CREATE TABLE t (a bool NOT NULL, ${ALWAYS_NULL}, UNIQUE NULLS NOT DISTINCT (a, b))`,
      '2',
    ],
  ])('is loaded twice with %s', async (_, schema, rows) => {
    const { url, sql } = await loaded(servers.postgres, schema);
    await (await open(url, { seed: 1, onWarning() {} })).load(url);
    expect(sql('SELECT count(*) FROM t')).toBe(rows);
  });

  test('keeps a row in one tenant when only old tenants have a partition', async () => {
    const { url, sql } = await loaded(
      servers.postgres,
      `CREATE TABLE tenants (id serial PRIMARY KEY);
       CREATE TABLE users (id serial PRIMARY KEY, tenant_id int NOT NULL REFERENCES tenants);
       CREATE TABLE events (tenant_id int NOT NULL REFERENCES tenants, user_id int NOT NULL REFERENCES users)
       PARTITION BY RANGE (tenant_id);
       CREATE TABLE first_events PARTITION OF events FOR VALUES FROM (1) TO (20)`,
    );
    await (await open(url, { seed: 1, onWarning() {} })).load(url);
    const inOneTenant = 'events e JOIN users u ON u.id = e.user_id AND u.tenant_id = e.tenant_id';
    expect(sql(`SELECT count(*) FROM ${inOneTenant}`)).toBe('200');
  });

  test('gives a command that fills the rest', () => {
    const { url, sql } = servers.postgres.create();
    sql(`${A + B} CREATE TABLE c (a_id int REFERENCES a); ${guard('true') + on('BEFORE INSERT')}`);
    const { stderr } = run(['load', url, url, '--rows', '30']);
    expect(stderr).toContain('The trigger guard on a refused this row of a: id=1, n=');
    const args = /^ {2}fakermaker (.*)/m.exec(stderr)[1].split(' ');
    expect(args.slice(3).join(' ')).toBe('--rows 30 --exclude a --exclude b');
    expect(run(args).status).toBe(0);
    expect(sql('SELECT count(*) FROM c')).toBe('30');
  });
});

describe('MariaDB', () => {
  const schema = (engine, body) =>
    `CREATE TABLE a (id int AUTO_INCREMENT PRIMARY KEY, n int NOT NULL) ENGINE = ${engine};
     CREATE TABLE b (id int PRIMARY KEY) ENGINE = MyISAM;\nDELIMITER //
     CREATE PROCEDURE refuse() SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'not so'//
     CREATE PROCEDURE note(n int) INSERT INTO b VALUES (n)//
     CREATE TRIGGER guard BEFORE INSERT ON a FOR EACH ROW BEGIN ${body} END//`;
  const REFUSE_ODD = 'IF NEW.n % 2 THEN CALL refuse(); END IF;';

  test.each([
    ['InnoDB', REFUSE_ODD],
    ['MyISAM', REFUSE_ODD],
    ['InnoDB', `${REFUSE_ODD} CALL note(NEW.id);`],
  ])('draws rows of %s again after %s', async (engine, body) => {
    const { sql } = await loaded(servers.mysql, schema(engine, body));
    expect(sql('SELECT count(*) FROM a WHERE n % 2 = 0')).toBe('100');
    expect(sql('SELECT count(*) FROM b')).toBe('100');
  });

  test('does not repeat what a hidden trigger wrote to a MyISAM table', async () => {
    const { url, name, sql } = servers.mysql.create();
    sql(schema('InnoDB', `INSERT INTO log VALUES (NEW.id); ${REFUSE_ODD}`));
    sql(`CREATE TABLE log (id int) ENGINE = MyISAM; CREATE USER app@'%', app@localhost;
         GRANT SELECT, INSERT ON ${name}.* TO app@'%', app@localhost`);
    const asApp = url.replace('root@', 'app@');
    const loading = (await open(asApp, { seed: 1, onWarning() {} })).load(asApp, { tables: ['a'] });
    await expect(loading).rejects.toThrow(/not so.*without transactions/s);
    expect(sql('SELECT count(*) - count(DISTINCT id) FROM log')).toBe('0');
  });

  const TWO_TABLES = 'a {3}\n--\nrow_id as id\n\nb {3}\n--\nrow_id as id\nref(a.id) as a_id';
  const myisamParent = (child) => {
    const database = servers.mysql.create();
    database.sql(`CREATE TABLE a (id int PRIMARY KEY) ENGINE = MyISAM; ${child}`);
    return database;
  };

  test.each([
    ['a refused row', 'CREATE TABLE b (id int, a_id int CHECK (a_id < 0)) ENGINE = MyISAM'],
    [
      'any other error',
      `CREATE TABLE b (id int, a_id int) ENGINE = MyISAM;
       CREATE TRIGGER t BEFORE INSERT ON b FOR EACH ROW SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = 1114`,
    ],
  ])('names the MyISAM tables that keep rows after %s', async (_, child) => {
    const { url } = myisamParent(child);
    const error = await dataset(TWO_TABLES, { onWarning() {} })
      .load(url)
      .catch((thrown) => thrown);
    expect(error.message).toContain('keep what was written: 3 new rows in a.');
    expect(error.message).not.toContain('No row was changed');
  });

  test('warns of the MyISAM tables that an aborted load has written to', async () => {
    const { url } = myisamParent('CREATE TABLE b (id int, a_id int) ENGINE = MyISAM');
    const controller = new AbortController();
    const warnings = [];
    const onWarning = (message) => {
      warnings.push(message);
      if (message.startsWith('b is a MyISAM table')) controller.abort(new Error('stop'));
    };
    const loading = dataset(TWO_TABLES, { onWarning }).load(url, { signal: controller.signal });
    await expect(loading).rejects.toThrow('stop');
    expect(warnings.at(-1)).toMatch(/keep whatever filling a\b/);
  });

  test('names the trigger, and leaves a MyISAM table as it was', async () => {
    const { url, sql } = servers.mysql.create();
    sql(schema('InnoDB', 'CALL refuse();'));
    const loading = (await open(url, { onWarning() {} })).load(url);
    await expect(loading).rejects.toThrow(/not so.*No row was changed.*The trigger guard on a/s);
    expect(sql('SELECT count(*) FROM b')).toBe('0');
  });
});
