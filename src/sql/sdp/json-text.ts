/**
 * Writes JSON as Python does: on one line with a space after each comma and colon, or with an
 * indent. A bigint keeps all its digits.
 */
export function jsonText(value: unknown, indent = '', margin = ''): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);

  const inner = margin + indent;
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(([key, item]) => {
    const label = isList ? '' : `${JSON.stringify(key)}: `;
    return label + jsonText(item, indent, inner);
  });
  const isOneLine = indent === '' || items.length === 0;
  const body = isOneLine ? items.join(', ') : `\n${inner}${items.join(`,\n${inner}`)}\n${margin}`;
  return isList ? `[${body}]` : `{${body}}`;
}
