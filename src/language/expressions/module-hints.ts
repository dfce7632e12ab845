// Python calls `random.gauss(…)` and `fake.city()`. A template has no such modules.

/** The functions of Python's `random` that have another name here, each with an example. */
const RANDOM_EQUIVALENTS: ReadonlyMap<string, string> = new Map([
  ['randrange', 'random_int(0, 9, step=3), which includes its upper end'],
  ['getrandbits', 'randint(0, 2 ** 8 - 1)'],
  ['randbytes', "bytes.fromhex(hexify('^^^^'))"],
  ['choices', "list_of(choice(['a', 'b'], weights=[3, 1]), length=5)"],
  ['sample', "random_sample(['a', 'b', 'c'], length=2)"],
  ['shuffle', "random_sample(['a', 'b', 'c'], length=3)"],
]);

/** What to write in place of a dotted name that starts with `random` or `fake`, if it needs more than a shorter name. */
export function equivalentOf(name: string): string | undefined {
  const [module, member] = name.split('.');
  if (module === 'random' && member === 'seed') return 'Put `%%fakedata seed=1` on the first line.';
  if (module === 'fake' && member === 'unique') {
    return 'Leave out "fake.unique." and put a * after the column\'s name.';
  }
  const example = module === 'random' ? RANDOM_EQUIVALENTS.get(member) : undefined;
  return example && `Write it as ${example}.`;
}
