import { negated, type Truth, truthOf } from './block-conditions';
import type { CatalogBuilder } from './catalog-builder';
import type { Cursor } from './cursor';

/** The words after which a block's next statement starts. */
const BEFORE_A_STATEMENT = /^(BEGIN|THEN|ELSE|LOOP)$/;
const BRANCH_WORDS = ['IF', 'ELSIF', 'ELSEIF', 'ELSE', 'END IF', 'CASE', 'END CASE'];

interface OpenIf {
  /** Whether the branch that is being read runs. */
  runs: Truth;
  /** Whether it, or an earlier branch, runs. */
  isSettled: Truth;
}

/** Follows the IFs of a DO block. A branch is skipped only if it is known not to run. */
export class BlockBranches {
  private readonly openIfs: OpenIf[] = [];

  constructor(private readonly catalog: CatalogBuilder) {}

  get isSkipping(): boolean {
    return this.openIfs.some(({ runs }) => runs === false);
  }

  /** Notes each IF, ELSIF, ELSE and END IF in a piece of the block. The cursor does not move. */
  follow(piece: Cursor): void {
    const cursor = piece.fork();
    while (!cursor.done) {
      const startsStatement = cursor.index === 0 || BEFORE_A_STATEMENT.test(cursor.keyAt(-1));
      const word = startsStatement && cursor.take(...BRANCH_WORDS);
      // An ELSE after a CASE in an expression is that expression's.
      if (!word && cursor.key === 'CASE') return;

      if (!word) cursor.next();
      else if (word === 'CASE') this.openIfs.push({ runs: undefined, isSettled: undefined });
      else if (word.startsWith('END')) this.openIfs.pop();
      else this.startBranch(word, cursor);
    }
  }

  private startBranch(word: string, cursor: Cursor): void {
    if (word === 'IF') this.openIfs.push({ runs: undefined, isSettled: false });
    const openIf = this.openIfs.at(-1);
    if (!openIf) return;

    const holds = word === 'ELSE' ? true : this.takeCondition(cursor);
    const isReached = negated(openIf.isSettled);
    openIf.runs = isReached === false || holds === false ? false : isReached && holds;
    if (holds !== false && !openIf.isSettled) openIf.isSettled = holds;
  }

  private takeCondition(cursor: Cursor): Truth {
    const start = cursor.index;
    cursor.skipUntil(() => cursor.key === 'THEN');
    return truthOf(cursor.over(cursor.tokens.slice(start, cursor.index)), this.catalog);
  }
}
