import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { SchemaColumn } from '../../core/model/schema';

interface IdForm {
  readonly pattern: string;
  readonly length: number;
}

const HEX = '[0-9a-f]';
const UUID_LENGTH = 36;
const NANOID_LENGTH = 21;
const CUID: IdForm = { pattern: 'c[l-m][0-9a-z]{7}000[0-9][0-9a-z]{12}', length: 25 };

/** The ids that start with a time have one of recent years. */
const ID_FORMS: ReadonlyMap<string, IdForm> = new Map([
  ['cuid()', CUID],
  ['cuid(1)', CUID],
  ['cuid(2)', { pattern: '[a-z][0-9a-z]{23}', length: 24 }],
  ['ulid()', { pattern: '01[HJ][0-9A-HJKMNP-TV-Z]{23}', length: 26 }],
  ['objectId()', { pattern: `6[0-7]${HEX}{22}`, length: 24 }],
  [
    'uuid(7)',
    {
      pattern: `018${HEX}{5}-${HEX}{4}-7${HEX}{3}-[89ab]${HEX}{3}-${HEX}{12}`,
      length: UUID_LENGTH,
    },
  ],
]);

/** An id of the form that an ORM's client would make for a column, if the column has room for it. */
export function clientValue({ clientDefault, type, span }: SchemaColumn): Expression | undefined {
  const itemType = type.kind === 'list' ? type.of : type;
  if (clientDefault === undefined || itemType.kind !== 'string') return undefined;

  const build = new Builder(span);
  const form = ID_FORMS.get(clientDefault) ?? nanoidForm(clientDefault);
  if (!form && !clientDefault.startsWith('uuid(')) return undefined;
  if ((form?.length ?? UUID_LENGTH) > (itemType.length ?? Infinity)) return undefined;

  const id = form ? build.call('regex', [build.value(form.pattern)]) : build.call('uuid4');
  return type.kind === 'list' ? build.listOf(id, { min: 1, max: 3 }) : id;
}

function nanoidForm(call: string): IdForm | undefined {
  const digits = /^nanoid\((\d{0,3})\)$/.exec(call)?.[1];
  if (digits === undefined) return undefined;
  const length = Number(digits) || NANOID_LENGTH;
  return { pattern: `[A-Za-z0-9_-]{${length}}`, length };
}
