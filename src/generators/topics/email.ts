import { STRING } from '../../core/model/type';
import {
  type Generator,
  type GeneratorContext,
  generator,
  type Topic,
  textGenerator,
} from '../generator';
import { flag, nonEmpty, optional } from '../parameters';
import { asciiNames, domainWord } from '../parts/ascii-names';
import { realisticUserName } from '../parts/realistic-user-name';
import { workEmail } from '../parts/work-email';
import { characters, digits, LOWER } from '../patterns/characters';
import { mapWords } from '../patterns/map-words';
import {
  concat,
  oneOf,
  type Pattern,
  type PatternOrText,
  pick,
  weighted,
} from '../patterns/pattern';
import { PERSONAL } from '../row-entity';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';

/** RFC 2606 keeps these domains from ever being anyone's. */
const reservedDomain = (): Pattern => pick(['example.com', 'example.org', 'example.net']);

const freeDomain = ({ locale }: GeneratorContext): Pattern =>
  pick(locale.neutralData('internet.free_email'));

export const topLevelDomain = ({ locale }: GeneratorContext): Pattern =>
  pick(locale.neutralData('internet.domain_suffix'));

const companyDomain = (context: GeneratorContext): Pattern =>
  concat(domainWord(context), '.', topLevelDomain(context));

const anyDomain = (context: GeneratorContext): Pattern =>
  oneOf([freeDomain(context), companyDomain(context)]);

/** A realistic name at a real domain would often be someone's address, so it gets a reserved one. */
const unlessRealistic =
  (domain: (context: GeneratorContext) => Pattern) =>
  (context: GeneratorContext): Pattern =>
    context.locale.isRealistic ? reservedDomain() : domain(context);

const initialOf = (name: string): string => name[0];

/**
 * A sampler of user names with `ending` after them. In the commonest form, `joiner` stands between
 * the two names. A unique column goes on to forms with longer numbers.
 */
function userName(context: GeneratorContext, joiner = '', ending: PatternOrText = ''): Sampler {
  const { first, last } = asciiNames(context);
  const numbered = (length: number): Pattern => concat(first, joiner, last, digits(length), ending);
  const rarerForms = (): Pattern[] => [numbered(4), numbered(7)];
  if (context.locale.isRealistic) {
    return new TextSampler(concat(realisticUserName(context, joiner), ending), rarerForms);
  }

  const initial = context.subject ? mapWords(first, initialOf) : characters(LOWER);
  const forms = weighted([
    [3, concat(first, joiner, last)],
    [2, concat(last, first)],
    [2, concat(first, last, digits(2))],
    [1, concat(first, digits(2))],
    [1, concat(initial, last)],
    [1, concat(initial, last, digits(3))],
  ]);
  return new TextSampler(concat(forms, ending), rarerForms);
}

const emailAt = (context: GeneratorContext, domain: PatternOrText): Sampler =>
  userName(context, '.', concat('@', domain));

function emailGenerator(where: string, domain: (context: GeneratorContext) => Pattern): Generator {
  const summary = `An email address ${where}.`;
  return textGenerator(summary, (context) => emailAt(context, domain(context)), PERSONAL);
}

const safeEmail = emailGenerator('at a reserved domain', reservedDomain);
const freeEmail = emailGenerator(
  "at a free provider; it may be a real person's",
  unlessRealistic(freeDomain),
);
const companyEmail = textGenerator(
  "An email address at a company's domain; it may be a real person's.",
  (context) =>
    context.locale.isRealistic ? workEmail(context) : emailAt(context, companyDomain(context)),
  { ...PERSONAL, borrowsFrom: 'company' },
);

export const email: Topic = {
  email: generator({
    summary:
      'An email address. Its domain is a reserved one unless `safe=False` or `domain` is given.',
    parameters: { safe: flag(true), domain: optional(nonEmpty()) },
    returns: STRING,
    trait: PERSONAL,
    build({ safe, domain }, context) {
      if (domain !== null) return emailAt(context, domain);
      return emailAt(context, safe ? reservedDomain() : anyDomain(context));
    },
  }),
  safe_email: safeEmail,
  free_email: freeEmail,
  company_email: companyEmail,
  ascii_email: emailGenerator(
    "at any domain; it may be a real person's",
    unlessRealistic(anyDomain),
  ),
  ascii_safe_email: safeEmail,
  ascii_free_email: freeEmail,
  ascii_company_email: companyEmail,
  free_email_domain: textGenerator('The domain of a free email provider.', freeDomain),
  safe_domain_name: textGenerator('A domain that is reserved for examples.', reservedDomain),
  user_name: textGenerator('A login name in lower case.', (context) => userName(context), PERSONAL),
};
