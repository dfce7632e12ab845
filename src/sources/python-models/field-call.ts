// What the frameworks share whose fields are calls in a class, such as `CharField(max_length=9)`.

import { enumMembers } from './enums';
import type { Project } from './project';
import type { PyAssignment, PyCall, PyClass, PyValue } from './reader/syntax';

export interface FieldCall {
  readonly name: string;
  readonly call: PyCall;
  /** The name of its class, then those of that class's bases. */
  readonly kinds: readonly string[];
  readonly options: ReadonlyMap<string, PyValue>;
}

export function fieldCall(project: Project, name: string, call: PyCall): FieldCall {
  const custom = project.as('class', call.callee);
  const classes = custom ? [...project.outsideBases(custom), custom] : [call];
  const options = new Map([...project.entries(call.keywords.get('**')), ...call.keywords]);
  return { name, call, kinds: classes.map((each) => project.nameOf(each)), options };
}

/** The calls that some classes assign to names. The first class wins, and its fields come last. */
export function fieldCalls(project: Project, lineage: readonly PyClass[]): FieldCall[] {
  const assignments = lineage.toReversed().flatMap((each) => project.assignmentsOf(each));
  const byName = new Map<string, PyAssignment>(assignments.map((each) => [each.name, each]));
  return [...byName.values()].flatMap(({ name, value }) => {
    const call = project.as('call', value);
    return call ? fieldCall(project, name, call) : [];
  });
}

export function metaOf(project: Project, owner: PyClass): PyClass | undefined {
  return project.as('class', project.ownAttribute(owner, 'Meta'));
}

export function stringsOf(project: Project, value: PyValue | undefined): string[] {
  return (project.items(value) ?? []).flatMap((item) => project.string(item) ?? []);
}

/** The lists of names in `unique_together`, which may be one list by itself. */
export function nameGroups(project: Project, value: PyValue | undefined): string[][] {
  const names = stringsOf(project, value);
  if (names.length > 0) return [names];
  return (project.items(value) ?? []).map((group) => stringsOf(project, group));
}

/** A type with the length or the digits that a field gives it. */
export function withSize(project: Project, type: string, { options }: FieldCall): string {
  const length = project.number(options.get('max_length') ?? options.get('length'));
  if (type.startsWith('varchar') && length) return `varchar(${length})`;

  const digits = project.number(options.get('max_digits'));
  const places = project.number(options.get('decimal_places')) ?? 0;
  return type.startsWith('numeric') && digits ? `numeric(${digits},${places})` : type;
}

/** The values of an enum, or of pairs of a value and a label. It warns if they cannot be known. */
export function choicesOf(
  project: Project,
  value: PyValue | undefined,
): (string | number)[] | undefined {
  if (!value || project.as('none', value)) return undefined;

  const values = choiceValues(project, value);
  if (values.every((each) => each !== undefined)) return values;
  project.warn(
    'These choices cannot be known without running code, so any value may be made.',
    value.span,
  );
  return undefined;
}

function choiceValues(project: Project, value: PyValue): (string | number | undefined)[] {
  const literal = (each: PyValue | undefined) => project.string(each) ?? project.number(each);
  const attribute = project.as('attribute', value);
  const members = enumMembers(project, attribute?.name === 'choices' ? attribute.object : value);
  if (members) return members.map((member) => member.value);

  const labelled = (first: PyValue, label: PyValue | undefined) => {
    const group = project.items(label);
    if (group) return group.map((pair) => literal(project.items(pair)?.[0]));
    if (project.as('none', first)) return [];
    // The member of an enum may have a label after its value.
    return [literal(project.items(first)?.[0] ?? first)];
  };
  const dict = project.as('dict', value);
  if (dict) return dict.entries.flatMap((entry) => labelled(entry.key, entry.value));

  const pairs = project.items(value)?.map((pair) => project.items(pair) ?? [pair]);
  return pairs?.flatMap(([first, label]) => labelled(first, label)) ?? [undefined];
}
