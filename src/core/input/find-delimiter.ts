const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_CHARACTERS = 2 ** 16;
const SAMPLE_LINES = 100;

/** The first lines that are not blank, without their quoted fields. */
function sampleLines(text: string): string[] {
  return text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, '')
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
