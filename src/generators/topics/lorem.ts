import { listOf, STRING } from '../../core/model/type';
import type { Random } from '../../core/random/random';
import { checkSize } from '../../core/values/value';
import { generator, refuseArguments, type Topic } from '../generator';
import type { Locale } from '../locales/locale';
import { count, flag, option, optional, strings } from '../parameters';
import {
  dictionaryWords,
  localeWords,
  PARTS_OF_SPEECH,
  type PartOfSpeech,
} from '../parts/locale-words';
import { Prose, SENTENCES_PER_PARAGRAPH, varyCount, WORDS_PER_SENTENCE } from '../parts/prose';
import { computed, pick } from '../patterns/pattern';
import { countedSentence } from '../prose/counted-sentence';
import { realisticLanguage } from '../prose/language';
import { NoteWriter } from '../prose/note-writer';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';

const ext_word_list = optional(strings());
const part_of_speech = optional(option(PARTS_OF_SPEECH));
const max_nb_chars = count(200, 5);

/** Guesses at the characters in each unit, which keep a count from making too large a value. */
const WORD_LENGTH = 10;
const SENTENCE_LENGTH = 60;
const PARAGRAPH_LENGTH = 200;

function wordsFor(
  locale: Locale,
  customWords: readonly string[] | null,
  partOfSpeech: PartOfSpeech | null,
): readonly string[] {
  if (customWords && partOfSpeech) {
    refuseArguments(
      'part_of_speech cannot apply to ext_word_list, whose words have none.',
      'Remove one of them.',
    );
  }
  return customWords ?? localeWords(locale, partOfSpeech);
}

/** Whether the words are the short list of everyday ones, after which the dictionary has more. */
const hasRarerWords = (locale: Locale, customWords: readonly string[] | null): boolean =>
  !customWords && realisticLanguage(locale) !== undefined;

/** What draws paragraphs and texts: the language's grammar if it applies, and else runs of words. */
function writerFor(locale: Locale, customWords: readonly string[] | null): Prose | NoteWriter {
  const language = customWords ? undefined : realisticLanguage(locale);
  if (!language) return new Prose(locale, customWords);
  return locale.cached('note writer', () => new NoteWriter(language, localeWords(locale, 'noun')));
}

/** A sampler of lists of so many texts. */
const textsSampler = (length: number, draw: (random: Random) => string): Sampler => ({
  draw: (random) => Array.from({ length }, () => draw(random)),
});

/** The count itself, or one near it. A count of 0 is never varied. */
const drawCount = (usualCount: number, isVariable: boolean, random: Random): number =>
  isVariable && usualCount > 0 ? varyCount(usualCount, random) : usualCount;

export const lorem: Topic = {
  word: generator({
    summary: "A word in the locale's language, or from your own list.",
    parameters: { part_of_speech, ext_word_list },
    returns: STRING,
    build(args, { locale }) {
      const words = pick(wordsFor(locale, args.ext_word_list, args.part_of_speech));
      if (!hasRarerWords(locale, args.ext_word_list)) return words;
      return new TextSampler(words, () => [pick(dictionaryWords(locale, args.part_of_speech))]);
    },
  }),
  words: generator({
    summary: 'A list of words.',
    parameters: {
      nb: count(3, 0, WORD_LENGTH),
      ext_word_list,
      part_of_speech,
      unique: flag(false),
    },
    returns: listOf(STRING),
    build(args, { locale }) {
      const words = wordsFor(locale, args.ext_word_list, args.part_of_speech);
      if (!args.unique) return textsSampler(args.nb, (random) => random.pick(words));

      const needsRarer = args.nb > words.length && hasRarerWords(locale, args.ext_word_list);
      const rarer = needsRarer ? dictionaryWords(locale, args.part_of_speech) : [];
      const distinct = [...new Set([...words, ...rarer])];
      if (args.nb > distinct.length) {
        refuseArguments(
          `There are only ${distinct.length} different words to take ${args.nb} from.`,
          'Lower nb, or remove unique.',
        );
      }
      return { draw: (random: Random) => random.sample(distinct, args.nb) };
    },
  }),
  sentence: generator({
    summary: 'A sentence of 60% to 140% of `nb_words` words.',
    parameters: {
      nb_words: count(WORDS_PER_SENTENCE, 0, WORD_LENGTH),
      variable_nb_words: flag(true),
      ext_word_list,
    },
    returns: STRING,
    build(args, { locale }) {
      const language = args.ext_word_list ? undefined : realisticLanguage(locale);
      if (language) return countedSentence(language, args.nb_words, args.variable_nb_words);

      const prose = new Prose(locale, args.ext_word_list);
      return computed((random) => {
        const wordCount = drawCount(args.nb_words, args.variable_nb_words, random);
        return prose.sentence(wordCount, random);
      });
    },
  }),
  sentences: generator({
    summary: 'A list of sentences.',
    parameters: { nb: count(3, 0, SENTENCE_LENGTH), ext_word_list },
    returns: listOf(STRING),
    build(args, { locale }) {
      const prose = writerFor(locale, args.ext_word_list);
      return textsSampler(args.nb, (random) => prose.paragraph(1, random));
    },
  }),
  paragraph: generator({
    summary: 'A paragraph of 60% to 140% of `nb_sentences` sentences.',
    parameters: {
      nb_sentences: count(SENTENCES_PER_PARAGRAPH, 0, SENTENCE_LENGTH),
      variable_nb_sentences: flag(true),
      ext_word_list,
    },
    returns: STRING,
    build(args, { locale }) {
      const prose = writerFor(locale, args.ext_word_list);
      return computed((random) => {
        const sentenceCount = drawCount(args.nb_sentences, args.variable_nb_sentences, random);
        return prose.paragraph(sentenceCount, random);
      });
    },
  }),
  paragraphs: generator({
    summary: 'A list of paragraphs.',
    parameters: { nb: count(3, 0, PARAGRAPH_LENGTH), ext_word_list },
    returns: listOf(STRING),
    build(args, { locale }) {
      const prose = writerFor(locale, args.ext_word_list);
      return textsSampler(args.nb, (random) =>
        prose.paragraph(varyCount(SENTENCES_PER_PARAGRAPH, random), random),
      );
    },
  }),
  text: generator({
    summary: 'Whole sentences of at most `max_nb_chars` characters in all.',
    parameters: { max_nb_chars, ext_word_list },
    returns: STRING,
    build(args, { locale }) {
      const prose = writerFor(locale, args.ext_word_list);
      return computed((random) => prose.text(args.max_nb_chars, random));
    },
  }),
  texts: generator({
    summary: 'A list of texts.',
    parameters: { nb_texts: count(3), max_nb_chars, ext_word_list },
    returns: listOf(STRING),
    build(args, { locale }) {
      const prose = writerFor(locale, args.ext_word_list);
      checkSize(args.nb_texts * args.max_nb_chars);
      return textsSampler(args.nb_texts, (random) => prose.text(args.max_nb_chars, random));
    },
  }),
};
