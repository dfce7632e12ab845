// tslab has no hook for magics, so the files in this folder patch the classes of the copy that is
// running. They are written against the exact version in package.json, and nothing outside this
// folder touches tslab's internals.

import { createRequire } from 'node:module';
import { failure } from '../../../core/errors/diagnostic';
import { answerOtherRequests } from './answer-other-requests';
import { loadBundledTslab, loadCompilerOf } from './bundled-tslab';
import { CellHistory } from './cell-history';
import { completeReplies } from './complete-replies';
import type { Handler, Server } from './internals';
import type { KernelExtension } from './kernel-extension';
import { queueCells } from './queue-cells';
import { queueSends } from './queue-sends';
import { exposePackageTypes } from './resolve-package';
import { routeCells } from './route-cells';
import { routeEditorRequests } from './route-editor-requests';

/** The exports of tslab's dist/jupyter.js. */
interface JupyterModule {
  JupyterHandlerImpl: { prototype: Handler };
  ZmqServer: { prototype: Server };
  /** Not tslab's: whether this copy has been patched. */
  extended?: boolean;
}

const JUPYTER_MODULE_PATH = /tslab[\\/]dist[\\/]jupyter\.js$/;

/** Starts a TypeScript kernel on this package's copy of tslab, whatever the notebook's folder holds. */
export function startTslab(connectionFile: string, extension: KernelExtension): void {
  const { startKernel } = loadBundledTslab();
  extendTslab(extension);
  startKernel({ configPath: connectionFile, enableFindLocal: false });
}

/** Extends the tslab kernel that this code runs in. Doing so a second time changes nothing. */
export function extendTslab(extension: KernelExtension): void {
  const modules = findJupyterModules();
  if (modules.length === 0) {
    throw failure(
      'no-kernel',
      'fakermaker/register works only in a tslab notebook.',
      "Elsewhere, import { fakedata } from 'fakermaker', or run `fakermaker repl`.",
    );
  }

  for (const { exports, filename } of modules) {
    const jupyter: JupyterModule = exports;
    if (jupyter.extended) continue;
    jupyter.extended = true;

    const server = jupyter.ZmqServer.prototype;
    const handler = jupyter.JupyterHandlerImpl.prototype;
    queueSends(server);
    const history = new CellHistory();
    completeReplies(server, handler, history);
    answerOtherRequests(server, history);
    queueCells(handler);
    routeCells(handler, extension);
    routeEditorRequests(handler, extension);
    exposePackageTypes(loadCompilerOf(filename).sys);
  }
}

/** Finds every loaded copy. A stock kernel may load a global tslab, and hand over to a local one. */
function findJupyterModules(): NodeJS.Module[] {
  const loadedModules = Object.values(createRequire(__filename).cache) as NodeJS.Module[];
  return loadedModules.filter((loaded) => loaded && JUPYTER_MODULE_PATH.test(loaded.filename));
}
