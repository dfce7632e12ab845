// Prints a source that declares enums and no table.

import type { Catalog } from '../../core/model/catalog';
import { Namespace, pascalCase, stringLiteral } from './names';
import { RESERVED_IN_MODULE } from './python/reserved-names';
import { indented } from './python/syntax';
import { asJson } from './target';

interface NamedEnum {
  readonly name: string;
  readonly values: readonly string[];
}

const PYTHON_TARGETS = [
  'dataclass',
  'pydantic',
  'sqlalchemy',
  'sqlalchemy-core',
  'sqlmodel',
  'gino',
];

/** Returns undefined if the source has tables or no enum, or if the target needs a table. */
export function enumsAlone(catalog: Catalog | undefined, target: string): string | undefined {
  if (!catalog || catalog.tables.length > 0) return undefined;
  const names = new Namespace(RESERVED_IN_MODULE);
  const enums = catalog.types.flatMap(({ name, values }) =>
    values?.length ? { name: names.claim(pascalCase(name), 'Enum'), values } : [],
  );
  if (enums.length === 0) return undefined;
  if (PYTHON_TARGETS.includes(target))
    return ['import enum\n', ...enums.map(classText)].join('\n\n');

  const schemas = Object.fromEntries(
    enums.map(({ name, values }) => [name, { type: 'string', enum: values }]),
  );
  switch (target) {
    case 'typescript':
      return enums.map(unionText).join('');
    case 'zod':
      return ['import { z } from "zod";\n', ...enums.map(validatorText)].join('\n');
    case 'json-schema':
      return asJson({ $schema: 'https://json-schema.org/draft/2020-12/schema', $defs: schemas });
    case 'openapi': {
      const info = { title: 'Enums', version: '1.0.0' };
      return asJson({ openapi: '3.1.0', info, paths: {}, components: { schemas } });
    }
    default:
      return undefined;
  }
}

function classText({ name, values }: NamedEnum): string {
  const members = new Namespace();
  const lines = values.map(
    (value) => `${members.claim(value.toUpperCase(), 'V_')} = ${stringLiteral(value)}`,
  );
  return `class ${name}(str, enum.Enum):\n${indented(lines)}`;
}

const unionText = ({ name, values }: NamedEnum): string =>
  `export type ${name} = ${values.map(stringLiteral).join(' | ')};\n`;

const validatorText = ({ name, values }: NamedEnum): string =>
  `export const ${name} = z.enum([${values.map(stringLiteral).join(', ')}]);\n`;
