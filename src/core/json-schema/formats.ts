import { isIPv4, isIPv6 } from 'node:net';
import { regexOf } from './regex-of';

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME_WITH_ZONE = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i;
/** ISO 8601, such as `P3W` or `P1DT12H`. */
const DURATION = /^P(?!$)(\d+W|(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+S)?)?)$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const HOST_LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;
const MAILBOX = /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;
/** The characters of a URI, with at most one `#`. */
const URI_CHARACTERS =
  /^([\w.~:/?@!$&'()*+,;=-]|%[\da-f]{2})*(#([\w.~:/?@!$&'()*+,;=-]|%[\da-f]{2})*)?$/i;
const WEB_SCHEME = /^(https?|ftp):\/\/[^/]+\.[a-z]{2}/i;
const JSON_POINTER = /^(\/([^~/]|~[01])*)*$/;
const BASE64 = /^([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i;

const isHostname = (text: string): boolean =>
  text.split('.').every((label) => HOST_LABEL.test(label));
const isUri = (text: string): boolean =>
  URI_CHARACTERS.test(text) && URL.canParse(text) && !text.endsWith(':');

function isDate(text: string): boolean {
  const time = DATE.test(text) ? Date.parse(text) : Number.NaN;
  // A day past the end of its month rolls over into the next.
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

function isDateTime(text: string): boolean {
  const [date, time = '', ...rest] = text.split(/t/i);
  return rest.length === 0 && isDate(date) && TIME_WITH_ZONE.test(time);
}

function isEmail(text: string): boolean {
  const [mailbox, host = '', ...rest] = text.split('@');
  return rest.length === 0 && MAILBOX.test(mailbox) && host.includes('.') && isHostname(host);
}

const TESTS = new Map<string, (text: string) => boolean>([
  ['date', isDate],
  ['date-time', isDateTime],
  ['time', (text) => TIME_WITH_ZONE.test(text)],
  ['duration', (text) => DURATION.test(text)],
  ['email', isEmail],
  ['idn-email', isEmail],
  ['hostname', isHostname],
  ['idn-hostname', isHostname],
  ['ipv4', isIPv4],
  ['ipv6', isIPv6],
  ['uuid', (text) => UUID.test(text)],
  ['uri', isUri],
  ['iri', (text) => URL.canParse(text)],
  ['url', (text) => isUri(text) && WEB_SCHEME.test(text)],
  ['uri-reference', (text) => URI_CHARACTERS.test(text)],
  ['json-pointer', (text) => JSON_POINTER.test(text)],
  ['regex', (text) => regexOf(text) !== null],
  ['byte', (text) => BASE64.test(text)],
]);

/** Whether a text has a format. Any text has a format that is not known. */
export function hasFormat(format: string, text: string): boolean {
  return TESTS.get(format)?.(text) ?? true;
}
