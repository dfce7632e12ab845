/** `age = randint(1, 9)` or `age: randint(1, 9)`, as in Python or YAML. */
const ASSIGNMENT = /^(\w+) ?[=:] ?(?![=])(.{1,60})$/;
/** `people {1,000}`, as in prose. */
const COUNT_WITH_COMMAS = /^\S+\s*[{<]\d+(,\d{3})+[}>]/;
/** `{1..months per accounts}`, a range with an end that is no number. */
const COMPUTED_RANGE = /^\S+\s*\{\s*(\S.{0,60}?)\s*\.\.\s*(\S.{0,60}?)\s+per\s+([^\s}]+)\s*\}/;
/** `people {poisson(3)}`, a call where the count of a whole table belongs. */
const COMPUTED_COUNT = /^\w+\s*\{\s*\w+\(.{0,60}\)\s*\}/;

/** Recognises a common slip in a line that does not parse, and says what to write instead. */
export function findSyntaxHint(line: string): string | undefined {
  const assignment = ASSIGNMENT.exec(line);
  if (assignment) {
    const [, name, expression] = assignment;
    return `Write the name last: \`${expression} as ${name}\`.`;
  }
  const range = COMPUTED_RANGE.exec(line);
  if (range && /\p{L}/u.test(range[1] + range[2])) {
    const [, min, max, parent] = range;
    return `A range takes two numbers. Write {randint(${min}, ${max}) per ${parent}}.`;
  }
  if (COMPUTED_COUNT.test(line)) {
    return 'Give a number. Only a count per parent may be drawn, as in {poisson(3) per users}.';
  }
  return COUNT_WITH_COMMAS.test(line) ? 'Write the count as 1000 or 1_000.' : undefined;
}
