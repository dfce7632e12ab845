import { CATEGORY_RULES } from './categories';
import { COMMERCE_RULES } from './commerce';
import { PEOPLE_RULES } from './people';
import { PLACE_RULES } from './places';
import type { TextRule } from './rule';
import { SECRET_RULES } from './secrets';
import { SOFTWARE_RULES } from './software';
import { TRADE_RULES } from './trades';
import { WEB_RULES } from './web';
import { WRITING_RULES } from './writing';

/** Of the entries that match a column equally well, the first that fits it wins. */
export const TEXT_RULES: readonly TextRule[] = [
  ...PEOPLE_RULES,
  ...PLACE_RULES,
  ...WEB_RULES,
  ...SECRET_RULES,
  ...COMMERCE_RULES,
  ...CATEGORY_RULES,
  ...SOFTWARE_RULES,
  ...TRADE_RULES,
  ...WRITING_RULES,
];
