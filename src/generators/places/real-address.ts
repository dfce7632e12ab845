// A whole address under `realistic=True`, in the country's layout.

import type { GeneratorContext } from '../generator';
import { city, postcode, state } from '../parts/address-parts';
import { POSTCODE_LAST } from '../parts/full-address';
import { computed, drawText, type Pattern, toPattern } from '../patterns/pattern';
import { placePart, sameInRow, withoutSubject } from './place-parts';
import { placesOf, type Site, textOfSite } from './place-table';
import { streetLine } from './street-parts';
import { fillLayout, streetStyleOf } from './street-style';

const POSTCODE_FIRST_LAYOUT = '{street}\n{postcode} {city}';
const POSTCODE_LAST_LAYOUT = '{street}\n{city} {postcode}';
const POSTCODE_BELOW_LAYOUT = '{street}\n{city}\n{postcode}';

/** `{above}` is the state, unless the city is a state itself. */
const LAYOUTS: Readonly<Record<string, string | undefined>> = {
  AU: '{street}\n{city} {stateCode} {postcode}',
  BR: '{street}\n{neighbourhood}\n{city} - {stateCode}\n{postcode}',
  CA: '{street}\n{city}, {stateCode} {postcode}',
  CN: '{above}{city}{district}{street} {postcode}',
  ES: '{street}\n{postcode} {city}{province}',
  GB: POSTCODE_BELOW_LAYOUT,
  HK: '{street}\n{city}',
  HU: '{postcode} {city}\n{street}',
  IE: POSTCODE_BELOW_LAYOUT,
  IT: '{street}\n{postcode} {city} {stateCode}',
  JP: '〒{postcode} {above}{city}{district}{street}',
  KR: '({postcode}) {aboveAndSpace}{city} {street}',
  MX: '{street}\n{postcode} {city}, {state}',
  RU: POSTCODE_BELOW_LAYOUT,
  TW: '{postcode} {city}{street}',
  UA: POSTCODE_BELOW_LAYOUT,
  US: '{street}\n{city}, {stateCode} {postcode}',
};

/** The placeholders that need nothing but the site. */
const SITE_TEXTS: Readonly<Record<string, (site: Site) => string>> = {
  above: (site) => (site.state === site.city ? '' : site.state),
  aboveAndSpace: (site) => (site.state === site.city ? '' : `${site.state} `),
  district: (site) => site.district,
  province: (site) => (site.county === site.city ? '' : ` (${site.county})`),
  stateCode: (site) => site.stateCode,
};

function placeholder(context: GeneratorContext, name: string): Pattern {
  if (name === 'street') return streetLine(context);
  if (name === 'city') return placePart(context, name, city);
  if (name === 'postcode') return placePart(context, name, postcode);
  if (name === 'state') return placePart(context, name, state);
  if (name === 'neighbourhood') {
    return sameInRow(context, name, streetStyleOf(context.locale).neighbourhood ?? toPattern(''));
  }

  const places = placesOf(context.locale);
  return places ? textOfSite(context, places, name, SITE_TEXTS[name]) : toPattern('');
}

/** Fills a layout with the parts of one place: the row's, or else a new one for each value. */
export function ofOnePlace(context: GeneratorContext, layout: string): Pattern {
  if (context.subject) return fillLayout(layout, (name) => placeholder(context, name));

  const pattern = ofOnePlace({ ...withoutSubject(context), subject: {} }, layout);
  return computed((random) => {
    const outerSubject = random.subject;
    random.subject = random.bits();
    const text = drawText(pattern, random);
    random.subject = outerSubject;
    return text;
  });
}

export function realAddress(context: GeneratorContext): Pattern {
  const { country } = context.locale;
  const usualLayout = POSTCODE_LAST.has(country) ? POSTCODE_LAST_LAYOUT : POSTCODE_FIRST_LAYOUT;
  return ofOnePlace(context, LAYOUTS[country] ?? usualLayout);
}
