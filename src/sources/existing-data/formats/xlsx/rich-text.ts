/** Excel spells a character that XML lacks as `_x000D_`. */
const ESCAPED_CHARACTER = /_x([\da-fA-F]{4})_/g;

export const unescapeText = (text: string): string =>
  text.replace(ESCAPED_CHARACTER, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** Gathers the text of a cell from its runs, without the readings (`rPh`) that Japanese Excel adds. */
export class RichText {
  private text = '';
  private isInText = false;
  private isInReading = false;

  open(name: string): void {
    if (name === 't') this.isInText = true;
    if (name === 'rPh') this.isInReading = true;
  }

  close(name: string): void {
    if (name === 't') this.isInText = false;
    if (name === 'rPh') this.isInReading = false;
  }

  add(text: string): void {
    if (this.isInText && !this.isInReading) this.text += text;
  }

  /** Returns what was gathered, and starts again. */
  take(): string {
    const text = unescapeText(this.text);
    this.text = '';
    return text;
  }
}
