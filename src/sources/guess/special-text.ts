// Generators of text that must be in a syntax: that of a special SQL type, or JSON.

import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { maxLengthOf } from './bounds';
import type { Field } from './field';
import { snippet } from './snippet';

// These are pieces of f-strings in the template language.
const POINT = '{uniform(-80, 80):.5f} {uniform(-80, 80):.5f}';
const RING = '0 0, {randint(1, 9)} 0, 0 {randint(1, 9)}, 0 0';
const PAIR = '{randint(0, 49)},{randint(50, 99)}';

const TWO_POINTS = `f'((${PAIR}),(100,100))'`;
const NUMBER_RANGE = `f'[${PAIR})'`;
const NUMBER_MULTIRANGE = `f'{{[${PAIR})}}'`;
const DATE_RANGE = "f\"[{date_between('-2y', '-1y')},{date_between('-300d')})\"";
const DATE_MULTIRANGE = `'{' + ${DATE_RANGE} + '}'`;

/** The generator for each special type, by the field's `holds`. */
const GENERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    uuid: 'uuid4()',
    inet: 'ipv4()',
    inet6: 'ipv6()',
    cidr: 'ipv4(network=True)',
    macaddr: 'mac_address()',
    macaddr8: 'mac_address()',
    xml: "f'<item>{slug()}</item>'",
    tsvector: 'slug()',
    tsquery: "lexify('??????').lower()",
    ltree: "regex('[a-z]{4}[.][a-z]{5}')",
    hstore: "f'key=>{slug()}'",
    hierarchyid: "f'/{randint(1, 9999)}/'",
    jsonpath: "regex('[$][.][a-z]{5}')",
    pg_lsn: "regex('0/[1-9A-F][0-9A-F]{6}')",
    xid: 'str(randint(1000, 999999))',
    xid8: 'str(randint(1000, 999999))',
    pg_snapshot: "'1000:1000:'",
    txid_snapshot: "'1000:1000:'",
    regclass: "'pg_class'",
    regconfig: "choice(['english', 'simple'])",
    regtype: "choice(['text', 'integer', 'boolean'])",

    geometry: `f'POINT(${POINT})'`,
    point: `f'POINT(${POINT})'`,
    multipoint: `f'MULTIPOINT(${POINT})'`,
    linestring: `f'LINESTRING(${POINT}, ${POINT})'`,
    multilinestring: `f'MULTILINESTRING((${POINT}, ${POINT}))'`,
    polygon: `f'POLYGON((${RING}))'`,
    multipolygon: `f'MULTIPOLYGON(((${RING})))'`,
    geometrycollection: `f'GEOMETRYCOLLECTION(POINT(${POINT}))'`,

    'postgres point': `f'(${PAIR})'`,
    'postgres polygon': `f'((0,0),(${PAIR}),(${PAIR}))'`,
    line: TWO_POINTS,
    lseg: TWO_POINTS,
    box: TWO_POINTS,
    path: TWO_POINTS,
    circle: `f'<(${PAIR}),5>'`,

    int4range: NUMBER_RANGE,
    int8range: NUMBER_RANGE,
    numrange: NUMBER_RANGE,
    int4multirange: NUMBER_MULTIRANGE,
    int8multirange: NUMBER_MULTIRANGE,
    nummultirange: NUMBER_MULTIRANGE,
    daterange: DATE_RANGE,
    tsrange: DATE_RANGE,
    tstzrange: DATE_RANGE,
    datemultirange: DATE_MULTIRANGE,
    tsmultirange: DATE_MULTIRANGE,
    tstzmultirange: DATE_MULTIRANGE,
  }),
);

/** A path of ids, such as `0` or `0.12`. */
const NUMBERED_PATH = /^\d+(\.\d+)*$/;
const MAX_BITS = 10_000;
const DEFAULT_DIMENSIONS = 3;
const MAX_DIMENSIONS = 16_000;

/** A generator of text in the syntax of the field's special type, if it has one. */
export function specialText(field: Field): Expression | undefined {
  const { holds = '', declared = '', span } = field;
  if (holds === 'bit') {
    return snippet(`regex('[01]{${Math.min(maxLengthOf(field), MAX_BITS)}}')`, span);
  }
  if (holds === 'vector' || holds === 'halfvec') {
    const dimensions = Number(/\d+/.exec(declared)?.[0] ?? DEFAULT_DIMENSIONS);
    const size = Math.min(dimensions, MAX_DIMENSIONS);
    const build = new Builder(span);
    const component = snippet('round(uniform(-1, 1), 3)', span);
    return build.call('str', [build.listOf(component, { min: size, max: size })]);
  }

  if (holds === 'ltree' && NUMBERED_PATH.test(String(field.usual))) {
    const [root] = String(field.usual).split('.');
    return snippet(`regex('${root}[.][1-9][0-9]{0,5}')`, span);
  }

  // geometry(Polygon, 4326) names its shape first.
  const shape = holds === 'geometry' ? /\(\s*(\w+)/.exec(declared)?.[1].toLowerCase() : undefined;
  const generator = GENERATORS.get(shape ?? holds) ?? GENERATORS.get(holds);
  return generator ? snippet(generator, span) : undefined;
}

const JSON_STRING = '"[a-z]{6}"';
const JSON_OBJECT = {
  pattern: `[{]"key": ${JSON_STRING}, "value": [1-9][0-9]{0,3}[}]`,
  shortest: '{}',
};
const JSON_TEXTS: ReadonlyMap<string, typeof JSON_OBJECT> = new Map([
  ['array', { pattern: String.raw`\[${JSON_STRING}, ${JSON_STRING}\]`, shortest: '[]' }],
  ['string', { pattern: JSON_STRING, shortest: '""' }],
  ['text', { pattern: JSON_STRING, shortest: '""' }],
]);
/** The longest text that any of those patterns gives. */
const LONGEST_JSON = 32;

/** A generator of texts that are JSON of some kind, in at most `maxLength` characters. */
export function jsonText(kind: string, maxLength: number, build: Builder): Expression {
  const { pattern, shortest } = JSON_TEXTS.get(kind) ?? JSON_OBJECT;
  if (maxLength < LONGEST_JSON) return build.value(shortest);
  return build.call('regex', [build.value(pattern)]);
}
