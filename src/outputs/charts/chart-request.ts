import { wrongCall } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { getOrCreate } from '../../core/runtime/once';
import type { Frame } from '../dataframes/danfo-bundle';
import { type Column, type ColumnKind, kindOf, readsAsNumbers } from './column';
import type { ChartKind, Settings } from './read-options';

/** Matches names such as `id`, `shop_id` and `shopId`, whose numbers measure nothing. */
const ID_NAME = /(^|[_ ])(id|ID|Id)$|[a-z](Id|ID)$/;
/** Matches the names that `groupby` gives its results, such as `total_sum`. */
const AGGREGATE_NAME = /(^|_)(sum|mean|median|count|size|min|max|std|var)$/;
/** The name that danfo gives a Series which has none. */
const UNNAMED = '0';

export const isIdName = (name: string): boolean => ID_NAME.test(name);

/** One call for a chart: the frame's columns, the options, and the notes gathered while drawing. */
export class ChartRequest {
  readonly notes: string[] = [];
  private readonly names: string[];
  private readonly columns = new Map<string, Column>();

  constructor(
    readonly kind: ChartKind,
    private readonly frame: Frame,
    readonly settings: Settings,
  ) {
    this.names = frame.$columns.map(String);
    for (const name of [settings.x, settings.color, ...(settings.y ?? [])]) {
      if (name === undefined || name === 'index' || this.names.includes(name)) continue;
      const remedy = suggest(name, this.names.length > 0 ? this.names : ['index']);
      const isColor = name === settings.color;
      const explanation = isColor ? 'color names the column whose values give the colours. ' : '';
      throw this.error(`there is no column ${name}.`, explanation + remedy);
    }
  }

  get rowCount(): number {
    return this.frame.$data.length;
  }

  error(cause: string, remedy: string): Error {
    return wrongCall(`${this.kind}(): ${cause}`, remedy);
  }

  /** The column that an option names, if the option is given. */
  option(key: 'x' | 'color'): Column | undefined {
    const name = this.settings[key];
    return name === undefined ? undefined : this.column(name);
  }

  index(): Column {
    const values = this.frame.$index;
    return { name: '', kind: kindOf(values), values };
  }

  /** The first column, if the frame looks like the result of `groupby` on it and no option names it. */
  groupKey(): Column | undefined {
    const [first, ...others] = this.names;
    const isGrouped = others.length > 0 && others.every((name) => AGGREGATE_NAME.test(name));
    const isKey = isGrouped && !AGGREGATE_NAME.test(first) && this.unusedNames().includes(first);
    return isKey ? this.column(first) : undefined;
  }

  /** The first column of a kind that no option names. */
  firstUnused(kind: ColumnKind): Column | undefined {
    const name = this.unusedNames().find((each) => this.column(each).kind === kind);
    return name === undefined ? undefined : this.column(name);
  }

  /** The columns that `y` names, or else the unused columns of numbers that are not ids. */
  measures(): Column[] {
    if (this.settings.y) return this.settings.y.map((name) => this.column(name));
    return this.unusedMeasures();
  }

  /** The columns of numbers that no option names, without ids. */
  unusedMeasures(): Column[] {
    const columns = this.unusedNumbers().filter((column) => column !== this.groupKey());
    return columns.filter(({ name }) => this.frame.$isSeries || !isIdName(name));
  }

  /** As `measures`, but ids will do if there is nothing else, and no column at all is an error. */
  requiredMeasures(): Column[] {
    const measures = this.measures();
    const columns = measures.length > 0 ? measures : this.unusedNumbers();
    if (columns.length > 0) return columns;
    throw this.error(
      'there is no column of numbers to draw.',
      'Name one with y, or count the values with plot().bar().',
    );
  }

  /** Returns the columns, if each holds numbers or, where they are allowed, dates. */
  checkNumbers(columns: Column[], { allowDates = false } = {}): Column[] {
    for (const column of columns) {
      if (column.kind === 'number' || (column.kind === 'date' && allowDates)) continue;
      if (readsAsNumbers(column)) continue;
      const name = column.name || 'the Series';
      const options = column.name ? `{ x: ${JSON.stringify(column.name)} }` : '';
      throw this.error(
        `${name} holds ${column.kind === 'date' ? 'dates' : 'text'}, not numbers.`,
        `Name a column of numbers, or draw a bar for each value with plot().bar(${options}).`,
      );
    }
    if (new Set(columns.map(({ kind }) => kind === 'date')).size > 1) {
      throw this.error('y has both dates and numbers.', 'Draw a chart for each.');
    }
    return columns;
  }

  private unusedNames(): string[] {
    const { x, y, color } = this.settings;
    return this.names.filter((name) => name !== x && name !== color && !y?.includes(name));
  }

  private unusedNumbers(): Column[] {
    return this.unusedNames()
      .map((name) => this.column(name))
      .filter(({ kind }) => kind === 'number');
  }

  private column(name: string): Column {
    const place = this.names.indexOf(name);
    if (place < 0) return this.index();

    return getOrCreate(this.columns, name, () => {
      const { $data, $isSeries } = this.frame;
      const values = $isSeries ? $data : $data.map((row) => (row as unknown[])[place]);
      return { name: $isSeries && name === UNNAMED ? '' : name, kind: kindOf(values), values };
    });
  }
}
