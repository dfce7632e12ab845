// What a column's name says of its nulls and of its default.

import { containing, endingIn, wordsOf } from './words';

const APPLICATION_CODE = endingIn('type|kind|status|state|role|visibility|mode');
/** The share of nulls for some names. The first that matches wins. */
const NULL_SHARES: readonly (readonly [words: RegExp, share: number])[] = [
  [containing('deleted|archived|cancell?ed|revoked|locked|banned|suspended'), 0.9],
  [containing('removed|discarded|disabled|deactivated|blocked|rejected|silenced|voided'), 0.9],
  [
    containing(
      'deletion|paused|terminated|refunded|expired|hidden|muted|snoozed|supp?ressed|merged',
    ),
    0.9,
  ],
  [containing('error|exception|failure|failed|backtrace|stack ?trace|traceback'), 0.8],
  [containing('reset|unlock|unconfirmed|recovery|otp|totp|legacy|override'), 0.8],
  [/(address|line|street) 2$|middle name|(^| )(fax|suffix|reason)$/, 0.6],
];
const USUAL_NULL_SHARE = 0.1;
const BOOKKEEPING = containing('created?|updated?|inserted');

/** Whether a column holds one of a few words that only its application knows. */
export function soundsLikeCode(column: string): boolean {
  return APPLICATION_CODE.test(wordsOf(column));
}

/** The share of a nullable column's rows that are null: most of them, for `deleted_at`. */
export function guessNullShare(column: string): number {
  const words = wordsOf(column);
  return NULL_SHARES.find(([pattern]) => pattern.test(words))?.[1] ?? USUAL_NULL_SHARE;
}

/** Whether a column that may be null is usually filled in all the same, as `created_at` is. */
export function isUsuallySet(column: string): boolean {
  return BOOKKEEPING.test(wordsOf(column));
}
