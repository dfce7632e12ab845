// Columns that hold a yes or a no, in whatever type.

import { Builder } from '../../core/model/builder';
import type { Expression, Literal } from '../../core/model/expression';
import type { Field } from './field';
import { containing, endingIn, wordsOf } from './words';

const QUESTION = containing('is|has|can|should|must');
const COMMAND = /^(was|allows?|show|hide|enable|disable|requires?|needs?) (?!(id|name|title)$)/;
const FLAG_ENDING = endingIn(
  'flag|active|enabled|disabled|deleted|hidden|visible|required|allowed|verified|only|yn',
);
/** `isadmin` and the like, but not `issue` or `hash`. */
const RUN_TOGETHER =
  /^(is(?!su|bn|o)|has(?!h)|can(?!c|d|on|v)|allow(?!an)|show|hide|enable)[a-z]{3,}$/;
const WEAK_HINTS = [
  /(^| )(allow|show|hide|enable|disable|require) /,
  /^(use|no|do|auto|send|notify|include|force|ignore|skip|receive|accept|keep|want) /,
  // An adjective such as "searchable".
  /\w{3,}[ai]ble$/,
  endingIn(
    'public|private|admin|default|read|done|dirty|sticky|draft|online|primary|system|unread|autoload',
  ),
  endingIn('locked|approved|confirmed|archived|published|blocked|banned|pinned|featured'),
];
/** One past participle: "locked", but not "speed". It may also name a moment, as "created" does. */
const PARTICIPLE = /^\w{3,}[^e]ed$/;
const RARELY_TRUE = containing(
  'deleted|removed|archived|banned|blocked|locked|suspended|disabled|hidden|revoked|spam|nsfw',
  'admin|superuser|staff|bot|system|pinned|sticky|featured|flagged|failed|cancell?ed|deprecated',
);
const USUALLY_TRUE = endingIn('active|enabled|visible|valid|verified|confirmed|approved|published');

/** The percentage of rows in which a flag is true. */
const CHANCE = { rare: 10, occasional: 30, even: 50, usual: 90 };

/** Whether a name asks a question, as `is_default_address` does, whatever it ends in. */
export function isQuestion(column: string): boolean {
  return /^(is|has|can|should) /.test(wordsOf(column));
}

/** Whether a name can hardly be anything but a yes or a no. */
export function isFlagName(column: string): boolean {
  const words = wordsOf(column);
  return [QUESTION, COMMAND, FLAG_ENDING, RUN_TOGETHER].some((pattern) => pattern.test(words));
}

/** Whether a name is more likely a yes or a no than a count or a moment. */
export function isLikelyFlag(column: string): boolean {
  const words = wordsOf(column);
  return isFlagName(column) || WEAK_HINTS.some((pattern) => pattern.test(words));
}

/** Whether a number that defaults to 0 or 1 would be a yes or a no, and not a count. */
export function soundsLikeFlag(column: string): boolean {
  return isLikelyFlag(column) || PARTICIPLE.test(wordsOf(column));
}

export function booleanGenerator(field: Field): Expression {
  const build = new Builder(field.span);
  const chance = chanceOfTrue(field, field.usual === undefined ? undefined : Boolean(field.usual));
  return build.call('boolean', chance === CHANCE.even ? [] : [build.value(chance)]);
}

/** A choice between the two spellings of a flag, such as 0 and 1 or 'N' and 'Y'. */
export function flagGenerator(field: Field, pair: readonly [Literal, Literal]): Expression {
  const build = new Builder(field.span);
  const usual = typeof field.usual === 'boolean' ? pair[Number(field.usual)] : field.usual;
  const hasDefault = pair.some((value) => value === usual);
  const chance = chanceOfTrue(field, hasDefault ? usual === pair[1] : undefined);
  const weights = chance === CHANCE.even ? undefined : build.value([100 - chance, chance]);
  return build.call('choice', [build.value(pair)], { weights });
}

function chanceOfTrue({ name, role, isWidened }: Field, usual: boolean | undefined): number {
  if (role || isWidened) return CHANCE.even;
  if (usual) return CHANCE.usual;

  const words = wordsOf(name);
  // A row that starts out unverified is often verified later.
  if (USUALLY_TRUE.test(words)) return usual === false ? CHANCE.occasional : CHANCE.usual;
  return usual === false || RARELY_TRUE.test(words) ? CHANCE.rare : CHANCE.even;
}
