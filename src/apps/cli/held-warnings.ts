// The command holds its warnings back until a stage of its work ends, so that it can group them.

import { groupWarnings } from './group-warnings';

export class HeldWarnings {
  /** Whether each warning gets a line of its own. */
  listsAll = false;
  private readonly held = new Set<string>();

  readonly add = (message: string): void => {
    this.held.add(message);
  };

  readonly withdraw = (message: string): void => {
    this.held.delete(message);
  };

  get all(): string[] {
    return [...this.held];
  }

  /** Withdraws every warning that passes a test. */
  withdrawAll(isMoot: (message: string) => boolean): void {
    for (const message of [...this.held].filter(isMoot)) this.withdraw(message);
  }

  print(): void {
    const messages = [...this.held];
    this.held.clear();
    const entries = this.listsAll ? messages : groupWarnings(messages);
    for (const entry of entries) console.error(`warning: ${entry}`);
  }
}

/** The warnings of the command that this process runs. */
export const warnings = new HeldWarnings();
