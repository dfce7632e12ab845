import type { Project } from './project';
import type { PyClass, PyValue } from './reader/syntax';

const ENUM_BASES = /^(Enum|IntEnum|StrEnum|ReprEnum|Choices|TextChoices|IntegerChoices)$/;

export interface EnumMember {
  readonly name: string;
  /** Undefined if only running the code would tell. */
  readonly value: string | number | undefined;
}

export function isEnum(project: Project, owner: PyClass): boolean {
  return project.outsideBases(owner).some((base) => ENUM_BASES.test(project.nameOf(base)));
}

/** The members of the enum that a value names, or undefined if it names none. */
export function enumMembers(
  project: Project,
  value: PyValue | undefined,
): EnumMember[] | undefined {
  const owner = project.as('class', value);
  if (!owner || !isEnum(project, owner)) return undefined;

  const bases = project.outsideBases(owner).map((base) => project.nameOf(base));
  const members: EnumMember[] = [];
  let count = 0;
  for (const { name, value: assigned } of project.assignmentsOf(owner)) {
    if (!assigned || name.startsWith('_')) continue;

    // Django's choices have a label after the value.
    const first = project.items(assigned)?.[0] ?? assigned;
    const isAuto = project.nameOf(first) === 'auto';
    const literal = project.string(first) ?? project.number(first);
    const member = { name, value: isAuto ? autoValue(name, count, bases) : literal };
    if (typeof member.value === 'number') count = member.value;
    members.push(member);
  }
  return members;
}

function autoValue(name: string, lastNumber: number, bases: readonly string[]): string | number {
  if (bases.includes('TextChoices')) return name;
  return bases.includes('StrEnum') ? name.toLowerCase() : lastNumber + 1;
}
