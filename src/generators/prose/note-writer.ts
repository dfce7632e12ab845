import type { Random } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import { concat, drawText, type Pattern } from '../patterns/pattern';
import { capitalise } from './grammar';
import { type Language, NOTE_PARTS } from './language';

/** A text with a lower limit than this, in characters, is a title. */
const MIN_LENGTH_FOR_SENTENCES = 25;
/** A text with a lower limit than this is one word. */
const MIN_LENGTH_FOR_TITLES = 10;
/** How often a text tries for a first sentence that fits, or for a title. */
const TRIES = 12;

/** Draws paragraphs and texts that read as business notes. A paragraph keeps to one theme. */
export class NoteWriter {
  /** For each theme, the sentences of each part of a note. */
  private readonly notes: readonly (readonly Pattern[])[];
  private readonly shortWords = new Map<number, readonly string[]>();

  constructor(
    private readonly language: Language,
    private readonly words: readonly string[],
  ) {
    this.notes = language.themes.map((theme) =>
      NOTE_PARTS.map((part) => concat(theme.pattern(part), language.fullStop)),
    );
  }

  paragraph(sentenceCount: number, random: Random): string {
    const parts = random.pick(this.notes);
    // A short paragraph may start later in the note, but never with its last word.
    const start = random.below(Math.max(1, parts.length - sentenceCount));
    let text = '';
    for (let i = 0; i < sentenceCount; i++) {
      if (i > 0) text += this.language.space;
      text += drawText(parts[(start + i) % parts.length], random);
    }
    return text;
  }

  /** At most `maxLength` characters: a title, sentences or paragraphs, as the limit allows. */
  text(maxLength: number, random: Random): string {
    if (maxLength < MIN_LENGTH_FOR_SENTENCES) return this.title(maxLength, random);
    for (let attempt = 0; attempt < TRIES; attempt++) {
      // The first parts of a note are the longest, so later attempts start at other ones.
      const text = this.notesWithin(maxLength, attempt % (NOTE_PARTS.length - 1), random);
      if (text !== '') return text;
    }
    return this.title(maxLength, random);
  }

  /** Sentences until one does not fit. Each note has a line, and another theme than the one before. */
  private notesWithin(maxLength: number, firstPart: number, random: Random): string {
    let theme = random.below(this.notes.length);
    let part = firstPart;
    let separator = '';
    let text = '';
    for (;;) {
      const longer = text + separator + drawText(this.notes[theme][part], random);
      if (longer.length > maxLength) return text;

      text = longer;
      part = (part + 1) % NOTE_PARTS.length;
      separator = part === 0 ? '\n' : this.language.space;
      if (part === 0) theme = (theme + 1) % this.notes.length;
    }
  }

  /** A title that fits with its full stop, or else a word that does. */
  private title(maxLength: number, random: Random): string {
    const { themes, fullStop } = this.language;
    const tries = maxLength < MIN_LENGTH_FOR_TITLES ? 0 : TRIES;
    for (let attempt = 0; attempt < tries; attempt++) {
      const title = drawText(random.pick(themes).pattern('title'), random);
      if (title.length < maxLength) return title + fullStop;
    }
    return capitalise(random.pick(this.wordsShorterThan(maxLength))) + fullStop;
  }

  private wordsShorterThan(length: number): readonly string[] {
    return getOrCreate(this.shortWords, length, () =>
      this.words.filter((word) => word.length < length),
    );
  }
}
