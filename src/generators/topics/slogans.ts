import { splitWords } from '../../core/text/split-words';
import { type Topic, textGenerator } from '../generator';
import type { Locale } from '../locales/locale';
import { templatePattern } from '../parts/locale-patterns';
import { concat, concatAll, type Pattern, pick } from '../patterns/pattern';
import { realisticLanguage } from '../prose/language';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';

/** A phrase from a faker-js template, or in Japanese from one word of each list. */
function phrase(locale: Locale, template: string, japaneseLists: readonly string[]): Pattern {
  if (locale.language !== 'ja') return templatePattern(template, locale);
  return concatAll(japaneseLists.map((words) => pick(splitWords(words))));
}

const JAPANESE_CATCH_PHRASE = [
  '暮らしを 未来を 地域を 世界を 毎日を 社会を 働き方を 明日を ものづくりを 街を 食卓を 学びを',
  '支える 変える つなぐ 豊かにする 切り開く 彩る 守る 動かす 照らす 育てる',
  '確かな 新しい やさしい 先進の 信頼の 独自の 次世代の まごころの',
  '技術 品質 サービス 発想 ネットワーク デザイン 挑戦 ソリューション',
];

const JAPANESE_JARGON = [
  '戦略的な 革新的な 持続可能な 横断的な 効率的な 包括的な 顧客中心の データ駆動の グローバルな 柔軟な',
  'プラットフォーム サプライチェーン ビジネスモデル パートナーシップ 業務プロセス 顧客体験 シナジー エコシステム 人材戦略 市場',
  'を最適化する を構築する を推進する を再定義する を強化する を可視化する を加速する を展開する',
];

/** A phrase of the language's grammar under `realistic=True`, and else the plain one. */
function slogan(locale: Locale, slot: string, plain: () => Pattern): Pattern | Sampler {
  const language = realisticLanguage(locale);
  const grammar = language?.themes[0];
  if (!language || !grammar?.has(slot)) return plain();

  // A unique column goes on to two phrases joined, and then to three.
  const first = grammar.pattern(slot, slot === 'slogan');
  const next = concat(language.joiner, grammar.pattern(slot, false));
  return new TextSampler(first, () => [concat(first, next), concat(first, next, next)]);
}

const JARGON_TEMPLATE = '{{company.buzz_verb}} {{company.buzz_adjective}} {{company.buzz_noun}}';
const CATCH_PHRASE_TEMPLATE = '{{company.adjective}} {{company.descriptor}} {{company.noun}}';

export const slogans: Topic = {
  bs: textGenerator('Business jargon.', ({ locale }) =>
    slogan(locale, 'jargon', () => phrase(locale, JARGON_TEMPLATE, JAPANESE_JARGON)),
  ),
  catch_phrase: textGenerator('A slogan.', ({ locale }) =>
    slogan(locale, 'slogan', () => phrase(locale, CATCH_PHRASE_TEMPLATE, JAPANESE_CATCH_PHRASE)),
  ),
};
