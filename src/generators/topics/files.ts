import { STRING } from '../../core/model/type';
import { splitWords } from '../../core/text/split-words';
import { generator, refuseArguments, type Topic } from '../generator';
import type { Locale } from '../locales/locale';
import { flag, integer, option, optional, string, strings } from '../parameters';
import { asciiWord, rarerAsciiWord } from '../parts/ascii-words';
import { characters, DIGITS, LOWER } from '../patterns/characters';
import { concat, concatAll, oneOf, type Pattern, pick } from '../patterns/pattern';
import { TextSampler } from '../samplers/text-sampler';

const EXTENSIONS = {
  audio: 'flac mp3 wav ogg',
  image: 'bmp gif jpeg jpg png tiff webp',
  office: 'doc docx xls xlsx ppt pptx odt ods odp pages numbers key pdf',
  text: 'css csv html js json txt',
  video: 'mp4 avi mov webm',
};

const MIME_TYPES = {
  application:
    'json xml pdf zip gzip javascript octet-stream postscript xhtml+xml atom+xml rss+xml ogg',
  audio: 'basic mp4 mpeg ogg vorbis webm flac',
  image: 'gif jpeg png svg+xml tiff webp',
  message: 'http partial rfc822',
  model: 'iges mesh vrml gltf+json',
  multipart: 'mixed alternative related form-data signed encrypted',
  text: 'css csv html javascript plain vcard xml markdown',
  video: 'mpeg mp4 ogg quicktime webm',
};

type Category = keyof typeof EXTENSIONS;

const category = optional(option(Object.keys(EXTENSIONS) as Category[]));
const extension = optional(strings());

/** The extensions of one category, or of all for null. */
function extensionsOf(chosen: Category | null): string[] {
  const lists = chosen ? [EXTENSIONS[chosen]] : Object.values(EXTENSIONS);
  return lists.flatMap(splitWords);
}

/** An extension with its dot. An empty one stays empty. */
const withDot = (text: string): string => (text === '' || text.startsWith('.') ? text : `.${text}`);

function fileName(
  args: { category: Category | null; extension: readonly string[] | null },
  word: Pattern,
): Pattern {
  if (args.category && args.extension) {
    refuseArguments(
      'category chooses the extension, but extension is given too.',
      'Remove one of them.',
    );
  }
  const extensions = args.extension ?? extensionsOf(args.category);
  return concat(word, pick(extensions.map(withDot)));
}

/** Names made of words. Under `realistic=True`, a unique column goes on to rarer words. */
function fromWords(locale: Locale, build: (word: Pattern) => Pattern): TextSampler {
  const rarer = () => (locale.isRealistic ? [build(rarerAsciiWord(locale))] : []);
  return new TextSampler(build(asciiWord(locale)), rarer);
}

const FILE_SYSTEMS = {
  linux: { root: '/', separator: '/' },
  windows: { root: 'C:\\', separator: '\\' },
};

/** The media types of one category, or of all for null. */
function mimeTypesOf(chosen: string | null): string[] {
  return Object.entries(MIME_TYPES)
    .filter(([type]) => chosen === null || type === chosen)
    .flatMap(([type, subtypes]) => splitWords(subtypes).map((subtype) => `${type}/${subtype}`));
}

const device = (prefix: string | null): Pattern =>
  concat('/dev/', prefix ?? pick(['sd', 'vd', 'xvd']), characters(LOWER));

export const files: Topic = {
  file_extension: generator({
    summary: 'A file extension.',
    parameters: { category },
    returns: STRING,
    build: (args) => pick(extensionsOf(args.category)),
  }),
  file_name: generator({
    summary: 'A file name.',
    parameters: { category, extension },
    returns: STRING,
    build: (args, { locale }) => fromWords(locale, (word) => fileName(args, word)),
  }),
  file_path: generator({
    summary:
      'A path with `depth` folders. Traversal elements such as `..` may stand in for folders.',
    parameters: {
      depth: integer(1, { min: 0, max: 1000 }),
      category,
      extension,
      absolute: flag(true),
      file_system_rule: option(['linux', 'windows'], 'linux'),
      allowed_path_traversal_elements: optional(strings()),
    },
    returns: STRING,
    build(args, { locale }) {
      const { root, separator } = FILE_SYSTEMS[args.file_system_rule];
      const traversals = args.allowed_path_traversal_elements;
      return fromWords(locale, (word) => {
        const folder = concat(traversals ? oneOf([word, pick(traversals)]) : word, separator);
        const folders = Array<Pattern>(args.depth).fill(folder);
        return concatAll([args.absolute ? root : '', ...folders, fileName(args, word)]);
      });
    },
  }),
  mime_type: generator({
    summary: 'A media type.',
    parameters: { category: optional(option(Object.keys(MIME_TYPES))) },
    returns: STRING,
    build: (args) => pick(mimeTypesOf(args.category)),
  }),
  unix_device: generator({
    summary: 'A disk device.',
    parameters: { prefix: optional(string()) },
    returns: STRING,
    build: ({ prefix }) => device(prefix),
  }),
  unix_partition: generator({
    summary: 'A disk partition.',
    parameters: { prefix: optional(string()) },
    returns: STRING,
    build: ({ prefix }) => concat(device(prefix), characters(DIGITS)),
  }),
};
