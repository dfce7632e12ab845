import { isChart } from '../../outputs/charts/svg-chart';
import { gridOfFrame, isFrame } from '../../outputs/dataframes/grid-of-frame';
import { PREVIEW_STYLE, renderHtmlTable } from '../../outputs/preview/html-table';
import { renderTextTable } from '../../outputs/preview/text-table';
import { complete } from '../completion/complete';
import { helpAt } from '../completion/help';
import { renderHtmlPreview, renderTextPreview } from './cell-preview';
import { toKernelError } from './kernel-error';
import { isMagicCell } from './magic-cell';
import { runCell } from './run-cell';
import type { Cell, KernelExtension } from './tslab/kernel-extension';

/** The global in which a cell's frames wait for the code that declares their variables. */
const FRAMES_GLOBAL = '__fakermaker__';

/** A kernel cannot know the width of its client, so plain text assumes this one. */
const TEXT_OPTIONS = { width: 120 };

/** Matches any cell that starts with `%%`, even while the rest of that line is being typed. */
const STARTS_WITH_MAGIC = /^\s*%%/;

/** Matches two blank lines at the end, which close a block in a console as they do in the REPL. */
const ENDS_WITH_BLANK_LINES = /\n[ \t]*\n[ \t]*\n[ \t]*$/;

/** What fakermaker adds to a kernel: `%%fakedata` cells, and DataFrames that show as tables. */
export const FAKEDATA_EXTENSION: KernelExtension = {
  execute(cell) {
    return isMagicCell(cell.code) ? executeMagicCell(cell) : cell.execute(cell.code);
  },

  complete(code, cursor) {
    return STARTS_WITH_MAGIC.test(code) ? complete(code, cursor) : undefined;
  },

  inspect(code, cursor) {
    if (!isMagicCell(code)) return undefined;
    return helpAt(code, cursor) ?? '';
  },

  isComplete(code) {
    return isMagicCell(code) ? ENDS_WITH_BLANK_LINES.test(code) : undefined;
  },

  present(value) {
    if (isChart(value)) return value.toMimeBundle();
    if (!isFrame(value)) return undefined;
    const grid = gridOfFrame(value);
    return {
      'text/html': PREVIEW_STYLE + renderHtmlTable(grid),
      'text/plain': renderTextTable(grid, TEXT_OPTIONS),
    };
  },
};

/** Generates a cell's tables, declares a variable for each, and shows a preview. */
async function executeMagicCell(cell: Cell): Promise<boolean> {
  const readVariable = (name: string): unknown =>
    Object.hasOwn(cell.variables, name) ? cell.variables[name] : undefined;
  let hasShownProgress = false;
  const showProgress = (line: string): void => {
    hasShownProgress = true;
    cell.display({ 'text/plain': line });
  };

  try {
    const result = await runCell(cell.code, readVariable, showProgress);

    Reflect.set(globalThis, FRAMES_GLOBAL, [...result.variables.values()]);
    const isDeclared = await cell.execute(printDeclarations([...result.variables.keys()]));
    if (!isDeclared) return false;

    cell.display({
      'text/html': renderHtmlPreview(result),
      'text/plain': renderTextPreview(result, TEXT_OPTIONS),
    });
    return true;
  } catch (error) {
    if (hasShownProgress) cell.display({ 'text/plain': '' });
    cell.fail(toKernelError(error));
    return false;
  } finally {
    Reflect.deleteProperty(globalThis, FRAMES_GLOBAL);
  }
}

/**
 * Prints the code that moves the frames into their variables. It must be valid in both of tslab's
 * languages, so each variable gets the type DataFrame from a first value, and not an annotation.
 */
function printDeclarations(names: readonly string[]): string {
  const frames = `globalThis[${JSON.stringify(FRAMES_GLOBAL)}]`;
  const declarations = names.map(
    (name, index) =>
      `let ${name} = $fakermaker.DataFrame.prototype; ${name} = ${frames}[${index}];`,
  );
  // The last statement keeps tslab from printing the value of the last assignment.
  return ['import * as $fakermaker from "fakermaker/danfo";', ...declarations, 'void 0;'].join(
    '\n',
  );
}
