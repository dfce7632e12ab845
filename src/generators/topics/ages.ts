import { DATE, INTEGER } from '../../core/model/type';
import { CalendarDate } from '../../core/values/calendar';
import { type GeneratorContext, generator, type Topic } from '../generator';
import { integer, optional } from '../parameters';
import { adultRange, ageOn, ageSampler } from '../parts/ages';
import { birthdaySampler } from '../parts/birthdays';
import { tzinfo } from '../parts/date-parameters';
import { clockIn, dayOf } from '../parts/date-ranges';
import type { BirthdayReader } from '../row-birthday';
import type { Sampler } from '../sampler';

const ageLimit = optional(integer(undefined, { min: 0, max: 9999 }));

function ageFrom(birthdayIn: BirthdayReader, { now }: GeneratorContext): Sampler {
  const today = new CalendarDate(dayOf(now));
  return {
    draw(_, row) {
      const born = birthdayIn(row);
      return born && ageOn(today, born);
    },
    isDerived: true,
    nullable: birthdayIn.mayBeNull,
  };
}

export const ages: Topic = {
  age: generator({
    summary: "An age in years: that of the row's `date_of_birth`, or else an adult's.",
    parameters: { minimum_age: ageLimit, maximum_age: ageLimit },
    returns: INTEGER,
    build({ minimum_age, maximum_age }, context) {
      const range = adultRange({ min: minimum_age, max: maximum_age });
      const birthdayIn = context.followBirthday?.();
      return birthdayIn ? ageFrom(birthdayIn, context) : ageSampler(context.locale, range);
    },
  }),
  date_of_birth: generator({
    summary:
      'The birthday of someone whose age is within the bounds: by default 0 to 115, or an adult with `realistic=True`.',
    parameters: { tzinfo, minimum_age: ageLimit, maximum_age: ageLimit },
    returns: DATE,
    build({ tzinfo: zone, minimum_age, maximum_age }, context) {
      const inZone = { ...context, now: clockIn(zone, context.now) };
      return birthdaySampler({ min: minimum_age, max: maximum_age }, inZone);
    },
  }),
};
