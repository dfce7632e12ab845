// faker-js's instances are costly to make, so all columns in a locale share one. It takes its
// random numbers, its clock and its warnings from whichever cell is being drawn.

import type { Faker, LocaleDefinition } from '@faker-js/faker';
import type { Random } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import type { GeneratorContext } from '../generator';
import { definitionsOf, englishLocale, type Locale, sharedFaker } from '../locales/locale';
import {
  asciiName,
  isPrintableAscii,
  romanizableContext,
  toAscii,
  UNSPELLABLE_NAME,
} from '../parts/ascii-names';
import { firstName, lastName } from '../parts/names';
import { drawText } from '../patterns/pattern';
import type { NamePart } from '../row-entity';

let currentCell: { random: Random; context: GeneratorContext };

const instancesByLocale = new Map<string, Faker>();

/** Runs a task with a faker-js instance that draws from the cell's stream, on the run's clock. */
export function withFaker<T>(
  context: GeneratorContext,
  random: Random,
  task: (faker: Faker) => T,
): T {
  const outerCell = currentCell;
  currentCell = { random, context };
  try {
    return task(instanceFor(context.locale));
  } finally {
    currentCell = outerCell;
  }
}

function instanceFor(locale: Locale): Faker {
  return getOrCreate(instancesByLocale, locale.code, () => {
    const FakerClass = sharedFaker(locale.code).constructor as typeof Faker;
    const faker = new FakerClass({
      locale: withEnglishFallbacks(locale),
      randomizer: { next: () => currentCell.random.float(), seed() {} },
    });
    faker.setDefaultRefDate(() => new Date(currentCell.context.now));
    if (locale.language !== 'en') {
      makeUserNamesReadable(faker, locale);
      makeSlugsReadable(faker, locale);
    }
    return faker;
  });
}

/** The locale's data. An entry that it lacks or rules out is English, and warns when it is read. */
function withEnglishFallbacks(locale: Locale): LocaleDefinition {
  const english = definitionsOf('en');
  const topics: Record<string, Record<string, unknown>> = {};
  for (const [topic, entries] of Object.entries(definitionsOf(locale.code))) {
    topics[topic] = { ...entries };
    if (topic === 'metadata') continue;

    for (const entry of Object.keys(english[topic] ?? {})) {
      if (locale.has(`${topic}.${entry}`)) continue;
      Object.defineProperty(topics[topic], entry, {
        get() {
          currentCell.context.locale.warnOf('English');
          return english[topic]?.[entry];
        },
      });
    }
  }
  return topics as LocaleDefinition;
}

/** faker-js makes gibberish of the letters in a name that it cannot spell in ASCII. */
function makeUserNamesReadable({ internet }: Faker, locale: Locale): void {
  const { username } = internet;
  // Kanji can be romanized only in the names whose readings are known.
  const canSpell = (part: NamePart, name: string): boolean =>
    locale.language !== 'ja' ||
    isPrintableAscii(name) ||
    asciiName(part, name, 'ja') !== UNSPELLABLE_NAME;

  internet.username = (options = {}) => {
    const context = romanizableContext(currentCell.context);
    const drawnFirst = drawText(firstName(context), currentCell.random);
    const drawnLast = drawText(lastName(context), currentCell.random);
    const spell = (part: NamePart, requested: string | undefined, drawn: string): string => {
      const name = requested && canSpell(part, requested) ? requested : drawn;
      return asciiName(part, name, context.locale.language);
    };
    return username({
      firstName: spell('first', options.firstName, drawnFirst),
      lastName: spell('last', options.lastName, drawnLast),
    });
  };
}

/** Spells slugs in ASCII, and takes English words for those that cannot be. */
function makeSlugsReadable({ helpers, internet, lorem, system }: Faker, locale: Locale): void {
  const { slugify } = helpers;
  helpers.slugify = (text = '') => slugify(toAscii(text, locale.language));
  system.fileName = (options) => englishInstance().system.fileName(options);
  if (locale.isLatin) return;

  lorem.slug = (count) => englishInstance().lorem.slug(count);
  internet.domainWord = () => englishInstance().internet.domainWord();
}

function englishInstance(): Faker {
  currentCell.context.locale.warnEnglish();
  return instanceFor(englishLocale());
}
