import { quoteForShell } from '../../../core/text/quote-for-shell';
import { withoutPassword } from '../../../outputs/database/url';

/** What `withoutPassword` puts in the place of a secret. */
const MASK = '***';

/** Advises the command that was run, with some more tables excluded. A shell variable stands for each password. */
export function adviseCommandWithout(args: readonly string[], tables: readonly string[]): string {
  const variables = new Map<string, string>();
  const words = args.map((arg) => {
    const shown = withoutPassword(arg);
    if (shown === arg) return quoteForShell(arg);
    const variable =
      variables.get(arg) ?? `DB_PASSWORD${variables.size === 0 ? '' : variables.size + 1}`;
    variables.set(arg, variable);
    const pieces = shown.split(MASK).map((piece) => piece && quoteForShell(piece));
    return pieces.join(`"$${variable}"`);
  });
  // Options go before any `--`, after which they would be taken for arguments.
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const excludes = tables.map((table) => `--exclude ${quoteForShell(table)}`);
  const command = ['fakermaker', ...words.toSpliced(end, 0, ...excludes)].join(' ');

  const names = [...variables.values()].join(' and ');
  const setUp = names ? `set ${names} to the password as the URL spells it, and ` : '';
  return `To fill the rest, ${setUp}run:\n  ${command}`;
}
