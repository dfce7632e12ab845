import * as regexpp from '@eslint-community/regexpp';
import { faker as base } from '@faker-js/faker/locale/base';
import { faker as en } from '@faker-js/faker/locale/en';
import { faker as enUS } from '@faker-js/faker/locale/en_US';
import pluralize from 'pluralize';
import stringWidth from 'string-width';
import { importedParts } from '../../../imported-parts';
import { needsImport, needsNode } from '../../../refusals';
import { spellInAscii } from '../../../spell-in-ascii';

const FAKER_LOCALE = '@faker-js/faker/locale/';

const LIBRARIES: Readonly<Record<string, unknown>> = {
  '@eslint-community/regexpp': regexpp,
  '@faker-js/faker/locale/base': { faker: base },
  '@faker-js/faker/locale/en': { faker: en },
  '@faker-js/faker/locale/en_US': { faker: enUS },
  'any-ascii': { default: spellInAscii },
  pluralize,
  'string-width': { default: stringWidth },
};

/** A browser cannot load code on demand without waiting, so it has only what is built in or imported. */
export function loadDependency<T>(id: string): T {
  if (id in LIBRARIES) return LIBRARIES[id] as T;
  // The other libraries read and write files and databases.
  if (!id.startsWith(FAKER_LOCALE)) throw needsNode('Reading or writing a file');

  const code = id.slice(FAKER_LOCALE.length);
  const faker = importedParts.fakers[code];
  if (!faker) throw needsImport(`The locale ${code}`, `locale/${code}`);
  return { faker } as T;
}
