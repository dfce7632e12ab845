// What an analyst does with a column, judged by its type and by the whole words of its name.

import type { Type } from '../../../core/model/type';
import { isNumeric } from '../../../core/model/type';
import { containing, endingIn, wordsOf } from '../../../sources/guess/words';
import type { ColumnRole } from './view';

/** Matches a last word that ends in one of these, since names such as `unitprice` have no separator. */
const gluedEnding = (...words: string[]): RegExp => new RegExp(`(${words.join('|')})$`);

const TIME_AS_NUMBER = endingIn('date|datetime|timestamp|ts|created|updated|modified', '\\w+ at');
const TIME_AS_TEXT = endingIn('time', '\\w+ on', 'date of \\w+');

const LABEL = endingIn(
  'id|no|nr|num|number|code|key|type|status|level|flag|version|by|zip|phone|rank|position|priority',
  'lat|latitude|lon|lng|longitude|(sort|display) order',
);
const GLUED_LABEL = gluedEnding('id|key|number|code|type|status|level|flag|priority');
const ONLY_SOUNDS_LIKE_ID = endingIn('\\w*paid|bid|aid|liquid|fluid|solid|acid');
const CATEGORY = containing(
  'id|number|floor|level|type|status|year|quarter|month|week|day|^is|^has|active|enabled',
);

const ADDITIVE_WORDS =
  'amount|total|quantity|qty|cost|fee|revenue|tax|profit|charge|payment|freight|sales|amt';
const ADDITIVE = containing(
  `(${ADDITIVE_WORDS})s?`,
  'sum|count|cnt|ytd|units|nights|adults|children|^(number|num|no) (of )?\\w+',
);
const GLUED_ADDITIVE = gluedEnding(ADDITIVE_WORDS);
const OTHER_MEASURE = containing(
  'price|rate|salary|balance|points|score|rating|capacity|length|discount|weight|height',
);
/** The words that make a name a level or a ratio, as in `tax_rate` and `unit_cost`. */
const NOT_ADDITIVE = containing(
  'rate|ratio|percent|percentage|pct|per|unit|avg|average|mean|min|max|minimum|maximum|limit|score',
  '(unit|standard|supply|replacement|receipt) ?cost|(min|max)\\w*qty',
);

const QUANTITY = /^(\w |order ?|ordered )?(quantity|qty)( ordered| sold)?$/;
const UNIT_PRICE = /^(\w |unit ?|item |sale )?price( each| per unit)?$/;

/** The role of a column that is no key. */
export function columnRole(name: string, type: Type): ColumnRole {
  if (type.kind === 'date' || type.kind === 'datetime' || type.kind === 'time') {
    return 'time_dimensions';
  }

  const words = wordsOf(name);
  if (type.kind === 'string') {
    const isTime = TIME_AS_NUMBER.test(words) || TIME_AS_TEXT.test(words);
    return isTime ? 'time_dimensions' : 'dimensions';
  }
  return isNumeric(type) ? roleOfNumber(words) : 'dimensions';
}

function roleOfNumber(words: string): ColumnRole {
  if (LABEL.test(words)) return 'dimensions';
  if (ADDITIVE.test(words) || OTHER_MEASURE.test(words)) return 'facts';
  if (TIME_AS_NUMBER.test(words)) return 'time_dimensions';

  const isLabel = GLUED_LABEL.test(words) && !ONLY_SOUNDS_LIKE_ID.test(words);
  return isLabel || CATEGORY.test(words) ? 'dimensions' : 'facts';
}

/** Whether a fact's sum means something, as that of an amount does and that of a rate does not. */
export function isAdditive(name: string): boolean {
  const words = wordsOf(name);
  if (NOT_ADDITIVE.test(words)) return false;
  if (words.endsWith('price')) return words.includes('total');
  return ADDITIVE.test(words) || GLUED_ADDITIVE.test(words);
}

export const isQuantity = (name: string): boolean => QUANTITY.test(wordsOf(name));

export const isUnitPrice = (name: string): boolean => UNIT_PRICE.test(wordsOf(name));
