// The rules that go first under `realistic=True`. Their generators agree with the rest of the row:
// a price with its product, an age with its birthday, and a latitude with its city.

import type { Type } from '../../../core/model/type';
import type { Range } from '../bounds';
import { PRODUCT } from './commerce';
import { EMAIL, PERSON } from './people';
import { prose, type Rule, type TextRule } from './rule';
import { DEPARTMENTS } from './trades';
import { SITE } from './web';

const shortEmail = (nameLength: number): string =>
  `email().split('@')[0][:${nameLength}].rstrip('._0123456789') + str(random_int(1, 9999)) + '@example.com'`;

export const REALISTIC_TEXT_RULES: readonly TextRule[] = [
  { names: 'name title', of: PRODUCT, gives: 'product_name()', minLength: 25 },
  { names: 'category department', of: PRODUCT, gives: 'product_category()', minLength: 12 },
  { names: 'name title label', of: 'category taxon', gives: 'product_category()', minLength: 12 },
  { names: 'name title', of: 'department dept', gives: DEPARTMENTS },
  {
    names: 'description',
    of: PRODUCT,
    gives: prose(
      '(Well made and easy to use|A favorite with our customers|Good value for daily use)[.]',
      '(Ships within two days|Free returns for 30 days|New in our range this season)[.]',
    ),
  },
  { names: 'email', of: 'work company business', gives: 'company_email()', minLength: 80 },
  { names: EMAIL, gives: 'email()', minLength: 40 },
  // A short column still spells the start of the name. The number keeps a unique one from running out.
  { names: EMAIL, gives: shortEmail(14), minLength: 30 },
  { names: EMAIL, gives: shortEmail(8), minLength: 24 },
  { names: SITE, gives: 'url()', minLength: 80 },
  { names: 'domain domain_name', gives: 'domain_name()', minLength: 60 },
  { names: 'brand type network', of: 'card cc', gives: 'credit_card_provider()', minLength: 30 },
  { names: 'cvv cvc security_code', gives: 'credit_card_security_code()', minLength: 4 },
  { names: 'symbol sign', of: 'currency', gives: 'currency_symbol()', minLength: 5 },
];

export interface ValueRule extends Rule {
  readonly kinds: readonly Type['kind'][];
  /** A generator in the template language. */
  readonly gives: string;
  /** The numbers that the column must allow. */
  readonly range?: Range;
  /** The keywords that keep the generator within a column that allows fewer. */
  readonly bounds?: readonly [low: string, high: string];
}

const FRACTIONAL = ['decimal', 'float'] as const;

export const REALISTIC_VALUE_RULES: readonly ValueRule[] = [
  {
    names: 'age',
    of: PERSON,
    beside: 'first_name last_name email sex gender birthday birth_date date_of_birth dob',
    kinds: ['integer'],
    gives: 'age',
    range: [18, 115],
    bounds: ['minimum_age', 'maximum_age'],
  },
  {
    names: 'birthday birth_date date_of_birth dob born born_on',
    kinds: ['date', 'datetime'],
    gives: 'date_of_birth',
  },
  { names: 'lat latitude', kinds: FRACTIONAL, gives: 'latitude', range: [-90, 90] },
  { names: 'lon lng longitude', kinds: FRACTIONAL, gives: 'longitude', range: [-180, 180] },
  {
    names: 'price unit_price list_price retail_price',
    of: PRODUCT,
    kinds: FRACTIONAL,
    gives: 'price',
    range: [0.5, 999_999],
    bounds: ['min_value', 'max_value'],
  },
];
