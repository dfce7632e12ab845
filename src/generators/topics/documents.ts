import { DATE, listOf, STRING } from '../../core/model/type';
import { keyOf, Random } from '../../core/random/random';
import { type CalendarDate, DAY, DateTime } from '../../core/values/calendar';
import { strftime } from '../../core/values/strftime';
import {
  type GeneratorContext,
  generator,
  refuseArguments,
  simpleGenerator,
  type Topic,
  textGenerator,
} from '../generator';
import { integer, option, optional } from '../parameters';
import { birthdaySampler, holderBirthdays } from '../parts/birthdays';
import { dateBound } from '../parts/date-parameters';
import { dayOf, yearsLater } from '../parts/date-ranges';
import { firstName, lastName, withSex } from '../parts/names';
import { nationalId } from '../parts/national-ids';
import { TAXPAYER_IDS } from '../parts/taxpayer-ids';
import { digits, mask } from '../patterns/characters';
import {
  concat,
  drawText,
  oneOf,
  type Pattern,
  type PatternOrText,
  toPattern,
  weighted,
} from '../patterns/pattern';
import { NO_LIMITS } from '../row-birthday';
import type { Sex, Trait } from '../row-entity';
import type { Sampler } from '../sampler';

/** The sex for each of a passport's genders. X has none. */
const SEX_OF: Readonly<Record<string, Sex | undefined>> = { F: 'female', M: 'male' };

const passportNumber = (): Pattern => oneOf([mask('?########'), digits(9)]);

/** The pattern for one of the genders, in Python Faker's shares. */
const byGender = (build: (gender: string) => PatternOrText): Pattern =>
  weighted([
    [493, build('M')],
    [493, build('F')],
    [14, build('X')],
  ]);

const passportGender = (): Pattern => byGender((gender) => gender);

/** Under `realistic=True`, a document is that of the row's person. */
const OF_HOLDER: Trait = { entity: 'person', agrees: 'realistic', varies: true };

/** The pattern for the gender of the row's person, or for any if it has none. */
function byHoldersGender(
  context: GeneratorContext,
  build: (gender: string) => PatternOrText,
): Pattern {
  if (!context.locale.isRealistic || !context.subject) return byGender(build);
  return withSex(context, undefined, (sex) => toPattern(build(sex === 'female' ? 'F' : 'M')));
}

const formatPassportDate = strftime('%d %b %Y');

const SHORT_TERM_YEARS = 5;
const FULL_TERM_YEARS = 10;
/** A passport that is issued to someone younger has the short term. */
const FULL_TERM_AGE = 16;

/** Draws the dates of birth, issue and expiry of a passport that is valid today. */
function drawPassportDates(born: number, now: number, random: Random): string[] {
  const isYoung = yearsLater(born, FULL_TERM_AGE + SHORT_TERM_YEARS) > now;
  const maxTerm = isYoung ? SHORT_TERM_YEARS : FULL_TERM_YEARS;
  const earliestIssueDay = Math.max(dayOf(born), dayOf(yearsLater(now, -maxTerm)) + 1);
  const issued = random.between(earliestIssueDay, dayOf(now)) * DAY;

  const wasIssuedToChild = yearsLater(born, FULL_TERM_AGE) > issued;
  const expires = yearsLater(issued, wasIssuedToChild ? SHORT_TERM_YEARS : maxTerm);
  return [born, issued, expires].map((ms) => formatPassportDate(new DateTime(ms)));
}

/** The dates on the passport of the row's person, or of anyone. */
function passportDates(context: GeneratorContext): Sampler {
  const birthday = holderBirthdays(context);
  return {
    draw(random, row) {
      const born = birthday.draw(random, row) as CalendarDate;
      return drawPassportDates(born.ms, context.now, random);
    },
  };
}

function fullPassport(context: GeneratorContext): Sampler {
  const dates = passportDates(context);
  const number = passportNumber();
  const ownerLines = byHoldersGender(context, (gender) => {
    const sex = SEX_OF[gender];
    return concat(firstName(context, sex), '\n', lastName(context, sex), `\n${gender}`);
  });
  return {
    draw(random, row) {
      const owner = drawText(ownerLines, random);
      const dateLines = dates.draw(random, row) as string[];
      return [owner, ...dateLines, drawText(number, random), ''].join('\n');
    },
  };
}

export const documents: Topic = {
  ssn: generator({
    summary:
      "The number that the locale's country gives a person, or a US taxpayer number of the given type.",
    parameters: {
      taxpayer_identification_number_type: option(['SSN', 'ITIN', 'EIN', 'INVALID_SSN'], 'SSN'),
    },
    returns: STRING,
    trait: OF_HOLDER,
    build: ({ taxpayer_identification_number_type: type }, context) =>
      type === 'SSN' ? nationalId(context) : TAXPAYER_IDS[type](),
  }),
  ein: textGenerator('A US employer identification number.', TAXPAYER_IDS.EIN),
  itin: textGenerator('A US individual taxpayer identification number.', TAXPAYER_IDS.ITIN),
  invalid_ssn: textGenerator(
    'A US social security number that is never issued.',
    TAXPAYER_IDS.INVALID_SSN,
  ),
  passport_dates: generator({
    summary: "A passport's dates of birth, issue and expiry.",
    parameters: { birthday: optional(dateBound('today')) },
    returns: listOf(STRING),
    build(args, context) {
      if (args.birthday === null && context.locale.isRealistic) return passportDates(context);
      const { now } = context;
      const birthday = args.birthday ?? now;
      if (dayOf(birthday) > dayOf(now)) {
        refuseArguments('birthday is after today.', 'Use an earlier date.');
      }
      return { draw: (random: Random) => drawPassportDates(birthday, now, random) };
    },
  }),
  passport_dob: simpleGenerator("A passport holder's birthday.", DATE, (context) =>
    birthdaySampler(NO_LIMITS, context),
  ),
  passport_full: textGenerator(
    'The lines of a passport: names, sex, three dates and number.',
    fullPassport,
    OF_HOLDER,
  ),
  passport_gender: generator({
    summary: 'M, F or, rarely, X. A `seed` other than 0 fixes it.',
    parameters: { seed: integer(0) },
    returns: STRING,
    trait: OF_HOLDER,
    build({ seed }, context) {
      if (seed === 0) return byHoldersGender(context, (gender) => gender);
      const random = new Random().seek(keyOf(String(seed)), 0, 0);
      return drawText(passportGender(), random);
    },
  }),
  passport_number: textGenerator('A passport number.', passportNumber),
  passport_owner: generator({
    summary: 'A given name and a family name.',
    parameters: { gender: option(['M', 'F', 'X'], 'X') },
    returns: listOf(STRING),
    build({ gender }, context) {
      const names = [firstName(context, SEX_OF[gender]), lastName(context, SEX_OF[gender])];
      return { draw: (random: Random) => names.map((name) => drawText(name, random)) };
    },
  }),
};
