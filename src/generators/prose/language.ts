import type { Locale } from '../locales/locale';
import { readWording } from '../parts/regional-wording';
import { Grammar } from './grammar';

/** How a language writes business notes. */
export interface Language {
  readonly themes: readonly Grammar[];
  readonly space: string;
  readonly fullStop: string;
  /** What stands between the clauses of a long sentence, with its space. */
  readonly joiner: string;
}

/** The slots of a note's sentences, in order: what happened, how things stand, what to do, and a last word. */
export const NOTE_PARTS = ['report', 'state', 'request', 'remark'];

/** A sentence that stands alone is any part of a note but the last word, which says little. */
const SENTENCE_WORDINGS = ['{report}', '{state}', '{request}'];
const SHARED_THEME = 'all';
const UNSPACED_LANGUAGES = ['ja', 'zh'];

/** The grammar of the locale's language, if it has one and `realistic=True` asks for it. */
export function realisticLanguage(locale: Locale): Language | undefined {
  if (!locale.isRealistic) return undefined;
  return locale.cached('prose language', () => {
    const rows = readWording('prose', locale);
    if (!rows) return undefined;

    const isUnspaced = UNSPACED_LANGUAGES.includes(locale.language);
    const space = isUnspaced ? '' : ' ';
    const themeNames = new Set(rows.map(([theme]) => theme));
    themeNames.delete(SHARED_THEME);
    const [joiner] = wordingsOf(SHARED_THEME, rows).get('joiner') as string[];
    return {
      themes: [...themeNames].map((theme) => new Grammar(wordingsOf(theme, rows), space)),
      space,
      fullStop: isUnspaced ? '。' : '.',
      joiner: joiner + space,
    };
  });
}

function wordingsOf(theme: string, rows: readonly string[][]): Map<string, string[]> {
  const wordings = new Map([['sentence', SENTENCE_WORDINGS]]);
  for (const [rowTheme, slot, text] of rows) {
    if (rowTheme === theme || rowTheme === SHARED_THEME) wordings.set(slot, text.split('|'));
  }
  return wordings;
}
