import { isChart } from '../../outputs/charts/svg-chart';
import { gridOfFrame, isFrame } from '../../outputs/dataframes/grid-of-frame';
import { profilesOfFrame } from '../../outputs/dataframes/profiles-of-frame';
import { PREVIEW_STYLE, renderHtmlTable } from '../../outputs/preview/html-table';
import { renderTextTable } from '../../outputs/preview/text-table';
import { complete } from '../completion/complete';
import { helpAt } from '../completion/help';
import { renderHtmlPreview, renderTextPreview } from './cell-preview';
import { endsInTemplate } from './ends-in-template';
import { readHabits, removeOpeningLines } from './habits/read-habits';
import type { Scope } from './habits/scope';
import { formatWallTime } from './habits/wall-time';
import { toKernelError } from './kernel-error';
import { isMagicCell } from './magic-cell';
import { runCell } from './run-cell';
import type { Cell, KernelExtension } from './tslab/kernel-extension';

/** The global in which a cell's frames wait for the code that declares their variables. */
const FRAMES_GLOBAL = '__fakermaker__';

/** The variables that tslab and a magic cell make for their own use. */
const INTERNAL_NAMES = new Set(['$fakermaker', 'tsLastExpr']);

/** A kernel cannot know the width of its client, so plain text assumes this one. */
const TEXT_OPTIONS = { width: 120 };

/** Matches any cell that starts with `%%`, even while the rest of that line is being typed. */
const STARTS_WITH_MAGIC = /^\s*%%/;

/** Matches two blank lines at the end, which close a block in a console as they do in the REPL. */
const ENDS_WITH_BLANK_LINES = /\n[ \t]*\n[ \t]*\n[ \t]*$/;

/** Matches a magic, `name?` or a Python import, for which the compiler would ask for more. */
const ONE_LINE_HABIT = /^\s*(%.*|[\w$.]+\?\??|import [\w.]+( as \w+)?)\s*$/;

/** What fakermaker adds to a kernel: `%%fakedata` cells, and DataFrames that show as tables. */
export const FAKEDATA_EXTENSION: KernelExtension = {
  async execute(cell) {
    const reading = readHabits(cell.code, createScope(cell));
    if (reading.kind === 'hint') {
      cell.fail({ ename: 'Hint', evalue: reading.text, traceback: [reading.text] });
      return false;
    }
    if (reading.kind === 'answer') {
      console.log(reading.text);
      return true;
    }

    const { code, isTimed } = reading;
    const startTime = performance.now();
    const hasSucceeded = await (isMagicCell(code)
      ? executeMagicCell({ ...cell, code })
      : cell.execute(code));
    if (isTimed && hasSucceeded) console.log(formatWallTime(startTime));
    return hasSucceeded;
  },

  complete(code, cursor) {
    return STARTS_WITH_MAGIC.test(code) ? complete(code, cursor) : undefined;
  },

  inspect(code, cursor) {
    if (!isMagicCell(code)) return undefined;
    return helpAt(code, cursor) ?? '';
  },

  isComplete(source) {
    const { code } = removeOpeningLines(source);
    if (isMagicCell(code) || source.trim() === '%%time') return ENDS_WITH_BLANK_LINES.test(source);
    if (ONE_LINE_HABIT.test(source)) return true;
    return endsInTemplate(code) ? false : undefined;
  },

  present(value) {
    if (isChart(value)) return value.toMimeBundle();
    if (!isFrame(value)) return undefined;
    const grid = gridOfFrame(value);
    // A frame that is shown whole needs no summary.
    const profiles = grid.rows.includes(null) ? profilesOfFrame(value) : undefined;
    return {
      'text/html': PREVIEW_STYLE + renderHtmlTable(grid, profiles),
      'text/plain': renderTextTable(grid, TEXT_OPTIONS),
    };
  },
};

function createScope({ variables, describe }: Cell): Scope {
  return {
    has: (name) => Object.hasOwn(variables, name) || name in globalThis,
    read: (name) => (Object.hasOwn(variables, name) ? variables[name] : undefined),
    listNames: () =>
      Object.keys(variables)
        .filter((name) => !INTERNAL_NAMES.has(name))
        .sort(),
    describe,
  };
}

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
