// What the name of a date column says of its period, and of the date that it follows.

import { containing, wordsOf } from './words';

/** In years from now, so the past is negative. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

const BIRTH = containing('birth ?(date|day)?|dob|born');
const FUTURE = containing('\\w*expir(?!ed)\\w*|due|deadline|until|next|not after');

export function guessPeriod(column: string): Period {
  const words = wordsOf(column);
  if (BIRTH.test(words)) return { from: -80, to: -18 };
  return FUTURE.test(words) ? { from: 0, to: 2 } : { from: -5, to: 0 };
}

/** Events that happen in order, with the most days between them where there is a usual limit. */
const SEQUENCES: readonly { earlier: RegExp; later: RegExp; maxDays?: number }[] = [
  {
    earlier: containing('order(ed)?|rental|placed'),
    later: containing('ship(ped)?|delivered|return(ed)?|paid'),
    maxDays: 14,
  },
  {
    earlier: containing('check ?in|arrival|admitted|admission'),
    later: containing('check ?out|departure|discharged?'),
    maxDays: 14,
  },
  { earlier: containing('issued?|issuing|invoiced?'), later: containing('paid|refunded|voided') },
  {
    earlier: containing('start|starts|started|begin|from'),
    later: containing('end|ends|ended|finish(ed)?|to'),
  },
  {
    earlier: containing('created?|creation|inserted|joined|registered'),
    later: containing(
      'updated?|modified|deleted|closed|completed|last|confirmed|cancell?ed|published|verified',
      'approved|resolved|archived|sent|read|processed|locked|paid|shipped',
    ),
  },
];

export interface EarlierDate {
  readonly name: string;
  readonly maxDays?: number | undefined;
}

/** The candidate whose date this column's should follow, as `shipped_at` follows `ordered_at`. */
export function guessEarlierDate(
  column: string,
  candidates: readonly string[],
): EarlierDate | undefined {
  for (const { earlier, later, maxDays } of SEQUENCES) {
    if (!later.test(wordsOf(column))) continue;
    const name = candidates.find((candidate) => {
      const words = wordsOf(candidate);
      return earlier.test(words) && !later.test(words);
    });
    if (name !== undefined) return { name, maxDays };
  }
  return undefined;
}
