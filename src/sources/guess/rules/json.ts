import type { JsonRule } from './rule';

/** A column of at least this length holds any of the values below, as text. */
export const LONGEST_JSON = 100;

export const JSON_RULES: readonly JsonRule[] = [
  {
    names: 'settings preferences prefs',
    of: 'user account profile member ui',
    gives: "{'theme': choice(['light', 'dark']), 'notifications': boolean()}",
  },
  {
    names: 'config configuration options settings preferences prefs',
    gives: "{'enabled': boolean(80), 'timeout': choice([10, 30, 60])}",
  },
  {
    names: 'metadata meta properties props attributes attrs extra context details info',
    gives: "{'source': choice(['web', 'api', 'import'])}",
  },
  {
    names: 'data payload body request response result input output snapshot',
    gives: "{'id': random_int(1, 1000), 'status': choice(['active', 'pending'])}",
  },
  { names: 'params parameters variables kwargs query', gives: "{'id': random_int(1, 1000)}" },
  { names: 'args arguments ids', gives: '[random_int(1, 100)]' },
  { names: 'headers', gives: "{'Content-Type': choice(['application/json', 'text/html'])}" },
  { names: 'filter filters conditions criteria', gives: "{'status': choice(['open', 'closed'])}" },
  {
    names: 'changes diff changeset',
    gives: "{'status': ['pending', choice(['active', 'closed'])]}",
  },
  { names: 'error', gives: "{'message': choice(['Connection timed out', 'Permission denied'])}" },
  { names: 'stats statistics metrics counts usage', gives: "{'total': random_int(0, 500)}" },
  { names: 'address', gives: "{'city': city(), 'postal_code': postcode()}" },
  {
    names: 'location coordinates geo',
    gives: "{'lat': randint(-60, 60), 'lng': randint(-180, 180)}",
  },
  { names: 'position', gives: "{'x': randint(0, 800), 'y': randint(0, 600)}" },
  { names: 'profile user author contact', gives: "{'name': name()}" },
  { names: 'credentials secrets auth', gives: "{'token': md5()}" },
  { names: 'name title label', gives: "{'en': choice(['General', 'Featured', 'Archive'])}" },
  {
    names: 'tags labels keywords categories topics',
    gives: "random_sample(['news', 'design', 'travel', 'urgent', 'ideas'], length=2)",
  },
  { names: 'scopes permissions', gives: "random_sample(['read', 'write', 'admin'], length=2)" },
  { names: 'roles', gives: "[choice(['admin', 'editor', 'member'])]" },
  { names: 'events', gives: "random_sample(['created', 'updated', 'deleted'], length=2)" },
  { names: 'fields columns', gives: "random_sample(['name', 'email', 'status'], length=2)" },
  { names: 'emails recipients to cc bcc', gives: '[email()]' },
  { names: 'urls uris links', gives: "[regex('https://example[.]com/[a-z0-9]{6}')]" },
  { names: 'languages locales', gives: '[language_code()]' },
];
