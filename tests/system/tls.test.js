import { afterAll, describe, expect, test, vi } from 'vitest';
import { startMariadb, startPostgres } from '../../scripts/servers.mjs';
import { makeCertificates } from '../support/certificates';
import { read, run, scratch, spawn } from '../support/command';
import { ask, isolateEnvironment } from '../support/connections';

const file = makeCertificates();
const tlsOf = (name) => ({
  cert: file(`${name}.crt`),
  key: file(`${name}.key`),
  ca: file('ca.crt'),
});
const withPaths = (query) => query.replace(/\w+\.(crt|key|crl|p12|pk8)\b/g, file);

const HBA = `hostssl all holder all cert
hostssl all secure all scram-sha-256
hostnossl all exposed all trust
host all clear all password
host all postgres all trust
`;

// The certificate of a named server is for localhost alone, and that of a numbered one for 127.0.0.1 alone.
const postgres = {
  named: await startPostgres({ tls: tlsOf('named'), hba: HBA }),
  numbered: await startPostgres({
    tls: tlsOf('numbered'),
    flags: ['--ssl_max_protocol_version=TLSv1.2'],
  }),
  plain: await startPostgres(),
};
const mariadb = {
  named: await startMariadb({ tls: tlsOf('named') }),
  numbered: await startMariadb({ tls: tlsOf('numbered') }),
  plain: await startMariadb(),
};
afterAll(() =>
  Promise.all([postgres, mariadb].flatMap(Object.values).map((server) => server.stop())),
);
isolateEnvironment();

const TLS = /^tls$/;
const PLAIN = /^plain$/;
const UNTRUSTED = /certificate is not trusted/;
const WRONG_NAME = /certificate is refused: it is for/;
const NO_TLS = /the server does not offer it/;

describe('PostgreSQL', () => {
  const TRANSPORT =
    "SELECT CASE WHEN ssl THEN 'tls' ELSE 'plain' END FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
  const urlOf = (
    server,
    query,
    { login = 'postgres', host = '127.0.0.1', scheme = 'postgresql' } = {},
  ) => `${scheme}://${login}@${host}:${postgres[server].port}/postgres?${withPaths(query)}`;
  postgres.named.create().sql(`CREATE USER holder; CREATE USER exposed;
    CREATE USER secure PASSWORD 's3cret'; CREATE USER clear PASSWORD 's3cret'`);

  async function expectSameAsPsql(url) {
    const psql = spawn('psql', ['-XAtw', url, '-c', TRANSPORT]);
    expect(await ask(url, TRANSPORT), url).toMatch(
      psql.status === 0 ? RegExp(`^${psql.stdout.trim()}$`) : /^Cannot connect/,
    );
  }

  describe.each(['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'])(
    'sslmode=%s',
    (mode) => {
      test.each(Object.keys(postgres))('does what psql does on a %s server', async (server) => {
        for (const host of ['localhost', '127.0.0.1'])
          for (const root of ['', '&sslrootcert=ca.crt', '&sslrootcert=other.crt'])
            await expectSameAsPsql(urlOf(server, `sslmode=${mode}${root}`, { host }));
      });

      test('does what psql does for users who must, or must not, use TLS', async () => {
        for (const login of ['secure:s3cret', 'exposed'])
          await expectSameAsPsql(urlOf('named', `sslmode=${mode}`, { login }));
      });

      test.each(['ca.crt', 'other.crt'])(
        'does what psql does with PGSSLMODE and %s in the home folder',
        async (root) => {
          vi.stubEnv('HOME', scratch({ '.postgresql/root.crt': read(file(root)) }));
          vi.stubEnv('PGSSLMODE', mode);
          await expectSameAsPsql(urlOf('numbered', ''));
        },
      );
    },
  );

  test.each([
    ['named', '', TLS],
    ['plain', '', PLAIN],
    ['plain', 'sslmode=require', NO_TLS],
    ['plain', 'requiressl=1', NO_TLS],
    ['named', 'sslmode=no-verify&sslrootcert=other.crt', TLS],
    ['named', 'ssl=true', UNTRUSTED],
    ['named', 'ssl=0', PLAIN],
    ['named', 'ssl=require', TLS],
    ['named', 'sslrootcert=ca.crt', WRONG_NAME],
    ['named', 'sslrootcert=system', UNTRUSTED],
    ['named', 'sslmode=verify-full&sslrootcert=ca.crt&host=localhost&hostaddr=127.0.0.1', TLS],
    ['named', 'sslmode=verify-full&sslrootcert=ca.crt&host=localhost&sslsni=0', TLS],
    ['named', 'sslmode=verify-ca&sslrootcert=ca.crt&sslcrl=empty.crl', TLS],
    ['named', 'sslmode=verify-ca&sslrootcert=ca.crt&sslcrl=revoked.crl', /revoked/],
    ['numbered', 'sslmode=require&ssl_min_protocol_version=TLSv1.3', /handshake failed/],
    ['numbered', 'sslaccept=strict&sslcert=ca.crt', TLS],
    ['named', 'sslaccept=strict&sslcert=ca.crt', WRONG_NAME],
    ['named', 'sslmode=prefer&sslaccept=strict', UNTRUSTED],
    ['named', 'sslmode=require&sslaccept=accept_invalid_certs&sslcert=other.crt', TLS],
  ])('a %s server with ?%s gives %s', async (server, query, outcome) => {
    expect(await ask(urlOf(server, query), TRANSPORT)).toMatch(outcome);
  });

  test.each([
    ['ssl=true&sslrootcert=ca.crt', WRONG_NAME],
    ['ssl', UNTRUSTED],
    ['ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory', TLS],
  ])('JDBC with ?%s gives %s', async (query, outcome) => {
    expect(await ask(urlOf('named', query, { scheme: 'jdbc:postgresql' }), TRANSPORT)).toMatch(
      outcome,
    );
  });

  test.each([
    ['holder', 'sslcert=client.crt&sslkey=client.key', TLS],
    ['holder', 'sslcert=client.crt&sslkey=client.pk8', TLS],
    ['holder', 'sslcert=client.crt&sslkey=locked.key&sslpassword=s3cret', TLS],
    ['holder', 'sslcert=ca.crt&sslidentity=client.p12&sslpassword=s3cret', TLS],
    ['holder', 'sslcert=client.crt&sslkey=locked.key', /passphrase as sslpassword/],
    ['holder', 'sslcert=client.crt&sslkey=other.key', /is not the key of/],
    ['holder', '', /Give a client certificate/],
    ['secure:wrong', '', /password authentication failed/],
    ['secure:s3cret', 'channel_binding=require&require_auth=scram-sha-256', TLS],
    ['postgres', 'channel_binding=require', /channel_binding is required/],
    ['clear:s3cret', 'channel_binding=require', /channel_binding is required/],
    ['clear:s3cret', 'require_auth=!password', /is password, which require_auth/],
    ['clear:s3cret', 'require_auth=password', TLS],
    ['postgres', 'require_auth=scram-sha-256', /is none, which require_auth/],
  ])('%s with ?%s gives %s', async (login, query, outcome) => {
    expect(await ask(urlOf('named', query, { login }), TRANSPORT)).toMatch(outcome);
  });

  test('a fall back to plain text after a refused certificate is reported', async () => {
    const warnings = [];
    await ask(urlOf('named', 'sslmode=prefer&sslrootcert=other.crt'), TRANSPORT, (text) =>
      warnings.push(text),
    );
    expect(warnings).toEqual([expect.stringContaining('plain text')]);
  });

  test('a refused certificate gets advice about certificates alone', async () => {
    const message = await ask(urlOf('named', 'sslmode=verify-full'), TRANSPORT);
    expect(message).toContain('sslrootcert=FILE');
    expect(message).not.toContain('password');
  });

  test.each(['sslmode=verify-full', 'sslmode=verify-ca', 'ssl=true', 'sslrootcert=system'])(
    '%s trusts NODE_EXTRA_CA_CERTS, for the right host',
    (query) => {
      const options = { input: 't {1}\n--\ncity', env: { NODE_EXTRA_CA_CERTS: file('ca.crt') } };
      const load = (server) =>
        run(['load', '-', urlOf(server, query), '--create', '--seed', '1'], options).stderr;
      expect(load('numbered')).toBe('Loaded 1 row into t.\n');
      expect(load('named')).toMatch(WRONG_NAME);
    },
  );
});

describe('MariaDB', () => {
  const TRANSPORT = `SELECT IF(variable_value = '', 'plain', 'tls') FROM information_schema.session_status
    WHERE variable_name = 'Ssl_cipher'`;
  const urlOf = (server, query, { login = 'root', host = '127.0.0.1', scheme = 'mysql' } = {}) =>
    `${scheme}://${login}@${host}:${mariadb[server].port}/?${withPaths(query)}`;
  const { sql } = mariadb.named.create();
  sql('CREATE USER holder@localhost REQUIRE X509');

  const pem = (name) => encodeURIComponent(JSON.stringify(read(file(name))));
  const SPELLINGS = {
    disabled: [
      'mysql?ssl-mode=DISABLED',
      'mysql?ssl=false',
      'mysql?tls=false',
      'jdbc:mysql?useSSL=false',
      'mysql+pymysql?ssl_disabled=True',
    ],
    preferred: [
      'mysql?',
      'mysql?ssl-mode=PREFERRED',
      'mysql?tls=preferred',
      'jdbc:mysql?useSSL=true',
    ],
    required: [
      'mysql?ssl-mode=REQUIRED&ssl-ca=other.crt',
      'mysql2?ssl_mode=required',
      'mysql?tls=skip-verify',
      'mysql?sslaccept=accept_invalid_certs',
      'mysql?ssl={"rejectUnauthorized":false}',
      'jdbc:mysql?useSSL=true&requireSSL=true&verifyServerCertificate=false',
      'jdbc:mysql?sslMode=REQUIRED&useSSL=false',
      'jdbc:mariadb?useSsl=true&trustServerCertificate=true',
    ],
    authority: [
      'mysql?ssl-mode=VERIFY_CA&ssl-ca=ca.crt',
      'mysql2?sslca=ca.crt',
      'mysql?ssl-mode=REQUIRED&ssl={"ca":PEM}',
      'mysql?ssl={"ca":PEM}',
      'mysql+pymysql?ssl_ca=ca.crt&ssl_check_hostname=false',
      'mysql+mysqlconnector?ssl_ca=ca.crt&ssl_verify_cert=true',
    ],
    identity: [
      'mysql?ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.crt',
      'mysql?ssl={"ca":PEM,"verifyIdentity":true}',
      'mysql?sslaccept=strict&sslcert=ca.crt',
      'mysql?tls=true&ssl-ca=ca.crt',
      'mysql+pymysql?ssl_ca=ca.crt',
      'mysql+mysqlconnector?ssl_ca=ca.crt&ssl_verify_identity=true',
      'jdbc:mariadb?sslMode=verify-full&serverSslCert=ca.crt',
      'jdbc:mariadb?useSsl=true&serverSslCert=ca.crt',
    ],
  };
  const OUTCOMES = {
    disabled: { plain: PLAIN, named: PLAIN, numbered: PLAIN, stranger: PLAIN },
    preferred: { plain: PLAIN, named: TLS, numbered: TLS, stranger: TLS },
    required: { plain: NO_TLS, named: TLS, numbered: TLS, stranger: TLS },
    authority: { plain: NO_TLS, named: TLS, numbered: TLS, stranger: UNTRUSTED },
    identity: { plain: NO_TLS, named: WRONG_NAME, numbered: TLS, stranger: UNTRUSTED },
  };

  describe.each(Object.keys(SPELLINGS))('the level %s', (level) => {
    test.each(SPELLINGS[level])('is what %s means', async (spelling) => {
      const [scheme, query] = spelling.split('?');
      const outcome = (server, authority) => {
        const url = urlOf(server, query.replace('ca.crt', authority), { scheme });
        return ask(url.replace('PEM', pem(authority)), TRANSPORT);
      };
      for (const server of Object.keys(mariadb))
        expect(await outcome(server, 'ca.crt')).toMatch(OUTCOMES[level][server]);
      expect(await outcome('numbered', 'other.crt')).toMatch(OUTCOMES[level].stranger);
    });
  });

  test.each(['named', 'numbered'])(
    'the name of a %s server is checked as the mariadb client checks it',
    async (server) => {
      for (const host of ['localhost', '127.0.0.1']) {
        const address = ['--protocol=tcp', '-h', host, '-P', mariadb[server].port, '-u', 'root'];
        const checks = ['--ssl-verify-server-cert', `--ssl-ca=${file('ca.crt')}`];
        const { status } = spawn('mariadb', [
          '--no-defaults',
          ...address,
          ...checks,
          '-e',
          'SELECT 1',
        ]);
        const url = urlOf(server, 'ssl-verify-server-cert&ssl-ca=ca.crt', { host });
        expect(await ask(url, TRANSPORT)).toMatch(status === 0 ? TLS : WRONG_NAME);
      }
    },
  );

  test.each([
    ['holder', 'ssl-cert=client.crt&ssl-key=client.key', TLS],
    ['holder', 'sslca=ca.crt&sslcert=client.crt&sslkey=client.key', TLS],
    ['holder', 'sslcert=ca.crt&sslidentity=client.p12&sslpassword=s3cret', TLS],
    ['holder', '', /Access denied/],
    ['root', 'ssl-ca=ca.crt&ssl-crl=revoked.crl', /revoked/],
    ['root', 'ssl=Amazon+RDS', UNTRUSTED],
    ['root', 'ssl-cipher=NONSENSE', /cipher/],
  ])('%s with ?%s gives %s', async (login, query, outcome) => {
    expect(await ask(urlOf('named', query, { login }), TRANSPORT)).toMatch(outcome);
  });

  test('the version of TLS is the one that is named', async () => {
    const url = urlOf('named', 'enabledTLSProtocols=TLSv1.2');
    expect(await ask(url, "SHOW STATUS LIKE 'Ssl_version'")).toBe('Ssl_version TLSv1.2');
  });

  test('no login reaches a server whose certificate is refused', async () => {
    const denials = () =>
      Number(sql("SHOW GLOBAL STATUS LIKE 'Access_denied_errors'").split('\t')[1]);
    const tryWrongPassword = (query) =>
      ask(urlOf('named', query, { login: 'holder:wrong' }), TRANSPORT);
    const before = denials();
    expect(await tryWrongPassword('ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.crt')).toMatch(WRONG_NAME);
    expect(await tryWrongPassword('ssl-ca=other.crt')).toMatch(UNTRUSTED);
    expect(await tryWrongPassword('ssl-ca=ca.crt')).toContain('Access denied');
    expect(denials()).toBe(before + 1);
  });
});
