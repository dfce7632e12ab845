// The calls that read a row's place in its group. They need other rows, so the planner compiles them.

import type { SpecialForm } from './special-form';

const orderForm = (name: string, parameters: string, summary: string): SpecialForm => ({
  name,
  signature: `${name}(${parameters})`,
  summary,
  argumentsDescribeRow: false,
  allowsBareWords: true,
  compile: (call, scope) => scope.ordered(call),
});

export const ORDER_FORMS = [
  orderForm('position', 'by=…', "1 in a group's first row, then 2, 3 and so on."),
  orderForm('group_size', 'by=…', "The number of rows in this row's group."),
  orderForm(
    'previous',
    'column, default=None, by=…',
    "That column in the row before, or `default` in a group's first row. A column may read itself.",
  ),
  orderForm(
    'transition',
    '{state: {next: weight}}, start=…, by=…',
    "`start` in a group's first row, and then a weighted step from the state of the row before.",
  ),
];
