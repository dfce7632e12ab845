const DELIMITERS = [',', ';', '\t', '|'];
/** Marks that are too common in values to be chosen on a guess. */
const RARE_DELIMITERS = ['^', '~', '\x01', '\x1f', ':', ' '];
const SAMPLE_CHARACTERS = 2 ** 16;
const SAMPLE_LINES = 100;

/** The first lines that are not blank, with a letter for each quoted field. */
function sampleLines(text: string): string[] {
  return text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, 'x')
    .split(/[\r\n]+/)
    .slice(0, SAMPLE_LINES)
    .filter((line) => line.trim());
}

/** The size of the largest set of lines that a delimiter splits into the same number of fields. */
function countAgreeingLines(lines: readonly string[], delimiter: string): number {
  const linesByFieldCount = new Map<number, number>();
  for (const line of lines) {
    const fieldCount = line.split(delimiter).length;
    if (fieldCount > 1) {
      linesByFieldCount.set(fieldCount, (linesByFieldCount.get(fieldCount) ?? 0) + 1);
    }
  }
  return Math.max(0, ...linesByFieldCount.values());
}

function scoreDelimiter(lines: readonly string[], delimiter: string): number {
  const agreeingLines = countAgreeingLines(lines, delimiter);
  if (agreeingLines === 0) return 0;

  const isRare = agreeingLines < lines.length / 2;
  if (isRare && !lines[0].includes(delimiter)) return 0;

  // A comma loses a tie, since it is the likeliest to be part of the values.
  return delimiter === ',' ? agreeingLines : agreeingLines + 0.5;
}

/** Finds the delimiter of CSV text: the one that splits the most lines alike, or else the `usual` one. */
export function findDelimiter(text: string, usual = ','): string {
  const lines = sampleLines(text);
  const scores = DELIMITERS.map((delimiter) => scoreDelimiter(lines, delimiter));
  const bestScore = Math.max(...scores);
  const isUsualAsGood = scores[DELIMITERS.indexOf(usual)] === bestScore;
  return isUsualAsGood ? usual : DELIMITERS[scores.indexOf(bestScore)];
}

/** Finds another delimiter that splits every line alike, the header too. */
export function findRivalDelimiter(text: string, chosen: string): string | undefined {
  const lines = sampleLines(text);
  return DELIMITERS.find(
    (delimiter) => delimiter !== chosen && countAgreeingLines(lines, delimiter) === lines.length,
  );
}

/** Finds a rare mark that splits every line alike. R's header may be one field short. */
export function findRareDelimiter(text: string): string | undefined {
  const [header = '', ...records] = sampleLines(text);
  return RARE_DELIMITERS.find((delimiter) => {
    const widthOf = (line: string): number =>
      line.trim().replace(/ +/g, ' ').split(delimiter).length;
    const [width, ...otherWidths] = new Set(records.map(widthOf));
    const names = widthOf(header);
    return names > 1 && otherWidths.length === 0 && (width === names || width === names + 1);
  });
}
