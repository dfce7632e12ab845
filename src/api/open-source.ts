import { Diagnostics } from '../core/errors/diagnostics';
import { once } from '../core/runtime/once';
import { withGuessesUndeclared } from '../sources/guess/with-guesses-undeclared';
import { detectSourceKind } from '../sources/registry';
import { withRelatedColumns } from '../sources/related/with-related-columns';
import { sourceInputOf } from '../sources/source-input';
import type { SourceContent } from '../sources/source-kind';
import { openedCatalog } from './opened-catalog';
import { type OpenedSource, openedRun } from './opened-run';
import { readContextOf } from './read-context';
import { prepareInferred } from './run/prepare-inferred';
import { prepareModel } from './run/prepare-run';
import { refuseUnusedOptions, type SourceOptions } from './source-options';

/** Reads a file, a folder or a database. Its kind is detected from its name and its content. */
export async function openSource(name: string, options: SourceOptions): Promise<OpenedSource> {
  const context = readContextOf(options);
  const input = sourceInputOf(name, context);
  const kind = detectSourceKind(input);
  refuseUnusedOptions(options, kind);
  return openedContent(await kind.read(input, context), options);
}

function openedContent(content: SourceContent, options: SourceOptions): OpenedSource {
  switch (content.kind) {
    case 'model':
      return openedRun(
        once(() => {
          const diagnostics = new Diagnostics();
          return prepareModel(content.build(diagnostics), options, diagnostics);
        }),
      );
    case 'inferred': {
      const source = withGuessesUndeclared(content.source);
      const { prepare, schema } = openedRun(
        once(() => prepareInferred(withRelatedColumns(source, options.guessReferences), options)),
      );
      return { prepare, schema: () => source.describe?.(schema()) ?? schema() };
    }
    case 'catalog': {
      const opened = openedCatalog(content.catalog, content.name, options);
      if (!content.isFromDatabase) return opened;
      return { ...opened, prepare: once(() => ({ ...opened.prepare(), isFromDatabase: true })) };
    }
  }
}
