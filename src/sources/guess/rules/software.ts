// What programs store about themselves: versions, settings, jobs, code and errors.

import { JSON_TEXT, matching, oneOf, type TextRule } from './rule';

const SETTING = `setting config configuration option preference pref property meta metadata param
  parameter variable var kv appconfig flag feature prop`;
const FIELD = 'field column attribute attr custom_field';
const JOB = 'job task cron schedule worker handler command';
const VERSION = matching('[0-4][.]1?[0-9][.][12]?[0-9]');
const SETTING_KEYS = matching(
  '(site|mail|ui|auth|search|cache|api|backup|chat|billing)[.]' +
    '(sync|export|import|upload|session|digest|cleanup|preview)_(enabled|limit|timeout|retries|level)',
);
const NAMED_KEY = matching('(user|site|app|team|page)_(home|main|list|info)_[0-9]{1,4}');
const SETTING_VALUES = oneOf('1, 0, 10, 25, 100, true, false, default');
const FIELD_NAMES = oneOf('title, status, email, description, priority, due_date, owner');
const MODULES = oneOf('core, auth, billing, search, reports, admin, calendar');
const CLASS_NAMES =
  '(Sync|Clean|Import|Export|Send|Index)(Old|New|All)?(Users|Orders|Reports|Invoices|Files)';
const ERRORS = oneOf(
  'Connection timed out, Permission denied, Record not found, Invalid response from server, Timeout',
);

export const SOFTWARE_RULES: readonly TextRule[] = [
  { names: 'version ver semver release firmware', gives: VERSION },
  { names: 'version ver', gives: "numerify('#.#.#')" },
  { names: 'num number name tag string', of: 'version release', gives: VERSION },
  {
    names: 'version',
    of: 'migration schema_migration',
    gives: matching('202[0-5]0[1-9]1[0-9]{7}'),
  },
  {
    names: 'name migration file_name script',
    of: 'migration',
    gives: matching('[0-9]{4}_(create|alter)_(users|orders|posts|tags)'),
  },
  { names: 'req requirement constraint version_range', gives: oneOf('^1.2.0, >=2.0, ~3.1.4, *') },
  { names: 'branch branch_name git_ref', gives: oneOf('main, develop, release, fix/login') },
  {
    names: 'name',
    of: 'repo repository package crate gem library plugin extension addon dependency container',
    gives: matching('(fast|tiny|open|simple|async)-(json|http|cache|auth|log|queue)(-[a-z]{2,3})?'),
  },
  {
    names: 'module component logger namespace app app_label subsystem section area',
    gives: MODULES,
  },
  { names: 'name', of: 'module component namespace', gives: MODULES },
  {
    names: 'cron crontab schedule cron_expression',
    gives: oneOf('0 * * * *, 0 3 * * *, 0 9 * * 1'),
  },
  { names: 'rrule', gives: oneOf('FREQ=DAILY, FREQ=WEEKLY;BYDAY=MO, FREQ=MONTHLY') },
  { names: 'duration timeout ttl delay retention', gives: oneOf('30s, 5m, 1h, 24h') },

  { names: 'key', place: 'alone', gives: NAMED_KEY },
  {
    names: 'key',
    of: 'group cache sort partition routing lookup message template event argument natural scope',
    gives: NAMED_KEY,
  },
  { names: 'key', gives: 'md5()', minLength: 16 },
  { names: 'key', gives: matching('[a-z]{3}_[0-9]{4}') },
  { names: 'k', place: 'alone', gives: SETTING_KEYS },
  { names: 'key name', of: SETTING, gives: SETTING_KEYS },
  { names: 'key name', beside: 'value', gives: SETTING_KEYS },
  { names: 'setting option preference property param parameter variable', gives: SETTING_KEYS },
  { names: 'value val default', gives: SETTING_VALUES },
  { names: 'v', place: 'alone', gives: SETTING_VALUES },
  {
    names: 'key',
    of: 'translation i18n locale',
    gives: matching(
      '(home|login|cart|profile|errors)[.](form|page|menu|dialog)[.](title|hint|save|cancel)',
    ),
  },
  { names: 'value text', of: 'translation', gives: oneOf('Save, Cancel, Welcome back, Sign in') },
  { names: 'translation phrase', gives: oneOf('Save changes, Welcome back, Sign in, Thank you') },
  { names: 'field column attribute attr', gives: FIELD_NAMES },
  { names: 'name key', of: FIELD, gives: FIELD_NAMES },
  { names: 'table table_name', gives: oneOf('users, orders, posts, comments') },
  { names: 'database db db_name database_name schema_name', gives: oneOf('app, analytics, main') },
  { names: 'metric metric_name', gives: oneOf('requests, errors, latency, signups, page_views') },
  { names: 'prefix', gives: matching('[A-Z]{3}'), minLength: 1 },
  { names: 'suffix abbreviation abbr abbrev acronym', gives: matching('[A-Z]{3}'), minLength: 1 },
  { names: 'separator delimiter', gives: oneOf(';, |, -, .') },
  { names: 'ids', gives: matching('[1-9][0-9]?(,[1-9][0-9]){0,2}') },
  { names: 'count quantity qty limit max min length index', gives: matching('[1-9][0-9]?') },
  { names: 'width height weight score rating rank rate', gives: matching('[1-9][0-9]?') },

  { names: 'class class_name cls klass handler', gives: matching(`${CLASS_NAMES}(Job|Handler)`) },
  { names: 'name', of: JOB, gives: matching(`${CLASS_NAMES}(Job|Task)`) },
  { names: 'name', of: 'queue', gives: oneOf('default, mailers, critical, low') },
  {
    names: 'header header_name',
    of: 'http signature auth request',
    gives: oneOf('Authorization, X-Signature, X-Api-Key'),
  },
  { names: 'controller', gives: oneOf('users, sessions, orders, reports') },
  { names: 'function func function_name method_name', gives: oneOf('run, sync, notify, cleanup') },
  {
    names: 'command command_line cmd script startup',
    gives: oneOf('make test, npm run build, ./deploy.sh, ls -la'),
  },
  {
    names: 'sql statement',
    gives: matching('SELECT [*] FROM (users|orders) LIMIT [1-9][0-9]{1,3}'),
  },
  { names: 'query search search_term', gives: oneOf('invoice, pricing, reset password, api docs') },
  { names: 'expression condition formula rule filter', gives: oneOf('total > 100, status = 1') },
  { names: 'pattern regex regexp', gives: oneOf('^[a-z]+$, ^[0-9]+$, ^/api/.*, .*') },
  { names: 'selector', gives: oneOf('#main, .content, article h1') },
  { names: 'css stylesheet', gives: oneOf('body { margin: 0; }, a { color: #0b63ce; }') },
  { names: 'css_class', gives: oneOf('primary, highlight, muted') },
  { names: 'js javascript', gives: oneOf("console.log('ready');, window.scrollTo(0);") },
  { names: 'xml', gives: matching('<item id="[1-9][0-9]{0,4}"/>') },
  { names: 'yaml yml', gives: matching('enabled: (true|false)\nlimit: [1-9][0-9]{1,3}') },
  { names: 'diff patch', gives: matching('@@ -1 [+]1 @@\n-limit = [1-9]\n[+]limit = [1-9][0-9]') },
  { names: 'error err exception failure warning', gives: ERRORS },
  { names: 'message msg text reason detail description', of: 'error failure fail', gives: ERRORS },
  { names: 'code type class', of: 'error failure', gives: oneOf('timeout, not_found, forbidden') },
  {
    names: 'backtrace stack stack_trace traceback trace',
    gives: matching(
      'Error: timed out\n  at (run|fetch) [(](worker|client)[.]js:[1-9][0-9]{1,2}[)]',
    ),
  },
  {
    names: 'log output stdout stderr',
    gives: matching('(Processed|Imported|Checked) [1-9][0-9]{1,3} records in [1-9][.][0-9]s'),
  },

  {
    names: `json data metadata meta settings config configuration options preferences prefs params
      parameters properties props attributes attrs payload extra extras headers args arguments
      kwargs variables vars filters fields changes snapshot spec definition manifest schema
      mapping claims stats request response input custom_fields serialized blob rules conditions
      columns items values features`,
    gives: JSON_TEXT,
  },
  { names: 'body content', of: 'request response webhook', gives: JSON_TEXT },
  { names: 'json', place: 'anywhere', gives: JSON_TEXT },
];
