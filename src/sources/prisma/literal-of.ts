import { suggest } from '../../core/errors/suggest';
import { databaseNameOf } from './attributes';
import type { Project } from './project';
import type { Provider } from './providers';
import { quoteText } from './quoting';
import { type Block, type Field, mistake, type Value } from './syntax';

const NUMBER_TYPES = ['Int', 'BigInt', 'Float', 'Decimal'];
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** The SQL of a constant, which must be of the field's type or that of its items. */
export function literalOf(value: Value, field: Field, { provider, types }: Project): string {
  const { kind, text, span } = value;
  const enumeration = types.get(field.type);
  if (enumeration) return quoteText(labelOf(value, enumeration), provider);

  const refuse = (remedy: string): Error =>
    mistake(`This is not a value of the type ${field.type}.`, remedy, span);
  if (NUMBER_TYPES.includes(field.type)) {
    if (!NUMBER.test(text)) throw refuse('Write a number.');
    return text;
  }
  if (field.type === 'Boolean') {
    if (text !== 'true' && text !== 'false') throw refuse('Write true or false.');
    return provider.dialect === 'mssql' ? String(Number(text === 'true')) : text;
  }

  if (kind !== 'string') throw refuse('Write it in double quotes.');
  if (field.type === 'Bytes') return bytesLiteral(text, provider);
  if (field.type !== 'DateTime') return quoteText(text, provider);

  const moment = new Date(text);
  if (Number.isNaN(moment.getTime())) throw refuse('Write it as in: "2030-01-31T12:00:00Z"');
  return quoteText(moment.toISOString().replace('T', ' ').replace('Z', ''), provider);
}

function labelOf({ text, span }: Value, enumeration: Block): string {
  const member = enumeration.fields.find(({ name }) => name === text);
  if (member) return databaseNameOf(member);
  const names = enumeration.fields.map(({ name }) => name);
  throw mistake(`${enumeration.name} has no value ${text}.`, suggest(text, names), span);
}

function bytesLiteral(base64: string, { dialect }: Provider): string {
  const hex = Buffer.from(base64, 'base64').toString('hex');
  if (dialect === 'postgres') return `'\\x${hex}'`;
  return dialect === 'mssql' ? `0x${hex}` : `x'${hex}'`;
}
