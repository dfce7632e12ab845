// Finds the arguments that choose a row's item for all its columns, such as `card_type='amex'`.

import { argumentOf, type Expression, literalValueOf, namesIn } from '../../core/model/expression';
import type { ItemKind } from '../../generators/items/item';
import { GENERATORS } from '../../generators/registry';
import { printExpression } from '../../language/syntax/print-expression';
import type { Mention } from './mention';
import { findCall } from './mentions';
import type { PlannedTable } from './planned';

type ArgumentNodes = ReadonlyMap<string, Expression>;

export interface Ruling {
  /** The arguments that choose the item, by parameter. */
  readonly args: ArgumentNodes;
  /** The mentions that follow the item. Any other asks for a different one, and draws by itself. */
  readonly followers: readonly Mention[];
}

/** The first mention whose arguments can choose the item does so. */
export function rulingOf(
  kind: ItemKind,
  mentions: readonly Mention[],
  table: PlannedTable,
): Ruling {
  const canRule = (node: Expression): boolean =>
    kind.replacesArguments ? !readsItem(node, mentions, table) : literalValueOf(node) !== undefined;
  const argsByMention = mentions.map((mention) => rulingArguments(kind, mention));
  const usable = argsByMention.map(
    (args) => new Map([...args].filter(([, node]) => canRule(node))),
  );
  const args = usable.find(({ size }) => size > 0) ?? new Map<string, Expression>();
  if (!kind.replacesArguments) return { args, followers: mentions };

  const agrees = (own: ArgumentNodes): boolean => own.size === 0 || textOf(own) === textOf(args);
  return { args, followers: mentions.filter((_, i) => agrees(argsByMention[i])) };
}

const textOf = (args: ArgumentNodes): string =>
  [...args.values()].map((node) => printExpression(node)).join();

function rulingArguments(kind: ItemKind, { column, generator }: Mention): ArgumentNodes {
  const args = new Map<string, Expression>();
  const call = findCall(column.expression, generator);
  const parameters = Object.keys(GENERATORS.get(generator)?.parameters ?? {});
  for (const name of kind.rulingParameters) {
    if (!call || !parameters.includes(name)) continue;
    const node = argumentOf(call, parameters.indexOf(name), name);
    if (node && literalValueOf(node) !== null) args.set(name, node);
  }
  return args;
}

/** Whether an argument reads one of the item's own columns, directly or not, and so cannot choose it. */
function readsItem(node: Expression, mentions: readonly Mention[], table: PlannedTable): boolean {
  const names = new Set(namesIn(node));
  // The loop also visits the names that it adds.
  for (const name of names) {
    const column = table.model.columns.find((candidate) => candidate.name === name);
    for (const input of column ? namesIn(column.expression) : []) names.add(input);
  }
  return mentions.some(({ column }) => names.has(column.name));
}
