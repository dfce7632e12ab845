import { messageOf, wrongCall } from '../../../core/errors/diagnostic';

/** Matches a whole string or a whole number of JSON, so that digits inside a string are passed over. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /^-?\d{16,}$/;

/** Puts an integer in quotes if a JavaScript number would change its digits. */
function quoteIfWide(token: string): string {
  const isWide = LONG_INTEGER.test(token) && String(Number(token)) !== token;
  return isWide ? `"${token}"` : token;
}

/** Parses the JSON of a table. */
export function parseJson(text: string, source: string): object {
  const remedy = 'Give a file with a list of records, or an object of lists.';
  let data: unknown;
  try {
    data = JSON.parse(text.replace(STRING_OR_NUMBER, quoteIfWide));
  } catch (error) {
    throw wrongCall(`${source} is not valid JSON: ${messageOf(error)}.`, remedy);
  }
  if (typeof data === 'object' && data !== null) return data;
  throw wrongCall(`${source} holds no table.`, remedy);
}
