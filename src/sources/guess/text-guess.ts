import type { Expression } from '../../core/model/expression';
import type { TextSource } from './rules/rule';

/** The generator that was guessed for a text, and the kind of rule that gave it. */
export interface TextGuess {
  readonly expression: Expression;
  readonly kind: TextSource['kind'] | 'generator' | 'number';
  /** The values of a list that fit the field. */
  readonly values?: readonly string[];
}
