import type { Project } from './project';
import { parseQuotedType } from './reader/parse-python';
import type { PyValue } from './reader/syntax';

/** An alias may name itself, as one for JSON does. */
const MAX_PARTS = 200;
/** These say how a field is used, and have its type as their first item. */
const WRAPPERS = new Set(['Mapped', 'Final', 'Required', 'NotRequired', 'SkipValidation']);

/** An annotation, without its quotes, aliases, unions and wrappers. */
export interface Annotation {
  /** The types that it allows, apart from None. */
  readonly types: PyValue[];
  /** What follows the type in `Annotated[...]`, the innermost first. */
  readonly metadata: PyValue[];
  /** Every resolved part that was met, the outermost first. */
  readonly parts: PyValue[];
  isOptional: boolean;
  isMapped: boolean;
}

export function readAnnotation(project: Project, written: PyValue | undefined): Annotation {
  const annotation: Annotation = {
    types: [],
    metadata: [],
    parts: [],
    isOptional: false,
    isMapped: false,
  };
  const pending = written ? [written] : [];
  while (pending.length > 0 && annotation.parts.length < MAX_PARTS) {
    const part = project.resolve(pending.shift() as PyValue);
    annotation.parts.push(part);
    pending.push(...unwrap(project, part, annotation));
  }
  return annotation;
}

/** Notes what one part says, and returns the parts inside it. */
function unwrap(project: Project, part: PyValue, annotation: Annotation): readonly PyValue[] {
  const name = project.nameOf(part);
  if (part.kind === 'string') return [parseQuotedType(part)];
  if (part.kind === 'operation' && part.operator === '|') return part.operands;
  if (part.kind === 'call' && name === 'NewType') return part.args.slice(1, 2);

  if (part.kind === 'subscript') {
    annotation.isMapped ||= name === 'Mapped';
    annotation.isOptional ||= name === 'Optional';
    if (name === 'Literal')
      annotation.isOptional ||= part.items.some(({ kind }) => kind === 'none');
    if (name === 'Union' || name === 'Optional') return part.items;
    if (name === 'Annotated') annotation.metadata.unshift(...part.items.slice(1));
    if (name === 'Annotated' || WRAPPERS.has(name)) return part.items.slice(0, 1);
  }

  if (part.kind === 'none') annotation.isOptional = true;
  else annotation.types.push(part);
  return [];
}
