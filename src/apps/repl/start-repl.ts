import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import repl from 'node:repl';
import { loadDanfo } from '../../outputs/dataframes/load-danfo';
import { BlockReader } from './block-reader';
import { saveCharts } from './save-charts';

const WELCOME = `fakermaker: start a block with %%fakedata, and end it with %% or two blank lines.
Tab completes, and NAME? explains a generator. fakedata, dataset, open and danfo are in scope.`;

/** Runs Node's REPL, with `%%fakedata` blocks and with `globals` in scope, until its input ends. */
export async function startRepl(globals: object): Promise<void> {
  const isInteractive = process.stdin.isTTY;
  if (isInteractive) console.log(WELCOME);

  const server = repl.start({ prompt: '> ', ignoreUndefined: true, preview: false });
  Object.assign(server.context, globals);
  // danfo is slow to load, so that waits until it is used.
  Object.defineProperty(server.context, 'danfo', { configurable: true, get: loadDanfo });
  saveCharts(server);
  const blockReader = new BlockReader(server);

  if (isInteractive) {
    const defaultHistoryFile = path.join(os.homedir(), '.fakermaker_history');
    server.setupHistory(process.env.FAKERMAKER_HISTORY ?? defaultHistoryFile, () => {});
  }

  await once(server, 'exit');
  await blockReader.waitForBlocks();
  // The end of a pipe closes a block. At a terminal, Ctrl-D abandons it.
  if (!isInteractive) await blockReader.runOpenBlock();
}
