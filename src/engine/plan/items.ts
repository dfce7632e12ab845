// A row's card, country, company or product is a hidden column of shared bits, as its person is. Its columns are
// computed from those bits, so a constraint on one of them draws the whole item again and the others still agree.

import type { Expression } from '../../core/model/expression';
import { ANY } from '../../core/model/type';
import { keyOf, type Random } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import type { Value } from '../../core/values/value';
import { CREDIT_CARDS } from '../../generators/items/cards';
import { COMPANIES } from '../../generators/items/companies';
import { COUNTRIES } from '../../generators/items/countries';
import type { ItemKind, ItemRequest } from '../../generators/items/item';
import { PRODUCTS } from '../../generators/items/products';
import { Locale } from '../../generators/locales/locale';
import { ofLender } from '../../generators/patterns/pattern';
import { GENERATORS } from '../../generators/registry';
import type { Trait } from '../../generators/row-entity';
import type { Sampler } from '../../generators/sampler';
import type { Compiled } from '../../language/expressions/compiled';
import { DrawnCells } from '../cells/drawn-cells';
import { distinctValuesWanted, Salt } from '../cells/salt';
import { subjectChangers } from './changing-subjects';
import { type Ruling, rulingOf } from './item-arguments';
import { ItemBits } from './item-bits';
import type { Mention } from './mention';
import { mentionsIn } from './mentions';
import { defaultColumn, type PlannedColumn, type PlannedTable, type Planner } from './planned';
import { type RowSubject, repeatOfSubject } from './subjects';
import { isInUnique, isUnique } from './unique-columns';
import { columnKey } from './with-keys';

/** Compiles the arguments that choose an item, and records what they read. */
interface ArgumentScope extends Pick<PlannedColumn, 'reads' | 'passes'> {
  compile(node: Expression): Compiled;
}

/** The call of a generator that asks for its subject. */
export interface ItemCall {
  readonly columnName: string;
  readonly generator: string;
  readonly table: PlannedTable;
  readonly planner: Planner;
  createScope(name: string, table: PlannedTable): ArgumentScope;
}

/** One item of a table's rows. */
interface Item extends Ruling {
  readonly name: string;
  readonly kind: ItemKind;
  readonly subjectIndex: number;
}

const KINDS: Partial<Record<Trait['entity'], ItemKind>> = {
  card: CREDIT_CARDS,
  company: COMPANIES,
  country: COUNTRIES,
  product: PRODUCTS,
};

const subjectsByTable = new WeakMap<PlannedTable, Map<string, RowSubject>>();

export const isAboutItem = (trait: Trait): boolean => trait.entity in KINDS;

/** The item that a call follows. There is none if it has to draw by itself. */
export function itemSubjectFor(call: ItemCall): RowSubject | undefined {
  const mention = mentionOf(call);
  const item = mention && itemOf(mention, mention.trait.entity, call);
  if (!mention || !item) return undefined;

  const subject = subjectOf(item, call);
  // A check on a price may need another product. A unique or changing price must leave the product alone.
  const { column } = mention;
  const standsApart = isInUnique(column, call.table.model) || columnKey(column, 'next') !== null;
  return { ...subject, isRedrawnWithColumn: !standsApart };
}

/** A person, together with what the call borrows from one of the row's items, such as a company's domain. */
export function withBorrowedPart(
  person: RowSubject | undefined,
  call: ItemCall,
): RowSubject | undefined {
  const mention = mentionOf(call);
  const entity = call.planner.settings.realistic ? mention?.trait.borrowsFrom : undefined;
  const item = mention && entity && itemOf(mention, entity, call);
  if (!item?.kind.lentText) return person;

  const lender = subjectOf(item, call);
  const pattern = item.kind.lentText({
    locale: localeOf(item, call),
    now: call.planner.settings.now,
    vocabulary: GENERATORS,
    subject: { item: lender.item },
  });
  return { ...(person ?? lender), borrowed: ofLender(pattern), lender: lender.column };
}

const mentionOf = ({ columnName, generator, table, planner }: ItemCall): Mention | undefined =>
  mentionsIn(table, planner).find(
    (mention) => mention.column.name === columnName && mention.generator === generator,
  );

/** The item that a mention follows, if any of its columns says more than that it suits one. */
function itemOf(mention: Mention, entity: Trait['entity'], call: ItemCall): Item | undefined {
  const { subjectIndex } = mention;
  const kind = KINDS[entity] as ItemKind;
  const mentions = mentionsAbout(subjectIndex, call).filter(
    ({ trait }) => trait.entity === entity || trait.borrowsFrom === entity,
  );
  const { needs } = mention.trait;
  if (needs && !mentions.some(({ generator }) => needs.includes(generator))) return undefined;
  if (!mentions.some(({ trait }) => trait.entity === entity)) return undefined;

  const ruling = rulingOf(kind, mentions, call.table);
  if (!ruling.followers.includes(mention)) return undefined;
  return { ...ruling, name: `${entity} ${subjectIndex}`, kind, subjectIndex };
}

const mentionsAbout = (subjectIndex: number, { table, planner }: ItemCall): Mention[] =>
  mentionsIn(table, planner).filter((mention) => mention.subjectIndex === subjectIndex);

const placeOf = ({ subjectIndex }: Item, call: ItemCall): Mention | undefined =>
  mentionsAbout(subjectIndex, call).find(({ trait }) => trait.entity === 'region');

/** The locale of the item's main column, so that a column with its own `lang` only translates it. */
function localeOf(item: Item, call: ItemCall): Locale {
  const { settings } = call.planner;
  const { kind, followers } = item;
  const place = kind === COUNTRIES ? placeOf(item, call) : undefined;
  const main = place ?? followers.find(({ generator }) => generator === kind.mainGenerator);
  const ownLang = columnKey((main ?? followers[0]).column, 'lang');
  return new Locale(ownLang ?? call.table.keys.lang ?? settings.lang, () => {}, settings.realistic);
}

/** A snapshot keeps the original's item, unless one of its columns is drawn again. */
function subjectOf(item: Item, call: ItemCall): RowSubject {
  const isChanging = subjectChangers(item.followers).length > 0;
  const table = isChanging ? call.table : (call.table.original ?? call.table);
  const subjects = getOrCreate(subjectsByTable, table, () => new Map<string, RowSubject>());
  return getOrCreate(subjects, item.name, () => planItem(item, { ...call, table }, isChanging));
}

function planItem(item: Item, call: ItemCall, isChanging: boolean): RowSubject {
  const { table, planner } = call;
  const { span } = table.model;
  const request = requestFor(item, call);
  const scope = call.createScope(item.name, table);
  const usualBits = new ItemBits(item.kind.weights(request));
  const sampler =
    item.kind.replacesArguments && item.args.size > 0
      ? samplerForArguments(item, request, scope)
      : { draw: (random: Random) => usualBits.draw(random), domains: () => [usualBits] };

  // The empty step keeps the key apart from that of any real column.
  const key = keyOf(String(planner.settings.seed), table.name, '', item.name);
  const drawn = new DrawnCells(sampler, key, table.rows, span);
  const repeat = request.isInUnique
    ? 0
    : repeatOfSubject(table, { mentions: item.followers, planner });
  const drawCount = distinctValuesWanted(table.rows, repeat);
  if (drawCount < table.rows) drawn.salt = new Salt(table.rows, key, { get: () => drawCount });
  if (item.followers.length > 1 && scope.reads.length === 0) drawn.enableCache(false);
  warnOfForeignCountries(item, request, call);

  const column: PlannedColumn = {
    ...defaultColumn(item.name, table, span),
    type: ANY,
    cells: drawn,
    drawn,
    isRandom: true,
    isPositional: false,
    isHidden: true,
    isChangingSubject: isChanging,
    describedBy: { mentions: item.followers, locale: request.locale },
    reads: scope.reads,
    passes: scope.passes,
  };
  const distinctPerEntry = request.isInUnique ? table.rows / usualBits.drawable.length : 0;
  return {
    column,
    sex: undefined,
    givenParts: new Map(),
    item: { locale: request.locale, distinctPerEntry },
  };
}

function requestFor(item: Item, call: ItemCall): ItemRequest {
  const { followers } = item;
  const describers = followers.filter(({ trait }) => !trait.varies);
  const args = new Map<string, Value>();
  for (const [name, node] of item.args) {
    if (node.kind === 'literal') args.set(name, node.value);
  }
  return {
    locale: localeOf(item, call),
    generators: new Set(followers.map(({ generator }) => generator)),
    hasPlace: placeOf(item, call) !== undefined,
    hasPrice: mentionsAbout(item.subjectIndex, call).some(({ generator }) => generator === 'price'),
    isInUnique: describers.some(({ column }) => isInUnique(column, call.table.model)),
    args,
  };
}

/** Draws the item that the arguments ask for in each row. Their own generator refuses any that are wrong. */
function samplerForArguments(item: Item, request: ItemRequest, scope: ArgumentScope): Sampler {
  const names = [...item.args.keys()];
  const compiledArgs = [...item.args.values()].map((node) => scope.compile(node));
  const bitsByValues = new Map<string, ItemBits>();
  return {
    draw(random, row) {
      const values = compiledArgs.map(({ draw }) => draw(random, row));
      const bits = getOrCreate(bitsByValues, values.join(), () => {
        const args = new Map(names.map((name, i) => [name, values[i]]));
        return new ItemBits(item.kind.weights({ ...request, args }));
      });
      return bits.draw(random);
    },
  };
}

function warnOfForeignCountries(item: Item, request: ItemRequest, call: ItemCall): void {
  const { table, planner } = call;
  const namesCountry = request.generators.has('country') || request.generators.has('country_code');
  const unique = item.followers.find(
    ({ column, trait }) => !trait.varies && isUnique(column, table.model),
  );
  if (!namesCountry || !request.hasPlace || !unique || table.rows < 2) return;
  planner.warn(
    `${table.name}.${unique.column.name} is unique, so most rows have another country than that of their address, which is in ${request.locale.homeCountry}.`,
  );
}
