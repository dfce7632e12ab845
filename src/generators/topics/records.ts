import { OBJECT } from '../../core/model/type';
import { type GeneratorContext, generator, refuseArguments, type Topic } from '../generator';
import { option, optional, strings } from '../parameters';
import { sharedBirthday } from '../parts/birthdays';
import { nestedSampler } from '../parts/nested-generator';
import type { RowEntity } from '../row-entity';
import type { Sampler } from '../sampler';
import { listSampler } from '../samplers/list-sampler';
import { jsonText } from './json-text';

/** Each field of a profile, and the generator behind it. No generator gives a blood group. */
const FIELDS = {
  job: 'job',
  company: 'company',
  ssn: 'ssn',
  residence: 'address',
  current_location: 'latlng',
  blood_group: '',
  website: 'url',
  username: 'user_name',
  name: 'name',
  sex: 'sex',
  address: 'address',
  mail: 'free_email',
  birthdate: 'date_of_birth',
};

type Field = keyof typeof FIELDS;

const ALL_FIELDS = Object.keys(FIELDS) as Field[];
const SIMPLE_FIELDS: readonly Field[] = ['username', 'name', 'sex', 'address', 'mail', 'birthdate'];
/** The fields that must agree on one person. */
const PERSONAL_FIELDS: readonly Field[] = ['username', 'name', 'sex', 'mail'];
/** The fields that, under `realistic=True`, also suit that person and lie in one place. */
const REALISTIC_FIELDS: readonly Field[] = [
  'job',
  'ssn',
  'residence',
  'current_location',
  'address',
];

const BLOOD_GROUPS = ['A+', 'A-', 'B+', 'B-', 'AB+', 'AB-', 'O+', 'O-'];
const MAX_WEBSITES = 4;
const SEX_BY_LETTER = { F: 'female', M: 'male' } as const;

function fieldSampler(field: Field, person: RowEntity, context: GeneratorContext): Sampler {
  if (field === 'blood_group') return listSampler(BLOOD_GROUPS);

  const agreesIfRealistic = context.locale.isRealistic && REALISTIC_FIELDS.includes(field);
  const agrees = PERSONAL_FIELDS.includes(field) || agreesIfRealistic;
  const fieldContext = agrees ? { ...context, subject: person } : context;
  const sampler = nestedSampler(FIELDS[field], fieldContext);
  if (field !== 'website') return sampler;
  return {
    draw(random, row) {
      const length = random.between(1, MAX_WEBSITES);
      return Array.from({ length }, () => sampler.draw(random, row));
    },
  };
}

function profileSampler(
  fields: readonly Field[],
  sexLetter: 'M' | 'F' | null,
  context: GeneratorContext,
): Sampler {
  const person: RowEntity = { sex: sexLetter ? SEX_BY_LETTER[sexLetter] : undefined };
  const birthday = sharedBirthday(context);
  const samplers = fields.map((field) => fieldSampler(field, person, birthday.context));
  return {
    draw(random, row) {
      // Each profile is a new person, whom its fields share as the columns of a coherent row do.
      random.subject = random.bits();
      birthday.drawNext(random, row);
      return new Map(fields.map((field, i) => [field, samplers[i].draw(random, row)]));
    },
  };
}

/** The fields with these names, in the profile's order. */
function selectFields(names: readonly string[] | null): readonly Field[] {
  if (names === null) return ALL_FIELDS;
  const unknown = names.find((name) => !Object.hasOwn(FIELDS, name));
  if (unknown !== undefined) {
    refuseArguments(
      `A profile has no field ${unknown}.`,
      `Its fields are ${ALL_FIELDS.join(', ')}.`,
    );
  }
  return ALL_FIELDS.filter((field) => names.includes(field));
}

const sex = optional(option(['M', 'F']));

export const recordTopic: Topic = {
  profile: generator({
    summary: 'One person as an object, with all fields or the given ones.',
    parameters: { fields: optional(strings()), sex },
    returns: OBJECT,
    build: (args, context) => profileSampler(selectFields(args.fields), args.sex, context),
  }),
  simple_profile: generator({
    summary: 'One person as an object: user name, name, sex, address, mail and birthdate.',
    parameters: { sex },
    returns: OBJECT,
    build: (args, context) => profileSampler(SIMPLE_FIELDS, args.sex, context),
  }),
  json: jsonText,
};
