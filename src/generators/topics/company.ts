import { type GeneratorContext, type Topic, textGenerator } from '../generator';
import { companyLegalForm, companySampler, OF_COMPANY } from '../items/companies';
import { layoutPattern, templatePattern } from '../parts/locale-patterns';
import { mapWords } from '../patterns/map-words';
import type { Pattern } from '../patterns/pattern';
import type { Sampler } from '../sampler';

/** The name of a company. Two families' names are joined by a hyphen without spaces. */
function company(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  if (locale.isRealistic) return companySampler(context, 'name');
  const names = layoutPattern(locale, 'company.name_pattern');
  return mapWords(names, (text) => (text === ' - ' ? '-' : text));
}

function companySuffix(context: GeneratorContext): Pattern {
  if (context.locale.isRealistic) return companyLegalForm(context);
  return templatePattern('{{company.legal_entity_type}}', context.locale);
}

export const companies: Topic = {
  company: textGenerator('The name of a company.', company, OF_COMPANY),
  company_suffix: textGenerator('A legal form, such as LLC.', companySuffix, OF_COMPANY),
};
