// Reads `field_rules`, which give columns a line of Python by their names.

import { Diagnostic } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { Entry, Members } from '../document/entry';
import { isSameName } from '../document/find-named';
import type { KnownFunctions, Warn } from '../read-context';
import type { FakemeField, FakemeTable } from './fields';
import { translateGenerator } from './translate-generator';

export type FieldRules = ReadonlyMap<FakemeField, Expression>;

/** A later rule wins. One whose Python has no translation gets a warning, and its columns are guessed. */
export function readFieldRules(
  list: Entry | undefined,
  tables: readonly FakemeTable[],
  warn: Warn,
  functions: KnownFunctions | undefined,
): FieldRules {
  const rules = new Map<FakemeField, Expression>();
  for (const entry of list?.asList() ?? []) {
    const keys = entry.asMap(['field', 'generator', 'len']);
    const pattern = keys.required('field').asText();
    const fields = tables
      .flatMap((table) => table.fields)
      .filter(({ name }) => fits(name, pattern));
    if (fields.length === 0) {
      warn(`No column is named ${pattern}, so its rule has no effect.`, entry.span);
      continue;
    }

    const value = valueOfRule(keys, pattern, warn, functions);
    if (!value) continue;
    for (const field of fields) rules.set(field, cutToLength(value, keys, field));
  }
  return rules;
}

/** fakeme looks anywhere in a name for what follows a `*`. */
function fits(name: string, pattern: string): boolean {
  if (!pattern.includes('*')) return isSameName(name, pattern);
  const [before, after] = pattern.toLowerCase().split('*');
  return name.toLowerCase().includes(after || before);
}

function valueOfRule(
  keys: Members,
  pattern: string,
  warn: Warn,
  functions: KnownFunctions | undefined,
): Expression | undefined {
  const generator = keys.required('generator');
  try {
    return translateGenerator({ text: generator.asText(), span: generator.span }, functions);
  } catch (error) {
    if (!(error instanceof Diagnostic)) throw error;
    const outcome = `The rule for ${pattern} is left out, and its values are guessed from the name.`;
    warn(`${outcome} ${error.message} ${error.remedy}`, generator.span);
    return undefined;
  }
}

function cutToLength(value: Expression, keys: Members, { type, limits }: FakemeField): Expression {
  const ruleLength = keys.optional('len')?.scalar;
  const lengths = [ruleLength, type.kind === 'string' ? limits.longest : undefined].filter(
    (length) => typeof length === 'number',
  );
  if (lengths.length === 0) return value;

  const build = new Builder(value.span);
  return build.slice(build.call('str', [value]), null, Math.min(...lengths));
}
