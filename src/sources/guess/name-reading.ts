// Takes the names of a column and its table apart, for the rules to match.

import { splitWords } from '../../core/text/split-words';
import type { Field } from './field';
import { wordsOf } from './words';

export type Named = Pick<Field, 'name' | 'table' | 'siblings'>;

/** Words that do not change what a column is about: a `display_name` is a `name`. */
const MODIFIERS = new Set(
  splitWords(`display full short long original orig internal external public default current new old
    last first previous prev next main primary secondary friendly unique normalized lower canonical
    custom local remote base common alternate alt preferred native printable formatted cached str`),
);
/** Last words of a table's name that leave its subject to the word before: `product_translations`. */
const TABLE_ENDINGS = new Set(
  splitWords(`translation description lang i18n locale history version revision info detail data
    entity record entry archive table tbl master base mapping map v text id content`),
);
/** Words of a table's name that would not read as the name of a thing. */
const VAGUE_NOUNS = new Set(splitWords('meta metadata title name description value'));
/** A word is only sought at the end of a longer one if both parts have this many letters. */
const MIN_PART_LENGTH = 4;
/** A first word that is no longer than this is taken for a prefix, as in `rc_title`. */
const PREFIX_LENGTH = 2;
const SHORT_WORDS = new Set(['to', 'cc', 'og', 'po', 'at', 'ts']);
const MIN_PREFIXED_COLUMNS = 3;

const IRREGULAR_PLURALS: ReadonlyMap<string, string> = new Map([
  ['people', 'person'],
  ['children', 'child'],
  ['movies', 'movie'],
  ['cookies', 'cookie'],
  ['caches', 'cache'],
  ['series', 'series'],
  ['news', 'news'],
  ['alias', 'alias'],
  ['ids', 'id'],
  ['ips', 'ip'],
]);

export function singularOf(word: string): string {
  const irregular = IRREGULAR_PLURALS.get(word);
  if (irregular) return irregular;
  if (word.endsWith('ies')) return `${word.slice(0, -3)}y`;
  if (/(ss|x|ch|sh|tus|lias)es$/.test(word)) return word.slice(0, -2);
  return /..[^su]s$/.test(word) ? word.slice(0, -1) : word;
}

export const isModifier = (word: string): boolean => MODIFIERS.has(word);

export const wordListOf = (name: string): string[] => splitWords(wordsOf(name));

/** The words before a matched name that say what the column is about, without any prefix. */
export function qualifiersOf(before: readonly string[], { siblings }: Named): string[] {
  const [first] = before;
  const isShort = before.length === 1 && first.length <= PREFIX_LENGTH && !SHORT_WORDS.has(first);
  const hasPrefix = isShort || (first !== undefined && first === siblings?.prefix);
  return before.slice(hasPrefix ? 1 : 0).filter((word) => !isModifier(word));
}

/** What some words may be about, the likeliest first: `user_roles` gives "userrole" and "role". */
export function subjectsOf(words: readonly string[], known: ReadonlySet<string>): string[] {
  const last = singularOf(words.at(-1) ?? '');
  const subjects = words.length > 1 ? [words.at(-2) + last, last] : [last];
  // A `usergroup` is a `group`, but a `transaction` is no `action`, nor `capacity` a `city`.
  if (known.has(last) || last.endsWith('ity')) return subjects;
  for (let start = MIN_PART_LENGTH; start <= last.length - MIN_PART_LENGTH; start++) {
    subjects.push(last.slice(start));
  }
  return subjects;
}

export function tableSubjectsOf(table: string, known: ReadonlySet<string>): string[] {
  const words = tableWordsOf(table);
  const subjects = subjectsOf(withoutEndings(words), known);
  // `category_lang` holds categories in each language, and not languages.
  const isTranslation = words.length > 1 && words.at(-1) === 'lang';
  return isTranslation ? subjects : [...subjectsOf(words, known), ...subjects];
}

/** The noun for what a column describes: "report" for `report_name`, or for `name` in `reports`. */
export function thingOf(named: Named): string {
  const qualifiers = qualifiersOf(wordListOf(named.name).slice(0, -1), named);
  const tableWords = withoutEndings(tableWordsOf(named.table));
  const tableNoun = tableWords.findLast((word) => !VAGUE_NOUNS.has(singularOf(word)));
  const nouns = [qualifiers.at(-1), tableNoun];
  const noun = nouns.find((word) => word !== undefined && /^[a-z]{3,16}$/.test(word));
  return singularOf(noun ?? 'item');
}

function tableWordsOf(table: string): string[] {
  return wordListOf(table).filter((word) => !/^\d+$/.test(word));
}

function withoutEndings(words: readonly string[]): readonly string[] {
  const hasEnding = words.length > 1 && TABLE_ENDINGS.has(singularOf(words.at(-1) as string));
  return hasEnding ? withoutEndings(words.slice(0, -1)) : words;
}

/** What the names of a table's columns say about each of them. */
export function siblingsOf(columns: readonly string[]): NonNullable<Field['siblings']> {
  const wordLists = columns.map(wordListOf);
  const first = wordLists.at(-1)?.[0];
  const prefixed = wordLists.filter((words) => words.length > 1 && words[0] === first);
  const hasPrefix = prefixed.length >= Math.max(MIN_PREFIXED_COLUMNS, columns.length - 1);
  const prefix = hasPrefix ? first : undefined;
  const names = wordLists.map((words) => words.slice(words[0] === prefix ? 1 : 0).join(''));
  return { prefix, names: new Set(names) };
}
