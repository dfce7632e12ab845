// Dates of birth, within a call's own limits and those of the row's `age`.

import type { Random } from '../../core/random/random';
import { CalendarDate } from '../../core/values/calendar';
import { checkBoundsInOrder, type GeneratorContext, refuseArguments } from '../generator';
import { type AgeLimits, NO_LIMITS } from '../row-birthday';
import type { Sampler } from '../sampler';
import { type AgeRange, adultRange, ageWeights, unevenDomains } from './ages';
import { birthdays, dayOf, MAX_AGE, yearsLater } from './date-ranges';

/** Birthdays whose ages are spread as in the locale's population. */
function birthdaysByCurve({ locale, now }: GeneratorContext, range: AgeRange): Sampler {
  const evenly = birthdays(now, range.min, range.max);
  const weights = ageWeights(locale, range);
  // These are found on demand, since a call whose arguments vary builds a sampler for each row.
  const lastDays: number[] = [];
  const lastDayFor = (index: number): number => {
    lastDays[index] ??= dayOf(yearsLater(now, -range.min - index));
    return lastDays[index];
  };
  return {
    draw(random) {
      const index = weights.indexFor(random.bits());
      const lastDay = lastDayFor(index);
      return new CalendarDate(lastDay - random.index(lastDay - lastDayFor(index + 1)));
    },
    domains: () => unevenDomains(evenly),
  };
}

/** The limits that meet both a birthday's own and those of the row's age. */
function commonLimits(own: AgeLimits, ofAge: AgeLimits): AgeLimits {
  const minimums = [own.min, ofAge.min].filter((limit) => limit !== null);
  const maximums = [own.max, ofAge.max].filter((limit) => limit !== null);
  const min = minimums.length > 0 ? Math.max(...minimums) : null;
  const max = maximums.length > 0 ? Math.min(...maximums) : null;
  if (min !== null && max !== null && min > max) {
    refuseArguments(
      `The row's age and date_of_birth describe one person, who cannot be at least ${min} and at most ${max}.`,
      'Give them limits that overlap, or use random_int for an age that is unrelated.',
    );
  }
  return { min, max };
}

/** Even birthdays. One that suits the row's age is the same as it would be without that column. */
function evenBirthdays(now: number, own: AgeRange, common: AgeLimits): Sampler {
  const wide = birthdays(now, own.min, own.max);
  const min = common.min ?? own.min;
  const max = common.max ?? Math.max(own.max, min);
  if (min === own.min && max === own.max) return wide;

  const narrow = birthdays(now, min, max);
  const after = dayOf(yearsLater(now, -max - 1));
  const until = dayOf(yearsLater(now, -min));
  return {
    draw(random, row) {
      const born = wide.draw(random, row) as CalendarDate;
      return born.days > after && born.days <= until ? born : narrow.draw(random, row);
    },
    domains: () => narrow.domains?.() ?? [],
  };
}

/** The sampler of `date_of_birth`. */
export function birthdaySampler(own: AgeLimits, context: GeneratorContext): Sampler {
  const { followBirthday, ageLimits = NO_LIMITS } = context;
  const ownRange = { min: own.min ?? 0, max: own.max ?? MAX_AGE };
  checkBoundsInOrder(['minimum_age', ownRange.min], ['maximum_age', ownRange.max]);
  if (followBirthday) {
    const birthdayIn = followBirthday();
    return { draw: (_, row) => birthdayIn(row), isDerived: true, nullable: birthdayIn.mayBeNull };
  }

  const within = (ofAge: AgeLimits): Sampler => {
    const common = commonLimits(own, ofAge);
    return context.locale.isRealistic
      ? birthdaysByCurve(context, adultRange(common))
      : evenBirthdays(context.now, ownRange, common);
  };
  if (typeof ageLimits !== 'function') return within(ageLimits);
  return { draw: (random, row) => within(ageLimits(random, row)).draw(random, row) };
}

/** The birthdays on a document: the row's where it has one, and else anyone's. */
export function holderBirthdays(context: GeneratorContext): Sampler {
  const anyones = birthdaySampler(NO_LIMITS, {
    locale: context.locale,
    now: context.now,
    vocabulary: context.vocabulary,
  });
  const birthdayIn = context.followBirthday?.();
  if (!birthdayIn) return anyones;
  return { draw: (random: Random, row: number) => birthdayIn(row) ?? anyones.draw(random, row) };
}

interface SharedBirthday {
  /** The context in which generators follow the birthday. */
  readonly context: GeneratorContext;
  drawNext(random: Random, row: number): void;
}

/** Under `realistic=True`, one birthday for the fields of a profile. Without it, each draws its own. */
export function sharedBirthday(context: GeneratorContext): SharedBirthday {
  if (!context.locale.isRealistic) return { context, drawNext() {} };

  const sampler = birthdaySampler(NO_LIMITS, context);
  let born: CalendarDate | null = null;
  return {
    context: { ...context, followBirthday: () => () => born },
    drawNext(random, row) {
      born = sampler.draw(random, row) as CalendarDate;
    },
  };
}
