import { once } from '../../core/runtime/once';
import type { Cells } from '../cells/cells';
import { Fingerprint } from '../cells/fingerprints';
import { neverRepeats } from '../plan/enforce-constraints';
import { narrowedCells } from '../plan/float32-cells';
import type { PlannedColumn } from '../plan/planned';
import { canRedraw, type Drafter } from './drafter';
import { TakenValues } from './taken-values';

/** A longer table's values are listed only once a factory has passed its end, so that the first row is quick. */
const MAX_ROWS_LISTED_EARLY = 50_000;

/** Keeps some columns unique among the built rows. What is drawn also stays clear of the table's own rows. */
export class UniqueRule {
  /** How far the walk through the columns' values has come. */
  walkPosition = 0;
  private built = new TakenValues();
  private readonly cells: readonly Cells[];
  private readonly fingerprint = new Fingerprint();
  private readonly plannedFingerprint = new Fingerprint();
  private readonly neverRepeating: readonly PlannedColumn[];
  private readonly tableValues = once(() => this.listTableValues());

  constructor(
    readonly label: string,
    readonly columns: readonly PlannedColumn[],
    private readonly drafter: Drafter,
  ) {
    this.cells = columns.map(narrowedCells);
    this.neverRepeating = columns.filter(neverRepeats);
  }

  get builtCount(): number {
    return this.built.size;
  }

  /** Whether no built row has a row's values. As in SQL, those with a null are always free. */
  isFree(row: number): boolean {
    return !this.read(row, this.fingerprint) || !this.built.has(this.fingerprint);
  }

  /** Whether the draft has drawn the values of another row of the table. */
  repeatsTable(): boolean {
    const { drafter, fingerprint, plannedFingerprint } = this;
    const { row, desk } = drafter;
    const { rows } = this.columns[0].table;
    if (row < rows && rows > MAX_ROWS_LISTED_EARLY) return false;
    if (this.neverRepeating.some((column) => !drafter.isGiven(column))) return false;
    if (!this.read(row, fingerprint)) return false;

    const hasPlanned = row < rows && desk.withoutDraft(() => this.read(row, plannedFingerprint));
    if (hasPlanned && plannedFingerprint.toNumber() === fingerprint.toNumber()) return false;
    if (!this.tableValues().has(fingerprint)) return false;
    return drafter
      .openInputsOf(this.columns)
      .some((input) => canRedraw(input) || input.isPositional);
  }

  claim(row: number): void {
    if (this.read(row, this.fingerprint)) this.built.add(this.fingerprint);
  }

  reset(): void {
    this.built = new TakenValues();
    this.walkPosition = 0;
  }

  /** Takes the fingerprint of a row's values. False if one of them is null. */
  private read(row: number, fingerprint: Fingerprint): boolean {
    fingerprint.reset();
    for (const cells of this.cells) {
      const value = cells.at(row);
      if (value === null) return false;
      fingerprint.add(value);
    }
    fingerprint.low |= 1;
    return true;
  }

  private listTableValues(): TakenValues {
    const values = new TakenValues();
    const fingerprint = new Fingerprint();
    this.drafter.desk.withoutDraft(() => {
      for (let row = 0; row < this.columns[0].table.rows; row++) {
        if (this.read(row, fingerprint)) values.add(fingerprint);
      }
    });
    return values;
  }
}
