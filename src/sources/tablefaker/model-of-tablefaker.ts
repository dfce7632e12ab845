import path from 'node:path';
import type { Diagnostics } from '../../core/errors/diagnostics';
import type { Model, Option } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import type { Entry, Members } from '../document/entry';
import { isSupportedModule } from '../python/library';
import type { ReadContext, Warn } from '../read-context';
import { readTableSpecs, truthOf } from './read-table-specs';
import { withBlanksAsAuto } from './blanks-as-auto';
import { translateTables } from './translate-tables';

const IMPORT_KEYS = ['python_import', 'community_providers'];
const CONFIG_KEYS = ['locale', 'seed', 'infer_entity_attrs_by_name', ...IMPORT_KEYS];

/** Reads a tablefaker configuration, and translates its Python. */
export function modelOfTablefaker(
  document: Entry,
  { functions, options, warn }: ReadContext,
  diagnostics: Diagnostics,
): Model {
  const top = document.tolerantly(warn).asMap(['version', 'config', 'tables']);
  const config = top.optional('config')?.asMap(CONFIG_KEYS);
  const imports = importsOf(config);
  const asksToInfer = options.inferAttrs ?? truthOf(config?.optional('infer_entity_attrs_by_name'));
  const infersAttributes = asksToInfer ?? true;
  const written = readTableSpecs(top.required('tables'), diagnostics, warn);
  const specs = asksToInfer ? written.map(withBlanksAsAuto) : written;
  const tables = translateTables(
    { tables: specs, functions, imports, infersAttributes },
    diagnostics,
  );

  // A column that needed a missing module would have failed by now, unless a plugin stands in.
  for (const [module, span] of imports) {
    if (!functions.hasPlugins && !isSupportedModule(module)) {
      warn(`${module} is not imported. No column needs it.`, span);
    }
  }
  const noRepeats = { name: 'repeat', value: '0', span: document.span };
  return { options: [...optionsOf(config, warn), noRepeats], tables };
}

/** The modules that are named, such as `helpers` for `lib/helpers.py` or `helpers(Provider)`. */
function importsOf(config: Members | undefined): Map<string, SourceSpan> {
  const imports = new Map<string, SourceSpan>();
  for (const key of IMPORT_KEYS) {
    for (const entry of config?.optional(key)?.asItems() ?? []) {
      const module = path.basename(entry.asText(), '.py').replace(/[(.].*/, '');
      imports.set(module, entry.span);
    }
  }
  return imports;
}

function optionsOf(config: Members | undefined, warn: Warn): Option[] {
  const entries = {
    seed: config?.optional('seed'),
    lang: firstLocaleOf(config?.optional('locale'), warn),
  };
  const options: Option[] = [];
  for (const [name, entry] of Object.entries(entries)) {
    if (entry) options.push({ name, value: entry.asText(), span: entry.span });
  }
  return options;
}

/** Faker takes a list of locales and mixes them. A run here has one. */
function firstLocaleOf(locale: Entry | undefined, warn: Warn): Entry | undefined {
  const [first, ...others] = locale?.asItems() ?? [];
  if (others.length > 0) {
    const names = others.map((entry) => entry.asText()).join(', ');
    warn(`Locales are not mixed: ${first.asText()} is used, and not ${names}.`, others[0].span);
  }
  return first;
}
