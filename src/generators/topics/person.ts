import { type Generator, type GeneratorContext, type Topic, textGenerator } from '../generator';
import { fullName, namePrefix, nameSuffix } from '../parts/full-name';
import {
  doubleBarrelled,
  firstNames,
  lastNames,
  personName,
  possessiveFor,
  SEXES,
  withSex,
} from '../parts/names';
import { oneOf, type Pattern, pick, toPattern } from '../patterns/pattern';
import type { EntityField, NamePart, Sex } from '../row-entity';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';

/** A generator of text about a person. `description` ends a summary that starts "A woman's". */
export function personGenerator(
  description: string,
  sex: Sex | undefined,
  build: (context: GeneratorContext) => Sampler | Pattern,
  part?: EntityField,
): Generator {
  return textGenerator(`${possessiveFor(sex)} ${description}`, build, {
    entity: 'person',
    field: part,
    sex,
  });
}

/** A sampler of given or family names. A unique column goes on to double-barrelled ones. */
function nameSampler(part: NamePart, context: GeneratorContext, sex: Sex | undefined): Sampler {
  const { locale } = context;
  const namesOf = part === 'first' ? firstNames : lastNames;
  // A realistic double name does not join a woman's name to a man's.
  const isSplitBySex =
    locale.isRealistic && !sex && namesOf(locale, 'female') !== namesOf(locale, 'male');
  const sexes = isSplitBySex ? SEXES : [sex];
  const rarerNames = (): Pattern[] => [
    oneOf(sexes.map((each) => doubleBarrelled(namesOf(locale, each), locale))),
  ];
  return new TextSampler(personName(part, context, sex), rarerNames);
}

const firstNameGenerator = (sex?: Sex): Generator =>
  personGenerator('given name.', sex, (context) => nameSampler('first', context, sex), 'first');

const lastNameGenerator = (sex?: Sex): Generator =>
  personGenerator('family name.', sex, (context) => nameSampler('last', context, sex), 'last');

function fullNameGenerator(sex?: Sex): Generator {
  const build = (context: GeneratorContext): Pattern => fullName(context, sex);
  return personGenerator('full name, now and then with a title.', sex, build, 'name');
}

const prefixGenerator = (fixedSex?: Sex): Generator =>
  personGenerator('title, such as Dr.', fixedSex, (context) =>
    withSex(context, fixedSex, (sex) => namePrefix(context, sex)),
  );

const suffixGenerator = (fixedSex?: Sex): Generator =>
  personGenerator('suffix to a name, such as PhD.', fixedSex, (context) =>
    withSex(context, fixedSex, (sex) => nameSuffix(context, sex)),
  );

const sexLetter = (context: GeneratorContext): Pattern =>
  withSex(context, undefined, (sex) => toPattern(sex === 'female' ? 'F' : 'M'));

export const person: Topic = {
  first_name: firstNameGenerator(),
  first_name_female: firstNameGenerator('female'),
  first_name_male: firstNameGenerator('male'),
  first_name_nonbinary: firstNameGenerator(),
  last_name: lastNameGenerator(),
  last_name_female: lastNameGenerator('female'),
  last_name_male: lastNameGenerator('male'),
  last_name_nonbinary: lastNameGenerator(),
  name: fullNameGenerator(),
  name_female: fullNameGenerator('female'),
  name_male: fullNameGenerator('male'),
  name_nonbinary: textGenerator(
    'A full name with no title.',
    (context) => fullName(context, undefined, 0),
    {
      entity: 'person',
      field: 'name',
    },
  ),
  prefix: prefixGenerator(),
  prefix_female: prefixGenerator('female'),
  prefix_male: prefixGenerator('male'),
  prefix_nonbinary: textGenerator('A title that names no sex.', ({ locale }) => {
    locale.warnEnglish();
    return pick(['Mx.', 'Ind.', 'Misc.', 'Dr.']);
  }),
  suffix: suffixGenerator(),
  suffix_female: suffixGenerator('female'),
  suffix_male: suffixGenerator('male'),
  suffix_nonbinary: textGenerator('A suffix to a name that names no sex.', (context) =>
    nameSuffix(context, 'female'),
  ),
  sex: textGenerator('F or M.', sexLetter, { entity: 'person' }),
  language_name: textGenerator('The name of a language.', ({ locale }) =>
    pick(locale.data<{ name: string }[]>('location.language').map(({ name }) => name)),
  ),
};
