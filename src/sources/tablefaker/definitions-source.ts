import { hasTemplateExtension, startsLikeDocument } from '../document/is-document';
import type { SourceKind } from '../source-kind';
import { inferFromDefinitions } from './infer-from-definitions';

const SAMPLE_LENGTH = 2000;
/** A field `column_name`, between delimiters or the ends of a line. */
const HEADER_FIELD = /(^|[,;\t|])[" ]*column[_ ]name[" ]*([,;\t|]|$)/im;

/** tablefaker's CSV of column definitions. */
export const definitionsSource: SourceKind = {
  description: 'a CSV file',
  options: ['guessReferences'],
  detect(input) {
    const file = input.file();
    if (hasTemplateExtension(file)) return false;
    if (/\.[ct]sv$/i.test(file.name ?? '')) return true;
    return HEADER_FIELD.test(file.text.slice(0, SAMPLE_LENGTH)) && !startsLikeDocument(file.text);
  },
  read: (input, context) => ({
    kind: 'inferred',
    source: inferFromDefinitions(input.file(), context),
  }),
};
