// The two ways in which the browser's build can lack something.

import { failure } from '../core/errors/diagnostic';
import type { FakerMakerError } from '../core/errors/errors';

const WHAT_WORKS =
  'In a browser, use dataset(text) and its rows(table), records() or factory(table).';

/** The error for what only Node can do. `what` starts the message. */
export const needsNode = (what: string, remedy = WHAT_WORKS): FakerMakerError =>
  failure('needs-node', `${what} needs Node, and this is fakermaker's build for browsers.`, remedy);

/**
 * The error for a part that the bundle lacks. It is no `Diagnostic`, because planning may answer one
 * of those by trying another generator, and the values would then differ from Node's.
 */
export const needsImport = (what: string, part: string): FakerMakerError =>
  failure(
    'needs-import',
    `${what} is not in this bundle.`,
    `Add this line to your code: import 'fakermaker/${part}';`,
  );
