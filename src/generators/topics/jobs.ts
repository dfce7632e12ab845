import type { Random } from '../../core/random/random';
import { splitWords } from '../../core/text/split-words';
import { JAPANESE_JOBS } from '../data/japanese-words';
import { JOBS } from '../data/jobs';
import { splitEntries } from '../data/split';
import { type Generator, type GeneratorContext, type Topic, textGenerator } from '../generator';
import type { Locale } from '../locales/locale';
import { layoutPattern } from '../parts/locale-patterns';
import { SEXES, withSex } from '../parts/names';
import { readWording } from '../parts/regional-wording';
import { drawText, type Pattern, pick, pickByWeight } from '../patterns/pattern';
import type { Sex } from '../row-entity';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';

/** A language's job titles, as parallel lists. */
interface JobTitles extends Readonly<Record<Sex, readonly string[]>> {
  readonly weights: readonly number[];
  readonly differBySex: boolean;
}

function jobTitlesOf(locale: Locale): JobTitles | undefined {
  return locale.cached('job titles', () => {
    const rows = readWording('jobs', locale);
    if (!rows) return undefined;
    return {
      weights: rows.map(([weight]) => Number(weight)),
      male: rows.map(([, title]) => title),
      female: rows.map(([, title, womansTitle]) => womansTitle ?? title),
      differBySex: rows.some(([, , womansTitle]) => womansTitle !== undefined),
    };
  });
}

/** The jobs that a language has without `realistic=True`, if they are not those of its data file. */
function plainJobs(locale: Locale): Pattern | undefined {
  if (locale.language === 'en') return pick(splitEntries(JOBS));
  if (locale.language === 'ja') return pick(splitWords(JAPANESE_JOBS));
  const hasJobWords = locale.has('person.job_type') && locale.has('person.job_area');
  return hasJobWords ? layoutPattern(locale, 'person.job_title_pattern') : undefined;
}

function job(context: GeneratorContext, fixedSex: Sex | undefined): Pattern | Sampler {
  const { locale } = context;
  const plain = plainJobs(locale);
  if (plain && !locale.isRealistic) return plain;

  const titles = jobTitlesOf(locale);
  if (!titles) {
    if (!plain) locale.warnEnglish();
    return plain ?? pick(splitEntries(JOBS));
  }

  const rarer = plain ? [plain] : [];
  const anyTitle = new TextSampler(
    titlePattern(locale, titles, titles.differBySex ? fixedSex : 'male'),
    () => rarer,
  );
  if (!titles.differBySex || !context.subject) return anyTitle;

  // A choice that the row makes cannot be counted, so a unique column goes on to the titles as a list.
  const rowsTitle = withSex(context, fixedSex, (sex) => titlePattern(locale, titles, sex));
  return {
    type: anyTitle.type,
    pattern: rowsTitle,
    draw: (random: Random) => drawText(rowsTitle, random),
    domains: () => anyTitle.domains().map((domain) => ({ ...domain, exact: false })),
  };
}

/** A title for one sex or for either. It takes one draw, so the fields after it in a profile keep their seeds. */
function titlePattern(locale: Locale, titles: JobTitles, sex: Sex | undefined): Pattern {
  return locale.cached(`job ${sex}`, () => {
    const sexes = sex ? [sex] : SEXES;
    const words = sexes.flatMap((each) => titles[each]);
    const weights = sexes.flatMap(() => titles.weights);
    return pickByWeight(words, weights);
  });
}

const jobGenerator = (summary: string, sex?: Sex): Generator =>
  textGenerator(summary, (context) => job(context, sex), {
    entity: 'person',
    agrees: 'realistic',
    varies: true,
    sex,
  });

export const jobs: Topic = {
  job: jobGenerator('An occupation.'),
  job_female: jobGenerator("A woman's occupation.", 'female'),
  job_male: jobGenerator("A man's occupation.", 'male'),
};
