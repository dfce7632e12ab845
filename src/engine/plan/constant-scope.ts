import { Diagnostic } from '../../core/errors/diagnostic';
import { findLocale } from '../../generators/locales/codes';
import { Locale } from '../../generators/locales/locale';
import { GENERATORS } from '../../generators/registry';
import { compile } from '../../language/expressions/compile';
import type { Scope } from '../../language/expressions/compiled';
import { SEEDED_NOW } from './settings';

/** A scope for constant expressions, such as `not True`. It has no tables or columns, and its clock is fixed. */
export const CONSTANT_SCOPE: Scope = {
  name: '',
  now: SEEDED_NOW,
  columnNames: [],
  isCheck: false,
  customGenerators: new Map(),
  isTable: () => false,
  column: () => undefined,
  compile: (node) => compile(node, CONSTANT_SCOPE),
  compileRepeated: (node) => compile(node, CONSTANT_SCOPE),
  contextFor: () => ({
    locale: new Locale(findLocale('en_US'), () => {}),
    now: SEEDED_NOW,
    vocabulary: GENERATORS,
  }),
  followRowEntity: (_context, draw) => draw,
  reference() {
    throw new Diagnostic('bad-argument', 'A reference is not a constant.', 'Give a plain value.');
  },
  ordered: refuseRowPlace,
  rowGroups: refuseRowPlace,
  isChildTable: () => false,
  children() {
    throw new Diagnostic('bad-argument', 'Children are not a constant.', 'Give a plain value.');
  },
  sharedStreams() {
    throw new Diagnostic('bad-argument', 'A timeline is not a constant.', 'Give a plain value.');
  },
  note() {},
};

function refuseRowPlace(): never {
  throw new Diagnostic('bad-argument', "A row's place is not a constant.", 'Give a plain value.');
}
