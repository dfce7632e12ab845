import type { Locale } from '../locales/locale';
import { readLocaleData } from '../locales/locale-data';

/** `[color~colour]`: the wording in the Americas, and then elsewhere. */
const TWO_WORDINGS = /\[([^~\]]*)~([^\]]*)\]/g;
const AMERICAN_COUNTRIES = ['US', 'CA', 'BR'];

/** The rows of a topic's file for the locale or its language, as the locale's country writes them. */
export function readWording(topic: string, locale: Locale): string[][] | undefined {
  const wording = AMERICAN_COUNTRIES.includes(locale.country) ? '$1' : '$2';
  const localize = (text: string): string => {
    const chosen = text.replace(TWO_WORDINGS, wording);
    return locale.country === 'CH' ? chosen.replaceAll('ß', 'ss') : chosen;
  };
  return readLocaleData(topic, locale.code, locale.language)?.map((row) => row.map(localize));
}
