import repl, { type REPLEval, type REPLServer } from 'node:repl';
import { complete } from '../completion/complete';
import { helpOn } from '../completion/help';
import { readHabits } from '../notebook/habits/read-habits';
import type { Scope } from '../notebook/habits/scope';
import { formatWallTime } from '../notebook/habits/wall-time';
import { isMagicCell } from '../notebook/magic-cell';
import { createReplScope } from './repl-scope';
import { runBlock } from './run-block';
import { watchPastes } from './watch-pastes';

type CompleterCallback = (error: Error | null, result: [matches: string[], typed: string]) => void;
type Completer = (line: string, done: CompleterCallback) => void;

// The two ways to end a block: a last line of `%%`, or two blank lines.
const END_MARK = /\n[ \t]*%%[ \t]*\n$/;
const TWO_BLANK_LINES = /\n[ \t]*\n[ \t]*\n$/;

/** Captures the name in a last line such as `random_int?`. */
const HELP_REQUEST = /(?:^|\n)\s*([\w.]+)\?\s*$/;
/** Matches every such line, since none of them is part of the block that it was typed in. */
const HELP_LINES = /^\s*[\w.]+\?[ \t]*$/gm;

const STARTS_WITH_PERCENT = /^\s*%/;

/** Teaches a REPL `%%fakedata` blocks, their completion, and `NAME?`. Node handles all the rest. */
export class BlockReader {
  /** The lines so far of the block that is being typed, or nothing outside a block. */
  private openBlock = '';
  /** Settles when every block that has been closed has run. */
  private closedBlocks = Promise.resolve();
  /** Whether Node is finishing input that had to wait, so that later lines may have been read. */
  private isCatchingUp = false;
  private readonly scope: Scope;
  private readonly isPasting: () => boolean;
  private readonly evaluateJavaScript: REPLEval;
  private readonly completeJavaScript: Completer;

  constructor(private readonly server: REPLServer) {
    this.scope = createReplScope(server.context);
    this.isPasting = watchPastes(server);
    this.evaluateJavaScript = server.eval;
    this.completeJavaScript = server.completer as Completer;

    const clearNodeBuffer = server.clearBufferedCommand.bind(server);
    Object.assign(server, {
      eval: this.evaluate.bind(this),
      completer: this.completeLine.bind(this),
      // Node calls this too, when Ctrl-C or `.break` abandons the input.
      clearBufferedCommand: () => {
        if (this.isCatchingUp && this.openBlock) return;
        this.openBlock = '';
        clearNodeBuffer();
      },
    });
  }

  waitForBlocks(): Promise<void> {
    return this.closedBlocks;
  }

  /** Runs the block that was still open when the input ended, if there is one. */
  async runOpenBlock(): Promise<void> {
    if (this.openBlock) await runBlock(this.openBlock, this.server);
  }

  /** Handles a new line. Node passes it after any earlier lines that were not complete. */
  private evaluate(...[code, context, file, done]: Parameters<REPLEval>): void {
    const help = helpOn(HELP_REQUEST.exec(code)?.[1] ?? '');
    if (help) console.log(help);

    if (help && !this.openBlock) {
      done(null, undefined);
    } else if (isMagicCell(code)) {
      this.continueBlock(code, done);
    } else {
      // Code waits its turn: a block is still running when the next line of a paste or pipe comes.
      void this.closedBlocks.then(() =>
        this.catchUp(() => this.evaluateCode(code, context, file, done)),
      );
    }
  }

  /** Evaluates JavaScript, or answers what was typed as in IPython. */
  private evaluateCode(...[code, context, file, done]: Parameters<REPLEval>): void {
    const reading = readHabits(code, this.scope);
    if (reading.kind !== 'code') {
      console.log(reading.text);
      done(null, undefined);
      return;
    }

    const startTime = performance.now();
    this.evaluateJavaScript.call(this.server, reading.code, context, file, (error, result) => {
      if (reading.isTimed && !error) console.log(formatWallTime(startTime));
      done(error, result);
    });
  }

  private continueBlock(code: string, done: Parameters<REPLEval>[3]): void {
    this.openBlock = code.replace(HELP_LINES, '');
    if (!this.isClosed(this.openBlock)) {
      // This is how Node is told to ask for another line.
      done(new repl.Recoverable(new Error('The block goes on.')), undefined);
      return;
    }

    const block = this.openBlock.replace(END_MARK, '\n');
    this.server.clearBufferedCommand();
    this.closedBlocks = this.closedBlocks
      .then(() => runBlock(block, this.server))
      .then(() => this.catchUp(() => done(null, undefined)));
  }

  /** Finishes earlier input. Node then clears its buffer, which must spare a block begun since. */
  private catchUp(finishInput: () => void): void {
    this.isCatchingUp = true;
    try {
      finishInput();
    } finally {
      this.isCatchingUp = false;
    }
  }

  /** Whether a block has ended. Blank lines in a paste are part of the template. */
  private isClosed(block: string): boolean {
    return END_MARK.test(block) || (TWO_BLANK_LINES.test(block) && !this.isPasting());
  }

  private completeLine(line: string, done: CompleterCallback): void {
    if (!this.openBlock && !STARTS_WITH_PERCENT.test(line)) {
      this.completeJavaScript.call(this.server, line, done);
      return;
    }

    const code = this.openBlock + line;
    const { matches, start } = complete(code, code.length);
    done(null, [[...matches], code.slice(start)]);
  }
}
