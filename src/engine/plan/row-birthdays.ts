// Gives a row one birthday, which its age, national id and passport follow.
//
// A column that is just `date_of_birth(…)` holds it, and draws as it would alone. Where the call is part of an
// expression, or there is none, a hidden column holds it. The limits of the row's `age(…)` bind whichever draws it.

import { Builder } from '../../core/model/builder';
import type { Call } from '../../core/model/expression';
import { DATE } from '../../core/model/type';
import { keyOf, Random } from '../../core/random/random';
import { getOrCreate, once } from '../../core/runtime/once';
import type { CalendarDate } from '../../core/values/calendar';
import { nameArguments } from '../../generators/bind';
import type { Generator } from '../../generators/generator';
import { GENERATORS } from '../../generators/registry';
import { type BirthdayReader, NO_LIMITS, type RowBirthday } from '../../generators/row-birthday';
import type { Compiled } from '../../language/expressions/compiled';
import { compileGeneratorCall } from '../../language/expressions/generator-call';
import { DrawnCells } from '../cells/drawn-cells';
import {
  type BirthdayCall,
  type BirthdayGroup,
  birthdayGroupsIn,
  isWholeColumn,
  readsColumn,
} from './birthday-calls';
import { defaultColumn, type PlannedColumn, type PlannedTable } from './planned';
import type { ReferenceScope } from './reference-options';
import { columnKey } from './with-keys';

/** What planning a birthday needs of a column's scope. */
interface BirthdayScope extends ReferenceScope {
  readonly facts: ReadonlySet<string>;
  createInner(): BirthdayScope;
}

const AGE_PARAMETERS = ['minimum_age', 'maximum_age'];

const callOf = (generator: string, group: BirthdayGroup): BirthdayCall | undefined =>
  group.find((member) => member.generator === generator);

/** Whether the column shows the call's values as they are. */
const showsAsDrawn = (member: BirthdayCall): boolean =>
  isWholeColumn(member) && !columnKey(member.column, 'type') && !columnKey(member.column, 'also');

/** The call whose own column decides the birthday, if any. */
function leaderOf(group: BirthdayGroup): BirthdayCall | undefined {
  const first = callOf('date_of_birth', group) ?? callOf('age', group);
  return first && showsAsDrawn(first) ? first : undefined;
}

/** The group without the calls from which the birthday is made, as in `date_of_birth(minimum_age=age)`. */
function withoutInputs(group: BirthdayGroup, table: PlannedTable): BirthdayGroup {
  const source = callOf('date_of_birth', group) ?? callOf('age', group);
  if (!source) return group;
  return group.filter(
    (member) => member === source || !readsColumn(source.call, member.column, table),
  );
}

/** What a call needs in order to agree with its row's birthday. There is nothing if it draws by itself. */
export function rowBirthdayFor(call: Call, scope: BirthdayScope): RowBirthday | undefined {
  const { table, planner } = scope;
  const isThisCall = (member: BirthdayCall): boolean => member.call === call;
  const wholeGroup = birthdayGroupsIn(table, planner).find((group) => group.some(isThisCall));
  const group = wholeGroup ? withoutInputs(wholeGroup, table) : [];
  if (group.length < 2 || !group.some(isThisCall)) return undefined;

  const leader = leaderOf(group);
  if (leader?.call === call) {
    return leader.generator === 'age' ? undefined : { ageLimits: compileAgeLimits(group, scope) };
  }

  const followBirthday = once(() => readBirthday(group, scope));
  // A call whose arguments vary is built only when rows are drawn, which is too late to plan a column.
  if (call.positional.length + call.keywords.length > 0) followBirthday();
  return { followBirthday };
}

function readBirthday(group: BirthdayGroup, scope: BirthdayScope): BirthdayReader {
  const leader = leaderOf(group);
  const column =
    leader?.generator === 'date_of_birth'
      ? scope.table.column(leader.column.name, leader.column.span)
      : hiddenBirthday(group, scope);
  scope.reads.push({ column, kind: 'same' });

  // A person whose date of birth is left out still has an age.
  const cells = column.beneathNulls ?? column.cells;
  const mayBeNull = column.nullable && !column.beneathNulls;
  return Object.assign((row: number) => cells.at(row) as CalendarDate | null, { mayBeNull });
}

/** The arguments of the group's `age(…)`. That call reports any that are wrong. */
function compileAgeLimits(
  group: BirthdayGroup,
  scope: BirthdayScope,
): NonNullable<RowBirthday['ageLimits']> {
  const age = callOf('age', group);
  if (!age) return NO_LIMITS;

  const nodes = nameArguments('age', AGE_PARAMETERS, age.call);
  const [min, max] = AGE_PARAMETERS.map((name) => {
    const node = nodes.get(name);
    return node && scope.compile(node);
  });
  const limitsIn = (random: Random, row: number) => ({
    min: limitOf(min, random, row),
    max: limitOf(max, random, row),
  });
  const areConstant = [min, max].every((limit) => !limit || limit.constant);
  return areConstant ? limitsIn(new Random(), 0) : limitsIn;
}

function limitOf(limit: Compiled | undefined, random: Random, row: number): number | null {
  const value = limit?.draw(random, row);
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 ? value : null;
}

const hiddenByTable = new WeakMap<PlannedTable, Map<string, PlannedColumn>>();

function hiddenBirthday(group: BirthdayGroup, scope: BirthdayScope): PlannedColumn {
  const { table } = scope;
  const { column } = group[0];
  const ofOriginal = table.original && hiddenByTable.get(table.original)?.get(column.name);
  if (ofOriginal && columnKey(column, 'next') !== 'random') return ofOriginal;

  const planned = getOrCreate(hiddenByTable, table, () => new Map<string, PlannedColumn>());
  return getOrCreate(planned, column.name, () => planHiddenBirthday(group, scope.createInner()));
}

function planHiddenBirthday(group: BirthdayGroup, scope: BirthdayScope): PlannedColumn {
  const { table, planner } = scope;
  const { column, call, generator } = group[0];
  const ageLimits = leaderOf(group) ? exactAge(column.name, scope) : compileAgeLimits(group, scope);
  const dateOfBirth = GENERATORS.get('date_of_birth') as Generator;
  const limited: Generator = {
    ...dateOfBirth,
    build: (args, context) => dateOfBirth.build(args, { ...context, ageLimits }),
  };
  const isOwnCall = generator === 'date_of_birth';
  const birthdayCall = isOwnCall ? call : (new Builder(call.span).call('date_of_birth') as Call);
  const { draw } = compileGeneratorCall('date_of_birth', limited, birthdayCall, scope);

  // With its column's own key, a call inside an expression draws what it would draw alone.
  const path = isOwnCall ? [column.name] : ['', 'birthday', column.name];
  const key = keyOf(String(planner.settings.seed), table.name, ...path);
  const drawn = new DrawnCells({ draw }, key, table.rows, call.span);
  drawn.enableCache(false);
  return {
    ...defaultColumn(`birthday of ${column.name}`, table, call.span),
    type: DATE,
    nullable: scope.facts.has('nullable'),
    cells: drawn,
    drawn,
    isRandom: true,
    isPositional: false,
    isHidden: true,
    isChangingSubject: columnKey(column, 'next') === 'random',
    reads: scope.reads,
    passes: scope.passes,
  };
}

/** Limits that leave only the age which a column holds. */
function exactAge(name: string, scope: BirthdayScope): NonNullable<RowBirthday['ageLimits']> {
  const age = scope.column(name, scope.table.model.span);
  return (random, row) => {
    const years = limitOf(age, random, row);
    return { min: years, max: years };
  };
}
