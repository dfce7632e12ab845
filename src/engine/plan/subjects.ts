// With `coherent=True`, a row's name, sex and email describe one person, and its state and postcode one region.
// That person or region is the row's subject. It is a hidden column, which those generators read.

import type { Column } from '../../core/model/model';
import { ANY } from '../../core/model/type';
import { keyOf } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import type { LocaleCode } from '../../generators/locales/codes';
import { Locale } from '../../generators/locales/locale';
import { type Region, regionsOf } from '../../generators/parts/regions';
import type { Pattern } from '../../generators/patterns/pattern';
import { hasFact, placesOf } from '../../generators/places/place-table';
import type { DoubledShares, EntityField, ItemFacts, Trait } from '../../generators/row-entity';
import { DrawnCells } from '../cells/drawn-cells';
import { distinctValuesWanted, Salt } from '../cells/salt';
import {
  isRedrawn,
  namePartOf,
  namesakeBits,
  subjectChangers,
  suitsAnyone,
} from './changing-subjects';
import { doubledSharesOf } from './doubled-names';
import type { Mention } from './mention';
import { mentionsIn } from './mentions';
import { placeBits } from './place-bits';
import {
  type ColumnRead,
  defaultColumn,
  type PlannedColumn,
  type PlannedTable,
  type Planner,
} from './planned';
import { followingSex, sexColumnOf } from './sex-column';
import { type BitsDraw, type PartReader, personBits, regionBits } from './subject-bits';
import { isUnique } from './unique-columns';
import { columnKey } from './with-keys';

export interface RowSubject {
  /** The hidden column that holds each row's shared bits. */
  readonly column: PlannedColumn;
  /** The sex of every row, if a generator such as `first_name_female` fixes it. */
  readonly sex: Trait['sex'];
  readonly doubledShares?: DoubledShares | undefined;
  /** The parts that unique columns give, and that other columns repeat. */
  readonly givenParts: ReadonlyMap<EntityField, PartReader>;
  readonly item?: ItemFacts | undefined;
  /** A constraint on the column may draw the subject again, even though the column varies by itself. */
  readonly isRedrawnWithColumn?: boolean;
  /** The text that the column takes from one of the row's items. */
  readonly borrowed?: Pattern;
  /** The hidden column of that item. */
  readonly lender?: PlannedColumn;
}

/** The first of these that is unique decides the region. */
const REGION_PARTS = ['state', 'postcode', 'city'] as const;

const subjectsByTable = new WeakMap<PlannedTable, Map<string, RowSubject>>();

/** The subject that a column's call of a generator follows. There is none if the call has to draw by itself. */
export function subjectFor(
  columnName: string,
  generator: string,
  table: PlannedTable,
  lang: LocaleCode,
  planner: Planner,
): RowSubject | undefined {
  const tableMentions = mentionsIn(table, planner);
  const mention = tableMentions.find(
    (other) => other.column.name === columnName && other.generator === generator,
  );
  if (!mention) return undefined;

  const { trait, subjectIndex } = mention;
  const mentions = tableMentions.filter(
    (other) => other.trait.entity === trait.entity && other.subjectIndex === subjectIndex,
  );
  const sex = mentions.find((other) => other.trait.sex)?.trait.sex;
  if (trait.sex && trait.sex !== sex) return undefined;

  const locale = new Locale(lang, () => {}, planner.settings.realistic);
  const sexColumn = sexColumnOf(mentions, table, lang, planner);
  // A unique name that must suit a sex column follows the subject, and cannot lead it.
  const givers = mentions.filter(
    (other) => givesPart(other, table) && (!sexColumn || suitsAnyone(other, locale)),
  );
  if (givers.includes(mention)) return undefined;
  if (trait.entity === 'region' && !knowsPostcodesOfStates(locale)) {
    warnOfUnknownPostcodes(mentions, table, lang, planner);
    // A realistic row still has one city and one street, even if they are made up.
    if (!locale.isRealistic) return undefined;
  }

  const name = `${trait.entity} ${subjectIndex} ${lang.code}`;
  const request = { name, mentions, givers, sex, sexColumn, locale, planner };
  return table.original
    ? subjectInSnapshot(mention, request, table, table.original)
    : subjectIn(table, request);
}

/** What all the mentions of one subject have in common. */
interface SubjectRequest {
  readonly name: string;
  readonly mentions: readonly Mention[];
  /** The mentions that give the subject a part. */
  readonly givers: readonly Mention[];
  readonly sex: Trait['sex'];
  /** The column whose sex a person follows. */
  readonly sexColumn: Column | undefined;
  readonly locale: Locale;
  readonly planner: Planner;
}

function subjectIn(table: PlannedTable, request: SubjectRequest): RowSubject {
  const { name, mentions, givers, sex, locale } = request;
  const subjects = getOrCreate(subjectsByTable, table, () => new Map<string, RowSubject>());
  return getOrCreate(subjects, name, () => {
    const partColumns = planPartColumns(givers, table);
    const { draw, givenParts } = planBits(mentions[0].trait.entity, partColumns, locale);
    const followers = mentions.filter((mention) => !givers.includes(mention));
    return {
      column: planFollowingSex(draw, [...partColumns.values()], table, request),
      sex,
      doubledShares: doubledSharesOf(followers, table, locale),
      givenParts,
    };
  });
}

/** The subject's column, with the sex that the table's sex column gives, if there is one. */
function planFollowingSex(
  draw: BitsDraw,
  partColumns: readonly PlannedColumn[],
  table: PlannedTable,
  request: SubjectRequest,
): PlannedColumn {
  const { sexColumn } = request;
  if (!sexColumn) return planSubjectColumn(draw, partColumns, table, request);

  const sexes = table.column(sexColumn.name, sexColumn.span);
  const drawOfSex = followingSex(draw, sexColumn, sexes.cells, table);
  const column = planSubjectColumn(drawOfSex, partColumns, table, request);
  // Drawing another person for a unique name leaves the sex alone, so that its shares hold.
  return { ...column, reads: [...column.reads, { column: sexes, kind: 'settled' }] };
}

/** The subject of a mention in a snapshot. changing-subjects.ts has the rules. */
function subjectInSnapshot(
  mention: Mention,
  request: SubjectRequest,
  snapshot: PlannedTable,
  original: PlannedTable,
): RowSubject | undefined {
  if (request.mentions.length === 1 && isRedrawn(mention)) return undefined;
  const changers = subjectChangers(request.mentions);
  if (!changers.every(namePartOf)) return subjectIn(snapshot, request);

  const subject = subjectIn(original, request);
  if (changers.includes(mention)) {
    if (suitsAnyone(mention, request.locale)) return undefined;
    const draw = namesakeBits(subject.column.cells);
    const column = planSubjectColumn(draw, [], snapshot, request);
    const reads = [{ column: subject.column, kind: 'settled' } as const];
    return { column: { ...column, reads }, sex: subject.sex, givenParts: new Map() };
  }
  if (changers.length === 0) return subject;

  const givenParts = new Map(subject.givenParts);
  const reads: ColumnRead[] = [{ column: subject.column, kind: 'settled' }];
  for (const changer of changers) {
    const column = snapshot.column(changer.column.name, changer.column.span);
    givenParts.set(
      namePartOf(changer) as EntityField,
      (row) => column.cells.at(row) as string | null,
    );
    reads.push({ column, kind: 'same' });
  }
  return { ...subject, column: { ...subject.column, isRandom: false, reads }, givenParts };
}

/** The share of rows that repeat a subject. A column's own `repeat` goes before its table's. */
export function repeatOfSubject(
  table: PlannedTable,
  { mentions, planner }: Pick<SubjectRequest, 'mentions' | 'planner'>,
): number {
  const asking = mentions.filter(({ column }) => columnKey(column, 'repeat') !== null);
  if (asking.length === 0) return table.keys.repeat ?? planner.settings.repeat;

  const shares = asking.map(({ column }) => columnKey(column, 'repeat') as number);
  const repeat = Math.max(...shares);
  if (!table.original && shares.some((share) => share !== repeat)) {
    const names = asking.map(({ column }) => column.name).join(', ');
    planner.warn(
      `${table.name}: ${names} describe one ${mentions[0].trait.entity}, which repeats as a whole, so repeat=${repeat} holds for it. Give them the same repeat.`,
    );
  }
  return repeat;
}

/** A unique part, such as `first_name*`, cannot follow the subject. So the subject follows it. */
function givesPart({ column, trait, isWholeColumn }: Mention, table: PlannedTable): boolean {
  return (
    isWholeColumn &&
    trait.field !== undefined &&
    trait.field !== 'name' &&
    isUnique(column, table.model)
  );
}

function knowsPostcodesOfStates(locale: Locale): boolean {
  const places = placesOf(locale);
  if (!places) return regionsOf(locale) !== undefined;
  return hasFact(places, 'state') && hasFact(places, 'postcode');
}

function warnOfUnknownPostcodes(
  mentions: readonly Mention[],
  table: PlannedTable,
  lang: LocaleCode,
  planner: Planner,
): void {
  const parts = mentions.map(({ trait }) => trait.field);
  if (!parts.includes('state') || !parts.includes('postcode')) return;
  planner.warn(
    `${table.name}: it is not known which postcodes each state has in ${lang.code}, so they may not agree.`,
  );
}

/** The columns that give the subject a part. Where two give the same part, the first wins. */
function planPartColumns(
  givers: readonly Mention[],
  table: PlannedTable,
): Map<EntityField, PlannedColumn> {
  const columns = new Map<EntityField, PlannedColumn>();
  for (const { trait, column } of givers.toReversed()) {
    columns.set(trait.field as EntityField, table.column(column.name, column.span));
  }
  return columns;
}

/** How to draw bits that agree with the given parts, and the parts that other columns must still read. */
export function planBits(
  kind: Trait['entity'],
  partColumns: ReadonlyMap<EntityField, PlannedColumn>,
  locale: Locale,
): { draw: BitsDraw; givenParts: Map<EntityField, PartReader> } {
  const givenParts = new Map<EntityField, PartReader>();
  for (const [part, column] of partColumns) {
    givenParts.set(part, (row) => column.cells.at(row) as string | null);
  }
  if (kind === 'person') {
    return {
      draw: personBits(locale, givenParts.get('first'), givenParts.get('last')),
      givenParts,
    };
  }
  if (kind !== 'region') return { draw: (random) => random.bits(), givenParts };
  if (locale.isRealistic) return { draw: placeBits(locale, givenParts), givenParts };

  const decidingPart = REGION_PARTS.find((part) => givenParts.has(part));
  const draw = regionBits(
    regionsOf(locale) as Region[],
    decidingPart && givenParts.get(decidingPart),
  );
  // The bits already choose the state, and any later part may be from another one.
  for (const part of REGION_PARTS) {
    if (part === 'state' || part !== decidingPart) givenParts.delete(part);
  }
  return { draw, givenParts };
}

function planSubjectColumn(
  draw: BitsDraw,
  partColumns: readonly PlannedColumn[],
  table: PlannedTable,
  request: SubjectRequest,
): PlannedColumn {
  const { name, mentions } = request;
  const { settings } = request.planner;
  const { span } = table.model;
  // The empty step keeps the key apart from that of any real column.
  const key = keyOf(String(settings.seed), table.name, '', name);
  const drawn = new DrawnCells({ draw }, key, table.rows, span);

  // Random bits hardly ever repeat, so each draw is another subject.
  const drawCount = distinctValuesWanted(table.rows, repeatOfSubject(table, request));
  if (drawCount < table.rows) drawn.salt = new Salt(table.rows, key, { get: () => drawCount });
  if (partColumns.length > 0 || request.sexColumn) drawn.enableCache(false);

  return {
    ...defaultColumn(name, table, span),
    type: ANY,
    cells: drawn,
    drawn,
    isRandom: true,
    isPositional: false,
    isHidden: true,
    isChangingSubject: subjectChangers(mentions).length > 0,
    describedBy: { mentions, locale: request.locale },
    reads: partColumns.map((column) => ({ column, kind: 'same' })),
  };
}
