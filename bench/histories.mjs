// Shows that histories take linear time, and what memory they need, at one and ten million rows.
import { measureCli, OUT, writeTemplate } from './measure.mjs';
import { printHeading, printRow, timeAndMemory } from './report.mjs';

const ROWS_PER_PARENT = 10;

/** For each workload, the template of about that many rows. */
const WORKLOADS = {
  'A running total in one group': (rows) => `t {${rows}}
    --
    previous(total, 0) + randint(1, 9) as total`,
  'A running total with `by=`': (rows) => `t {${rows}}
    --
    randint(1, 1000) as account
    previous(total, 0, by=account) + randint(1, 9) as total`,
  'Counts from a column, and totals of children': (rows) => `p {${rows / ROWS_PER_PARENT}}
    --
    row_id as id
    randint(5, 15) as size
    sum(t.amount) as total

    t {size per p}
    --
    ref(p.id) as p_id
    randint(1, 99) as amount`,
  '`transition` with `until`': (rows) => `p {${rows / ROWS_PER_PARENT}}
    --
    row_id as id

    t {100 per p} with until=state == 'done'
    --
    transition({'open': {'open': 8, 'done': 1}}, start='open') as state`,
  '`timeline` with weekdays in a zone': (rows) => `t {${rows}}
    --
    timeline('-3y', 'now', growth=3, weekdays=[5, 5, 5, 5, 5, 1, 0], zone='Europe/Berlin') as at`,
};

const FLAGS = ['--seed', '1', '--repeat', '0', '--threads', '1', '--format', 'csv', '--out', OUT];

export function benchHistories() {
  const sizes = ['A million rows', 'Peak memory', 'Ten million', 'Peak memory'];
  printHeading('Histories, to CSV on one thread', ['Workload', ...sizes]);
  for (const [name, templateOf] of Object.entries(WORKLOADS)) {
    const measure = (rows) => measureCli([writeTemplate(templateOf(rows)), ...FLAGS], { runs: 1 });
    printRow(name, ...timeAndMemory(measure(1e6)), ...timeAndMemory(measure(1e7)));
  }
}
