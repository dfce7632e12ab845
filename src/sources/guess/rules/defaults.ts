// What a text column's default shows of its other values.

/** The two spellings of a flag. */
export const FLAG_PAIRS: readonly (readonly [no: string, yes: string])[] = [
  ['N', 'Y'],
  ['n', 'y'],
  ['f', 't'],
  ['F', 'T'],
  ['0', '1'],
  ['false', 'true'],
  ['False', 'True'],
  ['FALSE', 'TRUE'],
  ['no', 'yes'],
  ['No', 'Yes'],
  ['NO', 'YES'],
  ['off', 'on'],
];

/** A default that is one of a family's values is joined by the others. */
export const DEFAULT_FAMILIES: readonly (readonly string[])[] = [
  ['en', 'de', 'fr', 'es'],
  ['en_US', 'en_GB', 'de_DE', 'fr_FR'],
  ['en-US', 'en-GB', 'de-DE', 'fr-FR'],
  ['USD', 'EUR', 'GBP'],
  ['usd', 'eur', 'gbp'],
  ['US', 'GB', 'DE', 'FR'],
  ['UTC', 'Europe/London', 'America/New_York', 'Asia/Tokyo'],
  ['light', 'dark'],
  ['asc', 'desc'],
  ['ASC', 'DESC'],
  ['GET', 'POST'],
  ['http', 'https'],
  ['public', 'private'],
  ['daily', 'weekly', 'monthly'],
  ['low', 'medium', 'high'],
];

/** A default in one of these forms is joined by other values in that form. */
export const DEFAULT_FORMS: readonly (readonly [form: RegExp, pattern: string])[] = [
  // Colours
  [/^#[0-9a-f]{3}([0-9a-f]{3})?$/i, '#[0-9a-f]{6}'],
  // Versions
  [/^\d{1,2}\.\d{1,2}\.\d{1,2}$/, '[1-3][.][0-9][.][0-9]'],
  // Times of day
  [/^\d\d:\d\d$/, '(0[6-9]|1[0-9]):(00|30)'],
  // Durations
  [/^\d+[smh]$/, '(5|10|15|30)[smh]'],
  // Cron lines
  [/^[\d*/]+( [\d*/]+){4}$/, '(0|30) [0-9] [*] [*] [*]'],
];

/** Defaults that only stand in until a row has a value of its own. */
export const PLACEHOLDER =
  /^(\s*|-|0|0\.0\.0\.0|null|none|n\/a|unknown|untitled.*|unnamed.*|anonymous|new \w+|default)$/i;
