// Addresses, countries, languages and time zones.

import { matching, oneOf, phrase, type TextRule } from './rule';

const ADDRESS_OWNER = `address customer billing shipping employee location store warehouse delivery
  payment_address home mailing venue`;
const ADDRESS_PART = 'city zip zip_code postal_code postcode street';
const COUNTRY_CODE = 'code iso iso_code alpha abbreviation';

export const PLACE_RULES: readonly TextRule[] = [
  { names: 'zip zip_code postcode postal_code postal post', gives: 'postcode()', minLength: 5 },
  { names: 'address address_line addr street', gives: 'street_address()', minLength: 15 },
  { names: 'line', of: 'address street', gives: 'street_address()', minLength: 15 },
  { names: 'name', of: 'street', gives: 'street_name()', minLength: 15 },
  {
    names: 'apartment suite address2 address_line2 street2',
    gives: 'secondary_address()',
    minLength: 9,
  },
  { names: 'house_number street_number building_number', gives: matching('[1-9][0-9]{0,2}') },
  { names: 'city town location locality suburb place', gives: 'city()', minLength: 8 },
  {
    names: 'birthplace headquarters hometown capital village municipality',
    gives: 'city()',
    minLength: 8,
  },
  { names: 'name label', of: 'city town location place branch', gives: 'city()', minLength: 8 },
  { names: 'venue', gives: oneOf('Town Hall, Central Library, Conference Center, Online') },
  { names: 'county', gives: 'county()', minLength: 15 },
  { names: 'state', of: ADDRESS_OWNER, gives: 'administrative_unit()', minLength: 10 },
  { names: 'state', of: ADDRESS_OWNER, gives: 'state_abbr()', minLength: 2 },
  { names: 'state', beside: ADDRESS_PART, gives: 'administrative_unit()', minLength: 10 },
  { names: 'state', beside: ADDRESS_PART, gives: 'state_abbr()', minLength: 2 },
  { names: 'province district region subdivision', gives: 'administrative_unit()', minLength: 10 },
  {
    names: 'name',
    of: 'province district region territory zone',
    gives: 'administrative_unit()',
    minLength: 10,
  },
  { names: 'code abbr', of: 'state province region zone', gives: 'state_abbr()', minLength: 2 },
  { names: 'region', of: 'aws s3 bucket cloud', gives: oneOf('us-east-1, us-west-2, eu-west-1') },
  { names: 'country nation nationality citizenship', gives: 'country()', minLength: 12 },
  { names: 'name label', of: 'country nation', gives: 'country()', minLength: 12 },
  { names: 'country country_id', gives: 'country_code()', minLength: 2 },
  { names: COUNTRY_CODE, of: 'country', gives: 'country_code()', minLength: 2 },
  { names: 'iso3 alpha3 iso_code_3', gives: "country_code('alpha-3')" },
  { names: 'numcode numeric_code iso_numeric', gives: matching('[0-8][0-9]{2}') },
  { names: 'continent', gives: oneOf('Africa, Asia, Europe, North America, South America') },
  { names: 'latitude lat', gives: 'str(latitude())', minLength: 6 },
  { names: 'longitude lon lng', gives: 'str(longitude())', minLength: 6 },
  {
    names: 'coordinates coords geolocation latlng gps',
    gives: matching('[1-5][0-9][.][0-9]{4},-?[1-9][0-9][.][0-9]{4}'),
  },
  {
    names: 'name',
    of: 'warehouse office facility building venue campus depot station',
    gives: phrase('(North|South|East|West|Central|Harbor|Riverside|Airport|Downtown) <thing>'),
  },
  { names: 'room floor aisle shelf bin seat', gives: matching('[A-F]-[1-9][0-9]') },

  { names: 'locale culture', gives: 'locale()', minLength: 5 },
  { names: 'lang language locale langcode', gives: 'language_code()', minLength: 2 },
  { names: 'code iso key tag', of: 'language lang locale', gives: 'language_code()', minLength: 2 },
  { names: 'name label', of: 'language lang locale', gives: 'language_name()', minLength: 10 },
  { names: 'name', of: 'timezone', gives: 'timezone()', minLength: 30 },
  { names: 'time_zone tz tzid time_zone_name', gives: 'timezone()', minLength: 30 },
  { names: 'time_zone tz', gives: oneOf('UTC, CET, EST, Europe/Paris, Asia/Tokyo') },
  { names: 'utc_offset tz_offset', gives: oneOf('+00:00, +01:00, -05:00, +09:00') },
  { names: 'date_format', gives: oneOf('YYYY-MM-DD, DD/MM/YYYY, MM/DD/YYYY') },
  { names: 'time_format', gives: oneOf('HH:mm, h:mm A, HH:mm:ss') },
  { names: 'weekday day_of_week week_start', gives: 'day_of_week()', minLength: 9 },
  { names: 'month', gives: matching('(0[1-9]|1[0-2])') },
  { names: 'year', gives: matching('20(1[0-9]|2[0-5])') },

  {
    names: 'at timestamp datetime',
    gives: "date_time_between(start_date='-5y').strftime('%Y-%m-%d %H:%M:%S')",
    minLength: 19,
  },
  { names: 'date at on day', gives: "date_between(start_date='-5y').isoformat()", minLength: 10 },
];
