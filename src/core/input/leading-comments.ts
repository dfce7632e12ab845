import { findDelimiter } from './find-delimiter';

/** The lines at the start that are blank or begin with `#`. */
const LEADING_LINES = /^(?:(?:#[^\r\n]*)?(?:\r\n?|\n))*/;
/** Marks alone, two marks, or a mark with a space and then a label or three words. */
const PROSE = /^#\s*$|^##|^#\s.*[:=]|^#\s+[^\s,;|]+ [^\s,;|]+ \S/;
const FIGURE = /^\s*-?\d[\d.,:/ -]*$/;

/** How many of the first lines of CSV text are comments. A header such as `#,name` or `# x,y` is none. */
export function countCommentLines(text: string, separator: string | null): number {
  const leading = LEADING_LINES.exec(text)?.[0] ?? '';
  const body = text.slice(leading.length);
  if (!leading.includes('#') || !body.trim()) return 0;

  const delimiter = separator ?? findDelimiter(body);
  const fieldsOf = (line: string): string[] => line.replace(/"[^"]*"/g, 'x').split(delimiter);
  const nextRow = fieldsOf(body.split(/[\r\n]/, 1)[0]);
  const isRecordNext = nextRow.some((field) => FIGURE.test(field));

  const lines = leading.split(/\r\n?|\n/).slice(0, -1);
  const headerIndex = lines.findIndex((line, i) => {
    if (line === '' || fieldsOf(line).length < nextRow.length) return false;
    return !PROSE.test(line) || (i === lines.length - 1 && isRecordNext);
  });
  const comments = headerIndex < 0 ? lines : lines.slice(0, headerIndex);
  return comments.some(Boolean) ? comments.length : 0;
}
