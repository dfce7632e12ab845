import { type GridRow, isFilled } from '../../../../core/input/find-header';
import { parseMoment, parseTime } from '../../../../core/values/calendar';
import type { Value } from '../../../../core/values/value';
import type { Attributes, XmlListener } from './archive';
import { valueOfNumber } from './number-format';
import { RichText, unescapeText } from './rich-text';
import type { Sheet, Workbook } from './workbook';

const MAX_COLUMNS = 16_384;

export interface SheetContent {
  /** The rows that are not blank. */
  readonly rows: GridRow[];
  /** The rows in which a value is merged across columns. It stays in the first of them. */
  readonly linesMergedAcross: readonly number[];
  /** For each kind of cell that is read as null, a message about the first. */
  readonly problems: ReadonlyMap<string, { line: number; message: string }>;
}

export function readSheet(workbook: Workbook, sheet: Sheet): SheetContent {
  const reader = new SheetReader(workbook);
  workbook.archive.readXml(sheet.path, reader);
  return reader;
}

/** From 0 for `A1`, and 27 for `AB7`. */
function columnOf(reference: string): number {
  const letters = reference.replace(/[\d$]/g, '').toUpperCase();
  const number = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  if (number < 1 || number > MAX_COLUMNS) throw new Error(`it has a cell at ${reference}`);
  return number - 1;
}

const lineOf = (reference: string): number => Number(reference.replace(/\D/g, ''));

/** A row or a cell that gives no position follows the one before it. */
class SheetReader implements XmlListener, SheetContent {
  readonly rows: GridRow[] = [];
  readonly linesMergedAcross: number[] = [];
  private readonly fieldsByLine = new Map<number, Value[]>();
  readonly problems = new Map<string, { line: number; message: string }>();
  private readonly richText = new RichText();
  private line = 0;
  private fields: Value[] = [];
  private column = -1;
  private cell: Attributes = {};
  private content = '';
  private isInValue = false;
  private hasFormula = false;

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Attributes): void {
    this.richText.open(name);
    if (name === 'v') this.isInValue = true;
    if (name === 'f') this.hasFormula = true;
    if (name === 'mergeCell') this.fillMerged(attributes.ref ?? '');
    if (name === 'row') {
      this.line = Number(attributes.r ?? this.line + 1);
      this.fields = [];
      this.column = -1;
    }
    if (name === 'c') {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.content = '';
      this.hasFormula = false;
    }
  }

  text(text: string): void {
    if (this.isInValue) this.content += text;
    else this.richText.add(text);
  }

  close(name: string): void {
    this.richText.close(name);
    if (name === 'v') this.isInValue = false;
    if (name === 'c') this.keep(this.valueOfCell());
    if (name === 'row' && this.fields.some(isFilled)) {
      this.rows.push({ fields: this.fields, line: this.line });
      this.fieldsByLine.set(this.line, this.fields);
    }
  }

  /** A range such as A2:A5 stores its value once, and means it for each row. Ranges come after the rows. */
  private fillMerged(range: string): void {
    const [first, last] = range.split(':');
    if (!last) return;
    const column = columnOf(first);
    const value = this.fieldsByLine.get(lineOf(first))?.[column] ?? null;
    if (value === null) return;

    if (columnOf(last) > column) this.linesMergedAcross.push(lineOf(first));
    const lastLine = Math.min(lineOf(last), this.line);
    for (let line = lineOf(first) + 1; line <= lastLine; line++) {
      const fields = this.fieldsByLine.get(line);
      if (!fields) continue;
      while (fields.length < column) fields.push(null);
      fields[column] = value;
    }
  }

  private keep(value: Value): void {
    if (value === null) return;
    while (this.fields.length < this.column) this.fields.push(null);
    this.fields[this.column] = value;
  }

  private valueOfCell(): Value {
    const { content, workbook } = this;
    const { t: type, s: style = '0' } = this.cell;
    if (type === 'inlineStr') return this.richText.take() || unescapeText(content);
    if (type === 'str') return unescapeText(content) || null;
    if (content.trim() === '') return this.hasFormula ? this.unsavedFormula() : null;
    if (type === 'b') return content === '1' || content === 'true';
    if (type === 'd') return parseMoment(content) ?? parseTime(content) ?? content;
    if (type === 'e')
      return this.nullWithWarning('error', `${content} is read as null, as is every other error.`);
    if (type === 's') {
      const text = workbook.strings[Number(content)];
      if (text === undefined) throw new Error(`a string of row ${this.line} is missing`);
      return text;
    }
    const number = Number(content);
    return Number.isFinite(number)
      ? valueOfNumber(number, workbook.is1904, workbook.formats[Number(style)])
      : content;
  }

  private unsavedFormula(): null {
    return this.nullWithWarning(
      'formula',
      'A formula has no saved result, and is read as null. Open the workbook in a spreadsheet, and save it.',
    );
  }

  private nullWithWarning(kind: string, message: string): null {
    if (!this.problems.has(kind)) this.problems.set(kind, { line: this.line, message });
    return null;
  }
}
