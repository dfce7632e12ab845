// Derives locale-data/phones/ from the metadata of libphonenumber-js, which the project pins for its tests.
// Run it from the project's root: node scripts/locale-data/phones.mjs

import fs from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { Metadata } = require('libphonenumber-js/core');
const { parsePhoneNumber } = require('libphonenumber-js/max');
const METADATA = require('libphonenumber-js/metadata.max.json');
const EXAMPLES = require('libphonenumber-js/examples.mobile.json');
const { version } = require('libphonenumber-js/package.json');

const COUNTRIES = `
  AE AM AR AT AU AZ BA BD BE BH BR CA CH CL CN CO CY CZ DE DK DZ EG ES FI FR GB GE GH GR HK HR HU ID
  IE IL IN IQ IR IT JO JP KE KR LI LU LV MD MK MN MV MX MY NG NL NO NP NZ PH PK PL PS PT RO RS RU SA
  SE SI SK SN TH TR TW UA US UZ VN ZA`
  .trim()
  .split(/\s+/);

// The tables below are model-written. Each number is without its trunk prefix, and the metadata
// still decides which of them are valid.

/** Ordinary mobile numbers. Elsewhere they have the first digit and the length of the metadata's example. */
const MOBILE = {
  AM: '[3-9].......',
  AR: '9(221|223|261|341|351|381)[4-6]...... 911[2-6].......',
  AT: '6(50|60|64|76|80|81|88|99).......',
  AZ: '(10|5[015]|7[07]|99)[2-9]......',
  BD: '1[3-9]........',
  BE: '4[7-9].......',
  BR: '..9[6-9].......',
  CH: '7[6-9].......',
  CL: '9[3-9].......',
  CN: '1(3[0-9]|5[0-35-9]|7[6-8]|8[0-9]|9[189])........',
  DE: '(151[1-7]|152[0-35]|157[3578]|176[1-9])....... (16[023]|17[0-5789])[1-9]......',
  DK: '[2-6].......',
  DZ: '[5-7]........',
  FI: '(4[0145]|50).......',
  FR: '[67]........',
  GB: '7[457-9]........',
  GE: '5[579].......',
  GR: '69[3-9].......',
  HK: '[569].......',
  HU: '[237]0[2-9]......',
  ID: '8(1[1-9]|2[1-3]|5[1-8]|7[78]|9[5-9])........',
  IE: '8[35-79].......',
  IL: '5[02-48][2-9]......',
  IN: '[7-9].........',
  IT: '3(2[0789]|3[13-9]|4[05-9]|66|8[089]|9[1-3]).......',
  JP: '[7-9]0[1-9].......',
  KR: '10[2-9].......',
  MN: '[89].......',
  MV: '[79]......',
  MX: '(33|55|81)[1-9]....... (222|442|477|614|664|999)[1-9]......',
  NG: '[7-9][01]........',
  NO: '[49].......',
  NZ: '2[127].......',
  PL: '[5-8]........',
  PT: '9[1236].......',
  SI: '[3-7].......',
  TH: '[689]........',
  UA: '(50|6[3678]|73|9[35-9]).......',
  UZ: '9[0134579].......',
  VN: '[3789]........',
};

/** The fixed lines of large cities. Elsewhere they are all that have the commonest length. */
const FIXED = {
  AR: '114....... (221|223|261|341|351|381)4......',
  AT: '1[2-9]...... (316|512|662|732)[2-9].....',
  AU: '(2[4689]|3[589]|7[345]|8[689]).......',
  BA: '[3-5].[2-8].....',
  BD: '2[23]........',
  BR: '..3.......',
  CL: '22.......',
  CN: '(10|2[0-57-9])[68]....... (371|512|531|532|571|731|755)8.......',
  CO: '60[124-8][2-8]......',
  DE: '(30|40|69|89)[2-9]....... (201|211|221|231|341|351|421|511|711|911)[2-9]......',
  DZ: '[2-4].......',
  EG: '22....... 3[45]......',
  ES: '9[1-8].......',
  FI: '[235689][1-8]......',
  GB: '20[378]....... (11[3-7]|1[2-69]1)[2-7]......',
  ID: '(21|22|24|31|61)[2-8].......',
  IE: '1[2-8]...... 21[24]......',
  IL: '[23489][5-9]......',
  IN: '(11|20|22|33|40|44|79|80)2.......',
  IR: '[1-8].[2-8].......',
  IT: '0[26][2-9]....... 0(1[01]|[4589]1|55|80)[2-9]......',
  JP: '3[3-6]....... 6[46]....... (11|22|45|52|75|78|82|92)[2-9]......',
  KR: '2[2-6]....... (3[12]|42|5[13]|62)[2-9]......',
  LU: '2[2-7]......',
  MX: '(33|55|81)[1-9].......',
  MY: '3[2-9].......',
  NP: '1[45]...... [2-9].[45].....',
  NZ: '[34679][2-9]......',
  PH: '28.......',
  PK: '(21|42)3.......',
  PL: '(12|22|32|42|58|61|71|81|91)[2-8]......',
  RS: '11[23]......',
  RU: '(49[59]|812|343|383|831|843|846|863)[2-9]......',
  SE: '8[1-9]...... (31|40)[1-9]......',
  SK: '[2-5]........',
  TH: '[2-7].......',
  TW: '22....... 42.......',
  UA: '(32|44|48|56|57)[27]......',
  VN: '2[48]3....... 2(25|36|92)3......',
};

/** The fixed lines that regulators keep for films and books, where they are valid and many. */
const FICTION = {
  AU: '[2378](5550|7010)....',
  CA: '...55501..',
  FR: '(19900|26191|35301|46571|53649)....',
  GB: '(207946|11[3-8]496|1[2-6]1496|191498|292018)0...',
  US: '...55501..',
};

/** Ranges that the metadata counts as mobile, but that forms turn down. */
const REFUSED_MOBILE = { PT: '948' };

/** Mobile and fixed numbers look alike here. */
const NORTH_AMERICA = ['US', 'CA'];

/** Where people write their numbers otherwise than the library's national format does. */
const WRITERS = {
  AR: (number) => number.formatInternational(),
  CL: (number) => number.formatInternational(),
  CN: (number) => number.formatNational().replace(/^(0\d+) (\d+) /, '$1-$2'),
  DE: (number) => number.formatNational().replace(/^(015\d)(\d) /, '$1 $2'),
  IN: (number) => number.formatNational().replace(/^0(\d{5} )/, '$1'),
};

const DIGITS = [...'0123456789'];
/** A block with fewer free digits is too small to be worth a row, unless it is for fiction. */
const MIN_FREE_DIGITS = 4;
/** Blocks are kept only if their prefix is at most this much longer than the shortest. */
const MAX_EXTRA_PREFIX_DIGITS = 2;

/** One piece of an expression: a bracket, a bar, a count, a class of digits or a digit. */
const TOKEN = /\((?:\?:)?|[)|?]|\{[\d,]+\}|\[[^\]]+\]|\\d|[\d.]/g;

/** Every way through an expression, as a list with the allowed digits for each place. */
function expand(expression) {
  const tokens = expression.match(TOKEN);

  function readAlternatives() {
    const ways = readSequence();
    while (tokens[0] === '|') {
      tokens.shift();
      ways.push(...readSequence());
    }
    return ways;
  }
  function readSequence() {
    let ways = [[]];
    while (tokens.length > 0 && !'|)'.includes(tokens[0])) ways = joinWays(ways, readRepeated());
    return ways;
  }
  function readRepeated() {
    const once = readAtom();
    if (!/^[?{]/.test(tokens[0] ?? '')) return once;
    const count = tokens.shift();
    const [min, max = min] = count === '?' ? [0, 1] : count.match(/\d+/g).map(Number);
    return repeatWays(once, min, max);
  }
  function readAtom() {
    const token = tokens.shift();
    if (!token.startsWith('(')) return [[DIGITS.filter((digit) => RegExp(token).test(digit))]];
    const ways = readAlternatives();
    tokens.shift();
    return ways;
  }
  return readAlternatives();
}

const joinWays = (heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));

function repeatWays(once, min, max) {
  const ways = [];
  let repeated = [[]];
  for (let count = 0; count <= max; count++) {
    if (count >= min) ways.push(...repeated);
    repeated = joinWays(repeated, once);
  }
  return ways;
}

/** The numbers that both sets of ways allow. */
function intersect(first, second) {
  const pairs = first.flatMap((a) =>
    second.filter((b) => b.length === a.length).map((b) => [a, b]),
  );
  return pairs
    .map(([a, b]) => a.map((digits, place) => digits.filter((digit) => b[place].includes(digit))))
    .filter((way) => way.every((digits) => digits.length > 0));
}

/** How a number is written, with # for each digit. It is undefined unless the number is of this country and type. */
function layoutOf(digits, { country, callingCode, type }) {
  const number = parsePhoneNumber(`+${callingCode}${digits}`);
  const isOfType = [type, 'FIXED_LINE_OR_MOBILE'].includes(number.getType());
  if (number.country !== country || !isOfType) return undefined;

  const written = WRITERS[country]?.(number) ?? number.formatNational();
  if (parsePhoneNumber(written, country).nationalNumber !== digits) return undefined;
  // A digit is the number's own, and no trunk prefix, if fewer digits than the number has follow it.
  return written.replace(RegExp(`\\d(?=(\\D*\\d){0,${digits.length - 1}}$)`, 'g'), '#');
}

/** The layout of all numbers that start so, judged by each value of the next two digits. */
function commonLayout(prefix, length, search) {
  const samples = DIGITS.flatMap((first) => DIGITS.map((next) => prefix + first + next));
  const layoutAt = (sample) => layoutOf(sample.padEnd(length, sample.at(-1)), search);
  const layout = layoutAt(samples[0]);
  return layout && samples.every((sample) => layoutAt(sample) === layout) ? layout : undefined;
}

/** The shortest prefixes after which any digits make a valid number, each with its one layout. */
function findBlocks(ways, search, prefix = '') {
  if (ways.length === 0) return [];
  const { length } = ways[0];
  const isFree = (way) => way.slice(prefix.length).every((digits) => digits.length === 10);
  const layout = ways.some(isFree) && commonLayout(prefix, length, search);
  if (layout) return [{ prefix, layout, freeDigits: length - prefix.length }];
  if (length - prefix.length <= search.minFreeDigits) return [];

  return DIGITS.flatMap((digit) => {
    const remaining = ways.filter((way) => way[prefix.length].includes(digit));
    return findBlocks(remaining, search, prefix + digit);
  });
}

/** The rows for the valid numbers of a type among those that `wanted` describes. */
function rowsFor(kind, wanted, search) {
  const valid = expand(search.plan.type(search.type).pattern());
  const blocks = wanted.split(' ').flatMap((expression) => {
    const found = findBlocks(intersect(valid, expand(expression)), search);
    const mostFreeDigits = Math.max(...found.map((block) => block.freeDigits));
    return found.filter((block) => block.freeDigits >= mostFreeDigits - MAX_EXTRA_PREFIX_DIGITS);
  });
  if (blocks.length === 0) throw new Error(`${search.country} has no ${kind} numbers.`);

  const groups = new Map();
  for (const block of blocks) {
    const shape = `${block.layout} ${block.freeDigits}`;
    groups.set(shape, [...(groups.get(shape) ?? []), block]);
  }
  return [...groups.values()].map((group) => {
    return [kind, group[0].layout, group.map((block) => block.prefix).join(' ')];
  });
}

/** Any number of the length that most of a country's fixed lines have, which is no longer than its mobile ones. */
function usualFixedLines(plan, mobileLength) {
  const lengths = plan.type('FIXED_LINE').possibleLengths();
  return '.'.repeat(Math.max(...lengths.filter((length) => length <= mobileLength)));
}

/** An expression for the digits of any valid mobile number, with or without its trunk prefix. */
function mobileRule(country, plan, type) {
  const lengths = type.possibleLengths().map((length) => `\\d{${length}}`);
  const trunkPrefix = plan.nationalPrefix() ? `(?:${plan.nationalPrefix()})?` : '';
  const notRefused = REFUSED_MOBILE[country] ? `(?!${REFUSED_MOBILE[country]})` : '';
  return `${trunkPrefix}${notRefused}(?=(?:${lengths.join('|')})$)(?:${type.pattern()})`;
}

function rowsOf(country) {
  const metadata = new Metadata(METADATA);
  metadata.selectNumberingPlan(country);
  const plan = metadata.numberingPlan;
  const callingCode = plan.callingCode();
  const search = { country, callingCode, plan, minFreeDigits: MIN_FREE_DIGITS };
  const fixedSearch = { ...search, type: 'FIXED_LINE' };
  // The metadata leaves the mobile pattern empty where it is that of fixed lines.
  const mobileType = plan.type('MOBILE').pattern() ? 'MOBILE' : 'FIXED_LINE';

  const example = EXAMPLES[country];
  const usualMobiles = MOBILE[country] ?? example[0].padEnd(example.length, '.');
  const fixedLines = FIXED[country] ?? usualFixedLines(plan, example.length);
  const rows = [
    ['code', callingCode],
    ['rule', mobileRule(country, plan, plan.type(mobileType))],
    ...rowsFor('fixed', fixedLines, fixedSearch),
  ];
  if (!NORTH_AMERICA.includes(country)) {
    rows.push(...rowsFor('mobile', usualMobiles, { ...search, type: mobileType }));
  }
  if (FICTION[country]) {
    rows.push(...rowsFor('fiction', FICTION[country], { ...fixedSearch, minFreeDigits: 2 }));
  }
  return rows;
}

const HEADER = `# From libphonenumber's metadata (Apache-2.0), in libphonenumber-js ${version}. The choice of ranges is model-written.
# code: calling code | rule: expression for mobile numbers | fixed, mobile, fiction: layout, prefixes`;

fs.mkdirSync('locale-data/phones', { recursive: true });
for (const country of COUNTRIES) {
  const lines = rowsOf(country).map((row) => row.join('\t'));
  fs.writeFileSync(`locale-data/phones/${country}.tsv`, `${[HEADER, ...lines].join('\n')}\n`);
}
