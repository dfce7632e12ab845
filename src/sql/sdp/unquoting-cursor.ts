import { Cursor } from '../parse/cursor';
import type { Token } from '../parse/tokens';

/** A cursor whose SQL has no quotes around names, for the option `normalizeNames`. */
export class UnquotingCursor extends Cursor {
  override over(tokens: readonly Token[]): Cursor {
    return new UnquotingCursor(tokens, this.source, this.dialect);
  }

  override textOf(tokens: readonly Token[]): string {
    const pieces = tokens.map((token, index) => {
      const space = index > 0 && token.start > tokens[index - 1].end ? ' ' : '';
      return space + (token.kind === 'name' ? token.text : super.textOf([token]));
    });
    return pieces.join('');
  }
}
