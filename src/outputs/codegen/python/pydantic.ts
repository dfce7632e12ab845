import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { boundsOf, choicesOf } from '../column-facts';
import { stringLiteral } from '../names';
import type { Target } from '../target';
import { isOptional, PythonModule } from './python-module';
import { type Argument, pythonCall } from './syntax';

const MODEL_CONFIG =
  'model_config = pydantic.ConfigDict(populate_by_name=True, protected_namespaces=())';

/** Matches a lookaround or a backreference, which Pydantic's regular expressions do not have. */
const LOOKS_AROUND = /\(\?<?[=!]|\\[1-9k]/;

/** Models for Pydantic 2. */
export const pydantic: Target = {
  name: 'pydantic',
  options: ['singular', 'defaults'],
  convert(source, options) {
    const module = new PythonModule(source.schema(), options);
    const classes = module.schema.tables.map((table) => classText(module, table));
    return module.text(['import pydantic'], classes);
  },
};

function classText(module: PythonModule, table: SchemaTable): string {
  const lines = Array.from(module.attributes(table), ([column, name]) => {
    const declaration = `${name}: ${module.annotation(column, table, isOptional(column))}`;
    const args = [
      module.defaultArgument(column, table),
      name !== column.name && `alias=${stringLiteral(column.name)}`,
      ...fieldArguments(column),
      patternArgument(column),
    ];
    return args.some(Boolean)
      ? `${declaration} = ${pythonCall('pydantic.Field', ...args)}`
      : declaration;
  });
  return module.classText(table, 'pydantic.BaseModel', [MODEL_CONFIG, '', ...lines]);
}

function patternArgument(column: SchemaColumn): Argument {
  const pattern = column.property?.rules.pattern;
  if (!pattern || choicesOf(column) || column.holds || LOOKS_AROUND.test(pattern)) return false;
  return `pattern=${stringLiteral(pattern)}`;
}

/** Writes the arguments of a Field that limit and describe a column. SQLModel's Field takes the same. */
export function fieldArguments(column: SchemaColumn): Argument[] {
  const { type, description } = column;
  const { minimum, maximum } = boundsOf(column);
  const maxLength = type.kind === 'string' && !choicesOf(column) ? type.length : undefined;
  const rules = choicesOf(column) || column.holds ? undefined : column.property?.rules;
  return [
    !!rules?.minLength && `min_length=${rules.minLength}`,
    rules?.exclusiveMinimum !== undefined && `gt=${rules.exclusiveMinimum}`,
    rules?.exclusiveMaximum !== undefined && `lt=${rules.exclusiveMaximum}`,
    rules?.multipleOf !== undefined && `multiple_of=${rules.multipleOf}`,
    !!maxLength && `max_length=${maxLength}`,
    minimum !== undefined && `ge=${minimum}`,
    maximum !== undefined && `le=${maximum}`,
    description && `description=${stringLiteral(description)}`,
  ];
}
