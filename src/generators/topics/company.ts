import { type GeneratorContext, type Topic, textGenerator } from '../generator';
import { layoutPattern, templatePattern } from '../parts/locale-patterns';
import { mapWords } from '../patterns/map-words';
import type { Pattern } from '../patterns/pattern';

/** The name of a company. Two families' names are joined by a hyphen without spaces. */
function company({ locale }: GeneratorContext): Pattern {
  const names = layoutPattern(locale, 'company.name_pattern');
  return mapWords(names, (text) => (text === ' - ' ? '-' : text));
}

export const companies: Topic = {
  company: textGenerator('The name of a company.', company),
  company_suffix: textGenerator('A legal form, such as LLC.', ({ locale }) =>
    templatePattern('{{company.legal_entity_type}}', locale),
  ),
};
