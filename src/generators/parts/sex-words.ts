// The ways in which data writes a person's sex.

import { splitWords } from '../../core/text/split-words';
import type { Value } from '../../core/values/value';
import type { Sex } from '../row-entity';

/** In lower case. 1 and 2 are the codes of ISO 5218. */
const WORDS = {
  female: `2 f w v k ж ♀ fem female females woman women girl lady feminine ms mrs miss she her she/her
    frau weiblich femme féminin feminin féminine madame mme mujer femenino femenina hembra mulher
    feminino feminina donna femmina femminile vrouw vrouwelijk kvinna kvinne kvinde nainen kobieta
    žena kadın nő женский жен женщина 女 女性 女子 女士 おんな 여 여자 여성 أنثى nữ perempuan`,
  male: `1 m h м ♂ masc male males man men boy gentleman masculine mr he him he/him
    herr mann männlich maennlich homme masculin monsieur hombre masculino varón varon macho homem
    uomo maschio maschile mannelijk mand mies mężczyzna muž erkek férfi мужской муж мужчина
    男 男性 男子 先生 おとこ 남 남자 남성 ذكر nam laki-laki`,
};

const SEX_BY_WORD = new Map<string, Sex>([
  ...splitWords(WORDS.female).map((word) => [word, 'female'] as const),
  ...splitWords(WORDS.male).map((word) => [word, 'male'] as const),
]);

/** A word before the sex, as in `GENDER_MALE` or `cis woman`. */
const QUALIFIER = /^(sex|gender|cis|cisgender|trans|transgender)[ _.-]/;

/** The sex that a value names, if any. Beside H for `hombre` or `homem`, M is for `mujer` or `mulher`. */
export function sexNamedBy(value: Value, isMForWomen: boolean): Sex | undefined {
  const isWordOrCode = ['string', 'number', 'bigint'].includes(typeof value);
  if (!isWordOrCode) return undefined;
  const word = String(value).trim().toLowerCase().replace(QUALIFIER, '').replace(/\.$/, '');
  return word === 'm' && isMForWomen ? 'female' : SEX_BY_WORD.get(word);
}
