// Names and texts in the SQL of a provider.

import type { Provider } from './providers';

export function quoteName(name: string, { dialect }: Provider): string {
  if (dialect === 'mssql') return `[${name.replaceAll(']', ']]')}]`;
  return `"${name.replaceAll('"', '""')}"`;
}

export function quoteText(text: string, { dialect }: Provider): string {
  const escaped = dialect === 'mysql' ? text.replaceAll('\\', '\\\\') : text;
  return `'${escaped.replaceAll("'", "''")}'`;
}
