import { INTEGER, STRING } from '../../core/model/type';
import { keyOf, Random } from '../../core/random/random';
import { splitWords } from '../../core/text/split-words';
import {
  type GeneratorContext,
  generator,
  type Parameter,
  type Topic,
  textGenerator,
} from '../generator';
import { companySampler, OF_COMPANY, RESERVED_ENDING } from '../items/companies';
import type { Locale } from '../locales/locale';
import { flag, integer, nonEmpty, optional, string, strings } from '../parameters';
import { domainWord, toAscii } from '../parts/ascii-names';
import { asciiWord } from '../parts/ascii-words';
import { characters, LOWER, mask, numerals } from '../patterns/characters';
import {
  computed,
  concat,
  concatAll,
  drawText,
  oneOf,
  type Pattern,
  pick,
} from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { integerSampler } from '../samplers/integer-sampler';
import { listSampler } from '../samplers/list-sampler';
import { topLevelDomain } from './email';

const HOST_KINDS = 'db srv desktop laptop lt email web';
const SUBDOMAINS = 'app api shop mail portal support docs blog intranet status';
const FOLDER_NAMES =
  'app main wp-content search category tag categories tags blog posts list explore';
const PAGE_NAMES =
  'index home search main post homepage category register login faq about terms privacy author';
const IMAGE_SERVICES = [
  'https://picsum.photos/{width}/{height}',
  'https://dummyimage.com/{width}x{height}',
  'https://placehold.co/{width}x{height}',
];

/** The schemes of a URL. An empty list leaves the scheme out. */
const schemes: Parameter<readonly string[]> = {
  ...strings(),
  defaultValue: null,
  read(value, context) {
    if (value === null) return ['http', 'https'];
    return String(value) === '' ? [''] : strings().read(value, context);
  },
};
const deep = optional(integer(undefined, { min: 1, max: 1000 }));
const imageSize = optional(integer(undefined, { min: 1, max: 100_000 }));

/** So many draws of a pattern, with a separator between them. */
function repeatJoined(pattern: Pattern, times: number, separator: string): Pattern {
  const later = Array<Pattern>(times - 1).fill(concat(separator, pattern));
  return concatAll([pattern, ...later]);
}

/** Puts text around a domain, as a URL does. */
type Surround = (domain: Pattern) => Pattern;

/** A value around a domain of so many levels. With `realistic=True` it is the company's, and reserved. */
function aroundDomain(
  context: GeneratorContext,
  levels: number,
  surround: Surround,
): Sampler | Pattern {
  if (!context.locale.isRealistic) {
    const names = repeatJoined(domainWord(context), levels, '.');
    return surround(concat(names, '.', topLevelDomain(context)));
  }
  const subdomains = Array<Pattern>(levels - 1).fill(concat(pick(splitWords(SUBDOMAINS)), '.'));
  return companySampler(context, 'domain', (name) =>
    surround(concat(...subdomains, name, RESERVED_ENDING)),
  );
}

function hostname(context: GeneratorContext, levels: number): Sampler | Pattern {
  const host = concat(pick(splitWords(HOST_KINDS)), mask('-##'));
  return levels === 0 ? host : aroundDomain(context, levels, (domain) => concat(host, '.', domain));
}

const url = (
  context: GeneratorContext,
  schemeNames: readonly string[],
  path: Pattern | '' = '',
): Sampler | Pattern =>
  aroundDomain(context, 1, (domain) =>
    concat(pick(schemeNames), '://', pick(['www.', '']), domain, '/', path),
  );
const page = (): Pattern => pick(splitWords(PAGE_NAMES));
const extension = (): Pattern => pick(['.html', '.htm', '.php', '.jsp', '.asp']);

function uriPath(depth: number | null): Pattern {
  const folder = pick(splitWords(FOLDER_NAMES));
  const depths = depth ? [depth] : [1, 2, 3];
  return oneOf(depths.map((folderCount) => repeatJoined(folder, folderCount, '/')));
}

/** An address with `{width}` and `{height}` filled in. A size that is null is drawn. */
function imageUrl(
  address: string,
  sizes: Readonly<Record<'width' | 'height', number | null>>,
  locale: Locale,
): Pattern {
  const parts = address.split(/\{(width|height)\}/).map((piece, i) => {
    const isText = i % 2 === 0;
    if (isText) return piece;
    const size = sizes[piece as 'width' | 'height'];
    return size ? String(size) : locale.cached('image sizes', () => numerals(1, 1024));
  });
  return concatAll(parts);
}

/** The words of a text in lower-case ASCII, joined by dashes. */
function slugify(text: string, language: string): string {
  const plain = toAscii(text, language).toLowerCase().replaceAll("'", '');
  const words = plain.match(/[a-z0-9]+/g) ?? [];
  return words.join('-');
}

export const web: Topic = {
  dga: generator({
    summary: 'A domain such as malware makes up. A full date fixes its letters.',
    parameters: {
      year: optional(integer(undefined, { min: 1, max: 9999 })),
      month: optional(integer(undefined, { min: 1, max: 12 })),
      day: optional(integer(undefined, { min: 1, max: 31 })),
      tld: optional(nonEmpty()),
      length: optional(integer(undefined, { min: 1, max: 63 })),
    },
    returns: STRING,
    build({ year, month, day, tld, length }, context) {
      const label = computed((random) => {
        const date = [
          year ?? random.between(1, 9999),
          month ?? random.between(1, 12),
          day ?? random.between(1, 30),
        ];
        const letters = characters(LOWER, length ?? random.between(2, 63));
        const randomForDate = new Random().seek(keyOf(String(date)), 0, 0);
        return drawText(letters, randomForDate);
      });
      return concat(label, '.', tld ?? topLevelDomain(context));
    },
  }),
  domain_name: generator({
    summary: 'A domain with `levels` names before its ending.',
    parameters: { levels: integer(1, { min: 1, max: 100 }) },
    returns: STRING,
    trait: OF_COMPANY,
    build: ({ levels }, context) => aroundDomain(context, levels, (domain) => domain),
  }),
  domain_word: textGenerator(
    'One name of a domain.',
    (context) =>
      context.locale.isRealistic ? companySampler(context, 'domain') : domainWord(context),
    OF_COMPANY,
  ),
  hostname: generator({
    summary: "A machine's name, with a domain of `levels` names.",
    parameters: { levels: integer(1, { min: 0, max: 100 }) },
    returns: STRING,
    trait: OF_COMPANY,
    build: ({ levels }, context) => hostname(context, levels),
  }),
  http_method: textGenerator('An HTTP method.', () =>
    pick(splitWords('GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH')),
  ),
  http_status_code: generator({
    summary: 'A status from 100 to 599, or only one that has a meaning.',
    parameters: { include_unassigned: flag(true) },
    returns: INTEGER,
    build({ include_unassigned }, { locale }) {
      if (include_unassigned) return integerSampler(100, 599);
      const byClass = locale.neutralData<Record<string, number[]>>('internet.http_status_code');
      return listSampler(Object.values(byClass).flat());
    },
  }),
  image_url: generator({
    summary:
      'The address of a placeholder image. In your own, `{width}` and `{height}` are filled in.',
    parameters: { width: imageSize, height: imageSize, placeholder_url: optional(nonEmpty()) },
    returns: STRING,
    build(args, { locale }) {
      const templates = args.placeholder_url ? [args.placeholder_url] : IMAGE_SERVICES;
      return oneOf(templates.map((address) => imageUrl(address, args, locale)));
    },
  }),
  slug: generator({
    summary: 'Words joined by dashes: random ones, or those of `value`.',
    parameters: { value: optional(string()) },
    returns: STRING,
    build({ value }, { locale }) {
      if (value !== null) return slugify(value, locale.language);
      const word = asciiWord(locale);
      return oneOf([2, 3, 4].map((wordCount) => repeatJoined(word, wordCount, '-')));
    },
  }),
  tld: textGenerator('The ending of a domain.', topLevelDomain),
  uri: generator({
    summary: 'The address of a page, `deep` folders down.',
    parameters: { schemes, deep },
    returns: STRING,
    trait: OF_COMPANY,
    build: (args, context) =>
      url(context, args.schemes, concat(uriPath(args.deep), '/', page(), extension())),
  }),
  uri_extension: textGenerator("The ending of a page's name.", extension),
  uri_page: textGenerator('The name of a page.', page),
  uri_path: generator({
    summary: 'A path of `deep` folders.',
    parameters: { deep },
    returns: STRING,
    build: (args) => uriPath(args.deep),
  }),
  url: generator({
    summary: 'The address of a site, ending in a slash.',
    parameters: { schemes },
    returns: STRING,
    trait: OF_COMPANY,
    build: (args, context) => url(context, args.schemes),
  }),
};
