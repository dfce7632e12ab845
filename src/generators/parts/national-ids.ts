// Chooses the number that a locale's country gives to people. The forms are in ids/.

import type { Random } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import { CalendarDate } from '../../core/values/calendar';
import type { GeneratorContext } from '../generator';
import { characters, digits, numerals } from '../patterns/characters';
import { concat, drawText, type Pattern, pick, toPattern } from '../patterns/pattern';
import type { NamePart, Sex } from '../row-entity';
import type { Sampler } from '../sampler';
import { holderBirthdays } from './birthdays';
import { withLuhn } from './check-digits';
import { birthdays, dayOf } from './date-ranges';
import { EASTERN_IDS } from './ids/eastern-ids';
import type { Holder, PersonalId, PersonalIds } from './ids/holder';
import { NORTHERN_IDS } from './ids/northern-ids';
import { type FormsByCountry, fillLayout, form } from './ids/number-forms';
import { CHINESE_DISTRICTS, OVERSEAS_IDS, withChineseCharacter } from './ids/overseas-ids';
import { SERIAL_IDS } from './ids/serial-ids';
import { WESTERN_IDS, withFrenchKey } from './ids/western-ids';
import { personName, withSex } from './names';

const PERSONAL_IDS: PersonalIds = {
  ...NORTHERN_IDS,
  ...EASTERN_IDS,
  ...WESTERN_IDS,
  ...OVERSEAS_IDS,
};

const month = (): Pattern => numerals(1, 12, 2);
const monthAndDay = (): Pattern => concat(month(), numerals(1, 28, 2));

/** How three countries' personal ids are drawn without `realistic=True`. Seeds depend on these patterns. */
const PATTERNED_IDS: FormsByCountry = {
  CN() {
    const birthday = concat(numerals(1950, 2005), monthAndDay());
    return form(concat(pick(CHINESE_DISTRICTS), birthday, digits(3)), withChineseCharacter);
  },
  FR() {
    const sexAndBirth = concat(characters('12'), digits(2), month());
    const place = concat(numerals(21, 95), numerals(1, 299, 3));
    return form(concat(sexAndBirth, place, numerals(1, 999, 3)), withFrenchKey);
  },
  SE: () =>
    form(concat(digits(2), monthAndDay(), numerals(1, 999, 3)), (body) =>
      fillLayout(withLuhn(body), '######-####'),
    ),
};

/** Makes a holder's way to draw names. Their lists are loaded only for an id that asks for one. */
function nameDrawer(context: GeneratorContext, sex: Sex): Holder['drawName'] {
  const patterns = new Map<NamePart, Pattern>();
  return (part, random) =>
    drawText(
      getOrCreate(patterns, part, () => personName(part, context, sex)),
      random,
    );
}

function personalIdSampler(drawId: PersonalId, context: GeneratorContext): Sampler {
  const { now, locale } = context;
  const birthday = locale.isRealistic ? holderBirthdays(context) : birthdays(now, 18, 105);
  const sexes = withSex(context, undefined, toPattern);
  const thisYear = new CalendarDate(dayOf(now)).year;
  const drawNameOf = { female: nameDrawer(context, 'female'), male: nameDrawer(context, 'male') };
  return {
    draw(random: Random, row: number) {
      const born = birthday.draw(random, row) as CalendarDate;
      const sex = drawText(sexes, random) as Sex;
      const holder = { born, sex, thisYear, drawName: drawNameOf[sex] };
      for (;;) {
        const id = drawId(holder, random);
        if (id !== undefined) return id;
      }
    },
  };
}

/** The number of the locale's country, or else a US social security number, with a warning. */
export function nationalId(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  const country = locale.homeCountry;
  if (country in SERIAL_IDS) return SERIAL_IDS[country]();
  if (country in PATTERNED_IDS && !locale.isRealistic) return PATTERNED_IDS[country]();
  if (country in PERSONAL_IDS) return personalIdSampler(PERSONAL_IDS[country], context);
  locale.warnForeign();
  return SERIAL_IDS.US();
}
