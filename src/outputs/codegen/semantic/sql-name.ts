import type { SqlName } from '../../../core/model/schema';
import { splitWords } from '../../../core/text/split-words';
import { quoteByDoubling } from '../../../sql/dialects/dialect';

const PLAIN_NAME = /^[a-z_][a-z0-9_]*$/i;

/** The words that Snowflake, PostgreSQL or DuckDB does not take as a bare name. */
const RESERVED_WORDS = new Set(
  splitWords(`all alter analyse analyze and anti any array as asc asof asymmetric at authorization
    between binary both by case cast check collate collation column concurrently connect constraint
    create cross current current_catalog current_date current_role current_schema current_time
    current_timestamp current_user default deferrable delete desc describe distinct do drop else end
    except exists false fetch following for foreign freeze from full glob grant group having ilike
    in increment initially inner insert intersect into is isnull join lambda lateral leading left
    like limit localtime localtimestamp minus natural not notnull null of offset on only or order
    outer overlaps pivot placing positional primary qualify references regexp returning revoke right
    rlike row rows sample select semi session_user set show similar some start summarize symmetric
    system_user table tablesample then to trailing trigger true try_cast union unique unpack unpivot
    update user using values variadic verbose when whenever where window with`),
);

/** Spells a name in standard SQL, with quotes only where it needs them. */
export function sqlName({ name, exact }: SqlName): string {
  if (!PLAIN_NAME.test(name)) return quoteByDoubling('"', name);

  const lowerCase = name.toLowerCase();
  const needsQuotes = RESERVED_WORDS.has(lowerCase) || (exact && name !== lowerCase);
  if (!needsQuotes) return name;
  return quoteByDoubling('"', exact ? name : lowerCase);
}
