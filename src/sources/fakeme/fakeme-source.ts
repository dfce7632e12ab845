import type { Entry } from '../document/entry';
import { hasTopKey } from '../source-input';
import type { SourceKind } from '../source-kind';
import { inferFromFakeme, isOneTable } from './infer-from-fakeme';

/** A fakeme configuration, or a BigQuery schema, which is a list of columns. */
export const fakemeSource: SourceKind = {
  description: 'a fakeme file',
  options: ['guessReferences'],
  detect(input) {
    if (input.document()?.isList) return true;

    // tablefaker has `tables` too, but its tables are maps without a `schema`.
    const tables = input.topKeys()?.optional('tables');
    const firstTable = tables?.asItems()[0];
    if (firstTable?.isList || (tables && isOneTable(tables))) return true;
    if (firstTable?.isMap && firstTable.asUncheckedMap().has('schema')) return true;
    return hasTopKey(input, ['rls', 'with_data']);
  },
  read: (input, context) => ({
    kind: 'inferred',
    source: inferFromFakeme(input.document() as Entry, context.warn, context.functions),
  }),
};
