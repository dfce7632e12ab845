import { splitWords } from '../../core/text/split-words';
import { JAPANESE_JOBS } from '../data/japanese-words';
import { JOBS } from '../data/jobs';
import { splitEntries } from '../data/split';
import { type GeneratorContext, type Topic, textGenerator } from '../generator';
import { layoutPattern } from '../parts/locale-patterns';
import { type Pattern, pick } from '../patterns/pattern';

function job({ locale }: GeneratorContext): Pattern {
  if (locale.language === 'ja') return pick(splitWords(JAPANESE_JOBS));
  const hasJobWords = locale.has('person.job_type') && locale.has('person.job_area');
  if (locale.language !== 'en' && hasJobWords) {
    return layoutPattern(locale, 'person.job_title_pattern');
  }

  locale.warnEnglish();
  return pick(splitEntries(JOBS));
}

const jobGenerator = textGenerator('An occupation.', job);

export const jobs: Topic = {
  job: jobGenerator,
  job_female: jobGenerator,
  job_male: jobGenerator,
};
