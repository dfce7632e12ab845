// Under `realistic=True`, a row's person follows a column such as `choice(['M', 'F']) as gender`, however it is drawn.

import { childrenOf, type Expression, namesIn } from '../../core/model/expression';
import type { Column } from '../../core/model/model';
import { sharedBits } from '../../core/random/random';
import { splitWords } from '../../core/text/split-words';
import type { Value } from '../../core/values/value';
import type { LocaleCode } from '../../generators/locales/codes';
import { sexNamedBy } from '../../generators/parts/sex-words';
import { LANES, type Sex } from '../../generators/row-entity';
import type { Cells } from '../cells/cells';
import type { Mention } from './mention';
import { mentionsIn } from './mentions';
import type { PlannedTable, Planner } from './planned';
import type { BitsDraw } from './subject-bits';
import { wordsIn } from './subject-numbers';
import { columnKey } from './with-keys';

const SEX_NAMES = new Set(
  splitWords(
    'sex gender sexe sexo sesso geschlecht geslacht genero género gênero 性別 性别 성별 пол',
  ),
);

/** How many different values of a sex column are remembered with their meaning. */
const MAX_KNOWN_VALUES = 64;

/** Whether a column is named for a sex. `gender_id` is not: it holds keys, whose meaning is unknown. */
function isNamedForSex({ name }: Column): boolean {
  const words = wordsIn(name);
  return words.some((word) => SEX_NAMES.has(word)) && !words.includes('id');
}

/** The words that say whose sex a column holds, such as `spouse`. */
const ownerWordsOf = ({ name }: Column): string[] =>
  wordsIn(name).filter((word) => !SEX_NAMES.has(word));

/** The person whose columns' names have most in common with a sex column's, or else the first. */
function ownerOf(column: Column, people: readonly Mention[]): number {
  const ownerWords = ownerWordsOf(column);
  const owners = people.filter((mention) =>
    wordsIn(mention.column.name).some((word) => ownerWords.includes(word)),
  );
  return owners.length === 0 ? 0 : Math.min(...owners.map(({ subjectIndex }) => subjectIndex));
}

function allNodesIn(node: Expression): Expression[] {
  return [node, ...childrenOf(node).flatMap(allNodesIn)];
}

/** A column, and the columns of its table that it reads, directly or not. */
function withInputs(column: Column, table: PlannedTable): Set<Column> {
  const inputs = new Set([column]);
  for (const { expression } of inputs) {
    const attributes = allNodesIn(expression).flatMap((node) =>
      node.kind === 'attribute' && node.name !== column.name ? [node.name] : [],
    );
    const names = [...namesIn(expression), ...attributes];
    for (const other of table.model.columns) {
      if (names.includes(other.name)) inputs.add(other);
    }
  }
  return inputs;
}

/** Whether a column is a call, and no constant such as `'F' as gender`. */
const isDrawn = ({ expression }: Column): boolean => expression.kind === 'call';

/** The column whose sex a person follows. One that is itself made from a person cannot be followed. */
export function sexColumnOf(
  mentions: readonly Mention[],
  table: PlannedTable,
  lang: LocaleCode,
  planner: Planner,
): Column | undefined {
  const { trait, subjectIndex } = mentions[0];
  if (!planner.settings.realistic || trait.entity !== 'person') return undefined;

  const people = mentionsIn(table, planner).filter((other) => other.trait.entity === 'person');
  const readsPerson = (column: Column): boolean => {
    const inputs = withInputs(column, table);
    return people.some((mention) => inputs.has(mention.column));
  };
  const sexColumns = table.model.columns
    .filter(isNamedForSex)
    .filter((column) => ownerOf(column, people) === subjectIndex);
  const fixer = mentions.find((mention) => mention.trait.sex);
  if (fixer) {
    // `first_name_female() if gender == 'F' else …` follows the column by itself.
    const ignored = sexColumns.filter(
      (column) => fixer.isWholeColumn && !readsPerson(column) && isDrawn(column),
    );
    for (const column of ignored) {
      planner.warn(
        `${table.model.name}.${fixer.column.name} does not follow ${column.name}, because ${fixer.generator} fixes the sex. Use ${fixer.generator.replace(/_(fe)?male$/, '')} in its place.`,
      );
    }
    return undefined;
  }

  const [drawnApart] = sexColumns
    .filter((column) => !readsPerson(column))
    .sort((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1));
  if (drawnApart) return drawnApart;

  // Each locale has a person of its own, so `sex()` in another locale is drawn apart too.
  const letter = mentions.find(
    ({ generator, isWholeColumn }) => generator === 'sex' && isWholeColumn,
  );
  if (!letter) return undefined;
  const letterLang = columnKey(letter.column, 'lang') ?? table.keys.lang ?? planner.settings.lang;
  return letterLang.code === lang.code ? undefined : letter.column;
}

/** Whether a column's letters are the Spanish and Portuguese H and M. */
function usesMForWomen(column: Column, table: PlannedTable): boolean {
  const nodes = [...withInputs(column, table)].flatMap(({ expression }) => allNodesIn(expression));
  const texts = nodes.flatMap((node) =>
    node.kind === 'literal' || node.kind === 'value' ? [node.value].flat() : [],
  );
  const letters = texts.map((text) => typeof text === 'string' && text.toLowerCase());
  return letters.includes('h') && !letters.includes('f');
}

/** Draws people until one has the sex that a column gives. Any value that names no sex suits anyone. */
export function followingSex(
  draw: BitsDraw,
  column: Column,
  cells: Cells,
  table: PlannedTable,
): BitsDraw {
  const isMForWomen = usesMForWomen(column, table);
  const known = new Map<Value, Sex | undefined>();
  const sexOf = (value: Value): Sex | undefined => {
    const knownSex = known.get(value);
    if (knownSex || known.has(value)) return knownSex;
    const sex = sexNamedBy(value, isMForWomen);
    if (known.size < MAX_KNOWN_VALUES) known.set(value, sex);
    return sex;
  };

  return (random, row) => {
    const wanted = sexOf(cells.at(row));
    for (;;) {
      const bits = draw(random, row);
      // Men are the second of the lane's two halves, in which the sign bit is set.
      const sex = sharedBits(bits, LANES.sex) < 0 ? 'male' : 'female';
      if (wanted === undefined || sex === wanted) return bits;
    }
  };
}
