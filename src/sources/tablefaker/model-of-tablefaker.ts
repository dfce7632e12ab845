import path from 'node:path';
import type { Diagnostics } from '../../core/errors/diagnostics';
import type { Model, Option } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import type { Entry, Members } from '../document/entry';
import { isSupportedModule } from '../python/library';
import type { ReadContext, Warn } from '../read-context';
import { withBlanksAsAuto } from './blanks-as-auto';
import { readTableSpecs, truthOf } from './read-table-specs';
import { translateTables } from './translate-tables';

const IMPORT_KEYS = ['python_import', 'community_providers'];
const CONFIG_KEYS = ['locale', 'seed', 'infer_entity_attrs_by_name', ...IMPORT_KEYS];

/** Reads a tablefaker configuration, and translates its Python. */
export function modelOfTablefaker(
  document: Entry,
  { functions, options, describesOnly, warn }: ReadContext,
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
    { tables: specs, functions, imports, infersAttributes, describesOnly, warn },
    diagnostics,
  );

  // A column that needed a missing module would have failed by now, unless a plugin stands in.
  for (const [module, span] of imports) {
    if (!describesOnly && !functions.hasPlugins && !isSupportedModule(module)) {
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
  const seed = config?.optional('seed');
  const locale = config?.optional('locale');
  const options: Option[] = [];
  if (seed) options.push({ name: 'seed', value: seed.asText(), span: seed.span });
  if (!locale) return options;

  // Faker mixes a list of locales, or a map of them to weights. A run here has one.
  const codes = locale.isMap
    ? [...locale.asMap().keys()]
    : locale.asItems().map((item) => item.asText());
  const [first, ...others] = codes;
  if (others.length > 0) {
    warn(`Locales are not mixed: ${first} is used, and not ${others.join(', ')}.`, locale.span);
  }
  if (first) options.push({ name: 'lang', value: first, span: locale.span });
  return options;
}
